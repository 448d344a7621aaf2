// java.lang.Integer, as JDK 21 and 25 have it.
import { asInt } from '../../core/arguments.js';

export * from '../integer.js';

/** Gathers the bits of `i` that `mask` selects into the low end. */
export function compress(i: number, mask: number): number {
  asInt(i);
  let result = 0;
  for (let left = asInt(mask), place = 1; left !== 0; left &= left - 1, place <<= 1) {
    if ((i & left & -left) !== 0) result |= place;
  }
  return result;
}

/** Scatters the low bits of `i` to the places that `mask` selects. */
export function expand(i: number, mask: number): number {
  let result = 0;
  for (let left = asInt(mask), bits = asInt(i); left !== 0; left &= left - 1, bits >>>= 1) {
    if ((bits & 1) !== 0) result |= left & -left;
  }
  return result;
}
