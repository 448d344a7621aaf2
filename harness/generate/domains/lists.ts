// Shrinking and mutating several values that stand side by side: arguments, properties or elements.
import type { Value } from '../../../engine/catalogue/types.js';
import type { Domain, DomainPart, Drawing } from './domain.js';
import { cuts } from './simpler-numbers.js';

/** The sequence without a half, a quarter and so on, down to single items. */
export function shortened<T>(items: readonly T[]): T[][] {
  const results: T[][] = [[]];
  for (let span = items.length >> 1; span >= 1; span >>= 1) {
    const starts = span > 2 ? cuts(Math.ceil(items.length / span)).map((index) => index * span) : [...items.keys()];
    for (const start of starts.slice(0, 80)) results.push(items.toSpliced(start, span));
  }
  return results;
}

/** The list with one of its values replaced, or with equal values replaced together. */
export function simplerLists(domains: readonly Domain[], values: readonly Value[], isNested = false): Value[][] {
  return values.flatMap((value, place) => {
    const domain = domains[place];
    const candidates = [
      ...new Set([...domain.simpler(value), ...(isNested ? domain.suggested(value).slice(0, 3) : [])]),
    ];
    const isTwin = (other: Value, at: number): boolean => domains[at].type === domain.type && Object.is(other, value);
    const hasLaterTwin = values.some((other, at) => at > place && isTwin(other, at));
    return candidates.flatMap((simpler) => [
      values.with(place, simpler),
      ...(hasLaterTwin ? [values.map((other, at) => (isTwin(other, at) ? simpler : other))] : []),
    ]);
  });
}

export function totalComplexity(domains: readonly Domain[], values: readonly Value[]): number {
  return values.reduce((sum: number, value, place) => sum + domains[place].complexity(value), 0);
}

export function partsOf(domains: readonly Domain[], values: readonly Value[]): DomainPart[] {
  return values.map((value, at) => ({ domain: domains[at], value, replace: (part) => values.with(at, part) }));
}

export function mutateOne(domains: readonly Domain[], values: readonly Value[], drawing: Drawing): Value[] {
  if (values.length === 0) return [];
  const at = drawing.random.below(values.length);
  return values.with(at, domains[at].mutate(values[at], drawing));
}

/** Every value without parts inside these, each with the means to replace it in the whole. */
export function leavesOf(parts: readonly DomainPart[]): DomainPart[] {
  return parts.flatMap((part) => {
    const inner = part.domain.parts(part.value);
    if (inner.length === 0) return [part];
    return leavesOf(inner).map((leaf) => ({ ...leaf, replace: (value: Value) => part.replace(leaf.replace(value)) }));
  });
}
