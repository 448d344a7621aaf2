// Ways of drawing doubles that the generators of Math share.
import { fromWords, highWord, lowWord } from '../../../../engine/core/bits.js';
import type { Dice } from '../../dice.js';
import { signOf, smallStep } from '../../mix.js';
import { two } from '../../powers.js';

export function eitherSign(dice: Dice, x: number): number {
  return signOf(dice.int32()) * x;
}

/** In [1, 2), with all 52 bits of the fraction random. */
export function significand(dice: Dice): number {
  return fromWords(0x3ff00000 | (dice.int32() & 0xfffff), dice.int32());
}

export function uniform(dice: Dice, low: number, high: number): number {
  return low + (significand(dice) - 1) * (high - low);
}

/** Positive, with its exponent uniform in a range. */
export function ofExponent(dice: Dice, low: number, high: number): number {
  return significand(dice) * two(dice.between(low, high));
}

/** An odd whole number of exactly this many bits, from 1 to 53. */
export function oddOfLength(dice: Dice, length: number): number {
  return 2 * Math.floor(significand(dice) * two(length - 2)) + 1;
}

/** Moved away from zero by this many ulps, unless that would leave the numbers. */
export function nudged(x: number, steps: number): number {
  const low = (lowWord(x) >>> 0) + steps;
  const moved = fromWords(highWord(x) + Math.floor(low / 0x100000000), low | 0);
  return Number.isNaN(moved) || Number.isNaN(x) ? x : moved;
}

/** The value itself, or a neighbour. */
export function beside(dice: Dice, x: number): number {
  return nudged(x, smallStep(dice.int32()));
}

/** At any small distance from a threshold, or where a comparison of high words alone would put that threshold. */
export function around(dice: Dice, x: number): number {
  switch (dice.below(4)) {
    case 0:
      return beside(dice, x);
    case 1:
      return x === 0 ? x : beside(dice, fromWords(highWord(x) + dice.between(-3, 3), 0));
    case 2:
      return nudged(x, dice.int32() * dice.between(1, 8));
    default:
      return nudged(x, Math.round(dice.int32() * two(dice.between(-30, 14))));
  }
}
