// Arguments at which fma, scalb and IEEEremainder must round once, and a second rounding would show.
import type { Operation } from '../../../../engine/catalogue/operation.js';
import { DOUBLE_FORMAT, FLOAT_FORMAT, type BinaryFormat } from '../../../../engine/core/binary-format.js';
import { scalb } from '../../../../engine/math/exact/double.js';
import { productError } from '../../../../engine/math/exact/rounding-errors.js';
import type { RandomSource } from '../../random/random-source.js';
import { smallStep } from '../../random/mix.js';
import { two } from '../../../../values/model/powers.js';
import type { CaseSource } from '../../random/source.js';
import { beside, eitherSign, oddOfLength } from './doubles.js';

/** Factors in about [1, 2) and an addend to suit, for a precision. */
type FusedShape = (random: RandomSource, precision: number) => [number, number, number];

const formatOf = ({ params }: Operation): BinaryFormat => (params[0] === 'float' ? FLOAT_FORMAT : DOUBLE_FORMAT);
const rounded = (x: number, precision: number): number => (precision === FLOAT_FORMAT.precision ? Math.fround(x) : x);

/** In [1, 2), with exactly this many significant bits. */
function unit(random: RandomSource, length: number): number {
  return oddOfLength(random, length) * two(1 - length);
}

/** Only the product's low half is left. */
const cancelling: FusedShape = (random, precision) => {
  const [a, b] = [unit(random, precision), unit(random, random.between(2, precision))];
  return [a, b, smallStep(random.int32()) * two(1 - precision) - a * b];
};

/** The product is a tie, which an addend of any smallness breaks. */
const tiedProduct: FusedShape = (random, precision) => {
  const length = random.between(2, precision);
  const addend = random.chance(0.1) ? 0 : two(-precision - random.below(random.chance(0.7) ? 2 * precision : 1100));
  return [
    unit(random, length),
    unit(random, Math.min(precision, precision + random.between(1, 2) - length)),
    eitherSign(random, addend),
  ];
};

/** The product is a hair from half an ulp of the addend: (1 + e)(1 - e) = 1 - e². */
const nearlyHalfAnUlp: FusedShape = (random, precision) => {
  const hair = random.below(two(random.below(10))) * two(1 - precision);
  const addend = random.chance(0.2)
    ? random.pick([1, 2 - two(1 - precision)])
    : unit(random, random.between(precision - 1, precision));
  return [
    1 + hair,
    1 - hair,
    eitherSign(random, addend) * two(precision + random.pick([0, 0, 0, 1, -1, -random.below(precision)])),
  ];
};

/** The addend brings an inexact product to a tie, or a hair from one. */
const completingTie: FusedShape = (random, precision) => {
  const [a, b] = [unit(random, precision), unit(random, precision)];
  const product = rounded(a * b, precision);
  const lost = a * b - product + productError(a, b, a * b);
  const halfUlp = two((product < 2 ? 0 : 1) - precision);
  return [a, b, (eitherSign(random, halfUlp) - lost) * (1 + smallStep(random.int32()) * two(1 - precision))];
};

const overlapping: FusedShape = (random, precision) => [
  unit(random, random.between(1, precision)),
  unit(random, precision),
  eitherSign(random, unit(random, random.between(1, precision))) *
    two(random.between(-2 * precision - 3, precision + 3)),
];

const FUSED_SHAPES = [cancelling, tiedProduct, nearlyHalfAnUlp, completingTie, overlapping];

/** An exponent that is moderate, anywhere, among the subnormals or at the top. */
function resultExponent(random: RandomSource, { precision, tiniestExponent, maxExponent }: BinaryFormat): number {
  switch (random.below(5)) {
    case 0:
      return random.between(tiniestExponent, maxExponent);
    case 1:
      return random.between(tiniestExponent - 3, tiniestExponent + 2 * precision);
    case 2:
      return random.chance(0.5) ? maxExponent - random.between(-1, 2) : tiniestExponent + precision - random.below(4);
    default:
      return random.between(-30, 30);
  }
}

function drawFused(random: RandomSource, operation: Operation): number[] {
  const format = formatOf(operation);
  const [a, b, c] = random.pick(FUSED_SHAPES)(random, format.precision);
  const scale = resultExponent(random, format) - (Math.abs(c) > 4 ? Math.ceil(Math.abs(c)).toString(2).length - 1 : 0);
  const room = Math.max(1, format.maxExponent - Math.abs(scale >> 1));
  const scaleOfA = (scale >> 1) + (random.chance(0.3) ? random.between(-room, room) : 0);
  const [signOfA, signOfB] = [eitherSign(random, 1), eitherSign(random, 1)];
  const args = [
    scalb(signOfA * a, scaleOfA),
    scalb(signOfB * b, scale - scaleOfA),
    scalb(signOfA * signOfB * c, scale),
  ];
  return args.map((arg) => rounded(arg, format.precision));
}

/** Mostly the result is subnormal, and the bits that it loses are a tie or one last bit from a tie. */
function drawScaling(random: RandomSource, operation: Operation): number[] {
  const format = formatOf(operation);
  const { precision, tiniestExponent, maxExponent } = format;
  const kept = random.below(precision);
  const hair = random.between(-1, 1) * two(1 - random.between(Math.min(kept + 2, precision), precision));
  const from = random.chance(0.5) ? random.between(tiniestExponent, maxExponent) : resultExponent(random, format);
  const to = random.chance(0.7) ? tiniestExponent + kept - 1 : resultExponent(random, format);
  return [rounded(eitherSign(random, scalb(unit(random, kept + 1) + hair, from)), precision), to - from];
}

/** A quotient of any size that is whole or a half. */
function drawRemainder(random: RandomSource): number[] {
  const length = random.between(1, 52);
  const divisor = scalb(unit(random, length), resultExponent(random, DOUBLE_FORMAT));
  const quotient =
    oddOfLength(random, random.between(1, 53 - length)) * two(random.pick([-1, -1, -1, 0, random.below(1000)]));
  return [eitherSign(random, beside(random, quotient * divisor)), eitherSign(random, divisor)];
}

export const roundingCases: Record<string, CaseSource> = {
  fused: { share: 0.5, draw: drawFused },
  scaling: { share: 0.5, draw: drawScaling },
  'nearest-remainder': { share: 0.3, draw: drawRemainder },
};
