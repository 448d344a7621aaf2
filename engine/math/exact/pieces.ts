/*! StrictMath has the algorithms and coefficients of fdlibm, © Sun Microsystems, Inc.: see LICENSE-FDLIBM. */
// StrictMath's results are defined as those of the algorithms of fdlibm 5.3. So in this folder each coefficient, each
// threshold and the order of each sum is part of the specification: algebra that looks harmless changes last bits.
// Most thresholds are a round number cut to 21 significant bits, which is why they look slightly off.
import { highWord } from '../../core/bits.js';

/** ln 2 in two parts. The head is short enough that its product with any exponent is exact. */
export const LN2_HEAD = 0.6931471803691238;
export const LN2_TAIL = 1.9082149292705877e-10;

export const SMALLEST_NORMAL = 2.2250738585072014e-308;
export const TWO_TO_54 = 0x40000000000000;
/** Adding this and taking it away again rounds to a whole number. */
export const ROUNDER = 0x18000000000000;

function powersOfTwo(): Float64Array {
  const powers = new Float64Array(2098);
  for (let at = 0, power = Number.MIN_VALUE; at < powers.length; at++, power *= 2) powers[at] = power;
  return powers;
}

// A table, because a processor stalls when it reads a double that has just been written as two words.
const POWERS = /* @__PURE__ */ powersOfTwo();

/** 2^exponent, for an exponent from -1074 to 1023. */
export function twoTo(exponent: number): number {
  return POWERS[exponent + 1074];
}

/** The exponent of a normal number's leading bit. */
export function exponentOf(x: number): number {
  return ((highWord(x) >>> 20) & 0x7ff) - 1023;
}

/** The first 21 significant bits, for |x| below 2^970. The product of two such values is exact. */
export function headOf(x: number): number {
  // The leading power of two, with its sign: the gap below x × (2^52 + 1) (Rump).
  const stretched = x * 0x10000000000001;
  const leading = stretched - stretched * 0.9999999999999999;
  // Adding 3 × 2^31 rounds to 20 bits of fraction. Taking off 2^-21 - 2^-53 first turns that into cutting.
  return x - leading - leading * 4.768371580921027e-7 + leading * 0x180000000 - leading * 0x17fffffff;
}

/** `x × 2^exponent` with one rounding, where `x` or the result is near 1. */
export function scaled(x: number, exponent: number): number {
  const half = exponent >> 1;
  return x * POWERS[1074 + half] * POWERS[1074 + exponent - half];
}
