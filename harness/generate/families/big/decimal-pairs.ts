// Two decimals, one derived from the other so that the result lands on an edge or a tie.
import { tenTo } from '../../../../engine/big/decimal/whole.js';
import type { Operation } from '../../../../engine/catalogue/operation.js';
import type { PlainContext, PlainDecimal, Value } from '../../../../engine/catalogue/types.js';
import type { Dice } from '../../dice.js';
import type { CaseSource } from '../../source.js';
import { isQuickGap, MOST_DIGITS } from './cost.js';
import {
  contextOf,
  decimal,
  digitsIn,
  drawAnyDecimal,
  drawAnyScale,
  drawContext,
  drawDecimal,
  drawFarScale,
  drawMode,
  drawNeighbour,
  drawScale,
  drawTie,
} from './decimals.js';
import { drawEdge, drawSmooth, drawStep, drawUnscaled, withSign } from './integers.js';

type Pair = [PlainDecimal, PlainDecimal];

const SHORT_LIMITS = [1n << 31n, 1n << 32n, 1n << 53n, 1n << 53n, 1n << 63n, tenTo(15), tenTo(18)];

function negated({ unscaled, scale }: PlainDecimal): PlainDecimal {
  return { unscaled: -unscaled, scale };
}

function inEitherOrder(dice: Dice, a: PlainDecimal, b: PlainDecimal): Pair {
  return dice.int32() < 0 ? [a, b] : [b, a];
}

function drawFactor(dice: Dice): bigint {
  return drawUnscaled(dice) || 3n;
}

function precisionOf(context: Value | undefined): number {
  return context === undefined ? 0 : (context as PlainContext).precision;
}

/** Two terms, of scales that may differ, whose sum is `total`. */
function termsOf(dice: Dice, total: bigint, scale: number): Pair {
  const gap = dice.chance(0.5) ? 0 : dice.below(dice.chance(0.7) ? 4 : 20);
  const kind = dice.below(4);
  const share = kind === 0 ? total / tenTo(gap) : (total * BigInt(dice.below(1000))) / tenTo(gap + 3);
  const coarse = kind === 3 ? drawUnscaled(dice) : share + drawStep(dice);
  return inEitherOrder(dice, decimal(coarse, scale - gap), decimal(total - coarse * tenTo(gap), scale));
}

/** Terms that fit a long, as most sums of money do. They are also the cheapest to send. */
function drawShortTerms(dice: Dice): Pair {
  const scale = dice.below(5);
  const small = BigInt(dice.int32() >> dice.below(32));
  if (dice.chance(0.25))
    return [
      { unscaled: withSign(dice, dice.pick(SHORT_LIMITS)) - small, scale },
      { unscaled: small + drawStep(dice), scale },
    ];
  return [
    { unscaled: BigInt(dice.int32() >> dice.below(32)), scale },
    { unscaled: small, scale: dice.between(-2, 8) },
  ];
}

function drawTerms(dice: Dice): Pair {
  if (dice.chance(0.55)) return drawShortTerms(dice);
  const kind = dice.below(100);
  if (kind < 30) return termsOf(dice, withSign(dice, drawEdge(dice)), drawScale(dice));
  const a = kind < 96 ? drawDecimal(dice) : drawAnyDecimal(dice, 1);
  if (kind < 55) return [a, drawDecimal(dice)];
  if (kind < 65) return inEitherOrder(dice, a, negated(drawNeighbour(dice, a)));
  if (kind === 99)
    return inEitherOrder(dice, a, decimal(dice.chance(0.5) ? 0n : drawUnscaled(dice), drawAnyScale(dice, 0.5)));
  return [a, decimal(drawUnscaled(dice), a.scale + (dice.chance(0.6) ? 0 : dice.between(-19, 19)))];
}

function drawRoundedTerms(dice: Dice): [...Pair, PlainContext] {
  const kind = dice.below(10);
  if (kind < 3) return [...drawTerms(dice), drawContext(dice)];
  const { unscaled, kept } = drawTie(dice);
  const scale = drawAnyScale(dice);
  if (kind < 6) return [...termsOf(dice, unscaled, scale), contextOf(dice, kept)];
  // A term that starts about where the other, or the precision, ends: it can only tip the rounding, or just do more.
  const large = decimal(kind < 8 ? unscaled : drawUnscaled(dice), scale);
  const small = dice.chance(0.1) ? 0n : drawUnscaled(dice);
  const precision = dice.chance(0.6) ? kept : digitsIn(large.unscaled) + dice.below(6);
  const below = Math.max(precision - digitsIn(large.unscaled), 0) + digitsIn(small) + dice.between(-2, 4);
  const smallScale = dice.chance(0.1) ? drawFarScale(dice) : scale + below;
  return [...inEitherOrder(dice, large, decimal(small, smallScale)), contextOf(dice, precision)];
}

export const decimalSum: CaseSource = {
  batchSize: 2048,
  draw(dice, { name, params }) {
    const args = params.length === 2 ? drawTerms(dice) : drawRoundedTerms(dice);
    if (name === 'subtract') args[1] = negated(args[1]);
    return args;
  },
  admits(args) {
    const precision = precisionOf(args[2]);
    return (
      (precision > 0 && precision <= MOST_DIGITS) ||
      isQuickGap((args[0] as PlainDecimal).scale - (args[1] as PlainDecimal).scale)
    );
  },
};

export const decimalProduct: CaseSource = {
  draw(dice, { params }) {
    const kind = dice.below(10);
    const scales = [drawAnyScale(dice, 0.1), drawAnyScale(dice, 0.1)];
    const factors = (a: bigint, b: bigint): Pair => inEitherOrder(dice, decimal(a, scales[0]), decimal(b, scales[1]));
    if (params.length === 3 && kind >= 5) {
      const { unscaled, kept } = drawTie(dice);
      const twos = dice.below(12);
      return [...factors(unscaled << BigInt(twos), tenTo(twos) >> BigInt(twos)), contextOf(dice, kept)];
    }
    const a = drawUnscaled(dice);
    const b = kind % 2 === 0 && a !== 0n ? withSign(dice, drawEdge(dice)) / a + drawStep(dice) : drawUnscaled(dice);
    return params.length === 3 ? [...factors(a, b), drawContext(dice)] : factors(a, b);
  },
};

/** Operands, with the precision and the number of extra places at which their quotient is hard to round. */
interface Division {
  readonly top: bigint;
  readonly bottom: bigint;
  readonly precision: number;
  readonly places: number;
}

function drawDivision(dice: Dice): Division {
  if (dice.chance(0.08)) {
    // Equal and opposite operands at an edge, where one sign may be held otherwise than the other.
    const edge = drawEdge(dice);
    const bottom = withSign(dice, dice.chance(0.8) ? edge : edge + drawStep(dice));
    return { top: withSign(dice, edge), bottom, precision: drawContext(dice).precision, places: 0 };
  }
  const kind = dice.below(20);
  if (kind < 9) {
    const { unscaled, kept, dropped } = drawTie(dice);
    const bottom = drawFactor(dice);
    const nudge = dice.chance(0.5) ? 0n : drawStep(dice);
    return { top: unscaled * bottom + nudge, bottom, precision: kept, places: -dropped };
  }
  const { precision } = drawContext(dice);
  const places = dice.chance(0.3) ? 0 : drawScale(dice);
  if (kind < 12) {
    // A quotient that ends, with a last digit of 5 where the divisor is a power of two.
    const [common, smooth, top] = [dice.chance(0.5) ? 1n : drawFactor(dice), drawSmooth(dice), drawUnscaled(dice)];
    let length = 0;
    while ((top * tenTo(length)) % smooth !== 0n) length++;
    const short = dice.below(2);
    const digits = digitsIn((top * tenTo(length)) / smooth);
    return { top: top * common, bottom: smooth * common, precision: digits - short, places: length - short };
  }
  const bottom = dice.chance(0.9) ? drawFactor(dice) : drawUnscaled(dice);
  if (kind >= 16) return { top: drawUnscaled(dice), bottom, precision, places };
  // A remainder of nothing, one, or half the divisor.
  const whole = kind < 14 ? withSign(dice, drawEdge(dice)) : drawUnscaled(dice);
  const top = whole * bottom + (dice.chance(0.5) ? bottom / 2n : 0n) + drawStep(dice);
  return { top, bottom, precision: dice.chance(0.7) ? digitsIn(whole) + dice.between(-1, 1) : precision, places: 0 };
}

function drawQuotient(dice: Dice, { name, params }: Operation): Value[] {
  const { top, bottom, precision, places } = drawDivision(dice);
  const last = params[params.length - 1];
  const dividend = decimal(top, drawAnyScale(dice));
  // Where the result's scale is not an argument, the divisor's scale brings the hard digit to the rounding place.
  const aligned =
    last === 'RoundingMode' && params.length === 3 ? -places : name === 'divide' ? undefined : dividend.scale + places;
  const divisor = decimal(bottom, aligned !== undefined && dice.chance(0.65) ? aligned : drawAnyScale(dice));
  if (last === 'MathContext')
    return [dividend, divisor, dice.chance(0.85) ? contextOf(dice, precision) : drawContext(dice)];
  if (params.length < 4) return last === 'RoundingMode' ? [dividend, divisor, drawMode(dice)] : [dividend, divisor];
  const scale = dice.chance(0.8) ? (dividend.scale - divisor.scale + places) | 0 : drawAnyScale(dice, 0.2);
  return [dividend, divisor, scale, drawMode(dice)];
}

export const decimalQuotient: CaseSource = {
  draw: drawQuotient,
  admits(args, { name, params }) {
    const [{ scale: above }, { scale: below }] = args as Pair;
    if (params[params.length - 1] === 'RoundingMode') {
      const gap = (params.length === 4 ? (args[2] as number) : above) + below - above;
      return isQuickGap(gap) && isQuickGap(gap | 0);
    }
    return isQuickGap(precisionOf(args[2])) && (name === 'divide' || isQuickGap(above - below));
  },
};

export const decimalOrder: CaseSource = {
  draw(dice) {
    const a = drawAnyDecimal(dice, 0.15);
    const kind = dice.below(10);
    if (kind < 5) return inEitherOrder(dice, a, drawNeighbour(dice, a));
    if (kind < 7) return [a, drawAnyDecimal(dice, 0.3)];
    // First digits in the same place, or next to it.
    const other = drawUnscaled(dice);
    return [a, decimal(other, a.scale + digitsIn(other) - digitsIn(a.unscaled) + dice.between(-1, 1))];
  },
};
