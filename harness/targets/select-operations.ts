// What `--ops` names: an id, a method, a class or `operators`.
import type { Operation } from '../../engine/catalogue/operation.js';
import { didYouMean } from '../../support/did-you-mean.js';
import { UserError } from '../../support/user-error.js';

type Named = Pick<Operation, 'id' | 'owner' | 'name' | 'kind' | 'since'>;

function namesOf({ id, owner, name, kind }: Named): string[] {
  if (kind === 'operator' || kind === 'cast') return [id, owner];
  return [id, kind === 'constructor' ? `new ${owner}` : `${owner}.${name}`, owner];
}

/** Blanks are dropped, and commas outside parentheses separate names. */
function tidy(selector: string): string[] {
  return selector.split(/,(?![^(]*\))/).map((part) => part.replace(/\s+/g, '').replace(/^new(?=[A-Z])/, 'new '));
}

function byName<T extends Named>(operations: readonly T[]): Map<string, T[]> {
  const index = new Map<string, T[]>();
  for (const operation of operations) {
    for (const name of namesOf(operation)) if (!index.get(name)?.push(operation)) index.set(name, [operation]);
  }
  return index;
}

function select<T extends Named>(index: ReadonlyMap<string, T[]>, name: string, jdk: number): T[] {
  const named = index.get(name);
  if (named === undefined) {
    const offer = didYouMean(name, new Set(index.keys()));
    throw new UserError(`Unknown operation "${name}".${offer} \`samebits ops\` lists them all.`);
  }
  const since = Math.min(...named.map((operation) => operation.since));
  if (since > jdk)
    throw new UserError(`${name} needs JDK ${since} or later, and this is JDK ${jdk}. Pass a newer one with --java.`);
  return named;
}

/** For a member that cannot be tried, of which there is only the id. */
export function isAskedFor(id: string, selectors: readonly string[]): boolean {
  const bare = (name: string): string => name.replace(/^new /, '');
  return selectors.length === 0 || selectors.some((selector) => bare(id).startsWith(bare(selector)));
}

/** In the catalogue's order, without those newer than the JDK. No selector means all. */
export function selectOperations<T extends Named>(
  operations: readonly T[],
  selectors: readonly string[],
  jdk: number,
): T[] {
  const index = byName(operations);
  const chosen = new Set(selectors.flatMap(tidy).flatMap((name) => select(index, name, jdk)));
  return operations.filter((operation) => operation.since <= jdk && (selectors.length === 0 || chosen.has(operation)));
}
