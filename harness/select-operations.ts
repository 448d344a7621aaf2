// What `--ops` names: an id, a method, a class or `operators`.
import { distance } from 'fastest-levenshtein';
import type { Operation } from '../engine/catalogue/operation.js';
import { UserError } from '../engine/core/user-error.js';

type Named = Pick<Operation, 'id' | 'owner' | 'name' | 'kind' | 'since'>;

function namesOf({ id, owner, name, kind }: Named): string[] {
  if (kind === 'operator' || kind === 'cast') return [id, owner];
  return [id, kind === 'constructor' ? `new ${owner}` : `${owner}.${name}`, owner];
}

/** The name that is fewest edits away. One that ends with the text, as `Math.round` does with `round`, is next door. */
export function nearestName(text: string, names: Iterable<string>): string | undefined {
  const typed = text.toLowerCase();
  let nearest: string | undefined;
  let least = Infinity;
  for (const name of names) {
    const edits = name.toLowerCase().endsWith(`.${typed}`) ? 0.5 : distance(typed, name.toLowerCase());
    if (edits < least) [nearest, least] = [name, edits];
  }
  return nearest;
}

/** Blanks are dropped, and commas outside parentheses separate names. */
function tidy(selector: string): string[] {
  return selector.split(/,(?![^(]*\))/).map((part) => part.replace(/\s+/g, '').replace(/^new(?=[A-Z])/, 'new '));
}

function select<T extends Named>(operations: readonly T[], name: string, jdk: number): T[] {
  const named = operations.filter((operation) => namesOf(operation).includes(name));
  if (named.length === 0) {
    const nearest = nearestName(name, new Set(operations.flatMap(namesOf)));
    throw new UserError(`Unknown operation "${name}". Did you mean ${nearest}? \`samebits ops\` lists them all.`);
  }
  const since = Math.min(...named.map((operation) => operation.since));
  if (since > jdk)
    throw new UserError(`${name} needs JDK ${since} or later, and this is JDK ${jdk}. Pass a newer one with --java.`);
  return named;
}

/** In the catalogue's order, without those newer than the JDK. No selector means all. */
export function selectOperations<T extends Named>(
  operations: readonly T[],
  selectors: readonly string[],
  jdk: number,
): T[] {
  const chosen = new Set(selectors.flatMap(tidy).flatMap((name) => select(operations, name, jdk)));
  return operations.filter((operation) => operation.since <= jdk && (selectors.length === 0 || chosen.has(operation)));
}
