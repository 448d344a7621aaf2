// Exact conversion between floating-point values and integers scaled by a power of two.
import { bitLength, highWord, lowWord, powerOfTwo } from './bits.js';

export interface BinaryFormat {
  /** Bits in the significand, the implicit one included. */
  readonly precision: number;
  /** The exponent of the smallest subnormal. */
  readonly tiniestExponent: number;
  /** The exponent of the largest finite value's leading bit. */
  readonly maxExponent: number;
}

export const FLOAT_FORMAT: BinaryFormat = { precision: 24, tiniestExponent: -149, maxExponent: 127 };
export const DOUBLE_FORMAT: BinaryFormat = { precision: 53, tiniestExponent: -1074, maxExponent: 1023 };

/** A finite double as exactly `significand × 2^exponent`. The significand carries the sign. */
export function decompose(x: number): { significand: bigint; exponent: number } {
  const high = highWord(x);
  const biased = (high >>> 20) & 0x7ff;
  const leading = (high & 0xfffff) + (biased === 0 ? 0 : 0x100000);
  const magnitude = leading * 0x100000000 + (lowWord(x) >>> 0);
  return { significand: BigInt(high < 0 ? -magnitude : magnitude), exponent: Math.max(biased, 1) - 1075 };
}

/**
 * Rounds `significand × 2^exponent` once, to nearest with ties to even. A caller that has discarded a remainder
 * keeps at least two spare bits and sets the lowest, so that the value does not pass for a tie.
 */
export function roundToFormat(significand: bigint, exponent: number, format: BinaryFormat): number {
  if (significand < 0n) return -roundToFormat(-significand, exponent, format);
  const leadingExponent = bitLength(significand) - 1 + exponent;
  if (significand === 0n || leadingExponent < format.tiniestExponent - 1) return 0;
  if (leadingExponent > format.maxExponent) return Infinity;

  const ulpExponent = Math.max(leadingExponent - format.precision + 1, format.tiniestExponent);
  if (ulpExponent <= exponent) return Number(significand) * powerOfTwo(exponent);

  const dropped = BigInt(ulpExponent - exponent);
  const kept = significand >> dropped;
  const rest = significand - (kept << dropped);
  const half = 1n << (dropped - 1n);
  const roundsUp = rest > half || (rest === half && (kept & 1n) === 1n);
  const rounded = Number(roundsUp ? kept + 1n : kept) * powerOfTwo(ulpExponent);
  return format === FLOAT_FORMAT ? Math.fround(rounded) : rounded;
}
