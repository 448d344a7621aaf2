import type { Dice } from '../../dice.js';

/** A source for values that cost more than the rest of a case: each serves about `uses` draws in a row. */
export function reusing<T, Rest extends unknown[]>(
  uses: number,
  draw: (dice: Dice, ...rest: Rest) => T,
  isWorthKeeping: (value: T) => boolean = () => true,
): (dice: Dice, ...rest: Rest) => T {
  const recent = new WeakMap<Dice, T>();
  return (dice, ...rest) => {
    const last = recent.get(dice);
    if (last !== undefined && dice.below(uses) > 0 && isWorthKeeping(last)) return last;
    const value = draw(dice, ...rest);
    recent.set(dice, value);
    return value;
  };
}
