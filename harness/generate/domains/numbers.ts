// Primitives and their boxes, BigInteger, BigDecimal and MathContext.
import {
  isFloating,
  isOddNaN,
  type PlainContext,
  type PlainDecimal,
  type Value,
} from '../../../engine/catalogue/types.js';
import { UserError } from '../../../support/user-error.js';
import type { Type } from '../../../values/model/type.js';
import { floatingText, wrapped } from '../../../values/types/primitive.js';
import { primitiveSources } from '../primitives/primitives.js';
import type { RandomSource } from '../random/random-source.js';
import { numeralCost } from './complexity.js';
import { defineDomain, type Domain, type Line, type MakeDomain, type Narrowing } from './domain.js';
import { checkNarrowing } from './narrowing.js';
import { decimalLine, floatingLine, wholeLine, type NumberLine } from './number-lines.js';
import { cutLine, drawInRange, isOn, nearerOrigin, orderOn, requireValues, stepAlong } from './range.js';
import { simplerDecimals, simplerFloats, simplerWholes } from './simpler-numbers.js';

const NAMED_VALUE_COST = 4;
const ODD_NAN_COST = 20;
const SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const SCALES = [0, 1, 2, 3, 4, 6, 10, 20];

interface Numeric extends Pick<Domain, 'simpler' | 'complexity'> {
  /** Its name, unboxed. */
  readonly name: string;
  /** Those on which a range is drawn. */
  readonly lines: readonly NumberLine[];
  /** Whether it is cut short though the user gave no range. */
  readonly isCut?: boolean;
  lineOf?(value: Value): Line;
  drawEdge(random: RandomSource): Value;
  drawEveryday(random: RandomSource): Value;
}

/** A count, a quantity or an amount in cents. */
function drawCount(random: RandomSource): number {
  const size = random.below(random.pick([4, 11, 11, 32, 101, 101, 1001, 10_000, 100_000]));
  const count = size > 100 && random.chance(0.3) ? size - (size % random.pick([5, 10, 50, 100])) : size;
  return random.chance(0.08) ? 0 - count : count;
}

function drawPrice(random: RandomSource): PlainDecimal {
  return { unscaled: BigInt(drawCount(random)), scale: random.pick([0, 1, 2, 2, 2, 2, 3]) };
}

function numericDomain(type: Type, numeric: Numeric, narrowing: Narrowing, place: string): Domain {
  const { name, simpler, complexity, drawEdge, drawEveryday } = numeric;
  const hasRange = ['min', 'max', 'scale'].some((key) => narrowing[key] !== undefined);
  const cut = numeric.lines.map((line) => cutLine(name, line, narrowing, place));
  const lines = hasRange || numeric.isCut ? requireValues(name, cut, narrowing, place) : undefined;
  const line = (value: Value): Line | undefined =>
    lines ? lines.find((each) => isOn(each, value)) : (numeric.lineOf?.(value) ?? cut[0]);
  const draw: Domain['draw'] = (drawing) => {
    const { random } = drawing;
    const everyday = drawing.wantsEdge() || hasRange ? undefined : drawEveryday(random);
    if (everyday !== undefined) return everyday;
    return lines ? drawInRange(name, lines.length > 1 ? random.pick(lines) : lines[0], random) : drawEdge(random);
  };
  return defineDomain(type, {
    ...{ draw, line, simpler, complexity },
    admits: (value) => lines === undefined || line(value) !== undefined,
    mutate(value, drawing) {
      const own = line(value);
      return own && isOn(own, value) && drawing.random.chance(0.7)
        ? stepAlong(own, value, drawing.random)
        : draw(drawing);
    },
    suggested(value) {
      const own = hasRange ? line(value) : undefined;
      return own ? nearerOrigin(name, own, value) : [];
    },
    compare: orderOn(cut[0]),
  });
}

function refuseScale(place: string): never {
  throw new UserError(`${place}: scale is for a BigDecimal, and is a whole number from -1000 to 1000.`);
}

function checkRange(type: Type, narrowing: Narrowing, place: string): void {
  if (narrowing.scale !== undefined) refuseScale(place);
  checkNarrowing(type, narrowing, ['min', 'max', 'scale'], place);
}

function floatingCost(type: 'float' | 'double', value: Value): number {
  if (isOddNaN(value)) return ODD_NAN_COST;
  const x = value as number;
  if (!Number.isFinite(x)) return NAMED_VALUE_COST + (x < 0 ? 0.5 : 0);
  return numeralCost(floatingText(type, x).replace(/\.0(?=E|$)/, ''));
}

export const primitiveDomain: MakeDomain<'primitive'> = (type, narrowing, place) => {
  const { primitive: name, isNumber } = type;
  const drawEdge = primitiveSources[name];
  if (name === 'boolean') {
    checkNarrowing(type, narrowing, [], place);
    return defineDomain(type, {
      draw: ({ random }) => drawEdge(random),
      mutate: (value) => !value,
      simpler: () => [false],
      complexity: Number,
      compare: (a, b) => Number(a) - Number(b),
    });
  }
  checkRange(type, narrowing, place);
  if (isFloating(name)) {
    const round = (x: number): number => (name === 'float' ? Math.fround(x) : x);
    const floating: Numeric = {
      ...{ name, drawEdge, lines: [floatingLine(name)] },
      drawEveryday: (random) => round(drawCount(random) / random.pick([1, 1, 2, 10, 100, 100, 1000])),
      simpler: (value) => simplerFloats(isOddNaN(value) ? NaN : (value as number)).map(round),
      complexity: (value) => floatingCost(name, value),
    };
    return numericDomain(type, floating, narrowing, place);
  }
  const line = { ...wholeLine(name), ...(isNumber && { low: -SAFE, high: SAFE }) };
  const whole: Numeric = {
    ...{ name, drawEdge, lines: [line], isCut: isNumber },
    drawEveryday: (random) =>
      line.valueAt(wrapped(name, BigInt(name === 'char' ? random.between(32, 126) : drawCount(random)))),
    simpler: (value) =>
      simplerWholes(BigInt(value as number))
        .filter((x) => wrapped(name, x) === x)
        .map((x) => line.valueAt(x)),
    complexity: (value) => numeralCost(String(value)),
  };
  return numericDomain(type, whole, narrowing, place);
};

export const bigIntegerDomain: MakeDomain<'bigInteger'> = (type, narrowing, place) => {
  checkRange(type, narrowing, place);
  const numeric: Numeric = {
    name: type.name,
    lines: [wholeLine('BigInteger')],
    drawEdge: (random) => random.value(type.name),
    drawEveryday: (random) => BigInt(drawCount(random)),
    simpler: (value) => simplerWholes(value as bigint),
    complexity: (value) => numeralCost(String(value)),
  };
  return numericDomain(type, numeric, narrowing, place);
};

function compareDecimals(a: PlainDecimal, b: PlainDecimal): number {
  const aligned = ({ unscaled, scale }: PlainDecimal): bigint =>
    unscaled * 10n ** BigInt(Math.max(a.scale, b.scale) - scale);
  return Number(aligned(a) - aligned(b));
}

export const decimalDomain: MakeDomain<'decimal'> = (type, narrowing, place) => {
  const scale = narrowing.scale as number | undefined;
  if (scale !== undefined && (!Number.isInteger(scale) || Math.abs(scale) > 1000)) refuseScale(place);
  checkNarrowing(type, narrowing, ['min', 'max', 'scale'], place);
  const numeric: Numeric = {
    name: type.name,
    lines: (scale === undefined ? SCALES : [scale]).map(decimalLine),
    lineOf: (value) => decimalLine(Math.max(-1000, Math.min(1000, (value as PlainDecimal).scale))),
    drawEdge: (random) => random.value(type.name),
    drawEveryday: drawPrice,
    simpler: (value) => simplerDecimals(value as PlainDecimal),
    complexity: (value) =>
      numeralCost(String((value as PlainDecimal).unscaled)) + numeralCost(String((value as PlainDecimal).scale)),
  };
  return { ...numericDomain(type, numeric, narrowing, place), compare: compareDecimals as Domain['compare'] };
};

export const contextDomain: MakeDomain<'context'> = (type, narrowing, place) => {
  checkNarrowing(type, narrowing, [], place);
  return defineDomain(type, {
    draw: ({ random }) => random.value(type.name),
    simpler: (value) =>
      simplerWholes(BigInt((value as PlainContext).precision))
        .filter((precision) => precision >= 0n)
        .map((precision) => ({ ...(value as PlainContext), precision: Number(precision) })),
    complexity: (value) => numeralCost(String((value as PlainContext).precision)),
  });
};
