import type { Operation } from '../../../../engine/catalogue/operation.js';
import { isRadix } from '../../../../engine/lang/digit.js';
import type { Dice } from '../../dice.js';
import { drawInt, drawLong } from '../../primitives.js';
import type { CaseSource } from '../../source.js';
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

export function drawRadix(dice: Dice): number {
  if (dice.chance(0.03)) return dice.pick(BAD_RADIXES);
  return dice.chance(0.4) ? dice.pick([10, 10, 10, 16, 16, 2, 8, 36]) : dice.between(2, 36);
}

/** A magnitude that tries the overflow check of a type of so many bits. */
function drawMagnitude(dice: Dice, bits: number, radix: number): bigint {
  const limit = 1n << BigInt(bits - dice.below(2));
  switch (dice.below(12)) {
    case 0:
    case 1:
      return limit + BigInt(dice.between(-2, 2));
    case 2:
      return limit + BigInt(dice.between(-2 * radix, 2 * radix));
    case 3: // One digit too many.
      return (limit - BigInt(dice.below(3))) * BigInt(radix) + BigInt(dice.below(radix));
    case 4: // Wraps to a harmless value.
      return limit * BigInt(dice.between(1, radix)) + dice.bits(dice.below(bits));
    case 5:
      return (1n << BigInt(dice.pick([7, 8, 15, 16, 31, 32, 53, 63, 64]))) + BigInt(dice.between(-3, 3));
    case 6:
      return drawPower(dice, bits + 1, radix) + BigInt(dice.between(-1, 1));
    case 7:
      return dice.bits(bits + dice.between(-1, 5));
    default:
      return dice.bits(dice.between(0, bits));
  }
}

function drawPower(dice: Dice, bits: number, radix: number): bigint {
  const mostDigits = (1n << BigInt(bits)).toString(radix).length;
  return BigInt(radix) ** BigInt(dice.below(mostDigits));
}

export function drawWholeNumeral(dice: Dice, bits: number, radix: number, prefix = '', negatives = 0.4): string {
  if (dice.chance(0.03)) return drawNearNumeral(dice);
  // Now and then the digits are of the next radix, which has one that this lacks.
  const written = radix < 36 && dice.chance(0.04) ? radix + 1 : radix;
  let digits = drawMagnitude(dice, bits, radix).toString(written);
  if (dice.chance(0.25)) digits = digits.toUpperCase();
  if (dice.chance(0.1)) digits = '0'.repeat(dice.pick([1, 1, 2, 10, 70])) + digits;
  if (dice.chance(0.06)) digits = inOtherScript(digits, dice);
  const sign = dice.chance(negatives) ? '-' : dice.chance(0.15) ? '+' : '';
  const text = dice.chance(0.01) ? prefix + sign + digits : sign + prefix + digits;
  return dice.chance(0.1) ? damage(text, dice) : text;
}

/** The numeral amid other text, with the range that holds it, or one that is slightly off. */
function inRange(numeral: string, dice: Dice): [string, number, number] {
  const before = dice.pick(['', '', '1', '-', '+', ' x']);
  const text = before + numeral + dice.pick(['', '', '0', '9 ', '-']);
  const range: [string, number, number] = [text, before.length, before.length + numeral.length];
  if (dice.chance(0.12)) {
    const end = dice.pick([1, 2] as const);
    range[end] = dice.pick([
      range[end] - 1,
      range[end] + 1,
      range[3 - end] as number,
      -1,
      text.length + 1,
      drawInt(dice),
    ]);
  }
  return range;
}

/** For every `parse…`, `valueOf` and `decode` of the four whole types. */
export const wholeNumeral: CaseSource = {
  draw(dice, { owner, name, params }) {
    if (name === 'decode') {
      const [prefix, radix] = dice.pick(PREFIXES);
      return [drawWholeNumeral(dice, BITS[owner], radix, prefix)];
    }
    const radix = params.length > 1 ? drawRadix(dice) : 10;
    const prefix = radix === 16 && dice.chance(0.03) ? '0x' : '';
    const negatives = name.includes('Unsigned') ? 0.05 : 0.4;
    const numeral = drawWholeNumeral(dice, BITS[owner], isRadix(radix) ? radix : 10, prefix, negatives);
    if (params.length === 1) return [numeral];
    return params.length === 2 ? [numeral, radix] : [...inRange(numeral, dice), radix];
  },
};

function asOwnersType(value: bigint, { owner }: Operation): number | bigint {
  return owner === 'Long' ? BigInt.asIntN(64, value) : Number(BigInt.asIntN(32, value));
}

/** Numbers whose digits in the radix have runs of zeros or of its top digit, which printing in chunks gets wrong. */
export const numberAndRadix: CaseSource = {
  draw(dice, operation) {
    const radix = operation.params.length > 1 ? drawRadix(dice) : 10;
    const bits = BITS[operation.owner];
    const power = drawPower(dice, bits, isRadix(radix) ? radix : 10);
    const round = dice.chance(0.3) ? power : (dice.bits(dice.between(1, bits)) / power) * power;
    const value = (round + BigInt(dice.between(-1, 2))) * (dice.chance(0.25) ? -1n : 1n);
    const number = dice.chance(0.5) ? asOwnersType(value, operation) : bits === 64 ? drawLong(dice) : drawInt(dice);
    return operation.params.length > 1 ? [number, radix] : [number];
  },
};

/** A dividend at or beside a multiple of the divisor, with both read as unsigned. */
export const unsignedDivision: CaseSource = {
  share: 0.4,
  draw(dice, operation) {
    const bits = BITS[operation.owner];
    const divisor = BigInt.asUintN(bits, dice.chance(0.5) ? drawLong(dice) : dice.bits(dice.between(1, bits))) || 1n;
    const near = dice.chance(0.3) ? 1n << BigInt(bits - dice.below(2)) : dice.bits(bits);
    const dividend = (near / divisor) * divisor + BigInt(dice.between(-1, 1));
    return [asOwnersType(dividend, operation), asOwnersType(divisor, operation)];
  },
};
