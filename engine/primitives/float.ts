// Java's operators on, and casts to, `float`.
// A double holds more than twice a float's digits, so computing in double and rounding again is exact (Figueroa, 1995).
import { asDouble, asFloat, asInt, asLong } from '../core/arguments.js';
import { FLOAT_FORMAT, roundToFormat } from '../core/binary-format.js';

/** `a + b` */
export function add(a: number, b: number): number {
  return Math.fround(asFloat(a) + asFloat(b));
}

/** `a - b` */
export function subtract(a: number, b: number): number {
  return Math.fround(asFloat(a) - asFloat(b));
}

/** `a * b` */
export function multiply(a: number, b: number): number {
  return Math.fround(asFloat(a) * asFloat(b));
}

/** `a / b` */
export function divide(a: number, b: number): number {
  return Math.fround(asFloat(a) / asFloat(b));
}

/** `a % b` */
export function remainder(a: number, b: number): number {
  return Math.fround(asFloat(a) % asFloat(b));
}

/** `+a` */
export function plus(a: number): number {
  return asFloat(a);
}

/** `-a` */
export function negate(a: number): number {
  return -asFloat(a);
}

/** `a == b` */
export function equal(a: number, b: number): boolean {
  return asFloat(a) === asFloat(b);
}

/** `a != b` */
export function notEqual(a: number, b: number): boolean {
  return asFloat(a) !== asFloat(b);
}

/** `a < b` */
export function less(a: number, b: number): boolean {
  return asFloat(a) < asFloat(b);
}

/** `a <= b` */
export function lessOrEqual(a: number, b: number): boolean {
  return asFloat(a) <= asFloat(b);
}

/** `a > b` */
export function greater(a: number, b: number): boolean {
  return asFloat(a) > asFloat(b);
}

/** `a >= b` */
export function greaterOrEqual(a: number, b: number): boolean {
  return asFloat(a) >= asFloat(b);
}

/** `(float) x` for an int, or a byte, short or char. */
export function fromInt(x: number): number {
  return Math.fround(asInt(x));
}

/** `(float) x`, rounded once. */
export function fromLong(x: bigint): number {
  const nearestDouble = Number(asLong(x));
  // Beyond 2^53 that has already rounded, and rounding twice can land on the wrong float.
  return Number.isSafeInteger(nearestDouble) ? Math.fround(nearestDouble) : roundToFormat(x, 0, FLOAT_FORMAT);
}

/** `(float) x` */
export function fromFloat(x: number): number {
  return asFloat(x);
}

/** `(float) x` */
export function fromDouble(x: number): number {
  return Math.fround(asDouble(x));
}
