import type { Operation } from '../../../../engine/catalogue/operation.js';
import { isRadix } from '../../../../engine/lang/digit.js';
import type { RandomSource } from '../../random/random-source.js';
import { drawInt, drawLong } from '../../primitives/primitives.js';
import type { CaseSource } from '../../random/source.js';
import { damage, drawNearNumeral, inOtherScript } from './near-misses.js';

const BITS: Readonly<Record<string, number>> = { Byte: 8, Short: 16, Integer: 32, Long: 64 };
const BAD_RADIXES = [0, 1, 37, -1, -10, 38, 64, 266, 65546, 2147483647, -2147483648];
const PREFIXES: readonly (readonly [string, number])[] = [
  ['', 10],
  ['', 10],
  ['0', 8],
  ['0', 8],
  ['0x', 16],
  ['0X', 16],
  ['#', 16],
];

export function drawRadix(random: RandomSource): number {
  if (random.chance(0.03)) return random.pick(BAD_RADIXES);
  return random.chance(0.4) ? random.pick([10, 10, 10, 16, 16, 2, 8, 36]) : random.between(2, 36);
}

/** A magnitude that tries the overflow check of a type of so many bits. */
function drawMagnitude(random: RandomSource, bits: number, radix: number): bigint {
  const limit = 1n << BigInt(bits - random.below(2));
  switch (random.below(12)) {
    case 0:
    case 1:
      return limit + BigInt(random.between(-2, 2));
    case 2:
      return limit + BigInt(random.between(-2 * radix, 2 * radix));
    case 3: // One digit too many.
      return (limit - BigInt(random.below(3))) * BigInt(radix) + BigInt(random.below(radix));
    case 4: // Wraps to a harmless value.
      return limit * BigInt(random.between(1, radix)) + random.bits(random.below(bits));
    case 5:
      return (1n << BigInt(random.pick([7, 8, 15, 16, 31, 32, 53, 63, 64]))) + BigInt(random.between(-3, 3));
    case 6:
      return drawPower(random, bits + 1, radix) + BigInt(random.between(-1, 1));
    case 7:
      return random.bits(bits + random.between(-1, 5));
    default:
      return random.bits(random.between(0, bits));
  }
}

function drawPower(random: RandomSource, bits: number, radix: number): bigint {
  const mostDigits = (1n << BigInt(bits)).toString(radix).length;
  return BigInt(radix) ** BigInt(random.below(mostDigits));
}

export function drawWholeNumeral(
  random: RandomSource,
  bits: number,
  radix: number,
  prefix = '',
  negatives = 0.4,
): string {
  if (random.chance(0.03)) return drawNearNumeral(random);
  // Now and then the digits are of the next radix, which has one that this lacks.
  const written = radix < 36 && random.chance(0.04) ? radix + 1 : radix;
  let digits = drawMagnitude(random, bits, radix).toString(written);
  if (random.chance(0.25)) digits = digits.toUpperCase();
  if (random.chance(0.1)) digits = '0'.repeat(random.pick([1, 1, 2, 10, 70])) + digits;
  if (random.chance(0.06)) digits = inOtherScript(digits, random);
  const sign = random.chance(negatives) ? '-' : random.chance(0.15) ? '+' : '';
  const text = random.chance(0.01) ? prefix + sign + digits : sign + prefix + digits;
  return random.chance(0.1) ? damage(text, random) : text;
}

/** The numeral amid other text, with the range that holds it, or one that is slightly off. */
function inRange(numeral: string, random: RandomSource): [string, number, number] {
  const before = random.pick(['', '', '1', '-', '+', ' x']);
  const text = before + numeral + random.pick(['', '', '0', '9 ', '-']);
  const range: [string, number, number] = [text, before.length, before.length + numeral.length];
  if (random.chance(0.12)) {
    const end = random.pick([1, 2] as const);
    range[end] = random.pick([
      range[end] - 1,
      range[end] + 1,
      range[3 - end] as number,
      -1,
      text.length + 1,
      drawInt(random),
    ]);
  }
  return range;
}

/** For every `parse…`, `valueOf` and `decode` of the four whole types. */
export const wholeNumeral: CaseSource = {
  draw(random, { owner, name, params }) {
    if (name === 'decode') {
      const [prefix, radix] = random.pick(PREFIXES);
      return [drawWholeNumeral(random, BITS[owner], radix, prefix)];
    }
    const radix = params.length > 1 ? drawRadix(random) : 10;
    const prefix = radix === 16 && random.chance(0.03) ? '0x' : '';
    const negatives = name.includes('Unsigned') ? 0.05 : 0.4;
    const numeral = drawWholeNumeral(random, BITS[owner], isRadix(radix) ? radix : 10, prefix, negatives);
    if (params.length === 1) return [numeral];
    return params.length === 2 ? [numeral, radix] : [...inRange(numeral, random), radix];
  },
};

function asOwnersType(value: bigint, { owner }: Operation): number | bigint {
  return owner === 'Long' ? BigInt.asIntN(64, value) : Number(BigInt.asIntN(32, value));
}

/** Numbers whose digits in the radix have runs of zeros or of its top digit, which printing in chunks gets wrong. */
export const numberAndRadix: CaseSource = {
  draw(random, operation) {
    const radix = operation.params.length > 1 ? drawRadix(random) : 10;
    const bits = BITS[operation.owner];
    const power = drawPower(random, bits, isRadix(radix) ? radix : 10);
    const round = random.chance(0.3) ? power : (random.bits(random.between(1, bits)) / power) * power;
    const value = (round + BigInt(random.between(-1, 2))) * (random.chance(0.25) ? -1n : 1n);
    const number = random.chance(0.5)
      ? asOwnersType(value, operation)
      : bits === 64
        ? drawLong(random)
        : drawInt(random);
    return operation.params.length > 1 ? [number, radix] : [number];
  },
};

/** A dividend at or beside a multiple of the divisor, with both read as unsigned. */
export const unsignedDivision: CaseSource = {
  share: 0.4,
  draw(random, operation) {
    const bits = BITS[operation.owner];
    const divisor =
      BigInt.asUintN(bits, random.chance(0.5) ? drawLong(random) : random.bits(random.between(1, bits))) || 1n;
    const near = random.chance(0.3) ? 1n << BigInt(bits - random.below(2)) : random.bits(bits);
    const dividend = (near / divisor) * divisor + BigInt(random.between(-1, 1));
    return [asOwnersType(dividend, operation), asOwnersType(divisor, operation)];
  },
};
