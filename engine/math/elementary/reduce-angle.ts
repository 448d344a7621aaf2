// An angle as a whole number of quarter turns and a remainder of at most about π/4.
import { highWord } from '../../core/bits.js';
import { exponentOf } from '../exact/pieces.js';
import { reduceHugeAngle, type ReducedAngle } from './reduce-huge-angle.js';

export const QUARTERS_PER_RADIAN = 0.6366197723675814;
/** 2^19 π: up to here the count of quarter turns times 33 bits of π/2 is exact. */
export const HUGE = 1647100;

// π/2 in pieces of 33 bits, each with all that follows it (Cody and Waite).
export const FIRST_PIECE = 1.5707963267341256;
const AFTER_FIRST = 6.077100506506192e-11;
export const SECOND_PIECE = 6.077100506303966e-11;
export const AFTER_SECOND = 2.0222662487959506e-21;
const THIRD_PIECE = 2.0222662487111665e-21;
const AFTER_THIRD = 8.4784276603689e-32;

/** A remainder above this share of the angle has certainly lost no more than 16 bits. */
const LITTLE_CANCELLED = 0.0000152587890625;

/** Reused by every call, because a new object would cost more than the arithmetic. */
const reduced: ReducedAngle = { quarters: 0, head: 0.5, tail: 0.5 };

function setRemainder(leading: number, excess: number): void {
  reduced.head = leading - excess;
  reduced.tail = leading - reduced.head - excess;
}

/** Takes a further piece of π/2 from `leading` for each quarter turn, and gives what is left. */
function takePiece(leading: number, piece: number, after: number): number {
  const taken = reduced.quarters * piece;
  const left = leading - taken;
  setRemainder(left, reduced.quarters * after - (leading - left - taken));
  return left;
}

/** Near a multiple of π/2 the leading bits cancel, and more of π is needed. */
function refine(angle: number, leading: number): void {
  const { quarters } = reduced;
  const bitsCancelled = (): number => exponentOf(angle) - exponentOf(reduced.head);
  // For a few turns, StrictMath looks further only if the angle and the multiple begin with the same 21 bits.
  if (quarters < 32 && highWord(angle) !== highWord(quarters * (Math.PI / 2))) return;
  if (bitsCancelled() <= 16) return;
  const left = takePiece(leading, SECOND_PIECE, AFTER_SECOND);
  if (quarters > 1 && bitsCancelled() > 49) takePiece(left, THIRD_PIECE, AFTER_THIRD);
}

/** For a positive, finite angle. The result holds until the next call. */
export function reduceAngle(angle: number): Readonly<ReducedAngle> {
  if (angle >= HUGE) return reduceHugeAngle(angle, reduced);
  const quarters = (angle * QUARTERS_PER_RADIAN + 0.5) | 0;
  const leading = angle - quarters * FIRST_PIECE;
  reduced.quarters = quarters;
  setRemainder(leading, quarters * AFTER_FIRST);
  if (Math.abs(reduced.head) < angle * LITTLE_CANCELLED) refine(angle, leading);
  return reduced;
}
