// Java's casts to `short`.
import { asInt } from '../core/arguments.js';
import * as int from './int.js';

/** `(short) x` for an int, or a byte, short or char. */
export function fromInt(x: number): number {
  return (asInt(x) << 16) >> 16;
}

/** `(short) x` */
export function fromLong(x: bigint): number {
  return (int.fromLong(x) << 16) >> 16;
}

/** `(short) x`: saturates to an int, then keeps the low bits. */
export function fromFloat(x: number): number {
  return (int.fromFloat(x) << 16) >> 16;
}

/** `(short) x`: saturates to an int, then keeps the low bits. */
export function fromDouble(x: number): number {
  return (int.fromDouble(x) << 16) >> 16;
}
