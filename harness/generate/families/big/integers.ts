// Integers of any size, gathered where an implementation changes its representation or carries between words.
import { EXACT_TENS, tenTo } from '../../../../engine/big/decimal/whole.js';
import type { RandomSource } from '../../random/random-source.js';
import { smallStep, weighted } from '../../random/mix.js';

type Draw = (random: RandomSource) => bigint;

const BOUNDARY_BITS = weighted([53, 8], [63, 8], [64, 3], [31, 3], [32, 3], [52, 1], [62, 1], [127, 1], [128, 1]);
const NARROW_BITS = [7, 8, 15, 16, 22, 24, 26, 54, 96];
const BOUNDARIES = [...BOUNDARY_BITS, ...BOUNDARY_BITS, ...NARROW_BITS].map((bits) => 1n << BigInt(bits));
const WORDS = [0n, 0n, 1n, 0x7fffffffn, 0x80000000n, 0x80000001n, 0xfffffffen, 0xffffffffn, 0xffffffffn];
/** Lengths in words at which libraries switch to Karatsuba's, Toom's, or Burnikel and Ziegler's algorithm. */
const LONG_WORD_COUNTS = [20, 32, 33, 40, 80, 128, 160, 240];

export function drawStep(random: RandomSource): bigint {
  return BigInt(smallStep(random.int32()));
}

export function withSign(random: RandomSource, magnitude: bigint): bigint {
  return random.int32() < 0 ? -magnitude : magnitude;
}

/** Exactly so many decimal digits, from 1 up. */
export function drawOfDigits(random: RandomSource, count: number): bigint {
  const leading = count % 9 || 9;
  const least = EXACT_TENS[leading - 1];
  let value = BigInt(least + random.below(9 * least));
  for (let have = leading; have < count; have += 9) value = value * 1_000_000_000n + BigInt(random.below(1e9));
  return value;
}

/** A limit of a machine type, or a power of ten: where a result is most likely to be mishandled. */
export function drawEdge(random: RandomSource): bigint {
  return (
    (random.chance(0.7) ? random.pick(BOUNDARIES) : tenTo(random.below(random.chance(0.7) ? 21 : 42))) +
    drawStep(random)
  );
}

/** Words of zeros and ones make long carries, and the rare correction steps of long division. */
export function drawWords(random: RandomSource, count: number): bigint {
  let value = 0n;
  for (let have = 0; have < count; have++) {
    value = (value << 32n) | (random.chance(0.75) ? random.pick(WORDS) : BigInt(random.int32() >>> 0));
  }
  return value;
}

/** A product of twos and fives, by which every quotient ends. */
export function drawSmooth(random: RandomSource): bigint {
  const most = random.chance(0.8) ? 6 : 70;
  const power = random.below(most);
  return (random.chance(0.5) ? 1n << BigInt(power) : tenTo(power) >> BigInt(power)) * tenTo(random.below(3));
}

const FAMILIES = weighted<Draw>(
  [() => 0n, 2],
  [(random) => BigInt(random.below(13)), 4],
  [(random) => drawOfDigits(random, random.between(1, 9)), 10],
  [(random) => drawOfDigits(random, random.between(10, 20)), 6],
  [(random) => drawOfDigits(random, random.between(21, 45)), 3],
  [drawEdge, 9],
  [(random) => random.pick(BOUNDARIES) + BigInt(random.int32() >> random.below(32)), 2],
  // These cross a boundary when zeros are appended.
  [(random) => random.pick(BOUNDARIES) / tenTo(random.below(19)) + drawStep(random), 3],
  [(random) => drawOfDigits(random, random.between(1, 12)) * tenTo(random.below(24)), 4],
  [(random) => BigInt(random.between(1, 9)) * tenTo(random.below(40)) + drawStep(random), 2],
  [(random) => (1n << BigInt(random.below(140))) + drawStep(random), 2],
  [(random) => drawWords(random, random.between(1, 5)), 2],
  [drawSmooth, 1],
);

/** Up to about 45 digits, and one in 500 far longer. */
export function drawUnscaled(random: RandomSource): bigint {
  if (random.chance(0.002)) return withSign(random, drawLongUnscaled(random));
  return withSign(random, random.pick(FAMILIES)(random));
}

function drawLongUnscaled(random: RandomSource): bigint {
  const digits = random.between(46, random.chance(0.8) ? 130 : 700);
  return random.chance(0.6) ? drawOfDigits(random, digits) : tenTo(digits) + drawStep(random);
}

export function drawInteger(random: RandomSource): bigint {
  const kind = random.below(200);
  if (kind < 140) return drawUnscaled(random);
  if (kind < 160) return withSign(random, random.bits(random.below(300)));
  if (kind < 180) return withSign(random, drawWords(random, random.between(1, 9)));
  if (kind < 190)
    return withSign(random, (1n << BigInt(8 * random.between(1, 40) - random.below(2))) + drawStep(random));
  if (kind < 198) return drawUnscaled(random) << BigInt(random.below(200));
  return withSign(random, drawWords(random, random.pick(LONG_WORD_COUNTS) + random.between(-1, 1)));
}
