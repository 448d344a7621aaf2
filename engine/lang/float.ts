// The part of java.lang.Float that is the same in every profile.
import { asFloat, asInt } from '../core/arguments.js';
import { floatFromBits } from '../core/bits.js';
import { compareFloating, floatToBits } from './comparison.js';
import { floatToHexString } from './hex-string.js';
import { readFloat } from './parse-floating.js';

/** The largest finite float. */
export const MAX_VALUE = 3.4028234663852886e38;
/** The smallest positive float with full precision, 2^-126. */
export const MIN_NORMAL = 1.1754943508222875e-38;
/** The smallest positive float, 2^-149. */
export const MIN_VALUE = 1.401298464324817e-45;
export const POSITIVE_INFINITY = Infinity;
export const NEGATIVE_INFINITY = -Infinity;
const NOT_A_NUMBER = NaN;
export { NOT_A_NUMBER as NaN };
/** The exponent of `MAX_VALUE`. */
export const MAX_EXPONENT = 127;
/** The exponent of `MIN_NORMAL`. */
export const MIN_EXPONENT = -126;
/** The bits in a float. */
export const SIZE = 32;
/** The bytes in a float. */
export const BYTES = 4;

/**
 * Reads a decimal or hexadecimal numeral, `NaN` or `Infinity`, and rounds it once. Blanks around it and a suffix
 * `f` or `d` are allowed. Throws NumberFormatException on anything else.
 */
export function parseFloat(s: string): number {
  return readFloat(s);
}

/** The exact value in hexadecimal, such as `0x1.8p1`. */
export function toHexString(f: number): string {
  return floatToHexString(asFloat(f));
}

/** The IEEE 754 bits. Every NaN gives `0x7fc00000`. */
export function floatToIntBits(value: number): number {
  return floatToBits(asFloat(value));
}

/** As `floatToIntBits`: JavaScript does not keep a NaN's sign and payload. */
export function floatToRawIntBits(value: number): number {
  return floatToIntBits(value);
}

/** The float with these IEEE 754 bits. */
export function intBitsToFloat(bits: number): number {
  return floatFromBits(asInt(bits));
}

/** The bits. */
export function hashCode(value: number): number {
  return floatToIntBits(value);
}

/** -1, 0 or 1, in the order where -0.0 is below 0.0 and NaN is above everything. */
export function compare(f1: number, f2: number): number {
  return compareFloating(asFloat(f1), asFloat(f2));
}

/** Whether it is NaN. */
export function isNaN(v: number): boolean {
  return Number.isNaN(asFloat(v));
}

/** Whether it is one of the two infinities. */
export function isInfinite(v: number): boolean {
  return Math.abs(asFloat(v)) === Infinity;
}

/** Whether it is neither infinite nor NaN. */
export function isFinite(f: number): boolean {
  return Number.isFinite(asFloat(f));
}

/** `a + b` */
export function sum(a: number, b: number): number {
  return Math.fround(asFloat(a) + asFloat(b));
}

/** The greater, where 0.0 is above -0.0; NaN if either is. */
export function max(a: number, b: number): number {
  return Math.max(asFloat(a), asFloat(b));
}

/** The lesser, where -0.0 is below 0.0; NaN if either is. */
export function min(a: number, b: number): number {
  return Math.min(asFloat(a), asFloat(b));
}
