// A parameter narrowed to a range. Every numeric type is laid on a line of whole numbers, so one generator serves all:
// the type's own edge cases where they fall inside, the bounds and their neighbours, and values of every magnitude.
import {
  elementType,
  isFloating,
  isOddNaN,
  unboxed,
  type JavaType,
  type PlainDecimal,
  type Value,
} from '../../engine/catalogue/types.js';
import { describeValue } from '../../engine/core/arguments.js';
import { UserError } from '../../support/user-error.js';
import { widthOf } from '../../oracles/column.js';
import { adapterDialect } from '../../oracles/functions/adapter-dialect.js';
import type { InputRange } from './config.js';
import type { RandomSource } from '../generate/random/random-source.js';
import { drawValue } from '../generate/values.js';
import type { Parameter } from './parameter.js';

/** A type's values in order, each at a whole-numbered position. Zero is at 0. */
interface NumberLine {
  readonly lowest: bigint;
  readonly highest: bigint;
  /** Undefined for a value that is not on the line. */
  positionOf(value: Value): bigint | undefined;
  valueAt(position: bigint): Value;
  /** The nearest position on the inner side of a bound as the user wrote it. Throws if it is no number. */
  bound(written: string, isLower: boolean): bigint;
}

const UNBOUNDED = 10n ** 40n;
const TRIES_BY_TYPE = 4;
const SMALLEST_TRIED = 200;

function scaledBound(written: string, scale: number, isLower: boolean): bigint {
  const { unscaled, scale: own } = adapterDialect({}).toPlain('BigDecimal')?.(written) as PlainDecimal;
  if (own <= scale) return unscaled * 10n ** BigInt(scale - own);
  const unit = 10n ** BigInt(own - scale);
  const isInexact = unscaled % unit !== 0n;
  return unscaled / unit + (isInexact && unscaled > 0n === isLower ? (isLower ? 1n : -1n) : 0n);
}

function wholeLine(type: JavaType): NumberLine {
  const span = type === 'BigInteger' ? 2n * UNBOUNDED : 1n << BigInt(widthOf(type) * 8);
  const lowest = type === 'char' ? 0n : -span / 2n;
  return {
    lowest,
    highest: lowest + span - 1n,
    positionOf: (value) => BigInt(value as number | bigint),
    valueAt: type === 'long' || type === 'BigInteger' ? (position) => position : Number,
    bound: (written, isLower) => scaledBound(written, 0, isLower),
  };
}

function decimalLine(scale: number): NumberLine {
  return {
    lowest: -UNBOUNDED * 10n ** BigInt(Math.max(0, scale)),
    highest: UNBOUNDED * 10n ** BigInt(Math.max(0, scale)),
    positionOf: (value) => ((value as PlainDecimal).scale === scale ? (value as PlainDecimal).unscaled : undefined),
    valueAt: (unscaled) => ({ unscaled, scale }),
    bound: (written, isLower) => scaledBound(written, scale, isLower),
  };
}

/** A magnitude's bits count the values below it. -0 is at -1, so a range from 0 leaves it out. */
function floatingLine(type: 'float' | 'double'): NumberLine {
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
    lowest: positionOf(-Infinity),
    highest: positionOf(Infinity),
    positionOf: (value) => (isOddNaN(value) || Number.isNaN(value) ? undefined : positionOf(value as number)),
    valueAt,
    bound(written) {
      if (written.trim() === '' || Number.isNaN(Number(written))) throw new RangeError();
      return positionOf(Number(written));
    },
  };
}

function drawBelow(bound: bigint, random: RandomSource): bigint {
  return random.bits(bound.toString(2).length + 8) % bound;
}

/** Of any magnitude up to `limit`, and often with few significant digits, as a price or a rate has. */
function drawOffset(limit: bigint, random: RandomSource): bigint {
  const digits = random.between(1, limit.toString().length);
  const offset = drawBelow(10n ** BigInt(digits), random) % (limit + 1n);
  return random.chance(0.4) ? offset - (offset % (5n * 10n ** BigInt(random.below(digits)))) : offset;
}

function onLine(type: JavaType, line: NumberLine, low: bigint, high: bigint): Parameter {
  const origin = low > 0n ? low : high < 0n ? high : 0n;
  const admits = (value: Value): boolean => {
    const position = value === null ? undefined : line.positionOf(value);
    return position !== undefined && position >= low && position <= high;
  };
  const drawByValue = (random: RandomSource): Value => {
    if (!isFloating(type)) {
      const isUpward = origin === low || (origin !== high && random.chance(0.5));
      return line.valueAt(
        isUpward ? origin + drawOffset(high - origin, random) : origin - drawOffset(origin - low, random),
      );
    }
    const share = random.fraction() + random.fraction() / 2 ** 32;
    const x = (line.valueAt(low) as number) * (1 - share) + (line.valueAt(high) as number) * share;
    const typed = random.chance(0.7) ? Number(x.toFixed(random.below(5))) : x;
    return type === 'float' ? Math.fround(typed) : typed;
  };
  return {
    admits,
    draw(random) {
      const way = random.below(20);
      const step = BigInt(random.below(3));
      let value: Value = null;
      if (way < 2) value = line.valueAt(random.pick([low + step, high - step, origin + step, origin - step]));
      else if (way < 11) value = drawByValue(random);
      else if (way < 17)
        for (let tries = 0; tries < TRIES_BY_TYPE && !admits(value); tries++) value = drawValue(type, random);
      return admits(value) ? value : line.valueAt(low + drawBelow(high - low + 1n, random));
    },
    simpler(value) {
      const distance = (line.positionOf(value) ?? origin) - origin;
      const sign = distance < 0n ? -1n : 1n;
      // A fault that strikes one value in hundreds survives no halving, so the smallest values are all tried.
      const count = Math.min(isFloating(type) ? 1 : SMALLEST_TRIED, Number(distance * sign));
      const offsets = Array.from({ length: count }, (_, step) => BigInt(step) * sign);
      // Shrinking by type heads for zero, which serves only if zero is in the range.
      if (origin !== 0n && count === SMALLEST_TRIED) offsets.push(distance / 16n, distance / 2n);
      return offsets.map((offset) => line.valueAt(origin + offset));
    },
  };
}

function arrayOf(item: Parameter): Parameter {
  return {
    draw: (random) => Array.from({ length: random.below(random.chance(0.9) ? 9 : 40) }, () => item.draw(random)),
    admits: (items) => items !== null && (items as Value[]).every(item.admits),
    simpler: () => [],
  };
}

function anyOf(choices: readonly Parameter[]): Parameter {
  return {
    draw: (random) => random.pick(choices).draw(random),
    admits: (value) => choices.some((choice) => choice.admits(value)),
    simpler: (value) => choices.find((choice) => choice.admits(value))?.simpler(value) ?? [],
  };
}

function linesOf(type: JavaType, { scale }: InputRange, place: string): NumberLine[] {
  if (scale !== undefined && (type !== 'BigDecimal' || !Number.isInteger(scale) || Math.abs(scale) > 1000)) {
    throw new UserError(`${place}: scale is for a BigDecimal, and is a whole number from -1000 to 1000.`);
  }
  if (type === 'BigDecimal') return (scale === undefined ? [0, 1, 2, 3, 4, 6, 10, 20] : [scale]).map(decimalLine);
  if (isFloating(type)) return [floatingLine(type)];
  if (type === 'BigInteger' || (type !== 'boolean' && widthOf(type) > 0)) return [wholeLine(type)];
  throw new UserError(`${place}: a range cannot narrow a ${type}. Use a fast-check arbitrary.`);
}

/** @param place Names the parameter in an error. */
export function rangeParameter(declared: JavaType, range: InputRange, place: string): Parameter {
  const element = elementType(declared);
  if (element) return arrayOf(rangeParameter(element, range, place));
  const type = unboxed(declared);
  const choices = linesOf(type, range, place).flatMap((line) => {
    const [low, high] = [range.min, range.max].map((written, side) => {
      if (written === undefined) return side === 0 ? line.lowest : line.highest;
      const text = typeof written === 'number' && Number.isInteger(written) ? BigInt(written) : written;
      try {
        const bound = line.bound(Object.is(written, -0) ? '-0' : String(text), side === 0);
        if (type.startsWith('Big') || (bound >= line.lowest && bound <= line.highest)) return bound;
      } catch {
        // Refused below, with the bounds that are outside the type.
      }
      throw new UserError(`${place}: ${['min', 'max'][side]} is ${describeValue(written)}, which is no ${type}.`);
    });
    return low <= high ? [onLine(type, line, low, high)] : [];
  });
  if (choices.length === 0) throw new UserError(`${place}: no ${type} lies from ${range.min} to ${range.max}.`);
  return choices.length === 1 ? choices[0] : anyOf(choices);
}
