// One decimal, made for what is about to be done to it.
import { MIN_SCALE } from '../../../../engine/big/decimal/decimal.js';
import { tenTo } from '../../../../engine/big/decimal/whole.js';
import type { PlainContext, PlainDecimal } from '../../../../engine/catalogue/types.js';
import type { RandomSource } from '../../random/random-source.js';
import { drawDouble, drawInt, drawLong } from '../../primitives/primitives.js';
import type { CaseSource } from '../../random/source.js';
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
function drawPrinted(random: RandomSource, farShare: number): PlainDecimal {
  const value = drawAnyDecimal(random, farShare);
  return random.chance(0.3) ? decimal(value.unscaled, digitsIn(value.unscaled) + random.between(-2, 9)) : value;
}

export const decimalAny: CaseSource = { draw: (random) => [drawPrinted(random, 0.2)] };

export const decimalPlain: CaseSource = {
  draw: (random) => [drawPrinted(random, 0.05)],
  admits(args) {
    const { unscaled, scale } = args[0] as PlainDecimal;
    return Math.abs(scale) <= MOST_DIGITS || scale === MIN_SCALE || (unscaled === 0n && scale < 0);
  },
};

export const decimalRounding: CaseSource = {
  draw(random) {
    if (random.chance(0.3)) return [drawAnyDecimal(random, 0.15), drawContext(random)];
    const { unscaled, kept, dropped } = drawTie(random);
    const scale = random.chance(0.03) ? MIN_SCALE + dropped + random.between(-1, 1) : drawAnyScale(random);
    return [decimal(unscaled, scale), contextOf(random, kept)];
  },
};

/** The constructors that take a number and a MathContext. */
export const decimalConstruction: CaseSource = {
  draw(random, { params }) {
    const [type] = params;
    const { unscaled, kept } = drawTie(random);
    const context = random.chance(0.8) ? contextOf(random, kept) : drawContext(random);
    if (type === 'BigInteger')
      return params.length === 3 ? [unscaled, drawAnyScale(random, 0.2), context] : [unscaled, context];
    if (type === 'double') {
      if (random.chance(0.4)) return [drawDouble(random), drawContext(random)];
      if (random.chance(0.5)) return [Number(`${unscaled}e${-drawScale(random)}`), context];
      // An odd number of halves, quarters and so on ends in 5: an exact tie.
      const [odd, twos] = [drawOfDigits(random, random.between(1, 15)) | 1n, random.between(1, 30)];
      return [
        Number(withSign(random, odd)) / (1 << twos),
        contextOf(random, digitsIn((odd * tenTo(twos)) >> BigInt(twos)) - 1),
      ];
    }
    const fits = BigInt.asIntN(type === 'int' ? 32 : 64, unscaled) === unscaled;
    if (fits) return [type === 'int' ? Number(unscaled) : unscaled, context];
    return [
      type === 'int' ? drawInt(random) : drawLong(random),
      contextOf(random, random.below(type === 'int' ? 12 : 21)),
    ];
  },
};

export const decimalScale: CaseSource = {
  draw(random, { params }) {
    const mode = params.length === 3 ? [drawMode(random)] : [];
    const value = drawAnyDecimal(random);
    const kind = random.below(10);
    if (kind < 1) return [value, drawAnyScale(random, 0.4), ...mode];
    if (kind < 3) return [value, (value.scale + random.between(-22, 22)) | 0, ...mode];
    if (kind < 4) return [value, (value.scale - digitsIn(value.unscaled) + random.between(-2, 1)) | 0, ...mode];
    if (kind < (mode.length === 0 ? 9 : 5)) return [drawNeighbour(random, value), value.scale, ...mode];
    const { unscaled, dropped } = drawTie(random);
    return [decimal(unscaled, value.scale + dropped), value.scale, ...mode];
  },
  admits: ([value, scale]) => isQuickGap((value as PlainDecimal).scale - (scale as number)),
};

export const decimalPoint: CaseSource = {
  draw(random, { name }) {
    const value = drawAnyDecimal(random, 0.15);
    if (random.chance(0.5))
      return [value, random.chance(0.1) ? drawFarScale(random) : random.chance(0.1) ? 0 : random.between(-22, 22)];
    const leftward = drawAnyScale(random, 0.3) - value.scale + random.between(-1, 1);
    return [value, (name === 'movePointLeft' ? leftward : -leftward) | 0];
  },
  admits([value, distance], { name }) {
    const scale = (value as PlainDecimal).scale + (name === 'movePointLeft' ? 1 : -1) * (distance as number);
    return name === 'scaleByPowerOfTen' || scale >= 0 || isQuickGap(scale);
  },
};

/** For conversions to whole types: at their limits, with a fraction of zeros or of nearly nothing or nearly one. */
export const decimalWhole: CaseSource = {
  draw(random) {
    const kind = random.below(20);
    if (kind < 6) return [drawAnyDecimal(random, 0.1)];
    if (kind < 7) return [decimal(drawUnscaled(random), -random.between(28, 68))];
    const limit = (1n << BigInt(random.pick(LIMIT_BITS))) + drawStep(random);
    const whole = withSign(random, kind < 14 ? limit : random.bits(random.below(65)));
    const zeros = random.below(19);
    return [kind % 4 === 0 ? decimal(whole / tenTo(zeros), -zeros) : drawNeighbour(random, decimal(whole, 0))];
  },
  admits: ([value]) => isQuickGap((value as PlainDecimal).scale),
};

export const decimalRoot: CaseSource = {
  batchSize: 256,
  draw(random) {
    const kind = random.below(10);
    const scale = random.chance(0.85) ? drawAnyScale(random) & ~1 : drawAnyScale(random);
    if (kind < 3) {
      const { unscaled } = drawAnyDecimal(random);
      return [
        decimal(unscaled < 0n && random.chance(0.9) ? -unscaled : unscaled, drawAnyScale(random)),
        drawContext(random),
      ];
    }
    if (kind < 6) {
      const { unscaled, kept } = drawTie(random);
      return [decimal(unscaled * unscaled + drawStep(random), scale), contextOf(random, kept)];
    }
    const root = drawUnscaled(random);
    const precision = random.pick([0, drawPrecision(random), digitsIn(root), digitsIn(root) + random.between(-2, 3)]);
    const square = decimal(root * root, scale);
    return [kind < 9 ? square : drawNeighbour(random, square), contextOf(random, precision)];
  },
  admits: ([, context]) => (context as PlainContext).precision <= MOST_ROOT_DIGITS,
};

function drawExponent(random: RandomSource, isRounded: boolean): number {
  const kind = random.below(20);
  if (kind === 0) return random.chance(0.5) ? random.pick(EXPONENT_LIMITS) : drawInt(random);
  const size =
    kind < 12
      ? random.below(6)
      : kind < 17
        ? random.below(70)
        : Number(drawOfDigits(random, random.between(2, isRounded ? 9 : 3)));
  return random.chance(isRounded ? 0.35 : 0.02) ? 0 - size : size;
}

export const decimalPower: CaseSource = {
  batchSize: 256,
  draw(random, { params }) {
    const places = random.between(1, 20);
    // A rate of interest stays in range under a large exponent.
    const rate = decimal(withSign(random, tenTo(places) + BigInt(random.between(-99, 99))), places);
    const base = random.pick([
      rate,
      decimal(drawEdge(random), drawScale(random)),
      drawAnyDecimal(random),
      drawAnyDecimal(random),
    ]);
    return params.length === 3
      ? [base, drawExponent(random, true), drawContext(random)]
      : [base, drawExponent(random, false)];
  },
  admits([base, exponent, context]) {
    const precision = context === undefined ? 0 : (context as PlainContext).precision;
    if (precision === 0) return isQuickPower((base as PlainDecimal).unscaled, exponent as number);
    return precision <= MOST_DIGITS || (Math.abs(exponent as number) <= 3 && isQuickGap(precision));
  },
};
