// Decimals, scales and contexts, and digits made to fall on a rounding's ties and carries.
import { MAX_SCALE, MIN_SCALE } from '../../../../engine/big/decimal/decimal.js';
import { compact, digitCount, tenTo } from '../../../../engine/big/decimal/whole.js';
import { RoundingMode } from '../../../../engine/big/base/rounding-mode.js';
import type { PlainContext, PlainDecimal } from '../../../../engine/catalogue/types.js';
import type { RandomSource } from '../../random/random-source.js';
import { smallStep, weighted } from '../../random/mix.js';
import { drawInt } from '../../primitives/primitives.js';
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
export function drawScale(random: RandomSource): number {
  const kind = random.below(100);
  if (kind < 55) return random.below(5);
  if (kind < 90) return random.between(-8, 22);
  return kind < 99 ? random.between(-45, 45) : random.between(-400, 400);
}

/** Mostly at or near the ends of int, or half way there, so that sums and differences of scales reach the ends. */
export function drawFarScale(random: RandomSource): number {
  if (random.chance(0.15)) return drawInt(random);
  const anchor = random.pick(FAR_SCALES);
  const offset = random.chance(0.5) ? smallStep(random.int32()) : random.between(-45, 45);
  return ((anchor + offset) | 0) === anchor + offset ? anchor + offset : anchor - offset;
}

export function drawAnyScale(random: RandomSource, farShare = 0.06): number {
  return random.chance(farShare) ? drawFarScale(random) : drawScale(random);
}

export function drawDecimal(random: RandomSource): PlainDecimal {
  return { unscaled: drawUnscaled(random), scale: drawScale(random) };
}

export function drawAnyDecimal(random: RandomSource, farShare?: number): PlainDecimal {
  return { unscaled: drawUnscaled(random), scale: drawAnyScale(random, farShare) };
}

/** The same value with more zeros, or a neighbour of that. */
export function drawNeighbour(random: RandomSource, { unscaled, scale }: PlainDecimal): PlainDecimal {
  const zeros = random.chance(0.3) ? 0 : random.below(random.chance(0.9) ? 22 : 90);
  return decimal(unscaled * tenTo(zeros) + drawStep(random), scale + zeros);
}

export function drawMode(random: RandomSource): string {
  return random.pick(MODES);
}

export function drawPrecision(random: RandomSource): number {
  const kind = random.below(100);
  if (kind < 40) return random.pick(USUAL_PRECISIONS);
  return random.between(1, kind < 70 ? 10 : kind < 98 ? 42 : 130);
}

export function contextOf(random: RandomSource, precision: number): PlainContext {
  return { precision: Math.max(precision, 0), roundingMode: drawMode(random) };
}

export function drawContext(random: RandomSource): PlainContext {
  if (random.chance(0.004)) return contextOf(random, MAX_SCALE - random.below(12));
  return contextOf(random, random.chance(0.08) ? 0 : drawPrecision(random));
}

/** A number that is hard to round to its first `kept` digits, which is to drop its last `dropped`. */
export interface Tie {
  readonly unscaled: bigint;
  readonly kept: number;
  readonly dropped: number;
}

function drawHead(random: RandomSource): bigint {
  const kind = random.below(10);
  if (kind < 6) return drawOfDigits(random, drawPrecision(random));
  if (kind < 8) return tenTo(drawPrecision(random)) - BigInt(random.below(3));
  return kind < 9 ? drawEdge(random) : BigInt(random.below(3));
}

/** Nothing, a half, or nearly one, give or take a digit that may be far down. */
function drawTail(random: RandomSource, digits: number): bigint {
  const kind = random.below(10);
  if (kind === 0) return drawOfDigits(random, digits);
  const nudge = drawStep(random) * (random.chance(0.7) ? 1n : tenTo(random.below(digits)));
  return (kind < 8 ? 5n * tenTo(digits - 1) : 0n) + nudge;
}

export function drawTie(random: RandomSource): Tie {
  const kind = random.below(100);
  const dropped = random.between(1, kind < 45 ? 3 : kind < 85 ? 22 : kind < 99 ? 70 : 450);
  const unscaled = withSign(random, drawHead(random) * tenTo(dropped) + drawTail(random, dropped));
  return { unscaled, kept: Math.max(digitsIn(unscaled) - dropped, 1), dropped };
}
