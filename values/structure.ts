// Walks over a type's parts, and over the parts in which two values differ.
import type { Value } from '../engine/catalogue/types.js';
import type { Type } from './model/type.js';

function typesIn(type: Type): readonly Type[] {
  if (type.kind === 'record') return type.properties().map((property) => property.type);
  if (type.kind === 'sealed') return type.subtypes();
  if (type.kind === 'tuple') return type.members;
  return [...('key' in type ? [type.key] : []), ...('element' in type ? [type.element] : [])];
}

/** The types and all that they hold, each once, the outer ones first. */
export function reachableTypes(types: readonly Type[]): Type[] {
  const found = new Set(types);
  for (const type of found) for (const inner of typesIn(type)) found.add(inner);
  return [...found];
}

/** The classes of the objects that a value of these types may hold. */
export function objectTypesIn(types: readonly Type[]): Type[] {
  return reachableTypes(types).filter(({ kind }) => kind === 'object');
}

/** Whether it, or a type that it holds, can hold itself. */
export function holdsRecursion(type: Type): boolean {
  return reachableTypes([type]).some((each) => reachableTypes(typesIn(each)).includes(each));
}

export interface Difference {
  /** The labels of the parts that lead to it: `.vat`, `[FOOD]`. */
  readonly path: readonly string[];
  readonly type: Type;
  readonly expected: Value;
  readonly actual: Value;
}

/** The smallest parts that differ, in order. */
export function* differences(
  type: Type,
  expected: Value,
  actual: Value,
  path: readonly string[] = [],
): Generator<Difference> {
  if (type.same(expected, actual)) return;
  const [ours, theirs] = [type.parts(expected), type.parts(actual)];
  const arePaired = ours.length === theirs.length && ours.every(({ label }, at) => label === theirs[at].label);
  let isExplained = false;
  for (const [at, part] of arePaired ? ours.entries() : []) {
    for (const difference of differences(part.type, part.value, theirs[at].value, [...path, part.label])) {
      isExplained = true;
      yield difference;
    }
  }
  if (!isExplained) yield { path, type, expected, actual };
}
