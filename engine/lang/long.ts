// java.lang.Long, as JDK 17 has it.
import { asInt, asLong } from '../core/arguments.js';
import { ArithmeticException } from '../core/exceptions.js';
import { cachedBox } from './box.js';
import { LongBox } from './boxes.js';
import { compareWhole, hashOfLong } from './comparison.js';
import { isRadix } from './digit.js';
import * as Integer from './integer.js';
import { decodeWith, readLong, readOverloaded, readUnsigned } from './parse-whole.js';
import { highInt, joinInts, lowInt, unsigned } from './words.js';

/** -2^63 */
export const MIN_VALUE = -9223372036854775808n;
/** 2^63 - 1 */
export const MAX_VALUE = 9223372036854775807n;
/** The bits in a long. */
export const SIZE = 64;
/** The bytes in a long. */
export const BYTES = 8;

const cache: LongBox[] = [];

function readUnsignedLong(s: string | null, radix: number): bigint {
  return readUnsigned(s, radix, 'long');
}

function unsignedDivisor(divisor: bigint): bigint {
  if (divisor === 0n) throw new ArithmeticException('/ by zero');
  return unsigned(divisor);
}

/** Boxes a long. Boxes from -128 to 127 are shared. */
export function valueOf(l: bigint): LongBox;
/** `parseLong`, boxed. */
export function valueOf(s: string, radix?: number): LongBox;
export function valueOf(value: bigint | string, radix = 10): LongBox {
  const isText = typeof value === 'string' || value === null;
  return cachedBox(cache, LongBox, isText ? readLong(value, radix) : asLong(value));
}

/** Reads an optional sign and digits of any script. Throws NumberFormatException on anything else, or on overflow. */
export function parseLong(s: string, radix?: number): bigint;
/** Reads `s` from `beginIndex` up to `endIndex`. */
export function parseLong(s: string, beginIndex: number, endIndex: number, radix: number): bigint;
export function parseLong(s: string, radixOrBegin = 10, endIndex?: number, radix?: number): bigint {
  return readOverloaded(readLong, s, radixOrBegin, endIndex, radix);
}

/** Reads a numeral from 0 to 2^64 - 1, and gives the long with the same bits. */
export function parseUnsignedLong(s: string, radix?: number): bigint;
/** Reads `s` from `beginIndex` up to `endIndex`. */
export function parseUnsignedLong(s: string, beginIndex: number, endIndex: number, radix: number): bigint;
export function parseUnsignedLong(s: string, radixOrBegin = 10, endIndex?: number, radix?: number): bigint {
  return readOverloaded(readUnsignedLong, s, radixOrBegin, endIndex, radix);
}

/** Reads a decimal, hexadecimal (`0x`, `#`) or octal (`0`) numeral with an optional sign, and boxes it. */
export function decode(nm: string): LongBox {
  return valueOf(decodeWith(readLong, nm));
}

/** The signed numeral, in lower case. A radix outside 2 to 36 means 10. */
export function toString(i: bigint, radix = 10): string {
  return asLong(i).toString(isRadix(asInt(radix)) ? radix : 10);
}

/** The numeral of the bits read as unsigned. A radix outside 2 to 36 means 10. */
export function toUnsignedString(i: bigint, radix = 10): string {
  return unsigned(i).toString(isRadix(asInt(radix)) ? radix : 10);
}

/** The bits in base 16, without leading zeros. */
export function toHexString(i: bigint): string {
  return toUnsignedString(i, 16);
}

/** The bits in base 8, without leading zeros. */
export function toOctalString(i: bigint): string {
  return toUnsignedString(i, 8);
}

/** The bits in base 2, without leading zeros. */
export function toBinaryString(i: bigint): string {
  return toUnsignedString(i, 2);
}

/** The exclusive or of the two halves. */
export function hashCode(value: bigint): number {
  return hashOfLong(asLong(value));
}

/** -1, 0 or 1. */
export function compare(x: bigint, y: bigint): number {
  return compareWhole(asLong(x), asLong(y));
}

/** -1, 0 or 1, with both read as unsigned. */
export function compareUnsigned(x: bigint, y: bigint): number {
  return compareWhole(unsigned(x), unsigned(y));
}

/** The quotient, with both read as unsigned. Throws ArithmeticException if `divisor` is zero. */
export function divideUnsigned(dividend: bigint, divisor: bigint): bigint {
  return BigInt.asIntN(64, unsigned(dividend) / unsignedDivisor(divisor));
}

/** The remainder, with both read as unsigned. Throws ArithmeticException if `divisor` is zero. */
export function remainderUnsigned(dividend: bigint, divisor: bigint): bigint {
  return BigInt.asIntN(64, unsigned(dividend) % unsignedDivisor(divisor));
}

/** `a + b`, wrapping on overflow. */
export function sum(a: bigint, b: bigint): bigint {
  return BigInt.asIntN(64, asLong(a) + asLong(b));
}

/** The greater. */
export function max(a: bigint, b: bigint): bigint {
  return asLong(a) > asLong(b) ? a : b;
}

/** The lesser. */
export function min(a: bigint, b: bigint): bigint {
  return asLong(a) < asLong(b) ? a : b;
}

/** -1, 0 or 1, as an int. */
export function signum(i: bigint): number {
  return compareWhole(asLong(i), 0n);
}

/** The number of one bits. */
export function bitCount(i: bigint): number {
  return Integer.bitCount(highInt(i)) + Integer.bitCount(lowInt(i));
}

/** The highest one bit alone, or 0. */
export function highestOneBit(i: bigint): bigint {
  return i === 0n ? 0n : BigInt.asIntN(64, 1n << BigInt(63 - numberOfLeadingZeros(i)));
}

/** The lowest one bit alone, or 0. */
export function lowestOneBit(i: bigint): bigint {
  return BigInt.asIntN(64, asLong(i) & -i);
}

/** The zero bits above the highest one bit; 64 for 0. */
export function numberOfLeadingZeros(i: bigint): number {
  const high = highInt(i);
  return high === 0 ? 32 + Math.clz32(lowInt(i)) : Math.clz32(high);
}

/** The zero bits below the lowest one bit; 64 for 0. */
export function numberOfTrailingZeros(i: bigint): number {
  const low = lowInt(i);
  return low === 0 ? 32 + Integer.numberOfTrailingZeros(highInt(i)) : Integer.numberOfTrailingZeros(low);
}

/** Rotates by the low six bits of `distance`. */
export function rotateLeft(i: bigint, distance: number): bigint {
  const shifted = unsigned(i) << BigInt(asInt(distance) & 63);
  return BigInt.asIntN(64, shifted | (shifted >> 64n));
}

/** Rotates by the low six bits of `distance`. */
export function rotateRight(i: bigint, distance: number): bigint {
  return rotateLeft(i, -asInt(distance) & 63);
}

/** The bits in the opposite order. */
export function reverse(i: bigint): bigint {
  return joinInts(Integer.reverse(lowInt(i)), Integer.reverse(highInt(i)));
}

/** The bytes in the opposite order. */
export function reverseBytes(i: bigint): bigint {
  return joinInts(Integer.reverseBytes(lowInt(i)), Integer.reverseBytes(highInt(i)));
}
