// The search moves values along lines of whole-numbered positions, so that one solver serves every type.
import type { TypeName, PlainDecimal, Value } from '../../../engine/catalogue/types.js';

export interface Line {
  readonly lowest: bigint;
  readonly highest: bigint;
  /** Whether a position is the number itself, so that its bits and its factors mean something. */
  readonly isWhole: boolean;
  /** The number at a position, as nearly as a double can give it. */
  numberAt(position: bigint): number;
  /** The position of the number that is `change` more. */
  shifted(position: bigint, change: number): bigint;
  /** How much more the number at `to` is. */
  distance(from: bigint, to: bigint): number;
}

export interface ValueLine extends Line {
  positionOf(value: Value | undefined): bigint | undefined;
  valueAt(position: bigint): Value;
}

const UNBOUNDED = 10n ** 60n;

export function clamp({ lowest, highest }: Line, position: bigint): bigint {
  return position < lowest ? lowest : position > highest ? highest : position;
}

/** @param unit How many positions make 1. */
export function evenLine(lowest = -UNBOUNDED, highest = UNBOUNDED, unit = 1): Line {
  return {
    lowest,
    highest,
    isWhole: unit === 1,
    numberAt: (position) => Number(position) / unit,
    shifted: (position, change) => position + BigInt(Math.round(Math.max(-1e70, Math.min(1e70, change * unit || 0)))),
    distance: (from, to) => Number(to - from) / unit,
  };
}

function wholeLine(line: Line, valueAt: (position: bigint) => Value): ValueLine {
  return {
    ...line,
    valueAt,
    positionOf: (value) => (typeof value === 'number' || typeof value === 'bigint' ? BigInt(value) : undefined),
  };
}

const signedLine = (bits: bigint): Line => evenLine(-(1n << (bits - 1n)), (1n << (bits - 1n)) - 1n);

/** A magnitude's bits count the values below it, and -0 is at -1. */
function floatingLine(cell: Float32Array | Float64Array, largest: number): ValueLine {
  const bits = new BigUint64Array(cell.buffer);
  const positionOf = (x: number): bigint => {
    cell[0] = Math.min(Math.abs(x), largest);
    return x < 0 || Object.is(x, -0) ? ~bits[0] : bits[0];
  };
  const valueAt = (position: bigint): number => {
    bits[0] = position < 0n ? ~position : position;
    return position < 0n ? -cell[0] : cell[0];
  };
  return {
    lowest: positionOf(-largest),
    highest: positionOf(largest),
    isWhole: false,
    numberAt: valueAt,
    valueAt,
    positionOf: (value) => (Number.isFinite(value) ? positionOf(value as number) : undefined),
    shifted: (position, change) => positionOf(valueAt(position) + (change || 0)),
    distance: (from, to) => valueAt(to) - valueAt(from),
  };
}

const LINES = new Map<TypeName, ValueLine>([
  ['byte', wholeLine(signedLine(8n), Number)],
  ['short', wholeLine(signedLine(16n), Number)],
  ['char', wholeLine(evenLine(0n, 0xffffn), Number)],
  ['int', wholeLine(signedLine(32n), Number)],
  ['long', wholeLine(signedLine(64n), BigInt)],
  ['BigInteger', wholeLine(evenLine(), BigInt)],
  ['float', floatingLine(new Float32Array(2), 3.4028234663852886e38)],
  ['double', floatingLine(new Float64Array(1), Number.MAX_VALUE)],
]);

export const LARGEST_SCALE = 24;

const decimalLines = Array.from({ length: LARGEST_SCALE + 1 }, (_, scale): ValueLine => ({
  ...evenLine(-UNBOUNDED, UNBOUNDED, Number(`1e${scale}`)),
  valueAt: (unscaled) => ({ unscaled, scale }),
  positionOf(value) {
    const { unscaled, scale: own } = (value ?? { scale: Infinity }) as PlainDecimal;
    if (own === scale) return unscaled;
    if (!(Math.abs(own) <= LARGEST_SCALE)) return undefined;
    return own < scale ? unscaled * 10n ** BigInt(scale - own) : unscaled / 10n ** BigInt(own - scale);
  },
}));

/** Undefined for a type that is no number. */
export function lineOf(type: TypeName, scale: number): ValueLine | undefined {
  return type === 'BigDecimal' ? decimalLines[Math.max(0, Math.min(scale, LARGEST_SCALE))] : LINES.get(type);
}

export function scaleOf(value: Value | undefined): number {
  return (value as PlainDecimal | null | undefined)?.scale ?? 0;
}
