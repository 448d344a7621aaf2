// The fast path works out a value to some 70 bits as the sum of two doubles, with a bound on its error. If both ends of
// that range round to one double, it is the answer. Otherwise, about once in 10,000 calls, the slow path decides.
//
// In the error budgets of this folder, a "rounding" is a relative error of 2^-53. Each budget counts one for adding the
// bound to the tail in `nearest`.
import { scaled, SMALLEST_NORMAL, twoTo } from '../exact/pieces.js';
import { shortHead, sumError } from '../exact/rounding-errors.js';
import { type Precise, roundPrecisely } from './precise.js';

/**
 * `(head + tail) × 2^scale`, wrong by at most the share `error` of itself. The tail is under 2^-16 of the head. Every
 * step leaves its result here, because a new object would cost more than the arithmetic.
 */
export const estimate = { head: 0.5, tail: 0.5, error: 0.5, scale: 0 };

export const TWO_TO_MINUS_66 = 1.3552527156068805e-20;
export const TWO_TO_MINUS_67 = 6.776263578034403e-21;
export const TWO_TO_MINUS_68 = 3.3881317890172014e-21;
export const TWO_TO_MINUS_74 = 5.293955920339377e-23;
export const TWO_TO_MINUS_100 = 7.888609052210118e-31;

/** Below this, x²/2 is lost beside 1. So `cos` and `cosh` round to 1, and `sin` and the other odd functions to x. */
export const SQUARE_IS_LOST = 7.450580596923828e-9;
/** Below this, 2^-54, x itself is lost beside 1. */
export const IS_LOST = 5.551115123125783e-17;

/** Sets the estimate to `a + b + tail`. */
export function setSum(a: number, b: number, tail: number): void {
  const sum = a + b;
  estimate.head = sum;
  estimate.tail = sumError(a, b, sum) + tail;
}

/** Multiplies the estimate by `factor + factorTail`, whose tail is below an ulp. It adds an error of 2^-75. */
export function multiplyBy(factor: number, factorTail: number): void {
  const { head, tail } = estimate;
  const short = shortHead(head + tail);
  const shortFactor = shortHead(factor);
  const exact = short * shortFactor;
  const rest = short * (factor - shortFactor + factorTail) + (head - short + tail) * factor;
  estimate.head = exact + rest;
  estimate.tail = exact - estimate.head + rest;
}

/** Sets the estimate to `above + aboveTail`, divided by the estimate. It adds an error of 2^-75. */
export function divideInto(above: number, aboveTail: number): void {
  const { head, tail } = estimate;
  const reciprocal = 1 / (head + tail);
  const short = shortHead(head + tail);
  const quotient = shortHead((above + aboveTail) * reciprocal);
  estimate.head = quotient;
  estimate.tail = (above - quotient * short + aboveTail - quotient * (head - short + tail)) * reciprocal;
}

/** The double that all within `bound` of `head + tail` rounds to, or NaN. */
function agreed(head: number, tail: number, bound: number): number {
  const rounded = head + (tail + bound);
  return rounded === head + (tail - bound) ? rounded : NaN;
}

/** Adding the smallest normal number puts the last bit where a subnormal has it, so that there is only one rounding. */
function agreedSubnormal(): number {
  const { head, tail, error, scale } = estimate;
  const offset = twoTo(-1022 - scale);
  const sum = offset + head;
  const rounded = agreed(sum, sumError(offset, head, sum) + tail, head * error + offset * TWO_TO_MINUS_100);
  return scaled(rounded - offset, scale);
}

/** The correctly rounded value of the function that has just been estimated, with no scale, at `x` and `y`. */
export function nearest(error: number, precise: Precise, x: number, y = 0): number {
  const { head, tail } = estimate;
  estimate.error = error;
  estimate.scale = 0;
  const rounded = head + (tail + head * error);
  return rounded === head + (tail - head * error) ? rounded : roundPrecisely(precise, x, y);
}

/** Rounds a positive estimate that has a scale, or gives NaN if the rounding is in doubt. */
export function roundScaled(error: number): number {
  estimate.error = error;
  const { head, tail, scale } = estimate;
  const rounded = scaled(agreed(head, tail, head * error), scale);
  return rounded <= SMALLEST_NORMAL ? agreedSubnormal() : rounded;
}

/** As `nearest`, for a positive estimate that has a scale. */
export function nearestScaled(error: number, precise: Precise, x: number): number {
  const rounded = roundScaled(error);
  return Number.isNaN(rounded) ? roundPrecisely(precise, x, 0) : rounded;
}
