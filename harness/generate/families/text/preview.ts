// To aim at a format's ties, or to write text that it nearly reads, a generator has to know what its recipe makes. It
// asks the engine. That steers the inputs only: every answer still comes from the two sides.
import type { Recipe } from '../../../../engine/catalogue/types.js';
import type { Jdk } from '../../../../engine/core/jdk.js';
import { DEFAULT_LOCALE } from '../../../../engine/text/locale/built-in.js';
import { LocaleDataError } from '../../../../engine/text/locale/locale-data.js';
import { JavaNumberFormat } from '../../../../engine/text/number-format.js';
import type { Settings } from '../../../../engine/text/settings/settings.js';
import { Converters } from '../../../../oracles/functions/converters.js';
import type { Dialect } from '../../../../oracles/functions/dialect.js';
import { engineDialect } from '../../../../oracles/functions/engine-dialect.js';
import { catalogueType } from '../../../../values/type-scope.js';

const converters: Partial<Record<Jdk, readonly Converters[]>> = {};
const previews = new WeakMap<Recipe, Readonly<Settings> | undefined>();

/** Java takes a locale whose data the engine lacks, so such a format's sizes must be known too. en-US stands in. */
function withDefaultLocale(dialect: Dialect): Dialect {
  return { ...dialect, fromPlain: (type) => (type === 'Locale' ? () => DEFAULT_LOCALE : dialect.fromPlain?.(type)) };
}

function replay(recipe: Recipe, jdk: Jdk): Readonly<Settings> | undefined {
  converters[jdk] ??= [engineDialect(jdk), withDefaultLocale(engineDialect(jdk))].map((each) => new Converters(each));
  for (const converter of converters[jdk]) {
    try {
      return JavaNumberFormat.settingsOf(converter.inward(catalogueType('NumberFormat'))(recipe) as JavaNumberFormat);
    } catch (error) {
      if (!(error instanceof LocaleDataError)) break;
    }
  }
  return undefined;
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
