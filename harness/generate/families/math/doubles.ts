// Ways of drawing doubles that the generators of Math share.
import { fromWords, highWord, lowWord } from '../../../../engine/core/bits.js';
import type { RandomSource } from '../../random/random-source.js';
import { signOf, smallStep } from '../../random/mix.js';
import { two } from '../../../../values/model/powers.js';

export function eitherSign(random: RandomSource, x: number): number {
  return signOf(random.int32()) * x;
}

/** In [1, 2), with all 52 bits of the fraction random. */
export function significand(random: RandomSource): number {
  return fromWords(0x3ff00000 | (random.int32() & 0xfffff), random.int32());
}

export function uniform(random: RandomSource, low: number, high: number): number {
  return low + (significand(random) - 1) * (high - low);
}

/** Positive, with its exponent uniform in a range. */
export function ofExponent(random: RandomSource, low: number, high: number): number {
  return significand(random) * two(random.between(low, high));
}

/** An odd whole number of exactly this many bits, from 1 to 53. */
export function oddOfLength(random: RandomSource, length: number): number {
  return 2 * Math.floor(significand(random) * two(length - 2)) + 1;
}

/** Moved away from zero by this many ulps, unless that would leave the numbers. */
export function nudged(x: number, steps: number): number {
  const low = (lowWord(x) >>> 0) + steps;
  const moved = fromWords(highWord(x) + Math.floor(low / 0x100000000), low | 0);
  return Number.isNaN(moved) || Number.isNaN(x) ? x : moved;
}

/** The value itself, or a neighbour. */
export function beside(random: RandomSource, x: number): number {
  return nudged(x, smallStep(random.int32()));
}

/** At any small distance from a threshold, or where a comparison of high words alone would put that threshold. */
export function around(random: RandomSource, x: number): number {
  switch (random.below(4)) {
    case 0:
      return beside(random, x);
    case 1:
      return x === 0 ? x : beside(random, fromWords(highWord(x) + random.between(-3, 3), 0));
    case 2:
      return nudged(x, random.int32() * random.between(1, 8));
    default:
      return nudged(x, Math.round(random.int32() * two(random.between(-30, 14))));
  }
}
