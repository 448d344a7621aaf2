// Reduce the angle to within π/4 of a multiple of π/2, approximate there by a polynomial, and let the count of quarter
// turns choose the function and the sign. A reduced angle is `x + tail`.
import { asDouble } from '../../core/arguments.js';
import { headOf } from '../exact/pieces.js';
import { reduceAngle } from './reduce-angle.js';

const NEEDS_REDUCING = 0.7853984832763672;
const QUARTER_PI_TAIL = 3.061616997868383e-17;
const TWO_TO_MINUS_27 = 7.450580596923828e-9;
const TWO_TO_MINUS_28 = 3.725290298461914e-9;
const SINE_CUBIC = -0.16666666666666632;

/** `(sin x - x + x³/6) / x⁵` */
function sineSeries(x2: number): number {
  const higher = 0.0000027557313707070068 + x2 * (-2.5050760253406863e-8 + x2 * 1.58969099521155e-10);
  return 0.00833333333332249 + x2 * (-0.0001984126982985795 + x2 * higher);
}

function sineNearZero(x: number, tail: number): number {
  if (Math.abs(x) < TWO_TO_MINUS_27) return x;
  const x2 = x * x;
  const x3 = x2 * x;
  return x - (x2 * (0.5 * tail - x3 * sineSeries(x2)) - tail - x3 * SINE_CUBIC);
}

/** A short value near x²/2. Taking it from both 1 and x²/2 is exact, and leaves less to round. */
function cosineOffset(size: number): number {
  if (size < 0.2999999523162842) return 0;
  return size < 0.7812504768371582 ? 0.25 * headOf(size) : 0.28125;
}

function cosineNearZero(x: number, tail: number): number {
  const x2 = x * x;
  const higher = -2.7557314351390663e-7 + x2 * (2.087572321298175e-9 + x2 * -1.1359647557788195e-11);
  const series = x2 * (0.0416666666666666 + x2 * (-0.001388888888887411 + x2 * (0.00002480158728947673 + x2 * higher)));
  const offset = cosineOffset(Math.abs(x));
  return 1 - offset - (0.5 * x2 - offset - (x2 * series - x * tail));
}

/** The sine of a positive angle plus some quarter turns. */
function shiftedSine(angle: number, extraQuarters: number): number {
  const { quarters, head, tail } = reduceAngle(angle);
  const turned = quarters + extraQuarters;
  return (1 - (turned & 2)) * (turned & 1 ? cosineNearZero(head, tail) : sineNearZero(head, tail));
}

/** The sine of an angle in radians. */
export function sin(a: number): number {
  const size = Math.abs(asDouble(a));
  if (size < TWO_TO_MINUS_27) return a;
  if (size < NEEDS_REDUCING) return a + a * a * a * (SINE_CUBIC + a * a * sineSeries(a * a));
  // Two more quarter turns negate the sine.
  return size < Infinity ? shiftedSine(size, 2 * Number(a < 0)) : NaN;
}

/** The cosine of an angle in radians. */
export function cos(a: number): number {
  const size = Math.abs(asDouble(a));
  if (size < NEEDS_REDUCING) return cosineNearZero(size, 0);
  return size < Infinity ? shiftedSine(size, 1) : NaN;
}

/** `tan(x + tail) - x`. The series is summed as its odd and its even terms. */
function tangentExcess(x: number, tail: number): number {
  const x2 = x * x;
  const x3 = x2 * x;
  const x4 = x2 * x2;
  const oddHigher = 0.0005880412408202641 + x4 * (0.00007817944429395571 + x4 * -0.000018558637485527546);
  const odd = 0.13333333333320124 + x4 * (0.021869488294859542 + x4 * (0.0035920791075913124 + x4 * oddHigher));
  const evenHigher = 0.0002464631348184699 + x4 * (0.00007140724913826082 + x4 * 0.00002590730518636337);
  const even = 0.05396825397622605 + x4 * (0.0088632398235993 + x4 * (0.0014562094543252903 + x4 * evenHigher));
  return tail + x2 * (x3 * (odd + x2 * even) + tail) + 0.3333333333333341 * x3;
}

/** `-1 / (x + rest)`: a short quotient, corrected by its exact residual. */
function negativeReciprocal(x: number, rest: number): number {
  const divisorHead = headOf(x + rest);
  const quotient = -1 / (x + rest);
  const quotientHead = headOf(quotient);
  return quotientHead + quotient * (1 + quotientHead * divisorHead + quotientHead * (rest - (divisorHead - x)));
}

/** The series converges slowly near π/4, so this goes by tan(π/4 - d) = (1 - tan d) / (1 + tan d). */
function tangentNearDiagonal(x: number, tail: number, isCotangent: boolean): number {
  const sign = Math.sign(x);
  const distance = Math.PI / 4 - sign * x + (QUARTER_PI_TAIL - sign * tail);
  const excess = tangentExcess(distance, 0);
  const tangent = distance + excess;
  const onDiagonal = isCotangent ? -1 : 1;
  return sign * (onDiagonal - 2 * (distance - ((tangent * tangent) / (tangent + onDiagonal) - excess)));
}

/** The tangent or, a quarter turn on, minus the cotangent. */
function tangentNearZero(x: number, tail: number, isCotangent: boolean): number {
  if (Math.abs(x) >= 0.6743354797363281) return tangentNearDiagonal(x, tail, isCotangent);
  if (Math.abs(x) < TWO_TO_MINUS_28) return isCotangent ? negativeReciprocal(x, tail) : x;
  const excess = tangentExcess(x, tail);
  return isCotangent ? negativeReciprocal(x, excess) : x + excess;
}

/** The tangent of an angle in radians. */
export function tan(a: number): number {
  const size = Math.abs(asDouble(a));
  if (size < NEEDS_REDUCING) return tangentNearZero(a, 0, false);
  if (!(size < Infinity)) return NaN;
  const { quarters, head, tail } = reduceAngle(size);
  return Math.sign(a) * tangentNearZero(head, tail, (quarters & 1) === 1);
}
