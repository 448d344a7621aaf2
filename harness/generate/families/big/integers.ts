// Integers of any size, gathered where an implementation changes its representation or carries between words.
import { EXACT_TENS, tenTo } from '../../../../engine/big/decimal/whole.js';
import type { Dice } from '../../dice.js';
import { smallStep, weighted } from '../../mix.js';

type Draw = (dice: Dice) => bigint;

const BOUNDARY_BITS = weighted([53, 8], [63, 8], [64, 3], [31, 3], [32, 3], [52, 1], [62, 1], [127, 1], [128, 1]);
const NARROW_BITS = [7, 8, 15, 16, 22, 24, 26, 54, 96];
const BOUNDARIES = [...BOUNDARY_BITS, ...BOUNDARY_BITS, ...NARROW_BITS].map((bits) => 1n << BigInt(bits));
const WORDS = [0n, 0n, 1n, 0x7fffffffn, 0x80000000n, 0x80000001n, 0xfffffffen, 0xffffffffn, 0xffffffffn];
/** Lengths in words at which libraries switch to Karatsuba's, Toom's, or Burnikel and Ziegler's algorithm. */
const LONG_WORD_COUNTS = [20, 32, 33, 40, 80, 128, 160, 240];

export function drawStep(dice: Dice): bigint {
  return BigInt(smallStep(dice.int32()));
}

export function withSign(dice: Dice, magnitude: bigint): bigint {
  return dice.int32() < 0 ? -magnitude : magnitude;
}

/** Exactly so many decimal digits, from 1 up. */
export function drawOfDigits(dice: Dice, count: number): bigint {
  const leading = count % 9 || 9;
  const least = EXACT_TENS[leading - 1];
  let value = BigInt(least + dice.below(9 * least));
  for (let have = leading; have < count; have += 9) value = value * 1_000_000_000n + BigInt(dice.below(1e9));
  return value;
}

/** A limit of a machine type, or a power of ten: where a result is most likely to be mishandled. */
export function drawEdge(dice: Dice): bigint {
  return (dice.chance(0.7) ? dice.pick(BOUNDARIES) : tenTo(dice.below(dice.chance(0.7) ? 21 : 42))) + drawStep(dice);
}

/** Words of zeros and ones make long carries, and the rare correction steps of long division. */
export function drawWords(dice: Dice, count: number): bigint {
  let value = 0n;
  for (let have = 0; have < count; have++) {
    value = (value << 32n) | (dice.chance(0.75) ? dice.pick(WORDS) : BigInt(dice.int32() >>> 0));
  }
  return value;
}

/** A product of twos and fives, by which every quotient ends. */
export function drawSmooth(dice: Dice): bigint {
  const most = dice.chance(0.8) ? 6 : 70;
  const power = dice.below(most);
  return (dice.chance(0.5) ? 1n << BigInt(power) : tenTo(power) >> BigInt(power)) * tenTo(dice.below(3));
}

const FAMILIES = weighted<Draw>(
  [() => 0n, 2],
  [(dice) => BigInt(dice.below(13)), 4],
  [(dice) => drawOfDigits(dice, dice.between(1, 9)), 10],
  [(dice) => drawOfDigits(dice, dice.between(10, 20)), 6],
  [(dice) => drawOfDigits(dice, dice.between(21, 45)), 3],
  [drawEdge, 9],
  [(dice) => dice.pick(BOUNDARIES) + BigInt(dice.int32() >> dice.below(32)), 2],
  // These cross a boundary when zeros are appended.
  [(dice) => dice.pick(BOUNDARIES) / tenTo(dice.below(19)) + drawStep(dice), 3],
  [(dice) => drawOfDigits(dice, dice.between(1, 12)) * tenTo(dice.below(24)), 4],
  [(dice) => BigInt(dice.between(1, 9)) * tenTo(dice.below(40)) + drawStep(dice), 2],
  [(dice) => (1n << BigInt(dice.below(140))) + drawStep(dice), 2],
  [(dice) => drawWords(dice, dice.between(1, 5)), 2],
  [drawSmooth, 1],
);

/** Up to about 45 digits, and one in 500 far longer. */
export function drawUnscaled(dice: Dice): bigint {
  if (dice.chance(0.002)) return withSign(dice, drawLongUnscaled(dice));
  return withSign(dice, dice.pick(FAMILIES)(dice));
}

function drawLongUnscaled(dice: Dice): bigint {
  const digits = dice.between(46, dice.chance(0.8) ? 130 : 700);
  return dice.chance(0.6) ? drawOfDigits(dice, digits) : tenTo(digits) + drawStep(dice);
}

export function drawInteger(dice: Dice): bigint {
  const kind = dice.below(200);
  if (kind < 140) return drawUnscaled(dice);
  if (kind < 160) return withSign(dice, dice.bits(dice.below(300)));
  if (kind < 180) return withSign(dice, drawWords(dice, dice.between(1, 9)));
  if (kind < 190) return withSign(dice, (1n << BigInt(8 * dice.between(1, 40) - dice.below(2))) + drawStep(dice));
  if (kind < 198) return drawUnscaled(dice) << BigInt(dice.below(200));
  return withSign(dice, drawWords(dice, dice.pick(LONG_WORD_COUNTS) + dice.between(-1, 1)));
}
