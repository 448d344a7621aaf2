// Both generators can be run backward, so a seed can be solved for the output that it should give first.
import type { RandomSource } from '../../random/random-source.js';
import { inverseModulo64 } from '../../random/modular-inverse.js';
import { drawLong } from '../../primitives/primitives.js';

const LCG_MULTIPLIER = 0x5deece66dn;
const LCG_INCREMENT = 11n;
const LCG_INVERSE = inverseModulo64(LCG_MULTIPLIER);
const SPLITMIX_STRIDE = 0x9e3779b97f4a7c15n;
/** SplitMix's rounds, the last first: each undoes a multiplication, then a shift. */
const INT_ROUNDS = [
  [inverseModulo64(0xcb24d0a5c88c35b3n), 28n],
  [inverseModulo64(0x62a9d9ed799705f5n), 33n],
];
const LONG_ROUNDS = [
  [1n, 31n],
  [inverseModulo64(0x94d049bb133111ebn), 27n],
  [inverseModulo64(0xbf58476d1ce4e5b9n), 30n],
];

export function anySeed(random: RandomSource): bigint {
  if (random.chance(0.15)) return BigInt(random.between(-50, 50));
  if (random.chance(0.1)) return BigInt.asIntN(64, drawLong(random) ^ LCG_MULTIPLIER);
  return random.chance(0.5) ? drawLong(random) : BigInt.asIntN(64, random.bits(64));
}

/** A seed for Random whose int number `position`, counting from 1, is `output`. */
export function randomSeedFor(random: RandomSource, output: number, position = 1): bigint {
  let state = (BigInt(output) << 16n) | BigInt(random.pick([0, 0xffff, random.below(0x10000), random.below(0x10000)]));
  for (let step = 0; step < position; step++) state = BigInt.asUintN(48, (state - LCG_INCREMENT) * LCG_INVERSE);
  return BigInt.asIntN(64, (random.chance(0.5) ? 0n : random.bits(16) << 48n) | (state ^ LCG_MULTIPLIER));
}

/** A seed for SplittableRandom whose first long, or first int, is `output`. */
export function splittableSeedFor(random: RandomSource, output: bigint | number): bigint {
  let word = typeof output === 'bigint' ? output : (BigInt(output) << 32n) | random.bits(32);
  for (const [inverse, shift] of typeof output === 'bigint' ? LONG_ROUNDS : INT_ROUNDS) {
    const shifted = BigInt.asUintN(64, word * inverse);
    word = shifted ^ (shifted >> shift) ^ (shifted >> (2n * shift));
  }
  return BigInt.asIntN(64, word - SPLITMIX_STRIDE);
}
