// Values within a range: the type's own edge cases where they fall inside, the bounds and their neighbours, and values
// of every magnitude.
import { isFloating, type Value } from '../../../engine/catalogue/types.js';
import { describeValue } from '../../../engine/core/arguments.js';
import { UserError } from '../../../support/user-error.js';
import type { RandomSource } from '../random/random-source.js';
import type { Line, Narrowing } from './domain.js';
import type { NumberLine } from './number-lines.js';

const TRIES_BY_TYPE = 4;
const SMALLEST_TRIED = 200;

export function drawBelow(bound: bigint, random: RandomSource): bigint {
  return random.bits(bound.toString(2).length + 8) % bound;
}

/** Of any magnitude up to `limit`, and often with few significant digits, as a price or a rate has. */
export function drawOffset(limit: bigint, random: RandomSource): bigint {
  const digits = random.between(1, limit.toString().length);
  const offset = drawBelow(10n ** BigInt(digits), random) % (limit + 1n);
  return random.chance(0.4) ? offset - (offset % (5n * 10n ** BigInt(random.below(digits)))) : offset;
}

export function isOn(line: Line, value: Value): boolean {
  const position = value === null ? undefined : line.positionOf(value);
  return position !== undefined && position >= line.low && position <= line.high;
}

export function clamped({ low, high }: Line, position: bigint): bigint {
  return position < low ? low : position > high ? high : position;
}

/** The line, cut to the user's `min` and `max`. It is empty if `low` then exceeds `high`. */
export function cutLine(
  type: string,
  line: NumberLine,
  narrowing: Narrowing,
  place: string,
  limits: Line = line,
): Line {
  const [low, high] = [narrowing.min, narrowing.max].map((written, side) => {
    if (written === undefined) return side === 0 ? line.low : line.high;
    const text = typeof written === 'number' && Number.isInteger(written) ? BigInt(written) : written;
    try {
      const bound = line.bound(Object.is(written, -0) ? '-0' : String(text), side === 0);
      if (type.startsWith('Big') || clamped(limits, bound) === bound) return bound;
    } catch {
      // Refused below, with the bounds that are outside the type.
    }
    throw new UserError(`${place}: ${['min', 'max'][side]} is ${describeValue(written)}, which is no ${type}.`);
  });
  return { ...line, low, high };
}

export function requireValues(type: string, lines: readonly Line[], { min, max }: Narrowing, place: string): Line[] {
  const kept = lines.filter(({ low, high }) => low <= high);
  if (kept.length === 0) throw new UserError(`${place}: no ${type} lies from ${min} to ${max}.`);
  return kept;
}

function drawByValue(type: string, line: Line, random: RandomSource): Value {
  const { low, high } = line;
  const origin = clamped(line, 0n);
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
}

export function drawInRange(type: string, line: Line, random: RandomSource): Value {
  const { low, high } = line;
  const origin = clamped(line, 0n);
  const way = random.below(20);
  const step = BigInt(random.below(3));
  let value: Value = null;
  if (way < 2) value = line.valueAt(random.pick([low + step, high - step, origin + step, origin - step]));
  else if (way < 11) value = drawByValue(type, line, random);
  else if (way < 17)
    for (let tries = 0; tries < TRIES_BY_TYPE && !isOn(line, value); tries++) value = random.value(type);
  return isOn(line, value) ? value : line.valueAt(low + drawBelow(high - low + 1n, random));
}

/** A step of one, of a few, or of any size up to the value's own. */
export function stepAlong(line: Line, value: Value, random: RandomSource): Value {
  const position = line.positionOf(value) ?? 0n;
  const size = position < 0n ? -position : position;
  const step = random.chance(0.5) ? BigInt(random.between(1, 3)) : 1n + drawOffset(size + 10n, random);
  return line.valueAt(clamped(line, random.chance(0.5) ? position + step : position - step));
}

export function nearerOrigin(type: string, line: Line, value: Value): Value[] {
  const origin = clamped(line, 0n);
  const distance = (line.positionOf(value) ?? origin) - origin;
  const sign = distance < 0n ? -1n : 1n;
  // A fault that strikes one value in hundreds survives no halving, so the smallest values are all tried.
  const count = Math.min(isFloating(type) ? 1 : SMALLEST_TRIED, Number(distance * sign));
  const offsets = Array.from({ length: count }, (_, step) => BigInt(step) * sign);
  // Shrinking by type heads for zero, which serves only if zero is in the range.
  if (origin !== 0n && count === SMALLEST_TRIED) offsets.push(distance / 16n, distance / 2n);
  return offsets.map((offset) => line.valueAt(origin + offset));
}

export function orderOn(line: Line): (a: Value, b: Value) => number {
  // NaN is on no line, and Java sorts it last.
  const place = (value: Value): bigint => line.positionOf(value) ?? 1n << 200n;
  return (a, b) => Number(place(a) - place(b));
}
