import type { RandomSource } from '../../random/random-source.js';

/** A source for values that cost more than the rest of a case: each serves about `uses` draws in a row. */
export function reusing<T, Rest extends unknown[]>(
  uses: number,
  draw: (random: RandomSource, ...rest: Rest) => T,
  isWorthKeeping: (value: T) => boolean = () => true,
): (random: RandomSource, ...rest: Rest) => T {
  const recent = new WeakMap<RandomSource, T>();
  return (random, ...rest) => {
    const last = recent.get(random);
    if (last !== undefined && random.below(uses) > 0 && isWorthKeeping(last)) return last;
    const value = draw(random, ...rest);
    recent.set(random, value);
    return value;
  };
}
