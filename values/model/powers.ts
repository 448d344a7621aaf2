// Tables, because `**` differs between runtimes and cases must not.
import { powerOfTwo } from '../../engine/core/bits.js';

const TWOS = Float64Array.from({ length: 2098 }, (_, index) => powerOfTwo(index - 1074));
const TENS = Float64Array.from({ length: 633 }, (_, index) => Number(`1e${index - 324}`));

/** 2^exponent, held within the range of double. */
export function two(exponent: number): number {
  return TWOS[Math.max(0, Math.min(2097, exponent + 1074))];
}

/** The double nearest to 10^exponent, held within the range of double. */
export function ten(exponent: number): number {
  return TENS[Math.max(1, Math.min(632, exponent + 324))];
}
