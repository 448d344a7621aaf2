// The part of java.lang.Double that is the same in every profile.
import { asDouble, asLong } from '../core/arguments.js';
import { doubleFromBits } from '../core/bits.js';
import { compareFloating, doubleToBits, hashOfLong } from './comparison.js';
import { doubleToHexString } from './hex-string.js';
import { readDouble } from './parse-floating.js';

/** The largest finite double. */
export const MAX_VALUE = 1.7976931348623157e308;
/** The smallest positive double with full precision, 2^-1022. */
export const MIN_NORMAL = 2.2250738585072014e-308;
/** The smallest positive double, 2^-1074. */
export const MIN_VALUE = 5e-324;
export const POSITIVE_INFINITY = Infinity;
export const NEGATIVE_INFINITY = -Infinity;
const NOT_A_NUMBER = NaN;
export { NOT_A_NUMBER as NaN };
/** The exponent of `MAX_VALUE`. */
export const MAX_EXPONENT = 1023;
/** The exponent of `MIN_NORMAL`. */
export const MIN_EXPONENT = -1022;
/** The bits in a double. */
export const SIZE = 64;
/** The bytes in a double. */
export const BYTES = 8;

/**
 * Reads a decimal or hexadecimal numeral, `NaN` or `Infinity`, and rounds it once. Blanks around it and a suffix
 * `f` or `d` are allowed. Throws NumberFormatException on anything else.
 */
export function parseDouble(s: string): number {
  return readDouble(s);
}

/** The exact value in hexadecimal, such as `0x1.8p1`. */
export function toHexString(d: number): string {
  return doubleToHexString(asDouble(d));
}

/** The IEEE 754 bits. Every NaN gives `0x7ff8000000000000`. */
export function doubleToLongBits(value: number): bigint {
  return doubleToBits(asDouble(value));
}

/** As `doubleToLongBits`: JavaScript does not keep a NaN's sign and payload. */
export function doubleToRawLongBits(value: number): bigint {
  return doubleToLongBits(value);
}

/** The double with these IEEE 754 bits. */
export function longBitsToDouble(bits: bigint): number {
  return doubleFromBits(asLong(bits));
}

/** The exclusive or of the two halves of the bits. */
export function hashCode(value: number): number {
  return hashOfLong(doubleToLongBits(value));
}

/** -1, 0 or 1, in the order where -0.0 is below 0.0 and NaN is above everything. */
export function compare(d1: number, d2: number): number {
  return compareFloating(asDouble(d1), asDouble(d2));
}

/** Whether it is NaN. */
export function isNaN(v: number): boolean {
  return Number.isNaN(asDouble(v));
}

/** Whether it is one of the two infinities. */
export function isInfinite(v: number): boolean {
  return Math.abs(asDouble(v)) === Infinity;
}

/** Whether it is neither infinite nor NaN. */
export function isFinite(d: number): boolean {
  return Number.isFinite(asDouble(d));
}

/** `a + b` */
export function sum(a: number, b: number): number {
  return asDouble(a) + asDouble(b);
}

/** The greater, where 0.0 is above -0.0; NaN if either is. */
export function max(a: number, b: number): number {
  return Math.max(asDouble(a), asDouble(b));
}

/** The lesser, where -0.0 is below 0.0; NaN if either is. */
export function min(a: number, b: number): number {
  return Math.min(asDouble(a), asDouble(b));
}
