// Java's operators on, and casts to, `long`.
import { asDouble, asFloat, asInt, asLong } from '../core/arguments.js';
import { ArithmeticException } from '../core/exceptions.js';

const TWO_TO_63 = 0x8000000000000000;

function divisor(b: bigint): bigint {
  if (asLong(b) === 0n) throw new ArithmeticException('/ by zero');
  return b;
}

function distance(b: number | bigint): bigint {
  return typeof b === 'bigint' ? asLong(b) & 63n : BigInt(asInt(b) & 63);
}

/** `a + b`, wrapping on overflow. */
export function add(a: bigint, b: bigint): bigint {
  return BigInt.asIntN(64, asLong(a) + asLong(b));
}

/** `a - b`, wrapping on overflow. */
export function subtract(a: bigint, b: bigint): bigint {
  return BigInt.asIntN(64, asLong(a) - asLong(b));
}

/** `a * b`, wrapping on overflow. */
export function multiply(a: bigint, b: bigint): bigint {
  return BigInt.asIntN(64, asLong(a) * asLong(b));
}

/** `a / b`, rounded toward zero. Throws ArithmeticException if `b` is zero. */
export function divide(a: bigint, b: bigint): bigint {
  return BigInt.asIntN(64, asLong(a) / divisor(b));
}

/** `a % b`, with the sign of `a`. Throws ArithmeticException if `b` is zero. */
export function remainder(a: bigint, b: bigint): bigint {
  return BigInt.asIntN(64, asLong(a) % divisor(b));
}

/** `+a` */
export function plus(a: bigint): bigint {
  return asLong(a);
}

/** `-a` */
export function negate(a: bigint): bigint {
  return BigInt.asIntN(64, -asLong(a));
}

/** `~a` */
export function not(a: bigint): bigint {
  return ~asLong(a);
}

/** `a & b` */
export function and(a: bigint, b: bigint): bigint {
  return asLong(a) & asLong(b);
}

/** `a | b` */
export function or(a: bigint, b: bigint): bigint {
  return asLong(a) | asLong(b);
}

/** `a ^ b` */
export function xor(a: bigint, b: bigint): bigint {
  return asLong(a) ^ asLong(b);
}

/** `a << b`, by the low six bits of an int or a long. */
export function shiftLeft(a: bigint, b: number | bigint): bigint {
  return BigInt.asIntN(64, asLong(a) << distance(b));
}

/** `a >> b`, by the low six bits of an int or a long. */
export function shiftRight(a: bigint, b: number | bigint): bigint {
  return asLong(a) >> distance(b);
}

/** `a >>> b`, by the low six bits of an int or a long. */
export function shiftRightUnsigned(a: bigint, b: number | bigint): bigint {
  return BigInt.asIntN(64, BigInt.asUintN(64, asLong(a)) >> distance(b));
}

/** `a == b` */
export function equal(a: bigint, b: bigint): boolean {
  return asLong(a) === asLong(b);
}

/** `a != b` */
export function notEqual(a: bigint, b: bigint): boolean {
  return asLong(a) !== asLong(b);
}

/** `a < b` */
export function less(a: bigint, b: bigint): boolean {
  return asLong(a) < asLong(b);
}

/** `a <= b` */
export function lessOrEqual(a: bigint, b: bigint): boolean {
  return asLong(a) <= asLong(b);
}

/** `a > b` */
export function greater(a: bigint, b: bigint): boolean {
  return asLong(a) > asLong(b);
}

/** `a >= b` */
export function greaterOrEqual(a: bigint, b: bigint): boolean {
  return asLong(a) >= asLong(b);
}

/** `(long) x` for an int, or a byte, short or char. */
export function fromInt(x: number): bigint {
  return BigInt(asInt(x));
}

/** `(long) x` */
export function fromLong(x: bigint): bigint {
  return asLong(x);
}

/** `(long) x` */
export function fromFloat(x: number): bigint {
  return fromDouble(asFloat(x));
}

/** `(long) x`: toward zero, saturating; NaN gives 0. */
export function fromDouble(x: number): bigint {
  if (Number.isNaN(asDouble(x))) return 0n;
  if (x >= TWO_TO_63) return 0x7fffffffffffffffn;
  return x <= -TWO_TO_63 ? -0x8000000000000000n : BigInt(Math.trunc(x));
}
