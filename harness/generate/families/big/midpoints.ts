// Values half way between two floats or doubles, and a hair to each side: where rounding twice, or early, shows.
import { tenTo } from '../../../../engine/big/decimal/whole.js';
import type { PlainDecimal } from '../../../../engine/catalogue/types.js';
import { DOUBLE_FORMAT, FLOAT_FORMAT, type BinaryFormat } from '../../../../engine/core/binary-format.js';
import type { Dice } from '../../dice.js';
import type { CaseSource } from '../../source.js';
import { decimal, digitsIn, drawAnyDecimal, drawNeighbour } from './decimals.js';
import { drawOfDigits, drawStep, withSign } from './integers.js';

function formatOf(result: string): BinaryFormat {
  return result === 'float' ? FLOAT_FORMAT : DOUBLE_FORMAT;
}

/** An odd number of one bit more than the format keeps. */
function drawOddSignificand(dice: Dice, { precision }: BinaryFormat): bigint {
  const top = 1n << BigInt(precision);
  const kind = dice.below(8);
  return (kind === 0 ? top + 2n * BigInt(dice.below(2)) : kind === 1 ? 2n * top - 1n : top | dice.bits(precision)) | 1n;
}

function drawDecimalMidpoint(dice: Dice, format: BinaryFormat): PlainDecimal {
  const [lowest, highest] = [format.tiniestExponent - 1, format.maxExponent - format.precision];
  const kind = dice.below(20);
  const isSubnormal = kind === 0;
  const odd = isSubnormal ? dice.bits(dice.below(format.precision)) | 1n : drawOddSignificand(dice, format);
  const exponent =
    kind < 2 ? lowest : kind < 3 ? highest : kind < 7 ? dice.between(lowest, highest) : dice.between(-80, 30);
  const signed = withSign(dice, odd);
  if (exponent >= 0) return decimal(signed << BigInt(exponent), 0);
  return decimal((signed * tenTo(-exponent)) >> BigInt(-exponent), -exponent);
}

export const decimalMidpoint: CaseSource = {
  batchSize: 512,
  draw(dice, { result }) {
    const kind = dice.below(10);
    if (kind < 2) return [drawAnyDecimal(dice, 0.2)];
    // Around the limits of the short cut that divides one exact double by another.
    if (kind < 3) return [decimal(withSign(dice, drawOfDigits(dice, dice.between(6, 19))), dice.between(-25, 25))];
    const midpoint = drawDecimalMidpoint(dice, formatOf(result));
    if (kind < 7) return [drawNeighbour(dice, midpoint)];
    const cut = Math.max(digitsIn(midpoint.unscaled) - dice.between(7, 25), 0);
    return [decimal(midpoint.unscaled / tenTo(cut) + drawStep(dice), midpoint.scale - cut)];
  },
};

export const integerMidpoint: CaseSource = {
  share: 0.7,
  draw(dice, { result }) {
    const format = formatOf(result);
    const highest = format.maxExponent - format.precision;
    const exponent = dice.pick([highest + dice.between(-1, 1), dice.below(highest), dice.below(80), dice.below(16)]);
    const nudge = drawStep(dice) << BigInt(dice.chance(0.5) ? 0 : dice.below(exponent + 1));
    return [withSign(dice, (drawOddSignificand(dice, format) << BigInt(exponent)) + nudge)];
  },
};
