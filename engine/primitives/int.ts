// Java's operators on, and casts to, `int`.
import { asDouble, asFloat, asInt, asLong } from '../core/arguments.js';
import { ArithmeticException } from '../core/exceptions.js';

function divisor(b: number): number {
  if (asInt(b) === 0) throw new ArithmeticException('/ by zero');
  return b;
}

function distance(b: number | bigint): number {
  return typeof b === 'bigint' ? fromLong(b) : asInt(b);
}

/** `a + b`, wrapping on overflow. */
export function add(a: number, b: number): number {
  return (asInt(a) + asInt(b)) | 0;
}

/** `a - b`, wrapping on overflow. */
export function subtract(a: number, b: number): number {
  return (asInt(a) - asInt(b)) | 0;
}

/** `a * b`, wrapping on overflow. */
export function multiply(a: number, b: number): number {
  return Math.imul(asInt(a), asInt(b));
}

/** `a / b`, rounded toward zero. Throws ArithmeticException if `b` is zero. */
export function divide(a: number, b: number): number {
  return (asInt(a) / divisor(b)) | 0;
}

/** `a % b`, with the sign of `a`. Throws ArithmeticException if `b` is zero. */
export function remainder(a: number, b: number): number {
  return (asInt(a) % divisor(b)) | 0;
}

/** `+a` */
export function plus(a: number): number {
  return asInt(a);
}

/** `-a` */
export function negate(a: number): number {
  return -asInt(a) | 0;
}

/** `~a` */
export function not(a: number): number {
  return ~asInt(a);
}

/** `a & b` */
export function and(a: number, b: number): number {
  return asInt(a) & asInt(b);
}

/** `a | b` */
export function or(a: number, b: number): number {
  return asInt(a) | asInt(b);
}

/** `a ^ b` */
export function xor(a: number, b: number): number {
  return asInt(a) ^ asInt(b);
}

/** `a << b`, by the low five bits of an int or a long. */
export function shiftLeft(a: number, b: number | bigint): number {
  return asInt(a) << distance(b);
}

/** `a >> b`, by the low five bits of an int or a long. */
export function shiftRight(a: number, b: number | bigint): number {
  return asInt(a) >> distance(b);
}

/** `a >>> b`, by the low five bits of an int or a long. */
export function shiftRightUnsigned(a: number, b: number | bigint): number {
  return (asInt(a) >>> distance(b)) | 0;
}

/** `a == b` */
export function equal(a: number, b: number): boolean {
  return asInt(a) === asInt(b);
}

/** `a != b` */
export function notEqual(a: number, b: number): boolean {
  return asInt(a) !== asInt(b);
}

/** `a < b` */
export function less(a: number, b: number): boolean {
  return asInt(a) < asInt(b);
}

/** `a <= b` */
export function lessOrEqual(a: number, b: number): boolean {
  return asInt(a) <= asInt(b);
}

/** `a > b` */
export function greater(a: number, b: number): boolean {
  return asInt(a) > asInt(b);
}

/** `a >= b` */
export function greaterOrEqual(a: number, b: number): boolean {
  return asInt(a) >= asInt(b);
}

/** `(int) x` for an int, or a byte, short or char. */
export function fromInt(x: number): number {
  return asInt(x);
}

/** `(int) x`: the low 32 bits. */
export function fromLong(x: bigint): number {
  return Number(BigInt.asIntN(32, asLong(x)));
}

/** `(int) x` */
export function fromFloat(x: number): number {
  return fromDouble(asFloat(x));
}

/** `(int) x`: toward zero, saturating; NaN gives 0. */
export function fromDouble(x: number): number {
  if (asDouble(x) >= 0x7fffffff) return 0x7fffffff;
  return x <= -0x80000000 ? -0x80000000 : x | 0;
}
