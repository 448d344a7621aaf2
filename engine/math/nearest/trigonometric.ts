// Take quarter turns from the angle until it is within π/4 of zero. What is left is c + d, where a table has the sine
// and cosine of c, a multiple of 1/256, and |d| is at most 2^-9.
import { asDouble } from '../../core/arguments.js';
import { ROUNDER } from '../exact/pieces.js';
import { AFTER_SECOND, FIRST_PIECE, HUGE, QUARTERS_PER_RADIAN, SECOND_PIECE } from '../elementary/reduce-angle.js';
import { type ReducedAngle, reduceHugeAngle } from '../elementary/reduce-huge-angle.js';
import { shortHead, sumError } from '../exact/rounding-errors.js';
import { divideInto, estimate, nearest, SQUARE_IS_LOST, TWO_TO_MINUS_66, TWO_TO_MINUS_67 } from './estimate.js';
import * as precise from './precise.js';
import { SINES_AND_COSINES } from './tables.generated.js';

const reduced: ReducedAngle = { quarters: 0, head: 0.5, tail: 0.5 };

/**
 * Reduces a positive angle, within 2^-70 of what is left. Three pieces of π/2 are wrong by at most 2^-100 in all, which
 * will do unless nearly all cancels. The long reduction keeps 96 bits, of which the last 26 lack their carries.
 */
function reduce(angle: number): void {
  if (angle < HUGE) {
    const quarters = angle * QUARTERS_PER_RADIAN + ROUNDER - ROUNDER;
    const leading = angle - quarters * FIRST_PIECE;
    const taken = -quarters * SECOND_PIECE;
    const head = leading + taken;
    const tail = sumError(leading, taken, head) - quarters * AFTER_SECOND;
    reduced.quarters = quarters | 0;
    reduced.head = head + tail;
    reduced.tail = head - reduced.head + tail;
    if (Math.abs(head) >= SQUARE_IS_LOST) return;
  }
  reduceHugeAngle(angle, reduced);
}

/**
 * Estimates the sine of the reduced angle plus some quarter turns, as `value × cos d + slope × sin d`. The error is under
 * 2^-67.2, the reduction's included: nine roundings of the quadratic term, which is at most 2^-18 of the result, and
 * twelve of the cubic one, which is at most 2^-20.5 of it.
 */
function estimateSine(extraQuarters: number): void {
  const turned = reduced.quarters + extraQuarters;
  const isCosine = turned & 1;
  // Signs are worked out, not branched on, because a processor cannot predict them.
  const side = 1 - 2 * Number(reduced.head < 0);
  const steps = (side * reduced.head * 256 + ROUNDER - ROUNDER) | 0;
  const valueAt = 4 * steps + 2 * isCosine;
  const slopeAt = valueAt ^ 2;
  // The cosine's slope is minus the sine, which is the same as turning d round.
  const direction = 1 - 2 * isCosine;
  const dLeading = direction * (side * reduced.head - steps / 256);
  const dRest = direction * side * reduced.tail;

  const d = dLeading + dRest;
  const dHead = shortHead(dLeading);
  const d2 = d * d;
  const quadratic = d2 * (-1 / 2 + d2 * (1 / 24 - d2 * (1 / 720)));
  const cubic = d2 * d * (-1 / 6 + d2 * (1 / 120 - d2 * (1 / 5040)));

  const value = SINES_AND_COSINES[valueAt];
  const valueTail = SINES_AND_COSINES[valueAt + 1];
  const slope = SINES_AND_COSINES[slopeAt];
  const slopeTail = SINES_AND_COSINES[slopeAt + 1];
  const exact = slope * dHead;
  const head = value + exact;
  const small = value - head + exact + valueTail + slope * (dLeading - dHead + dRest) + slopeTail * d;
  const sign = (1 - (turned & 2)) * (side + isCosine * (1 - side));
  estimate.head = sign * head;
  estimate.tail = sign * (small + (slope + slopeTail) * cubic + (value + valueTail) * quadratic);
}

/** The sine of an angle in radians. */
export function sin(a: number): number {
  const size = Math.abs(asDouble(a));
  if (size < SQUARE_IS_LOST) return a;
  if (!(size < Infinity)) return NaN;
  reduce(size);
  // Two more quarter turns negate the sine.
  estimateSine(2 * Number(a < 0));
  return nearest(TWO_TO_MINUS_67, precise.sin, a);
}

/** The cosine of an angle in radians. */
export function cos(a: number): number {
  const size = Math.abs(asDouble(a));
  if (size < SQUARE_IS_LOST) return 1;
  if (!(size < Infinity)) return NaN;
  reduce(size);
  estimateSine(1);
  return nearest(TWO_TO_MINUS_67, precise.cos, a);
}

/** The tangent of an angle in radians. */
export function tan(a: number): number {
  const size = Math.abs(asDouble(a));
  if (size < SQUARE_IS_LOST) return a;
  if (!(size < Infinity)) return NaN;
  reduce(size);
  estimateSine(2 * Number(a < 0));
  const { head, tail } = estimate;
  estimateSine(1);
  divideInto(head, tail);
  return nearest(TWO_TO_MINUS_66, precise.tan, a);
}
