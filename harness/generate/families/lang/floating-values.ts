import { doubleBits, floatBits, floatFromBits, powerOfTwo } from '../../../../engine/core/bits.js';
import { float16ToFloat } from '../../../../engine/lang/float16.js';
import type { RandomSource } from '../../random/random-source.js';
import { drawDouble, drawFloat } from '../../primitives/primitives.js';
import type { CaseSource } from '../../random/source.js';
import { drawDigits, floatingOf, type Floating } from './floating-numerals.js';

/** A whole number of exactly so many bits, up to 53. */
function drawSignificand(random: RandomSource, bits: number): number {
  const fraction = random.fraction() + random.below(0x100000) * powerOfTwo(-52);
  return Math.floor((1 + fraction) * powerOfTwo(bits - 1));
}

/** One of the two values whose midpoint is a short decimal, as 1e23 is: does the end of the interval count? */
function drawBesideShortMidpoint(random: RandomSource, { precision }: Floating): number {
  const decade = random.between(1, precision === 24 ? 10 : 23);
  const fives = 5n ** BigInt(decade);
  const midpoint = ((((1n << BigInt(precision)) | random.bits(precision)) / fives) | 1n) * fives;
  return Number(midpoint + (random.chance(0.5) ? 1n : -1n)) * powerOfTwo(decade + random.below(random.pick([4, 60])));
}

function drawPrintedMagnitude(random: RandomSource, type: Floating): number {
  switch (random.below(9)) {
    case 0:
      return drawBesideShortMidpoint(random, type);
    case 1: // The interval is lopsided.
      return powerOfTwo(random.between(type.tiniestExponent, type.topExponent + type.precision - 1));
    case 2: // Fewer digits than Java prints.
      return drawSignificand(random, random.between(1, 12)) * powerOfTwo(type.tiniestExponent);
    case 3: // Midway between the two shortest decimals, or exact in few digits.
      return (
        drawSignificand(random, random.between(2, type.precision)) *
        powerOfTwo(-random.between(1, random.pick([8, 40])))
      );
    case 4: // Whole numbers, which JDK 17 prints another way.
      return drawSignificand(random, type.precision) * powerOfTwo(random.between(-1, 66 - type.precision));
    case 5:
      return Number(
        `0.${drawDigits(random, random.between(1, type.digits))}e${random.between(-type.decades - 8, type.decades)}`,
      );
    case 6:
      return Number(`0.${drawDigits(random, random.between(1, type.digits))}e${random.between(-8, 28)}`);
    case 7: {
      // The notation changes, or a carry adds a digit.
      const power = Number(
        `1e${random.pick([-3, 7, random.between(-8, 25), random.between(-type.decades, type.decades)])}`,
      );
      return power + power * random.between(-4, 4) * powerOfTwo(-type.precision);
    }
    default: // Where JDK 17 computes in an int or a long.
      return drawSignificand(random, type.precision) * powerOfTwo(random.between(-45, 95) - type.precision);
  }
}

/** A float or a double whose digits are hard to get right. */
export function drawPrinted(random: RandomSource, owner: string): number {
  const value = drawPrintedMagnitude(random, floatingOf(owner)) * (random.chance(0.2) ? -1 : 1);
  return owner === 'Float' ? Math.fround(value) : value;
}

export const printedNumber: CaseSource = {
  share: 0.6,
  draw: (random, { owner }) => [drawPrinted(random, owner)],
};

/** The encodings of edge values, which are not edges as integers. */
export const floatingBits: CaseSource = {
  share: 0.6,
  draw(random, { params: [type] }) {
    if (type === 'short') return [random.int32() >> 16];
    // A NaN's bits depend on the machine, so NaNs are left to the integers' own sources.
    return [type === 'int' ? floatBits(drawFloat(random) || 0) : doubleBits(drawDouble(random) || 0)];
  },
};

/** Floats at and beside the binary16 values and their midpoints. */
export const float16: CaseSource = {
  share: 0.7,
  draw(random) {
    const bits = random.chance(0.2) ? random.pick([0, 1, 0x3ff, 0x400, 0x7bfe, 0x7bff]) : random.below(0x7c00);
    const ulp = powerOfTwo(Math.max(bits >> 10, 1) - 25);
    const centre = floatBits(float16ToFloat(bits) + (random.chance(0.8) ? ulp / 2 : 0));
    const hair = random.between(-1, 1) << random.pick([0, random.below(23)]);
    return [floatFromBits(Math.abs(centre + hair)) * (random.chance(0.3) ? -1 : 1)];
  },
};
