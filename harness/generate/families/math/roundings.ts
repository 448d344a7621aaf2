// Arguments at which fma, scalb and IEEEremainder must round once, and a second rounding would show.
import type { Operation } from '../../../../engine/catalogue/operation.js';
import { DOUBLE_FORMAT, FLOAT_FORMAT, type BinaryFormat } from '../../../../engine/core/binary-format.js';
import { scalb } from '../../../../engine/math/exact/double.js';
import { productError } from '../../../../engine/math/rounding-errors.js';
import type { Dice } from '../../dice.js';
import { smallStep } from '../../mix.js';
import { two } from '../../powers.js';
import type { CaseSource } from '../../source.js';
import { beside, eitherSign, oddOfLength } from './doubles.js';

/** Factors in about [1, 2) and an addend to suit, for a precision. */
type FusedShape = (dice: Dice, precision: number) => [number, number, number];

const formatOf = ({ params }: Operation): BinaryFormat => (params[0] === 'float' ? FLOAT_FORMAT : DOUBLE_FORMAT);
const rounded = (x: number, precision: number): number => (precision === FLOAT_FORMAT.precision ? Math.fround(x) : x);

/** In [1, 2), with exactly this many significant bits. */
function unit(dice: Dice, length: number): number {
  return oddOfLength(dice, length) * two(1 - length);
}

/** Only the product's low half is left. */
const cancelling: FusedShape = (dice, precision) => {
  const [a, b] = [unit(dice, precision), unit(dice, dice.between(2, precision))];
  return [a, b, smallStep(dice.int32()) * two(1 - precision) - a * b];
};

/** The product is a tie, which an addend of any smallness breaks. */
const tiedProduct: FusedShape = (dice, precision) => {
  const length = dice.between(2, precision);
  const addend = dice.chance(0.1) ? 0 : two(-precision - dice.below(dice.chance(0.7) ? 2 * precision : 1100));
  return [
    unit(dice, length),
    unit(dice, Math.min(precision, precision + dice.between(1, 2) - length)),
    eitherSign(dice, addend),
  ];
};

/** The product is a hair from half an ulp of the addend: (1 + e)(1 - e) = 1 - e². */
const nearlyHalfAnUlp: FusedShape = (dice, precision) => {
  const hair = dice.below(two(dice.below(10))) * two(1 - precision);
  const addend = dice.chance(0.2)
    ? dice.pick([1, 2 - two(1 - precision)])
    : unit(dice, dice.between(precision - 1, precision));
  return [
    1 + hair,
    1 - hair,
    eitherSign(dice, addend) * two(precision + dice.pick([0, 0, 0, 1, -1, -dice.below(precision)])),
  ];
};

/** The addend brings an inexact product to a tie, or a hair from one. */
const completingTie: FusedShape = (dice, precision) => {
  const [a, b] = [unit(dice, precision), unit(dice, precision)];
  const product = rounded(a * b, precision);
  const lost = a * b - product + productError(a, b, a * b);
  const halfUlp = two((product < 2 ? 0 : 1) - precision);
  return [a, b, (eitherSign(dice, halfUlp) - lost) * (1 + smallStep(dice.int32()) * two(1 - precision))];
};

const overlapping: FusedShape = (dice, precision) => [
  unit(dice, dice.between(1, precision)),
  unit(dice, precision),
  eitherSign(dice, unit(dice, dice.between(1, precision))) * two(dice.between(-2 * precision - 3, precision + 3)),
];

const FUSED_SHAPES = [cancelling, tiedProduct, nearlyHalfAnUlp, completingTie, overlapping];

/** An exponent that is moderate, anywhere, among the subnormals or at the top. */
function resultExponent(dice: Dice, { precision, tiniestExponent, maxExponent }: BinaryFormat): number {
  switch (dice.below(5)) {
    case 0:
      return dice.between(tiniestExponent, maxExponent);
    case 1:
      return dice.between(tiniestExponent - 3, tiniestExponent + 2 * precision);
    case 2:
      return dice.chance(0.5) ? maxExponent - dice.between(-1, 2) : tiniestExponent + precision - dice.below(4);
    default:
      return dice.between(-30, 30);
  }
}

function drawFused(dice: Dice, operation: Operation): number[] {
  const format = formatOf(operation);
  const [a, b, c] = dice.pick(FUSED_SHAPES)(dice, format.precision);
  const scale = resultExponent(dice, format) - (Math.abs(c) > 4 ? Math.ceil(Math.abs(c)).toString(2).length - 1 : 0);
  const room = Math.max(1, format.maxExponent - Math.abs(scale >> 1));
  const scaleOfA = (scale >> 1) + (dice.chance(0.3) ? dice.between(-room, room) : 0);
  const [signOfA, signOfB] = [eitherSign(dice, 1), eitherSign(dice, 1)];
  const args = [
    scalb(signOfA * a, scaleOfA),
    scalb(signOfB * b, scale - scaleOfA),
    scalb(signOfA * signOfB * c, scale),
  ];
  return args.map((arg) => rounded(arg, format.precision));
}

/** Mostly the result is subnormal, and the bits that it loses are a tie or one last bit from a tie. */
function drawScaling(dice: Dice, operation: Operation): number[] {
  const format = formatOf(operation);
  const { precision, tiniestExponent, maxExponent } = format;
  const kept = dice.below(precision);
  const hair = dice.between(-1, 1) * two(1 - dice.between(Math.min(kept + 2, precision), precision));
  const from = dice.chance(0.5) ? dice.between(tiniestExponent, maxExponent) : resultExponent(dice, format);
  const to = dice.chance(0.7) ? tiniestExponent + kept - 1 : resultExponent(dice, format);
  return [rounded(eitherSign(dice, scalb(unit(dice, kept + 1) + hair, from)), precision), to - from];
}

/** A quotient of any size that is whole or a half. */
function drawRemainder(dice: Dice): number[] {
  const length = dice.between(1, 52);
  const divisor = scalb(unit(dice, length), resultExponent(dice, DOUBLE_FORMAT));
  const quotient = oddOfLength(dice, dice.between(1, 53 - length)) * two(dice.pick([-1, -1, -1, 0, dice.below(1000)]));
  return [eitherSign(dice, beside(dice, quotient * divisor)), eitherSign(dice, divisor)];
}

export const roundingCases: Record<string, CaseSource> = {
  fused: { share: 0.5, draw: drawFused },
  scaling: { share: 0.5, draw: drawScaling },
  'nearest-remainder': { share: 0.3, draw: drawRemainder },
};
