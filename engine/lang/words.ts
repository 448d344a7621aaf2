// A long as two ints, since bit methods are far quicker on numbers than on bigints.
import { asLong } from '../core/arguments.js';

export function highInt(x: bigint): number {
  return Number(asLong(x) >> 32n);
}

export function lowInt(x: bigint): number {
  return Number(BigInt.asIntN(32, asLong(x)));
}

export function joinInts(high: number, low: number): bigint {
  return (BigInt(high) << 32n) | BigInt(low >>> 0);
}

export function unsigned(x: bigint): bigint {
  return BigInt.asUintN(64, asLong(x));
}
