// Decimals, scales and contexts, and digits made to fall on a rounding's ties and carries.
import { MAX_SCALE, MIN_SCALE } from '../../../../engine/big/decimal/decimal.js';
import { compact, digitCount, tenTo } from '../../../../engine/big/decimal/whole.js';
import { RoundingMode } from '../../../../engine/big/rounding-mode.js';
import type { PlainContext, PlainDecimal } from '../../../../engine/catalogue/types.js';
import type { Dice } from '../../dice.js';
import { smallStep, weighted } from '../../mix.js';
import { drawInt } from '../../primitives.js';
import { drawEdge, drawOfDigits, drawStep, drawUnscaled, withSign } from './integers.js';

const MODES = weighted(
  ...RoundingMode.values().map((mode) => [mode.name(), mode.name().startsWith('HALF') ? 3 : 2] as const),
);
const USUAL_PRECISIONS = [1, 2, 3, 7, 15, 16, 17, 18, 19, 20, 34, 38];
const FAR_SCALES = [MAX_SCALE, MAX_SCALE, MIN_SCALE, MIN_SCALE, 0x40000000, -0x40000000, 999_999_999, -999_999_999];

export function decimal(unscaled: bigint, scale: number): PlainDecimal {
  return { unscaled, scale: Math.min(Math.max(scale, MIN_SCALE), MAX_SCALE) | 0 };
}

export function digitsIn(unscaled: bigint): number {
  return digitCount(compact(unscaled));
}

/** A scale at which every operation is quick. */
export function drawScale(dice: Dice): number {
  const kind = dice.below(100);
  if (kind < 55) return dice.below(5);
  if (kind < 90) return dice.between(-8, 22);
  return kind < 99 ? dice.between(-45, 45) : dice.between(-400, 400);
}

/** Mostly at or near the ends of int, or half way there, so that sums and differences of scales reach the ends. */
export function drawFarScale(dice: Dice): number {
  if (dice.chance(0.15)) return drawInt(dice);
  const anchor = dice.pick(FAR_SCALES);
  const offset = dice.chance(0.5) ? smallStep(dice.int32()) : dice.between(-45, 45);
  return ((anchor + offset) | 0) === anchor + offset ? anchor + offset : anchor - offset;
}

export function drawAnyScale(dice: Dice, farShare = 0.06): number {
  return dice.chance(farShare) ? drawFarScale(dice) : drawScale(dice);
}

export function drawDecimal(dice: Dice): PlainDecimal {
  return { unscaled: drawUnscaled(dice), scale: drawScale(dice) };
}

export function drawAnyDecimal(dice: Dice, farShare?: number): PlainDecimal {
  return { unscaled: drawUnscaled(dice), scale: drawAnyScale(dice, farShare) };
}

/** The same value with more zeros, or a neighbour of that. */
export function drawNeighbour(dice: Dice, { unscaled, scale }: PlainDecimal): PlainDecimal {
  const zeros = dice.chance(0.3) ? 0 : dice.below(dice.chance(0.9) ? 22 : 90);
  return decimal(unscaled * tenTo(zeros) + drawStep(dice), scale + zeros);
}

export function drawMode(dice: Dice): string {
  return dice.pick(MODES);
}

export function drawPrecision(dice: Dice): number {
  const kind = dice.below(100);
  if (kind < 40) return dice.pick(USUAL_PRECISIONS);
  return dice.between(1, kind < 70 ? 10 : kind < 98 ? 42 : 130);
}

export function contextOf(dice: Dice, precision: number): PlainContext {
  return { precision: Math.max(precision, 0), roundingMode: drawMode(dice) };
}

export function drawContext(dice: Dice): PlainContext {
  if (dice.chance(0.004)) return contextOf(dice, MAX_SCALE - dice.below(12));
  return contextOf(dice, dice.chance(0.08) ? 0 : drawPrecision(dice));
}

/** A number that is hard to round to its first `kept` digits, which is to drop its last `dropped`. */
export interface Tie {
  readonly unscaled: bigint;
  readonly kept: number;
  readonly dropped: number;
}

function drawHead(dice: Dice): bigint {
  const kind = dice.below(10);
  if (kind < 6) return drawOfDigits(dice, drawPrecision(dice));
  if (kind < 8) return tenTo(drawPrecision(dice)) - BigInt(dice.below(3));
  return kind < 9 ? drawEdge(dice) : BigInt(dice.below(3));
}

/** Nothing, a half, or nearly one, give or take a digit that may be far down. */
function drawTail(dice: Dice, digits: number): bigint {
  const kind = dice.below(10);
  if (kind === 0) return drawOfDigits(dice, digits);
  const nudge = drawStep(dice) * (dice.chance(0.7) ? 1n : tenTo(dice.below(digits)));
  return (kind < 8 ? 5n * tenTo(digits - 1) : 0n) + nudge;
}

export function drawTie(dice: Dice): Tie {
  const kind = dice.below(100);
  const dropped = dice.between(1, kind < 45 ? 3 : kind < 85 ? 22 : kind < 99 ? 70 : 450);
  const unscaled = withSign(dice, drawHead(dice) * tenTo(dropped) + drawTail(dice, dropped));
  return { unscaled, kept: Math.max(digitsIn(unscaled) - dropped, 1), dropped };
}
