// One decimal, made for what is about to be done to it.
import { MIN_SCALE } from '../../../../engine/big/decimal/decimal.js';
import { tenTo } from '../../../../engine/big/decimal/whole.js';
import type { PlainContext, PlainDecimal } from '../../../../engine/catalogue/types.js';
import type { Dice } from '../../dice.js';
import { drawDouble, drawInt, drawLong } from '../../primitives.js';
import type { CaseSource } from '../../source.js';
import { isQuickGap, isQuickPower, MOST_DIGITS } from './cost.js';
import {
  contextOf,
  decimal,
  digitsIn,
  drawAnyDecimal,
  drawAnyScale,
  drawContext,
  drawFarScale,
  drawMode,
  drawNeighbour,
  drawPrecision,
  drawScale,
  drawTie,
} from './decimals.js';
import { drawEdge, drawOfDigits, drawStep, drawUnscaled, withSign } from './integers.js';

const MOST_ROOT_DIGITS = 400;
const LIMIT_BITS = [7, 8, 15, 16, 31, 31, 32, 53, 63, 63, 64];
const EXPONENT_LIMITS = [999_999_998, 999_999_999, 1_000_000_000, -999_999_999, -1_000_000_000];

/** Often near where the text changes between plain and scientific. */
function drawPrinted(dice: Dice, farShare: number): PlainDecimal {
  const value = drawAnyDecimal(dice, farShare);
  return dice.chance(0.3) ? decimal(value.unscaled, digitsIn(value.unscaled) + dice.between(-2, 9)) : value;
}

export const decimalAny: CaseSource = { draw: (dice) => [drawPrinted(dice, 0.2)] };

export const decimalPlain: CaseSource = {
  draw: (dice) => [drawPrinted(dice, 0.05)],
  admits(args) {
    const { unscaled, scale } = args[0] as PlainDecimal;
    return Math.abs(scale) <= MOST_DIGITS || scale === MIN_SCALE || (unscaled === 0n && scale < 0);
  },
};

export const decimalRounding: CaseSource = {
  draw(dice) {
    if (dice.chance(0.3)) return [drawAnyDecimal(dice, 0.15), drawContext(dice)];
    const { unscaled, kept, dropped } = drawTie(dice);
    const scale = dice.chance(0.03) ? MIN_SCALE + dropped + dice.between(-1, 1) : drawAnyScale(dice);
    return [decimal(unscaled, scale), contextOf(dice, kept)];
  },
};

/** The constructors that take a number and a MathContext. */
export const decimalConstruction: CaseSource = {
  draw(dice, { params }) {
    const [type] = params;
    const { unscaled, kept } = drawTie(dice);
    const context = dice.chance(0.8) ? contextOf(dice, kept) : drawContext(dice);
    if (type === 'BigInteger')
      return params.length === 3 ? [unscaled, drawAnyScale(dice, 0.2), context] : [unscaled, context];
    if (type === 'double') {
      if (dice.chance(0.4)) return [drawDouble(dice), drawContext(dice)];
      if (dice.chance(0.5)) return [Number(`${unscaled}e${-drawScale(dice)}`), context];
      // An odd number of halves, quarters and so on ends in 5: an exact tie.
      const [odd, twos] = [drawOfDigits(dice, dice.between(1, 15)) | 1n, dice.between(1, 30)];
      return [
        Number(withSign(dice, odd)) / (1 << twos),
        contextOf(dice, digitsIn((odd * tenTo(twos)) >> BigInt(twos)) - 1),
      ];
    }
    const fits = BigInt.asIntN(type === 'int' ? 32 : 64, unscaled) === unscaled;
    if (fits) return [type === 'int' ? Number(unscaled) : unscaled, context];
    return [type === 'int' ? drawInt(dice) : drawLong(dice), contextOf(dice, dice.below(type === 'int' ? 12 : 21))];
  },
};

export const decimalScale: CaseSource = {
  draw(dice, { params }) {
    const mode = params.length === 3 ? [drawMode(dice)] : [];
    const value = drawAnyDecimal(dice);
    const kind = dice.below(10);
    if (kind < 1) return [value, drawAnyScale(dice, 0.4), ...mode];
    if (kind < 3) return [value, (value.scale + dice.between(-22, 22)) | 0, ...mode];
    if (kind < 4) return [value, (value.scale - digitsIn(value.unscaled) + dice.between(-2, 1)) | 0, ...mode];
    if (kind < (mode.length === 0 ? 9 : 5)) return [drawNeighbour(dice, value), value.scale, ...mode];
    const { unscaled, dropped } = drawTie(dice);
    return [decimal(unscaled, value.scale + dropped), value.scale, ...mode];
  },
  admits: ([value, scale]) => isQuickGap((value as PlainDecimal).scale - (scale as number)),
};

export const decimalPoint: CaseSource = {
  draw(dice, { name }) {
    const value = drawAnyDecimal(dice, 0.15);
    if (dice.chance(0.5))
      return [value, dice.chance(0.1) ? drawFarScale(dice) : dice.chance(0.1) ? 0 : dice.between(-22, 22)];
    const leftward = drawAnyScale(dice, 0.3) - value.scale + dice.between(-1, 1);
    return [value, (name === 'movePointLeft' ? leftward : -leftward) | 0];
  },
  admits([value, distance], { name }) {
    const scale = (value as PlainDecimal).scale + (name === 'movePointLeft' ? 1 : -1) * (distance as number);
    return name === 'scaleByPowerOfTen' || scale >= 0 || isQuickGap(scale);
  },
};

/** For conversions to whole types: at their limits, with a fraction of zeros or of nearly nothing or nearly one. */
export const decimalWhole: CaseSource = {
  draw(dice) {
    const kind = dice.below(20);
    if (kind < 6) return [drawAnyDecimal(dice, 0.1)];
    if (kind < 7) return [decimal(drawUnscaled(dice), -dice.between(28, 68))];
    const limit = (1n << BigInt(dice.pick(LIMIT_BITS))) + drawStep(dice);
    const whole = withSign(dice, kind < 14 ? limit : dice.bits(dice.below(65)));
    const zeros = dice.below(19);
    return [kind % 4 === 0 ? decimal(whole / tenTo(zeros), -zeros) : drawNeighbour(dice, decimal(whole, 0))];
  },
  admits: ([value]) => isQuickGap((value as PlainDecimal).scale),
};

export const decimalRoot: CaseSource = {
  batchSize: 256,
  draw(dice) {
    const kind = dice.below(10);
    const scale = dice.chance(0.85) ? drawAnyScale(dice) & ~1 : drawAnyScale(dice);
    if (kind < 3) {
      const { unscaled } = drawAnyDecimal(dice);
      return [decimal(unscaled < 0n && dice.chance(0.9) ? -unscaled : unscaled, drawAnyScale(dice)), drawContext(dice)];
    }
    if (kind < 6) {
      const { unscaled, kept } = drawTie(dice);
      return [decimal(unscaled * unscaled + drawStep(dice), scale), contextOf(dice, kept)];
    }
    const root = drawUnscaled(dice);
    const precision = dice.pick([0, drawPrecision(dice), digitsIn(root), digitsIn(root) + dice.between(-2, 3)]);
    const square = decimal(root * root, scale);
    return [kind < 9 ? square : drawNeighbour(dice, square), contextOf(dice, precision)];
  },
  admits: ([, context]) => (context as PlainContext).precision <= MOST_ROOT_DIGITS,
};

function drawExponent(dice: Dice, isRounded: boolean): number {
  const kind = dice.below(20);
  if (kind === 0) return dice.chance(0.5) ? dice.pick(EXPONENT_LIMITS) : drawInt(dice);
  const size =
    kind < 12
      ? dice.below(6)
      : kind < 17
        ? dice.below(70)
        : Number(drawOfDigits(dice, dice.between(2, isRounded ? 9 : 3)));
  return dice.chance(isRounded ? 0.35 : 0.02) ? 0 - size : size;
}

export const decimalPower: CaseSource = {
  batchSize: 256,
  draw(dice, { params }) {
    const places = dice.between(1, 20);
    // A rate of interest stays in range under a large exponent.
    const rate = decimal(withSign(dice, tenTo(places) + BigInt(dice.between(-99, 99))), places);
    const base = dice.pick([
      rate,
      decimal(drawEdge(dice), drawScale(dice)),
      drawAnyDecimal(dice),
      drawAnyDecimal(dice),
    ]);
    return params.length === 3
      ? [base, drawExponent(dice, true), drawContext(dice)]
      : [base, drawExponent(dice, false)];
  },
  admits([base, exponent, context]) {
    const precision = context === undefined ? 0 : (context as PlainContext).precision;
    if (precision === 0) return isQuickPower((base as PlainDecimal).unscaled, exponent as number);
    return precision <= MOST_DIGITS || (Math.abs(exponent as number) <= 3 && isQuickGap(precision));
  },
};
