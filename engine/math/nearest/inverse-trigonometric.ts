// Symmetry brings the angle to within 45° of zero. A table has one within about 2^-9 of it, and a short series the rest.
import { asDouble } from '../../core/arguments.js';
import { decompose, DOUBLE_FORMAT, roundToFormat } from '../../core/binary-format.js';
import { atan2 as strictAtan2 } from '../elementary/inverse-trigonometric.js';
import { SMALLEST_NORMAL, twoTo } from '../exact/pieces.js';
import { shortHead } from '../exact/rounding-errors.js';
import { estimate, nearest, SQUARE_IS_LOST, TWO_TO_MINUS_67, TWO_TO_MINUS_68 } from './estimate.js';
import * as precise from './precise.js';
import { ARCSINES, ARCTANGENTS, HALF_PI_HEAD, HALF_PI_TAIL } from './tables.generated.js';

/** From this slope on, 2^60, a point is as good as on the axis. */
const STEEP = 0x1000000000000000;
/** Adding this and taking it away again rounds to a multiple of 1/256. */
const TO_STEPS = 0x180000000000;
const ARCSINE_ROW = 11;
/** V8 reads a module's own typed array with fewer checks than an imported array, and `acos` has no time to spare. */
const TERMS = /* @__PURE__ */ new Float64Array(ARCSINES);

/**
 * Estimates the angle of a point above the x axis. Turning by the angle of a slope c leaves the slope
 * u = (short - c × long) / (long + c × short). The error is under 2^-68: twenty roundings of the cubic term, which is at
 * most 2^-19.5 of the result, and 2^-75 from the tails.
 */
function estimateAngle(y: number, x: number): void {
  const width = Math.abs(x);
  const isSteep = y > width;
  const long = isSteep ? y : width;
  const short = isSteep ? width : y;
  // Rounding down a little more often keeps c × long under 2 × short, so that their difference is exact.
  const c = short / long - 1 / 65536 + TO_STEPS - TO_STEPS;
  const longLeading = shortHead(long);
  const shortLeading = shortHead(short);
  const above = short - c * longLeading;
  const aboveTail = c * (longLeading - long);
  const below = long + c * short;
  const belowHead = shortHead(below);
  const belowTail = long - belowHead + c * shortLeading + c * (short - shortLeading);

  const reciprocal = 1 / below;
  const u = (above + aboveTail) * reciprocal;
  const uHead = shortHead(u);
  const u2 = u * u;
  const cubic = u2 * u * (-1 / 3 + u2 * (1 / 5 - u2 * (1 / 7)));
  const at = (512 * c) | 0;
  const uTail = (above - uHead * belowHead + (aboveTail - uHead * belowTail)) * reciprocal;

  const side = 1 - 2 * Number(x < 0);
  const quarters = isSteep ? 1 : 1 - side;
  const direction = isSteep ? -side : side;
  const base = quarters * HALF_PI_HEAD + direction * ARCTANGENTS[at];
  const head = base + direction * uHead;
  estimate.head = head;
  estimate.tail =
    base - head + direction * uHead + quarters * HALF_PI_TAIL + direction * (uTail + ARCTANGENTS[at + 1] + cubic);
}

const preciseArcsine: precise.Precise = (bits, a, complement) => (complement ? precise.acos : precise.asin)(bits, a);

/**
 * `asin a` or its complement `acos a`, for |a| below 1, by the Taylor series at the nearest multiple of 1/256.
 * The error is under 2^-67.2: nine roundings of the terms after the linear one, which are at most 2^-17.4 of the result.
 */
function arcsine(a: number, complement: 0 | 1): number {
  // The result is quarters × π/2 + factor × asin x.
  let quarters: number = complement;
  let factor = 1 - 2 * (Number(a < 0) ^ complement);
  let x = Math.abs(a);
  let xHead = shortHead(x);
  let xTail = x - xHead;
  if (x > 0.5) {
    // asin x = π/2 - 2 asin √((1 - x) / 2)
    const square = 0.5 - 0.5 * x;
    x = Math.sqrt(square);
    xHead = shortHead(x);
    xTail = (square - xHead * xHead) / (x + xHead);
    quarters += factor;
    factor *= -2;
  }
  const c = x + TO_STEPS - TO_STEPS;
  const at = (ARCSINE_ROW * 256 * c) | 0;
  const d = xHead - c + xTail;
  const d2 = d * d;
  const higher = TERMS[at + 7] + d * TERMS[at + 8] + d2 * (TERMS[at + 9] + d * TERMS[at + 10]);
  const curve = d2 * (TERMS[at + 4] + d * (TERMS[at + 5] + d * TERMS[at + 6] + d2 * higher));
  const slope = TERMS[at + 2];
  const base = quarters * HALF_PI_HEAD + factor * TERMS[at];
  const linear = factor * slope * (xHead - c);
  const head = base + linear;
  estimate.head = head;
  estimate.tail =
    base -
    head +
    linear +
    quarters * HALF_PI_TAIL +
    factor * (TERMS[at + 1] + slope * xTail + TERMS[at + 3] * d + curve);
  return nearest(TWO_TO_MINUS_67, preciseArcsine, a, complement);
}

/** The arc sine, from -π/2 to π/2. */
export function asin(a: number): number {
  const size = Math.abs(asDouble(a));
  if (size < SQUARE_IS_LOST) return a;
  if (!(size < 1)) return size === 1 ? a * (Math.PI / 2) : NaN;
  return arcsine(a, 0);
}

/** The arc cosine, from 0 to π. */
export function acos(a: number): number {
  const size = Math.abs(asDouble(a));
  if (size * STEEP < 1) return Math.PI / 2;
  if (!(size < 1)) return size === 1 ? (1 - a) * (Math.PI / 2) : NaN;
  return arcsine(a, 1);
}

/** The arc tangent, from -π/2 to π/2. */
export function atan(a: number): number {
  const size = Math.abs(asDouble(a));
  if (size < SQUARE_IS_LOST) return a;
  if (!(size < STEEP)) return Math.sign(a) * (Math.PI / 2);
  estimateAngle(size, 1);
  return (1 - 2 * Number(a < 0)) * nearest(TWO_TO_MINUS_68, precise.atan2, size, 1);
}

/**
 * The angle of a slope under 2^-60 falls short of the slope by less than 2^-120 of it. No quotient is so near a tie
 * without being one, and only a subnormal quotient can be one. Then the angle rounds down.
 */
function angleOfTinySlope(y: number, x: number): number {
  const slope = y / x;
  if (slope > SMALLEST_NORMAL || slope === 0) return slope;
  const lastPlaces = ((y * twoTo(537)) / x) * twoTo(537);
  if (lastPlaces - Math.floor(lastPlaces) !== 0.5) return slope;
  const [above, below] = [decompose(y), decompose(x)];
  const justUnder = ((above.significand << 128n) - 1n) / below.significand;
  return roundToFormat(justUnder | 1n, above.exponent - below.exponent - 128, DOUBLE_FORMAT);
}

/** For a point above the x axis, on neither axis, and not at infinity. */
function angleOfPoint(y: number, x: number): number {
  const width = Math.abs(x);
  if (y > width * STEEP) return Math.PI / 2;
  if (width > y * STEEP) return x < 0 ? Math.PI : angleOfTinySlope(y, x);
  const scale = y > 1e150 ? twoTo(-600) : y < 1e-150 ? twoTo(600) : 1;
  estimateAngle(y * scale, x * scale);
  return nearest(TWO_TO_MINUS_68, precise.atan2, y, x);
}

/** The angle of the point (x, y), from -π to π. */
export function atan2(y: number, x: number): number {
  const height = Math.abs(asDouble(y));
  const width = Math.abs(asDouble(x));
  // The special cases are all the doubles nearest to multiples of π/4.
  if (!(height > 0 && height < Infinity && width > 0 && width < Infinity)) return strictAtan2(y, x);
  return (1 - 2 * Number(y < 0)) * angleOfPoint(height, x);
}
