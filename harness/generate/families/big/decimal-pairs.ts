// Two decimals, one derived from the other so that the result lands on an edge or a tie.
import { tenTo } from '../../../../engine/big/decimal/whole.js';
import type { Operation } from '../../../../engine/catalogue/operation.js';
import type { PlainContext, PlainDecimal, Value } from '../../../../engine/catalogue/types.js';
import type { RandomSource } from '../../random/random-source.js';
import type { CaseSource } from '../../random/source.js';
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

function inEitherOrder(random: RandomSource, a: PlainDecimal, b: PlainDecimal): Pair {
  return random.int32() < 0 ? [a, b] : [b, a];
}

function drawFactor(random: RandomSource): bigint {
  return drawUnscaled(random) || 3n;
}

function precisionOf(context: Value | undefined): number {
  return context === undefined ? 0 : (context as PlainContext).precision;
}

/** Two terms, of scales that may differ, whose sum is `total`. */
function termsOf(random: RandomSource, total: bigint, scale: number): Pair {
  const gap = random.chance(0.5) ? 0 : random.below(random.chance(0.7) ? 4 : 20);
  const kind = random.below(4);
  const share = kind === 0 ? total / tenTo(gap) : (total * BigInt(random.below(1000))) / tenTo(gap + 3);
  const coarse = kind === 3 ? drawUnscaled(random) : share + drawStep(random);
  return inEitherOrder(random, decimal(coarse, scale - gap), decimal(total - coarse * tenTo(gap), scale));
}

/** Terms that fit a long, as most sums of money do. They are also the cheapest to send. */
function drawShortTerms(random: RandomSource): Pair {
  const scale = random.below(5);
  const small = BigInt(random.int32() >> random.below(32));
  if (random.chance(0.25))
    return [
      { unscaled: withSign(random, random.pick(SHORT_LIMITS)) - small, scale },
      { unscaled: small + drawStep(random), scale },
    ];
  return [
    { unscaled: BigInt(random.int32() >> random.below(32)), scale },
    { unscaled: small, scale: random.between(-2, 8) },
  ];
}

function drawTerms(random: RandomSource): Pair {
  if (random.chance(0.55)) return drawShortTerms(random);
  const kind = random.below(100);
  if (kind < 30) return termsOf(random, withSign(random, drawEdge(random)), drawScale(random));
  const a = kind < 96 ? drawDecimal(random) : drawAnyDecimal(random, 1);
  if (kind < 55) return [a, drawDecimal(random)];
  if (kind < 65) return inEitherOrder(random, a, negated(drawNeighbour(random, a)));
  if (kind === 99)
    return inEitherOrder(random, a, decimal(random.chance(0.5) ? 0n : drawUnscaled(random), drawAnyScale(random, 0.5)));
  return [a, decimal(drawUnscaled(random), a.scale + (random.chance(0.6) ? 0 : random.between(-19, 19)))];
}

function drawRoundedTerms(random: RandomSource): [...Pair, PlainContext] {
  const kind = random.below(10);
  if (kind < 3) return [...drawTerms(random), drawContext(random)];
  const { unscaled, kept } = drawTie(random);
  const scale = drawAnyScale(random);
  if (kind < 6) return [...termsOf(random, unscaled, scale), contextOf(random, kept)];
  // A term that starts about where the other, or the precision, ends: it can only tip the rounding, or just do more.
  const large = decimal(kind < 8 ? unscaled : drawUnscaled(random), scale);
  const small = random.chance(0.1) ? 0n : drawUnscaled(random);
  const precision = random.chance(0.6) ? kept : digitsIn(large.unscaled) + random.below(6);
  const below = Math.max(precision - digitsIn(large.unscaled), 0) + digitsIn(small) + random.between(-2, 4);
  const smallScale = random.chance(0.1) ? drawFarScale(random) : scale + below;
  return [...inEitherOrder(random, large, decimal(small, smallScale)), contextOf(random, precision)];
}

export const decimalSum: CaseSource = {
  batchSize: 2048,
  draw(random, { name, params }) {
    const args = params.length === 2 ? drawTerms(random) : drawRoundedTerms(random);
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
  draw(random, { params }) {
    const kind = random.below(10);
    const scales = [drawAnyScale(random, 0.1), drawAnyScale(random, 0.1)];
    const factors = (a: bigint, b: bigint): Pair => inEitherOrder(random, decimal(a, scales[0]), decimal(b, scales[1]));
    if (params.length === 3 && kind >= 5) {
      const { unscaled, kept } = drawTie(random);
      const twos = random.below(12);
      return [...factors(unscaled << BigInt(twos), tenTo(twos) >> BigInt(twos)), contextOf(random, kept)];
    }
    const a = drawUnscaled(random);
    const b =
      kind % 2 === 0 && a !== 0n ? withSign(random, drawEdge(random)) / a + drawStep(random) : drawUnscaled(random);
    return params.length === 3 ? [...factors(a, b), drawContext(random)] : factors(a, b);
  },
};

/** Operands, with the precision and the number of extra places at which their quotient is hard to round. */
interface Division {
  readonly top: bigint;
  readonly bottom: bigint;
  readonly precision: number;
  readonly places: number;
}

function drawDivision(random: RandomSource): Division {
  if (random.chance(0.08)) {
    // Equal and opposite operands at an edge, where one sign may be held otherwise than the other.
    const edge = drawEdge(random);
    const bottom = withSign(random, random.chance(0.8) ? edge : edge + drawStep(random));
    return { top: withSign(random, edge), bottom, precision: drawContext(random).precision, places: 0 };
  }
  const kind = random.below(20);
  if (kind < 9) {
    const { unscaled, kept, dropped } = drawTie(random);
    const bottom = drawFactor(random);
    const nudge = random.chance(0.5) ? 0n : drawStep(random);
    return { top: unscaled * bottom + nudge, bottom, precision: kept, places: -dropped };
  }
  const { precision } = drawContext(random);
  const places = random.chance(0.3) ? 0 : drawScale(random);
  if (kind < 12) {
    // A quotient that ends, with a last digit of 5 where the divisor is a power of two.
    const [common, smooth, top] = [
      random.chance(0.5) ? 1n : drawFactor(random),
      drawSmooth(random),
      drawUnscaled(random),
    ];
    let length = 0;
    while ((top * tenTo(length)) % smooth !== 0n) length++;
    const short = random.below(2);
    const digits = digitsIn((top * tenTo(length)) / smooth);
    return { top: top * common, bottom: smooth * common, precision: digits - short, places: length - short };
  }
  const bottom = random.chance(0.9) ? drawFactor(random) : drawUnscaled(random);
  if (kind >= 16) return { top: drawUnscaled(random), bottom, precision, places };
  // A remainder of nothing, one, or half the divisor.
  const whole = kind < 14 ? withSign(random, drawEdge(random)) : drawUnscaled(random);
  const top = whole * bottom + (random.chance(0.5) ? bottom / 2n : 0n) + drawStep(random);
  return {
    top,
    bottom,
    precision: random.chance(0.7) ? digitsIn(whole) + random.between(-1, 1) : precision,
    places: 0,
  };
}

function drawQuotient(random: RandomSource, { name, params }: Operation): Value[] {
  const { top, bottom, precision, places } = drawDivision(random);
  const last = params[params.length - 1];
  const dividend = decimal(top, drawAnyScale(random));
  // Where the result's scale is not an argument, the divisor's scale brings the hard digit to the rounding place.
  const aligned =
    last === 'RoundingMode' && params.length === 3 ? -places : name === 'divide' ? undefined : dividend.scale + places;
  const divisor = decimal(bottom, aligned !== undefined && random.chance(0.65) ? aligned : drawAnyScale(random));
  if (last === 'MathContext')
    return [dividend, divisor, random.chance(0.85) ? contextOf(random, precision) : drawContext(random)];
  if (params.length < 4) return last === 'RoundingMode' ? [dividend, divisor, drawMode(random)] : [dividend, divisor];
  const scale = random.chance(0.8) ? (dividend.scale - divisor.scale + places) | 0 : drawAnyScale(random, 0.2);
  return [dividend, divisor, scale, drawMode(random)];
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
  draw(random) {
    const a = drawAnyDecimal(random, 0.15);
    const kind = random.below(10);
    if (kind < 5) return inEitherOrder(random, a, drawNeighbour(random, a));
    if (kind < 7) return [a, drawAnyDecimal(random, 0.3)];
    // First digits in the same place, or next to it.
    const other = drawUnscaled(random);
    return [a, decimal(other, a.scale + digitsIn(other) - digitsIn(a.unscaled) + random.between(-1, 1))];
  },
};
