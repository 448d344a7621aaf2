// java.lang.Integer, as JDK 17 has it.
import { asInt } from '../core/arguments.js';
import { ArithmeticException } from '../core/exceptions.js';
import { cachedBox } from './box.js';
import { IntegerBox } from './boxes.js';
import { compareWhole } from './comparison.js';
import { isRadix } from './digit.js';
import { decodeWith, readInt, readOverloaded, readUnsigned } from './parse-whole.js';

/** -2^31 */
export const MIN_VALUE = -2147483648;
/** 2^31 - 1 */
export const MAX_VALUE = 2147483647;
/** The bits in an int. */
export const SIZE = 32;
/** The bytes in an int. */
export const BYTES = 4;

const cache: IntegerBox[] = [];

function readUnsignedInt(s: string | null, radix: number): number {
  return Number(readUnsigned(s, radix, 'int'));
}

function unsignedDivisor(divisor: number): number {
  if (asInt(divisor) === 0) throw new ArithmeticException('/ by zero');
  return divisor >>> 0;
}

/** Boxes an int. Boxes from -128 to 127 are shared. */
export function valueOf(i: number): IntegerBox;
/** `parseInt`, boxed. */
export function valueOf(s: string, radix?: number): IntegerBox;
export function valueOf(value: number | string, radix = 10): IntegerBox {
  const isText = typeof value === 'string' || value === null;
  return cachedBox(cache, IntegerBox, isText ? readInt(value, radix) : asInt(value));
}

/** Reads an optional sign and digits of any script. Throws NumberFormatException on anything else, or on overflow. */
export function parseInt(s: string, radix?: number): number;
/** Reads `s` from `beginIndex` up to `endIndex`. */
export function parseInt(s: string, beginIndex: number, endIndex: number, radix: number): number;
export function parseInt(s: string, radixOrBegin = 10, endIndex?: number, radix?: number): number {
  return readOverloaded(readInt, s, radixOrBegin, endIndex, radix);
}

/** Reads a numeral from 0 to 2^32 - 1, and gives the int with the same bits. */
export function parseUnsignedInt(s: string, radix?: number): number;
/** Reads `s` from `beginIndex` up to `endIndex`. */
export function parseUnsignedInt(s: string, beginIndex: number, endIndex: number, radix: number): number;
export function parseUnsignedInt(s: string, radixOrBegin = 10, endIndex?: number, radix?: number): number {
  return readOverloaded(readUnsignedInt, s, radixOrBegin, endIndex, radix);
}

/** Reads a decimal, hexadecimal (`0x`, `#`) or octal (`0`) numeral with an optional sign, and boxes it. */
export function decode(nm: string): IntegerBox {
  return valueOf(decodeWith(readInt, nm));
}

/** The signed numeral, in lower case. A radix outside 2 to 36 means 10. */
export function toString(i: number, radix = 10): string {
  return asInt(i).toString(isRadix(asInt(radix)) ? radix : 10);
}

/** The numeral of the bits read as unsigned. A radix outside 2 to 36 means 10. */
export function toUnsignedString(i: number, radix = 10): string {
  return (asInt(i) >>> 0).toString(isRadix(asInt(radix)) ? radix : 10);
}

/** The bits in base 16, without leading zeros. */
export function toHexString(i: number): string {
  return toUnsignedString(i, 16);
}

/** The bits in base 8, without leading zeros. */
export function toOctalString(i: number): string {
  return toUnsignedString(i, 8);
}

/** The bits in base 2, without leading zeros. */
export function toBinaryString(i: number): string {
  return toUnsignedString(i, 2);
}

/** The bits read as unsigned. */
export function toUnsignedLong(x: number): bigint {
  return BigInt(asInt(x) >>> 0);
}

/** The value itself. */
export function hashCode(value: number): number {
  return asInt(value);
}

/** -1, 0 or 1. */
export function compare(x: number, y: number): number {
  return compareWhole(asInt(x), asInt(y));
}

/** -1, 0 or 1, with both read as unsigned. */
export function compareUnsigned(x: number, y: number): number {
  return compareWhole(asInt(x) >>> 0, asInt(y) >>> 0);
}

/** The quotient, with both read as unsigned. Throws ArithmeticException if `divisor` is zero. */
export function divideUnsigned(dividend: number, divisor: number): number {
  return ((asInt(dividend) >>> 0) / unsignedDivisor(divisor)) | 0;
}

/** The remainder, with both read as unsigned. Throws ArithmeticException if `divisor` is zero. */
export function remainderUnsigned(dividend: number, divisor: number): number {
  return ((asInt(dividend) >>> 0) % unsignedDivisor(divisor)) | 0;
}

/** `a + b`, wrapping on overflow. */
export function sum(a: number, b: number): number {
  return (asInt(a) + asInt(b)) | 0;
}

/** The greater. */
export function max(a: number, b: number): number {
  return Math.max(asInt(a), asInt(b));
}

/** The lesser. */
export function min(a: number, b: number): number {
  return Math.min(asInt(a), asInt(b));
}

/** -1, 0 or 1. */
export function signum(i: number): number {
  return Math.sign(asInt(i));
}

/** The number of one bits. */
export function bitCount(i: number): number {
  const pairs = (asInt(i) & 0x55555555) + ((i >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The highest one bit alone, or 0. */
export function highestOneBit(i: number): number {
  return asInt(i) === 0 ? 0 : 1 << (31 - Math.clz32(i));
}

/** The lowest one bit alone, or 0. */
export function lowestOneBit(i: number): number {
  return asInt(i) & -i;
}

/** The zero bits above the highest one bit; 32 for 0. */
export function numberOfLeadingZeros(i: number): number {
  return Math.clz32(asInt(i));
}

/** The zero bits below the lowest one bit; 32 for 0. */
export function numberOfTrailingZeros(i: number): number {
  return 32 - Math.clz32(~asInt(i) & (i - 1));
}

/** Rotates by the low five bits of `distance`. */
export function rotateLeft(i: number, distance: number): number {
  return (asInt(i) << asInt(distance)) | (i >>> (32 - distance));
}

/** Rotates by the low five bits of `distance`. */
export function rotateRight(i: number, distance: number): number {
  return rotateLeft(i, -asInt(distance) & 31);
}

/** The bits in the opposite order. */
export function reverse(i: number): number {
  const bytes = reverseBytes(i);
  const nibbles = ((bytes >>> 4) & 0x0f0f0f0f) | ((bytes & 0x0f0f0f0f) << 4);
  const pairs = ((nibbles >>> 2) & 0x33333333) | ((nibbles & 0x33333333) << 2);
  return ((pairs >>> 1) & 0x55555555) | ((pairs & 0x55555555) << 1);
}

/** The bytes in the opposite order. */
export function reverseBytes(i: number): number {
  return (asInt(i) >>> 24) | ((i >>> 8) & 0xff00) | ((i << 8) & 0xff0000) | (i << 24);
}
