// To aim at a format's ties, or to write text that it nearly reads, a generator has to know what its recipe makes. It
// asks the engine. That steers the inputs only: every answer still comes from the two sides.
import type { Recipe } from '../../../../engine/catalogue/types.js';
import type { Jdk } from '../../../../engine/core/jdk.js';
import { JavaNumberFormat } from '../../../../engine/text/number-format.js';
import type { Settings } from '../../../../engine/text/settings.js';
import { Converters } from '../../../../oracles/functions/converters.js';
import { engineDialect } from '../../../../oracles/functions/engine-dialect.js';

const converters: Partial<Record<Jdk, Converters>> = {};
const previews = new WeakMap<Recipe, Readonly<Settings> | undefined>();

function replay(recipe: Recipe, jdk: Jdk): Readonly<Settings> | undefined {
  try {
    const format = (converters[jdk] ??= new Converters(engineDialect(jdk))).inward('NumberFormat')(recipe);
    return JavaNumberFormat.settingsOf(format as JavaNumberFormat);
  } catch {
    return undefined;
  }
}

/** For a recipe that shrinking made: the oldest profile that has its calls, whose limits on digits are the widest. */
function profileOf({ calls }: Recipe): Jdk {
  return calls.some(({ op }) => op.includes('.setStrict(')) ? 25 : 17;
}

/** Undefined if the recipe's pattern is refused. A recipe keeps the settings of the first profile that asked. */
export function preview(recipe: Recipe, jdk = profileOf(recipe)): Readonly<Settings> | undefined {
  if (!previews.has(recipe)) previews.set(recipe, replay(recipe, jdk));
  return previews.get(recipe);
}
