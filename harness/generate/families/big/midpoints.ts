// Values half way between two floats or doubles, and a hair to each side: where rounding twice, or early, shows.
import { tenTo } from '../../../../engine/big/decimal/whole.js';
import type { PlainDecimal } from '../../../../engine/catalogue/types.js';
import { DOUBLE_FORMAT, FLOAT_FORMAT, type BinaryFormat } from '../../../../engine/core/binary-format.js';
import type { RandomSource } from '../../random/random-source.js';
import type { CaseSource } from '../../random/source.js';
import { decimal, digitsIn, drawAnyDecimal, drawNeighbour } from './decimals.js';
import { drawOfDigits, drawStep, withSign } from './integers.js';

function formatOf(result: string): BinaryFormat {
  return result === 'float' ? FLOAT_FORMAT : DOUBLE_FORMAT;
}

/** An odd number of one bit more than the format keeps. */
function drawOddSignificand(random: RandomSource, { precision }: BinaryFormat): bigint {
  const top = 1n << BigInt(precision);
  const kind = random.below(8);
  return (
    (kind === 0 ? top + 2n * BigInt(random.below(2)) : kind === 1 ? 2n * top - 1n : top | random.bits(precision)) | 1n
  );
}

function drawDecimalMidpoint(random: RandomSource, format: BinaryFormat): PlainDecimal {
  const [lowest, highest] = [format.tiniestExponent - 1, format.maxExponent - format.precision];
  const kind = random.below(20);
  const isSubnormal = kind === 0;
  const odd = isSubnormal ? random.bits(random.below(format.precision)) | 1n : drawOddSignificand(random, format);
  const exponent =
    kind < 2 ? lowest : kind < 3 ? highest : kind < 7 ? random.between(lowest, highest) : random.between(-80, 30);
  const signed = withSign(random, odd);
  if (exponent >= 0) return decimal(signed << BigInt(exponent), 0);
  return decimal((signed * tenTo(-exponent)) >> BigInt(-exponent), -exponent);
}

export const decimalMidpoint: CaseSource = {
  batchSize: 512,
  draw(random, { result }) {
    const kind = random.below(10);
    if (kind < 2) return [drawAnyDecimal(random, 0.2)];
    // Around the limits of the short cut that divides one exact double by another.
    if (kind < 3)
      return [decimal(withSign(random, drawOfDigits(random, random.between(6, 19))), random.between(-25, 25))];
    const midpoint = drawDecimalMidpoint(random, formatOf(result));
    if (kind < 7) return [drawNeighbour(random, midpoint)];
    const cut = Math.max(digitsIn(midpoint.unscaled) - random.between(7, 25), 0);
    return [decimal(midpoint.unscaled / tenTo(cut) + drawStep(random), midpoint.scale - cut)];
  },
};

export const integerMidpoint: CaseSource = {
  share: 0.7,
  draw(random, { result }) {
    const format = formatOf(result);
    const highest = format.maxExponent - format.precision;
    const exponent = random.pick([
      highest + random.between(-1, 1),
      random.below(highest),
      random.below(80),
      random.below(16),
    ]);
    const nudge = drawStep(random) << BigInt(random.chance(0.5) ? 0 : random.below(exponent + 1));
    return [withSign(random, (drawOddSignificand(random, format) << BigInt(exponent)) + nudge)];
  },
};
