// The kinds of whole number that find faults. As with floats, a variant is chosen once for a run of rows.
import type { RandomSource } from '../../random/random-source.js';
import { scaled, signOf, smallStep, weighted, type Family } from '../../random/mix.js';
import { ten, two } from '../../../../values/model/powers.js';
import type { WholeLane } from './lane.js';

type WholeFamily = Family<WholeLane>;

/** For each length, the low word of that many ones; 64 further on, their high word. */
const MASKS = Int32Array.from({ length: 129 }, (_, at) => {
  const ones = at < 64 ? at : at - 96;
  return ones <= 0 ? 0 : -1 >>> Math.max(0, 32 - ones);
});

/** Adds `sign` times a number of at most `length` bits. */
function addOfLength(random: RandomSource, lane: WholeLane, row: number, length: number, sign: number): void {
  const flip = sign >> 31;
  const low = random.int32() & MASKS[length];
  const high = lane.width === 64 ? random.int32() & MASKS[64 + length] : 0;
  lane.addWords(row, high ^ flip, low ^ flip);
  lane.addSmall(row, flip & 1);
}

const edges: WholeFamily = (random, lane, from, to) => {
  const choices = random.chance(0.5) ? 9 : lane.edges.length;
  for (let row = from; row < to; row++) lane.setEdge(row, scaled(random.int32(), choices));
};

const nearEdges: WholeFamily = (random, lane, from, to) => {
  const choices = random.chance(0.5) ? 5 : lane.edges.length;
  const reach = random.chance(0.5) ? 12 : lane.width - 8;
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    lane.setEdge(row, scaled(bits, choices));
    addOfLength(random, lane, row, 1 + scaled(bits >> 12, reach), signOf(bits));
  }
};

const SMALL_BOUNDS = [12, 12, 12, 12, 70, 70, 140, 2200];

/** Counts, shift distances, radixes, scales and exponents. A quarter are negative. */
const small: WholeFamily = (random, lane, from, to) => {
  const bound = random.pick(SMALL_BOUNDS);
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    const flip = (bits & (bits << 1)) >> 31;
    const value = (scaled(bits, bound) ^ flip) - flip;
    lane.setWords(row, value >> 31, value);
  }
};

const uniform: WholeFamily = (random, lane, from, to) => {
  for (let row = from; row < to; row++) lane.setWords(row, random.int32(), random.int32());
};

const anyLength: WholeFamily = (random, lane, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    lane.setWords(row, 0, 0);
    addOfLength(random, lane, row, 1 + scaled(bits, lane.width - 1), signOf(bits));
  }
};

const powersOfTwo: WholeFamily = (random, lane, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    lane.set(row, signOf(bits) * two(scaled(bits, lane.width)));
    lane.addSmall(row, smallStep(bits >> 12));
  }
};

/** Single bits, runs of ones and sums of two such, as Berkeley TestFloat has them. */
const bitPatterns: WholeFamily = (random, lane, from, to) => {
  const terms = random.chance(0.5) ? 2 : 4;
  const mask = lane.width - 1;
  for (let row = from; row < to; row++) {
    lane.setWords(row, 0, 0);
    const bits = random.int32();
    for (let term = 0; term < terms; term++) {
      const place = (bits >> (7 * term)) & mask;
      // 2^place is its mask of ones plus one; its negative is that mask inverted.
      const flip = (bits << (25 - 7 * term)) >> 31;
      lane.addWords(row, MASKS[64 + place] ^ flip, MASKS[place] ^ flip);
      lane.addSmall(row, flip + 1);
    }
  }
};

const EDGE_PARTS = Int32Array.of(0, 0, -1, -1, 1, -2, 0x80000000, 0x7fffffff);

const RANDOM_PARTS = Int32Array.of(0, 0, 0, -1, 0, 0xffff, 0xffff0000, -1);

/** A word at an edge, or of two 16-bit parts that are each at an edge or noise. */
function aWord(bits: number, noise: number, variant: number): number {
  const high = EDGE_PARTS[bits & 7];
  const low = EDGE_PARTS[(bits >> 3) & 7];
  const atEdge = variant & 4 ? (high & 0xffff0000) | (low & 0x7fff) | ((low >> 16) & 0x8000) : high;
  const mask = RANDOM_PARTS[variant & 7];
  return (noise & mask) | (atEdge & ~mask);
}

/** For the carries between the parts in which ports keep a number. */
const edgeParts: WholeFamily = (random, lane, from, to) => {
  const variant = random.int32();
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    lane.setWords(row, aWord(bits, random.int32(), variant), aWord(bits >> 12, random.int32(), variant >> 3));
  }
};

/** Few digits, then zeros or nines. */
const decimals: WholeFamily = (random, lane, from, to) => {
  const digits = Math.ceil((lane.width - 1) * 0.301);
  const mostLeading = random.chance(0.5) ? 1 : 1000;
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    const zeros = scaled(bits, digits);
    const leading = 1 + scaled(bits >> 18, Math.min(mostLeading, ten(digits - zeros)));
    lane.set(row, signOf(bits) * leading * ten(zeros));
    lane.addSmall(row, smallStep(bits >> 13));
  }
};

/** A leading one, noise bits, then a one at half an ulp. `length` and `spare` are indexes into MASKS. */
function midpointWord(noise: number, length: number, spare: number): number {
  return ((noise | ~MASKS[length - 1]) & MASKS[length] & ~MASKS[spare]) | (MASKS[spare] ^ MASKS[spare - 1]);
}

/** Halfway between two floats or two doubles, and a hair to each side. */
const midpoints: WholeFamily = (random, lane, from, to) => {
  const precision = lane.width === 64 && random.chance(0.5) ? 53 : 24;
  const mostSpare = Math.max(1, lane.width - precision - 1);
  const leastSpare = random.chance(0.5) ? mostSpare : 1;
  const isFinestHair = random.chance(0.5);
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    const spare = leastSpare + scaled(bits, mostSpare - leastSpare + 1);
    const length = precision + spare;
    const flip = bits >> 31;
    lane.setWords(
      row,
      midpointWord(random.int32(), 64 + length, 64 + spare) ^ flip,
      midpointWord(random.int32(), length, spare) ^ flip,
    );
    lane.addSmall(row, (smallStep(bits >> 13) << (isFinestHair ? 0 : scaled(bits >> 18, Math.min(spare, 29)))) - flip);
  }
};

const squares: WholeFamily = (random, lane, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    const root = random.int32() >>> (31 - scaled(bits, lane.width / 2));
    lane.set(row, root * (root >>> 16) * 0x10000);
    lane.add(row, root * (root & 0xffff) + smallStep(bits >> 12));
  }
};

export const wholeFamilies = weighted(
  [edges, 3],
  [nearEdges, 3],
  [small, 4],
  [uniform, 2],
  [anyLength, 4],
  [powersOfTwo, 2],
  [bitPatterns, 3],
  [edgeParts, 3],
  [decimals, 2],
  [midpoints, 2],
  [squares, 1],
);
