import { doubleBits, floatBits, floatFromBits, powerOfTwo } from '../../../../engine/core/bits.js';
import { float16ToFloat } from '../../../../engine/lang/float16.js';
import type { Dice } from '../../dice.js';
import { drawDouble, drawFloat } from '../../primitives.js';
import type { CaseSource } from '../../source.js';
import { drawDigits, floatingOf, type Floating } from './floating-numerals.js';

/** A whole number of exactly so many bits, up to 53. */
function drawSignificand(dice: Dice, bits: number): number {
  const fraction = dice.fraction() + dice.below(0x100000) * powerOfTwo(-52);
  return Math.floor((1 + fraction) * powerOfTwo(bits - 1));
}

/** One of the two values whose midpoint is a short decimal, as 1e23 is: does the end of the interval count? */
function drawBesideShortMidpoint(dice: Dice, { precision }: Floating): number {
  const decade = dice.between(1, precision === 24 ? 10 : 23);
  const fives = 5n ** BigInt(decade);
  const midpoint = ((((1n << BigInt(precision)) | dice.bits(precision)) / fives) | 1n) * fives;
  return Number(midpoint + (dice.chance(0.5) ? 1n : -1n)) * powerOfTwo(decade + dice.below(dice.pick([4, 60])));
}

function drawPrintedMagnitude(dice: Dice, type: Floating): number {
  switch (dice.below(9)) {
    case 0:
      return drawBesideShortMidpoint(dice, type);
    case 1: // The interval is lopsided.
      return powerOfTwo(dice.between(type.tiniestExponent, type.topExponent + type.precision - 1));
    case 2: // Fewer digits than Java prints.
      return drawSignificand(dice, dice.between(1, 12)) * powerOfTwo(type.tiniestExponent);
    case 3: // Midway between the two shortest decimals, or exact in few digits.
      return drawSignificand(dice, dice.between(2, type.precision)) * powerOfTwo(-dice.between(1, dice.pick([8, 40])));
    case 4: // Whole numbers, which JDK 17 prints another way.
      return drawSignificand(dice, type.precision) * powerOfTwo(dice.between(-1, 66 - type.precision));
    case 5:
      return Number(
        `0.${drawDigits(dice, dice.between(1, type.digits))}e${dice.between(-type.decades - 8, type.decades)}`,
      );
    case 6:
      return Number(`0.${drawDigits(dice, dice.between(1, type.digits))}e${dice.between(-8, 28)}`);
    case 7: {
      // The notation changes, or a carry adds a digit.
      const power = Number(`1e${dice.pick([-3, 7, dice.between(-8, 25), dice.between(-type.decades, type.decades)])}`);
      return power + power * dice.between(-4, 4) * powerOfTwo(-type.precision);
    }
    default: // Where JDK 17 computes in an int or a long.
      return drawSignificand(dice, type.precision) * powerOfTwo(dice.between(-45, 95) - type.precision);
  }
}

/** A float or a double whose digits are hard to get right. */
export function drawPrinted(dice: Dice, owner: string): number {
  const value = drawPrintedMagnitude(dice, floatingOf(owner)) * (dice.chance(0.2) ? -1 : 1);
  return owner === 'Float' ? Math.fround(value) : value;
}

export const printedNumber: CaseSource = {
  share: 0.6,
  draw: (dice, { owner }) => [drawPrinted(dice, owner)],
};

/** The encodings of edge values, which are not edges as integers. */
export const floatingBits: CaseSource = {
  share: 0.6,
  draw(dice, { params: [type] }) {
    if (type === 'short') return [dice.int32() >> 16];
    // A NaN's bits depend on the machine, so NaNs are left to the integers' own sources.
    return [type === 'int' ? floatBits(drawFloat(dice) || 0) : doubleBits(drawDouble(dice) || 0)];
  },
};

/** Floats at and beside the binary16 values and their midpoints. */
export const float16: CaseSource = {
  share: 0.7,
  draw(dice) {
    const bits = dice.chance(0.2) ? dice.pick([0, 1, 0x3ff, 0x400, 0x7bfe, 0x7bff]) : dice.below(0x7c00);
    const ulp = powerOfTwo(Math.max(bits >> 10, 1) - 25);
    const centre = floatBits(float16ToFloat(bits) + (dice.chance(0.8) ? ulp / 2 : 0));
    const hair = dice.between(-1, 1) << dice.pick([0, dice.below(23)]);
    return [floatFromBits(Math.abs(centre + hair)) * (dice.chance(0.3) ? -1 : 1)];
  },
};
