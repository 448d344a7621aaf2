// Dates, times and durations, with their own edges: the ends of months and years, leap days, midnight, whole units.
import type { Type } from '../../../values/model/type.js';
import { simpleName } from '../../../values/model/invocation.js';
import type { RandomSource } from '../random/random-source.js';
import {
  DAY,
  HOUR,
  MINUTE,
  SECOND,
  dateAt,
  dateText,
  durationText,
  floorTo,
  startOfDay,
  timeText,
  parseDuration,
  parseMoment,
  parseTime,
} from './calendar.js';
import { defineDomain, type Domain, type Drawing, type Narrowing } from './domain.js';
import { checkNarrowing } from './narrowing.js';
import type { NumberLine } from './number-lines.js';
import { clamped, cutLine, drawBelow, drawOffset, isOn, orderOn, requireValues } from './range.js';

type Span = readonly [from: bigint, to: bigint];

/** All in nanoseconds. */
interface Temporal {
  /** Between neighbours. */
  readonly unit: bigint;
  /** The simplest value. */
  readonly origin: bigint;
  readonly everyday: Span;
  /** What is drawn without a range. */
  readonly usual: Span;
  readonly limits: Span;
  readonly hasDate: boolean;
  parse(text: string): bigint | undefined;
  format(nanos: bigint): string;
}

const UNITS = [DAY, HOUR, MINUTE, SECOND, 1_000_000n, 1000n, 1n];
const NOTABLE_YEARS = [1900, 1969, 1970, 1999, 2000, 2024, 2038, 2100];
const years = (from: number, to: number): Span => [startOfDay(from, 1, 1), startOfDay(to + 1, 1, 1) - 1n];

const MOMENT = {
  unit: 1n,
  origin: startOfDay(2000, 1, 1),
  everyday: years(1995, 2035),
  usual: years(1, 9999),
  limits: years(-999_999_999, 999_999_999),
  hasDate: true,
  parse: parseMoment,
};
const WHOLE_DAY: Span = [0n, DAY - 1n];

export const TEMPORALS = {
  date: { ...MOMENT, unit: DAY, format: dateText },
  dateTime: { ...MOMENT, format: (nanos) => `${dateText(nanos)}T${timeText(nanos)}` },
  instant: { ...MOMENT, format: (nanos) => `${dateText(nanos)}T${timeText(nanos, true)}Z` },
  time: {
    ...{ unit: 1n, origin: 0n, everyday: WHOLE_DAY, usual: WHOLE_DAY, limits: WHOLE_DAY, hasDate: false },
    parse: parseTime,
    format: (nanos) => timeText(nanos),
  },
  duration: {
    ...{ unit: 1n, origin: 0n, hasDate: false, parse: parseDuration, format: durationText },
    everyday: [0n, 40n * DAY],
    usual: [-3_652_425n * DAY, 3_652_425n * DAY],
    limits: [-(1n << 63n) * SECOND, (1n << 63n) * SECOND - 1n],
  },
} satisfies Record<string, Temporal>;

/** The same year's leap day, or the first or last day of a month, or a day beside one of these. */
function nearMonthEnd(nanos: bigint, random: RandomSource): bigint {
  const [own, month] = dateAt(nanos);
  const year = random.chance(0.15) ? random.pick(NOTABLE_YEARS) : random.chance(0.3) ? own - (own % 4) : own;
  const day = random.pick([0, 0, 0, 1, 1, -1, -2, 2]);
  return startOfDay(year, random.pick([month, month, 3, 1]), day) + (nanos - floorTo(DAY, nanos));
}

function drawNanos({ hasDate }: Temporal, [from, to]: Span, isEdge: boolean, random: RandomSource): bigint {
  const isByMagnitude = !hasDate && from <= 0n && to > DAY;
  const size = isByMagnitude ? drawOffset(to / SECOND, random) * SECOND + drawBelow(SECOND, random) : 0n;
  let nanos = isByMagnitude
    ? from < 0n && random.chance(0.4)
      ? -size
      : size
    : from + drawBelow(to - from + 1n, random);
  if (hasDate && random.chance(0.45)) nanos = nearMonthEnd(nanos, random);
  const unit = UNITS[random.between(to > DAY ? 0 : 1, isEdge ? UNITS.length - 1 : 3)];
  return floorTo(unit, nanos) + (isEdge && random.chance(0.3) ? random.pick([1n, -1n, -SECOND, unit / 2n]) : 0n);
}

/** As text that holds one might have it. */
export function drawDateText(random: RandomSource): string {
  const temporal: Temporal = random.pick([TEMPORALS.date, TEMPORALS.date, ...Object.values(TEMPORALS)]);
  return temporal.format(drawNanos(temporal, temporal.everyday, random.chance(0.2), random));
}

export function temporalDomain(temporal: Temporal, type: Type, narrowing: Narrowing, place: string): Domain {
  const { unit, origin, parse, format } = temporal;
  const name = simpleName(type.name);
  checkNarrowing(type, narrowing, ['min', 'max'], place);
  const positionAt = (nanos: bigint): bigint => floorTo(unit, nanos) / unit;
  const lineOver = ([from, to]: Span): NumberLine => ({
    low: positionAt(from),
    high: positionAt(to),
    positionOf(value) {
      const nanos = parse(value as string);
      return nanos === undefined ? undefined : positionAt(nanos);
    },
    valueAt: (position) => format(position * unit),
    bound: (written) => positionAt(parse(written) as bigint),
  });
  const limits = lineOver(temporal.limits);
  const [line] = requireValues(
    name,
    [cutLine(name, lineOver(temporal.usual), narrowing, place, limits)],
    narrowing,
    place,
  );
  const whole: Span = [line.low * unit, line.high * unit];
  const hasRange = narrowing.min !== undefined || narrowing.max !== undefined;
  const within = (nanos: bigint): string => line.valueAt(clamped(line, positionAt(nanos))) as string;
  const draw = (drawing: Drawing): string => {
    const { random } = drawing;
    const isEdge = drawing.wantsEdge();
    if (isEdge && random.chance(0.03)) return within(random.pick([...whole, 0n, -unit]));
    const nanos = drawNanos(temporal, isEdge && random.chance(0.4) ? whole : temporal.everyday, isEdge, random);
    const isInside = nanos >= whole[0] && nanos <= whole[1];
    return within(isInside && (!hasRange || random.chance(0.3)) ? nanos : drawNanos(temporal, whole, isEdge, random));
  };
  const nanosOf = (value: unknown): bigint => parse(value as string) ?? origin;
  return defineDomain(type, {
    draw,
    mutate(value, drawing) {
      const { random } = drawing;
      if (random.chance(0.2)) return draw(drawing);
      if (temporal.hasDate && random.chance(0.2)) return within(nearMonthEnd(nanosOf(value), random));
      const step = random.pick([...UNITS.filter((each) => each >= unit), 30n * DAY, 365n * DAY]);
      return within(nanosOf(value) + step * BigInt(random.pick([1, -1, random.between(-12, 12)])));
    },
    admits: (value) => isOn(hasRange ? line : limits, value),
    simpler(value) {
      const nanos = nanosOf(value);
      const [, month, day] = dateAt(nanos);
      const sameDay = [2000, 2001].map((year) => startOfDay(year, month, day) + nanos - floorTo(DAY, nanos));
      const nearer = [2n, 10n, 1000n].map((divisor) => origin + (nanos - origin) / divisor);
      const lessOne = UNITS.map((each) => (nanos > origin ? nanos - each : nanos + each));
      const rounder = [nanos, ...nearer].flatMap((each) => UNITS.map((step) => floorTo(step, each)));
      return [origin, ...(temporal.hasDate ? sameDay : []), ...rounder, ...lessOne].map(within);
    },
    complexity(value) {
      const distance = Math.abs(Number(nanosOf(value) - origin));
      return String(value).length / 2 + Math.log10(1 + distance / Number(DAY));
    },
    line: () => line,
    compare: orderOn(limits),
  });
}
