// The orders and hashes that a class's static methods share with its boxes.
import { doubleBits, floatBits } from '../core/bits.js';

export function compareWhole<Whole extends number | bigint>(x: Whole, y: Whole): number {
  return x < y ? -1 : x > y ? 1 : 0;
}

/** The total order, in which -0.0 is below 0.0 and NaN is above everything. */
export function compareFloating(x: number, y: number): number {
  if (x < y) return -1;
  if (x > y) return 1;
  if (Object.is(x, y)) return 0;
  return Number.isNaN(x) || (Object.is(y, -0) && x === 0) ? 1 : -1;
}

export function doubleToBits(x: number): bigint {
  return Number.isNaN(x) ? 0x7ff8000000000000n : doubleBits(x);
}

export function floatToBits(x: number): number {
  return Number.isNaN(x) ? 0x7fc00000 : floatBits(x);
}

export function hashOfLong(x: bigint): number {
  return Number(BigInt.asIntN(32, x ^ (x >> 32n)));
}

export function hashOfBoolean(x: boolean): number {
  return x ? 1231 : 1237;
}
