import { floatBits, highWord, lowWord } from '../core/bits.js';

/** A finite positive float or double: exactly `significand × 2^exponent`, where `2^exponent` is its ulp. */
export interface Binary {
  readonly value: number;
  readonly significand: number;
  readonly exponent: number;
}

/** Decimal digits with no zero at either end. The number they stand for is `0.digits × 10^point`. */
export interface Digits {
  readonly digits: string;
  readonly point: number;
}

/** Digits, and how they relate to the binary value that they stand for. */
export interface RoundedDigits extends Digits {
  readonly roundedUp: boolean;
  readonly exact: boolean;
}

export const LOG10_OF_2 = 0.301029995663981;

export function splitDouble(value: number): Binary {
  const high = highWord(value);
  const biased = high >>> 20;
  const leading = (high & 0xfffff) | (biased === 0 ? 0 : 0x100000);
  return { value, significand: leading * 0x100000000 + (lowWord(value) >>> 0), exponent: (biased || 1) - 1075 };
}

export function splitFloat(value: number): Binary {
  const bits = floatBits(value);
  const biased = bits >>> 23;
  return { value, significand: (bits & 0x7fffff) | (biased === 0 ? 0 : 0x800000), exponent: (biased || 1) - 150 };
}

/** The number of bits in a whole number from 1 to 2^53. */
export function significantBits(significand: number): number {
  return (highWord(significand) >>> 20) - 1022;
}

export function isPowerOfTwo(significand: number): boolean {
  return (highWord(significand) & 0xfffff) === 0 && lowWord(significand) === 0;
}

const powersOfFive: bigint[] = [];

/** `2^twos × 5^fives`, where a negative exponent counts as 0. */
export function positivePowers(twos: number, fives: number): bigint {
  while (powersOfFive.length <= Math.max(fives, 0)) powersOfFive.push(5n ** BigInt(powersOfFive.length));
  const odd = powersOfFive[fives > 0 ? fives : 0];
  return twos > 0 ? odd << BigInt(twos) : odd;
}

export function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (digits.charCodeAt(end - 1) === 0x30) end--;
  return digits.slice(0, end);
}

/** The digits of `whole × 10^unit`. */
export function digitsOf(whole: bigint | number, unit: number, roundedUp = false, exact = false): RoundedDigits {
  const text = `${whole}`;
  return { digits: withoutTrailingZeros(text), point: text.length + unit, roundedUp, exact };
}
