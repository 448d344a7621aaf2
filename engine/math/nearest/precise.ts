// The slow path: each function by its definition and a Taylor series, to any number of bits.
import { bitLength } from '../../core/bits.js';
import { atan2 as roughAngle } from '../elementary/inverse-trigonometric.js';
import { Interval } from './interval.js';

/** Encloses a function's value, at arguments where it is finite. More bits give a narrower interval. */
export type Precise = (bits: number, x: number, y: number) => Interval;

/** No double is within 2^-62 of a multiple of π/2, so with this many bits no divisor here holds zero. */
const FIRST_BITS = 128;
const BITS_OF_LARGEST_ANGLE = 1024;

/**
 * Doubles the bits until the rounding is certain (Ziv). That ends unless the value is exactly halfway between two
 * doubles, which only `pow` and `hypot` can be: they settle their ties first.
 */
export function roundPrecisely(precise: Precise, x: number, y: number): number {
  for (let bits = FIRST_BITS; ; bits *= 2) {
    const result = precise(bits, x, y).rounded();
    if (!Number.isNaN(result)) return result;
  }
}

/** Term n is the one before, times `factor × above(n) / below(n)`. At the end, each must be under half the one before. */
function series(first: Interval, factor: Interval, below: (n: number) => number, above?: typeof below): Interval {
  let sum = first;
  let term = first;
  for (let n = 1; term.middle > 1n || term.middle < -1n; n++) {
    term = term.times(factor).timesRatio(above ? BigInt(above(n)) : 1n, BigInt(below(n)));
    sum = sum.plus(term);
  }
  return new Interval(sum.middle, sum.radius + term.radius + 1n, sum.bits);
}

const one = (bits: number): Interval => Interval.of(1, bits);
const reciprocal = (whole: bigint, bits: number): Interval => one(bits).timesRatio(1n, whole);

/** `x + x × square / 3 + x × square² / 5 + …` */
function oddSeries(x: Interval, square: Interval): Interval {
  return series(
    x,
    square,
    (n) => 2 * n + 1,
    (n) => 2 * n - 1,
  );
}

const smallAtan = (x: Interval): Interval => oddSeries(x, x.times(x).negated());
const smallAtanh = (x: Interval): Interval => oddSeries(x, x.times(x));

function remembered(compute: (bits: number) => Interval): (bits: number) => Interval {
  const known = new Map<number, Interval>();
  return (bits) => {
    const value = known.get(bits) ?? compute(bits);
    known.set(bits, value);
    return value;
  };
}

export const ln2 = /* @__PURE__ */ remembered((bits) => smallAtanh(reciprocal(3n, bits)).scaled(1));
export const ln10 = /* @__PURE__ */ remembered((bits) => log(bits, 10));
/** By Machin's formula. */
export const halfPi = /* @__PURE__ */ remembered((bits) =>
  smallAtan(reciprocal(5n, bits))
    .scaled(3)
    .minus(smallAtan(reciprocal(239n, bits)).scaled(1)),
);

export function expOf(x: Interval, bits: number): Interval {
  const doublings = x.multiplesOf(ln2(bits));
  const rest = x.withBits(bits).minus(ln2(bits).timesRatio(doublings));
  return series(one(bits), rest, (n) => n).scaled(Number(doublings));
}

function logOf(x: Interval, bits: number): Interval {
  // This leaves a factor from 3/4 to 3/2.
  const doublings = bitLength(x.middle / 3n) + 1 - x.bits;
  const factor = x.scaled(-doublings).withBits(bits);
  const rest = smallAtanh(factor.minus(one(bits)).over(factor.plus(one(bits)))).scaled(1);
  return rest.plus(ln2(bits).timesRatio(BigInt(doublings)));
}

/** The sine of an angle plus some quarter turns. */
function shiftedSine(bits: number, angle: number, extraQuarters: bigint): Interval {
  const quarter = halfPi(Math.abs(angle) < 1e6 ? bits : bits + BITS_OF_LARGEST_ANGLE);
  const whole = Interval.of(angle, quarter.bits);
  const quarters = whole.multiplesOf(quarter);
  const rest = whole.minus(quarter.timesRatio(quarters)).withBits(bits);
  const turned = quarters + extraQuarters;
  const minusSquare = rest.times(rest).negated();
  const size =
    turned & 1n
      ? series(one(bits), minusSquare, (n) => 2 * n * (2 * n - 1))
      : series(rest, minusSquare, (n) => 2 * n * (2 * n + 1));
  return turned & 2n ? size.negated() : size;
}

/** Turns the point back by a guess at its angle. What is left is so small that its series ends at once. */
function angleOf(y: Interval, x: Interval, guess: number, bits: number): Interval {
  const [sine, cosine] = [sin(bits, guess), cos(bits, guess)];
  const slope = cosine
    .times(y)
    .minus(sine.times(x))
    .over(cosine.times(x).plus(sine.times(y)));
  return smallAtan(slope).plus(Interval.of(guess, bits));
}

/** The angle of a point on the unit circle, of which one coordinate is given. */
function angleOnCircle(bits: number, given: number, isHeight: boolean): Interval {
  const side = Interval.of(given, bits);
  const other = one(bits).minus(side.times(side)).sqrt();
  const rough = Math.sqrt((1 - given) * (1 + given));
  return isHeight
    ? angleOf(side, other, roughAngle(given, rough), bits)
    : angleOf(other, side, roughAngle(rough, given), bits);
}

export function atan2(bits: number, y: number, x: number): Interval {
  const longer = Interval.of(Math.max(Math.abs(x), Math.abs(y)), bits);
  const toUnit = longer.bits - bitLength(longer.middle);
  return angleOf(Interval.of(y, bits).scaled(toUnit), Interval.of(x, bits).scaled(toUnit), roughAngle(y, x), bits);
}

export const asin = (bits: number, x: number): Interval => angleOnCircle(bits, x, true);
export const acos = (bits: number, x: number): Interval => angleOnCircle(bits, x, false);

export const sin = (bits: number, x: number): Interval => shiftedSine(bits, x, 0n);
export const cos = (bits: number, x: number): Interval => shiftedSine(bits, x, 1n);
export const tan = (bits: number, x: number): Interval => sin(bits, x).over(cos(bits, x));

export const exp = (bits: number, x: number): Interval => expOf(Interval.of(x, bits), bits);
export const expm1 = (bits: number, x: number): Interval => exp(bits, x).minus(one(bits));
export const log = (bits: number, x: number): Interval => logOf(Interval.of(x, bits), bits);
export const log10 = (bits: number, x: number): Interval => log(bits, x).over(ln10(bits));
export const log1p = (bits: number, x: number): Interval => logOf(Interval.of(x, bits).plus(one(bits)), bits);
export const pow: Precise = (bits, x, y) => expOf(log(bits, x).times(Interval.of(y, bits)), bits);
export const cbrt = (bits: number, x: number): Interval => expOf(log(bits, x).timesRatio(1n, 3n), bits);

export const sinh = (bits: number, x: number): Interval => exp(bits, x).minus(exp(bits, -x)).scaled(-1);
export const cosh = (bits: number, x: number): Interval => exp(bits, x).plus(exp(bits, -x)).scaled(-1);

export function tanh(bits: number, x: number): Interval {
  const growth = exp(bits, 2 * x);
  return growth.minus(one(bits)).over(growth.plus(one(bits)));
}
