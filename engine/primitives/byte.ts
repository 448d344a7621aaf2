// Java's casts to `byte`.
import { asInt } from '../core/arguments.js';
import * as int from './int.js';

/** `(byte) x` for an int, or a byte, short or char. */
export function fromInt(x: number): number {
  return (asInt(x) << 24) >> 24;
}

/** `(byte) x` */
export function fromLong(x: bigint): number {
  return (int.fromLong(x) << 24) >> 24;
}

/** `(byte) x`: saturates to an int, then keeps the low bits. */
export function fromFloat(x: number): number {
  return (int.fromFloat(x) << 24) >> 24;
}

/** `(byte) x`: saturates to an int, then keeps the low bits. */
export function fromDouble(x: number): number {
  return (int.fromDouble(x) << 24) >> 24;
}
