// StrictMath's results are defined as those of the algorithms of fdlibm 5.3. So in this folder each coefficient, each
// threshold and the order of each sum is part of the specification: algebra that looks harmless changes last bits.
// Most thresholds are a round number cut to 21 significant bits, which is why they look slightly off.
import { fromWords, highWord, powerOfTwo } from '../../core/bits.js';

/** ln 2 in two parts. The head is short enough that its product with any exponent is exact. */
export const LN2_HEAD = 0.6931471803691238;
export const LN2_TAIL = 1.9082149292705877e-10;

export const SMALLEST_NORMAL = 2.2250738585072014e-308;
export const TWO_TO_54 = 0x40000000000000;

/** The first 21 significant bits. The product of two such values is exact. */
export function headOf(x: number): number {
  return fromWords(highWord(x), 0);
}

/** The exponent of a normal number's leading bit. */
export function exponentOf(x: number): number {
  return ((highWord(x) >>> 20) & 0x7ff) - 1023;
}

/** `x × 2^exponent` with one rounding, for `x` near 1 and an exponent a little beyond a double's range at most. */
export function scaled(x: number, exponent: number): number {
  if (exponent >= -1022 && exponent <= 1023) return x * fromWords((exponent + 1023) << 20, 0);
  const half = exponent >> 1;
  return x * powerOfTwo(half) * powerOfTwo(exponent - half);
}
