// Java's operators on, and casts to, `double`.
import { asDouble, asFloat, asInt, asLong } from '../core/arguments.js';

/** `a + b` */
export function add(a: number, b: number): number {
  return asDouble(a) + asDouble(b);
}

/** `a - b` */
export function subtract(a: number, b: number): number {
  return asDouble(a) - asDouble(b);
}

/** `a * b` */
export function multiply(a: number, b: number): number {
  return asDouble(a) * asDouble(b);
}

/** `a / b` */
export function divide(a: number, b: number): number {
  return asDouble(a) / asDouble(b);
}

/** `a % b` */
export function remainder(a: number, b: number): number {
  return asDouble(a) % asDouble(b);
}

/** `+a` */
export function plus(a: number): number {
  return asDouble(a);
}

/** `-a` */
export function negate(a: number): number {
  return -asDouble(a);
}

/** `a == b` */
export function equal(a: number, b: number): boolean {
  return asDouble(a) === asDouble(b);
}

/** `a != b` */
export function notEqual(a: number, b: number): boolean {
  return asDouble(a) !== asDouble(b);
}

/** `a < b` */
export function less(a: number, b: number): boolean {
  return asDouble(a) < asDouble(b);
}

/** `a <= b` */
export function lessOrEqual(a: number, b: number): boolean {
  return asDouble(a) <= asDouble(b);
}

/** `a > b` */
export function greater(a: number, b: number): boolean {
  return asDouble(a) > asDouble(b);
}

/** `a >= b` */
export function greaterOrEqual(a: number, b: number): boolean {
  return asDouble(a) >= asDouble(b);
}

/** `(double) x` for an int, or a byte, short or char. */
export function fromInt(x: number): number {
  return asInt(x);
}

/** `(double) x` */
export function fromLong(x: bigint): number {
  return Number(asLong(x));
}

/** `(double) x` */
export function fromFloat(x: number): number {
  return asFloat(x);
}

/** `(double) x` */
export function fromDouble(x: number): number {
  return asDouble(x);
}
