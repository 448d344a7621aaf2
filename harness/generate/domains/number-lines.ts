// Every numeric type is laid on a line of whole numbers, with zero at 0, so that one generator serves all their ranges.
import { isOddNaN, type PlainDecimal, type PrimitiveType } from '../../../engine/catalogue/types.js';
import { parseDecimal } from '../../../values/types/decimal.js';
import { BITS } from '../../../values/types/primitive.js';
import type { Line } from './domain.js';

export interface NumberLine extends Line {
  /** The nearest position on the inner side of a bound as the user wrote it. Throws if it is no number. */
  bound(written: string, isLower: boolean): bigint;
}

const UNBOUNDED = 10n ** 40n;

function scaledBound(written: string, scale: number, isLower: boolean): bigint {
  const { unscaled, scale: own } = parseDecimal(written) as PlainDecimal;
  if (own <= scale) return unscaled * 10n ** BigInt(scale - own);
  const unit = 10n ** BigInt(own - scale);
  const isInexact = unscaled % unit !== 0n;
  return unscaled / unit + (isInexact && unscaled > 0n === isLower ? (isLower ? 1n : -1n) : 0n);
}

export function wholeLine(type: PrimitiveType | 'BigInteger'): NumberLine {
  const span = type === 'BigInteger' ? 2n * UNBOUNDED : 1n << BigInt(BITS[type]);
  const low = type === 'char' ? 0n : -span / 2n;
  return {
    low,
    high: low + span - 1n,
    positionOf: (value) => BigInt(value as number | bigint),
    valueAt: type === 'long' || type === 'BigInteger' ? (position) => position : Number,
    bound: (written, isLower) => scaledBound(written, 0, isLower),
  };
}

export function decimalLine(scale: number): NumberLine {
  return {
    low: -UNBOUNDED * 10n ** BigInt(Math.max(0, scale)),
    high: UNBOUNDED * 10n ** BigInt(Math.max(0, scale)),
    positionOf: (value) => ((value as PlainDecimal).scale === scale ? (value as PlainDecimal).unscaled : undefined),
    valueAt: (unscaled) => ({ unscaled, scale }),
    bound: (written, isLower) => scaledBound(written, scale, isLower),
  };
}

/** A magnitude's bits count the values below it. -0 is at -1, so a range from 0 leaves it out. */
export function floatingLine(type: 'float' | 'double'): NumberLine {
  const cell = type === 'float' ? new Float32Array(2) : new Float64Array(1);
  const bits = new BigUint64Array(cell.buffer);
  const positionOf = (x: number): bigint => {
    cell[0] = Math.abs(x);
    return x < 0 || Object.is(x, -0) ? ~bits[0] : bits[0];
  };
  const valueAt = (position: bigint): number => {
    bits[0] = position < 0n ? ~position : position;
    return position < 0n ? -cell[0] : cell[0];
  };
  return {
    low: positionOf(-Infinity),
    high: positionOf(Infinity),
    positionOf: (value) => (isOddNaN(value) || Number.isNaN(value) ? undefined : positionOf(value as number)),
    valueAt,
    bound(written) {
      if (written.trim() === '' || Number.isNaN(Number(written))) throw new RangeError();
      return positionOf(Number(written));
    },
  };
}
