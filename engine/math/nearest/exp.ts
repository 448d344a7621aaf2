// With x = k × ln 2 / 256 + r, e^x = 2^(k / 256) × e^r. A table has the first factor, and |r| is under 2^-9.5.
import { asDouble } from '../../core/arguments.js';
import { ROUNDER, twoTo } from '../exact/pieces.js';
import { shortHead } from '../exact/rounding-errors.js';
import {
  divideInto,
  estimate,
  IS_LOST,
  nearest,
  nearestScaled,
  setSum,
  SQUARE_IS_LOST,
  TWO_TO_MINUS_67,
  TWO_TO_MINUS_74,
} from './estimate.js';
import * as precise from './precise.js';
import { EXP_STEP_HEAD, EXP_STEP_TAIL, EXP_STEPS_PER_UNIT, POWERS_OF_TWO } from './tables.generated.js';

/** Beyond these, e^x is certainly infinite, even when halved, or certainly zero. */
export const EXP_OVERFLOWS = 711;
export const EXP_UNDERFLOWS = -746;
/** From here on, e^-x is under 2^-115 of e^x, and under 2^-57 of 1. */
const ONE_SIDED = 40;

/**
 * Estimates `e^(x + xTail)`, with a scale. The error is under 2^-74: 2^-76 from reducing a large x, 2^-77 from the terms
 * with the table's tail, and 2^-80 from ten roundings of the cubic term, which is under 2^-31.
 */
export function estimateExp(x: number, xTail: number): void {
  const k = x * EXP_STEPS_PER_UNIT + ROUNDER - ROUNDER;
  const exactPart = x - k * EXP_STEP_HEAD;
  const smallPart = xTail - k * EXP_STEP_TAIL;
  const r = exactPart + smallPart;
  const rHead = shortHead(r);
  const rTail = exactPart - rHead + smallPart;

  // e^r - 1 = growth + growthTail
  const halfSquare = 0.5 * rHead * rHead;
  const r2 = r * r;
  const cubic = r2 * r * (1 / 6 + r * (1 / 24) + r2 * (1 / 120 + r * (1 / 720) + r2 * (1 / 5040)));
  const growth = shortHead(rHead + halfSquare);
  const growthTail = rHead - growth + halfSquare + (rTail + 0.5 * rTail * (rHead + r)) + cubic;

  const at = 2 * (k & 255);
  const power = POWERS_OF_TWO[at];
  const exact = power * growth;
  estimate.head = power + exact;
  estimate.tail =
    power - estimate.head + exact + (power * growthTail + POWERS_OF_TWO[at + 1] * (1 + (growth + growthTail)));
  estimate.scale = k >> 8;
}

/**
 * Estimates `e^x - 1`, for |x| from 2^-27 to 80, within 2^-68. For k = 0 the table adds no error, and the cubic term is
 * under 2^-21 of x. Otherwise the result is at least 2^-9.6, and a small x is reduced with next to no error.
 */
function estimateExpm1(x: number): void {
  estimateExp(x, 0);
  const scale = twoTo(estimate.scale);
  setSum(estimate.head * scale, -1, estimate.tail * scale);
}

/** e raised to the power `a`. */
export function exp(a: number): number {
  if (!(asDouble(a) < EXP_OVERFLOWS)) return a + Infinity;
  if (a < EXP_UNDERFLOWS) return 0;
  if (Math.abs(a) < IS_LOST) return 1;
  estimateExp(a, 0);
  return nearestScaled(TWO_TO_MINUS_74, precise.exp, a);
}

/** `e^x - 1`, accurate also where `x` is near zero. */
export function expm1(x: number): number {
  if (!(asDouble(x) < EXP_OVERFLOWS)) return x + Infinity;
  if (x < -ONE_SIDED) return -1;
  if (x > 2 * ONE_SIDED) {
    estimateExp(x, 0);
    return nearestScaled(TWO_TO_MINUS_74, precise.expm1, x);
  }
  if (Math.abs(x) >= SQUARE_IS_LOST) estimateExpm1(x);
  else if (Math.abs(x) >= IS_LOST) setSum(x, 0, x * x * (0.5 + x * (1 / 6)));
  else return x;
  return nearest(TWO_TO_MINUS_67, precise.expm1, x);
}

/** `sinh` or `cosh`, where they are `e^x / 2`. */
function halfExp(x: number, exactly: precise.Precise): number {
  if (!(x < EXP_OVERFLOWS)) return x + Infinity;
  estimateExp(x, 0);
  estimate.scale--;
  return nearestScaled(TWO_TO_MINUS_74, exactly, x);
}

/** The hyperbolic sine. */
export function sinh(x: number): number {
  const size = Math.abs(asDouble(x));
  if (size < SQUARE_IS_LOST) return x;
  if (!(size < ONE_SIDED)) return Math.sign(x) * halfExp(size, precise.sinh);
  // With g = e^x - 1, 2 sinh x = g + g / (g + 1), in which nothing cancels.
  estimateExpm1(size);
  const { head, tail } = estimate;
  setSum(head, 1, tail);
  divideInto(head, tail);
  setSum(0.5 * head, 0.5 * estimate.head, 0.5 * (tail + estimate.tail));
  return Math.sign(x) * nearest(TWO_TO_MINUS_67, precise.sinh, size);
}

/** The hyperbolic cosine. */
export function cosh(x: number): number {
  const size = Math.abs(asDouble(x));
  if (size < SQUARE_IS_LOST) return 1;
  if (!(size < ONE_SIDED)) return halfExp(size, precise.cosh);
  estimateExp(size, 0);
  const { head, tail, scale } = estimate;
  const half = twoTo(scale - 1);
  divideInto(twoTo(-scale - 1), 0);
  setSum(head * half, estimate.head, tail * half + estimate.tail);
  return nearest(4 * TWO_TO_MINUS_74, precise.cosh, size);
}

/** The hyperbolic tangent. */
export function tanh(x: number): number {
  const size = Math.abs(asDouble(x));
  if (size < SQUARE_IS_LOST) return x;
  if (!(size < ONE_SIDED / 2)) return Math.sign(x);
  // With g = e^2x - 1, tanh x = g / (g + 2).
  estimateExpm1(2 * size);
  const { head, tail } = estimate;
  setSum(head, 2, tail);
  divideInto(head, tail);
  return Math.sign(x) * nearest(TWO_TO_MINUS_67, precise.tanh, size);
}
