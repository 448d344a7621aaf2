// The config's `types`, by the types that its members take.
import { BOX_OF, isPrimitive, unboxed } from '../../engine/catalogue/types.js';
import { didYouMean } from '../../support/did-you-mean.js';
import { UserError } from '../../support/user-error.js';
import type { Type } from '../../values/model/type.js';
import { reachableTypes } from '../../values/structure.js';
import { sourceName } from '../classes/class-library.js';
import { Domains } from '../generate/domains/domains.js';

/** The most exact first. */
function namesOf({ name, binaryName }: Type): string[] {
  const erased = sourceName(binaryName);
  const primitive = unboxed(name);
  const short = erased.startsWith('java.') ? [erased.replace(/^.*\./, '')] : [];
  return [name, erased, ...short, ...(isPrimitive(primitive) ? [primitive, BOX_OF[primitive]] : [])];
}

/**
 * @param used The types of all the members' parameters and results.
 * @param isForgiven For a name that is none of theirs, and need not be.
 */
export function narrowedDomains(
  types: Readonly<Record<string, unknown>>,
  used: readonly Type[],
  isForgiven: (name: string) => boolean,
): Domains {
  const inputs = new Map(Object.entries(types).map(([name, input]) => [sourceName(name.replace(/\s/g, '')), input]));
  const maker = new Domains((type) => inputs.get(namesOf(type).find((name) => inputs.has(name)) ?? ''));
  const all = reachableTypes(used).filter(({ kind }) => kind !== 'void');
  for (const name of inputs.keys()) {
    const named = all.filter((type) => namesOf(type).includes(name));
    if (named.some(({ kind }) => kind === 'object')) {
      throw new UserError(
        `types, ${name}: its objects are made by its own constructors. Give those \`inputs\` in \`classes\`.`,
      );
    }
    // Making a domain checks what was said of it.
    maker.ofEach(named);
    if (named.length > 0 || isForgiven(name)) continue;
    throw new UserError(`types has ${name}, which no paired method uses.${didYouMean(name, all.flatMap(namesOf))}`);
  }
  return maker;
}
