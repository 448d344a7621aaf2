// Both generators can be run backward, so a seed can be solved for the output that it should give first.
import type { Dice } from '../../dice.js';
import { inverseModulo64 } from '../../modular-inverse.js';
import { drawLong } from '../../primitives.js';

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

export function anySeed(dice: Dice): bigint {
  if (dice.chance(0.15)) return BigInt(dice.between(-50, 50));
  if (dice.chance(0.1)) return BigInt.asIntN(64, drawLong(dice) ^ LCG_MULTIPLIER);
  return dice.chance(0.5) ? drawLong(dice) : BigInt.asIntN(64, dice.bits(64));
}

/** A seed for Random whose int number `position`, counting from 1, is `output`. */
export function randomSeedFor(dice: Dice, output: number, position = 1): bigint {
  let state = (BigInt(output) << 16n) | BigInt(dice.pick([0, 0xffff, dice.below(0x10000), dice.below(0x10000)]));
  for (let step = 0; step < position; step++) state = BigInt.asUintN(48, (state - LCG_INCREMENT) * LCG_INVERSE);
  return BigInt.asIntN(64, (dice.chance(0.5) ? 0n : dice.bits(16) << 48n) | (state ^ LCG_MULTIPLIER));
}

/** A seed for SplittableRandom whose first long, or first int, is `output`. */
export function splittableSeedFor(dice: Dice, output: bigint | number): bigint {
  let word = typeof output === 'bigint' ? output : (BigInt(output) << 32n) | dice.bits(32);
  for (const [inverse, shift] of typeof output === 'bigint' ? LONG_ROUNDS : INT_ROUNDS) {
    const shifted = BigInt.asUintN(64, word * inverse);
    word = shifted ^ (shifted >> shift) ^ (shifted >> (2n * shift));
  }
  return BigInt.asIntN(64, word - SPLITMIX_STRIDE);
}
