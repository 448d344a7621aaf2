// The kinds of whole number that find faults.
import type { Dice } from '../dice.js';
import { scaled, signOf, smallStep, weighted, type Family } from '../mix.js';
import { ten, two } from '../powers.js';
import type { WholeLane } from './lane.js';

type WholeFamily = Family<WholeLane>;

/** Adds `sign` times a number of at most `length` bits. */
function addOfLength(dice: Dice, lane: WholeLane, row: number, length: number, sign: number): void {
  if (length > 32) lane.add(row, sign * (dice.int32() >>> (64 - length)) * 0x100000000);
  lane.add(row, sign * (dice.int32() >>> Math.max(0, 32 - length)));
}

const edges: WholeFamily = (dice, lane, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    lane.setEdge(row, scaled(bits, bits < 0 ? 9 : lane.edges.length));
  }
};

const nearEdges: WholeFamily = (dice, lane, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    lane.setEdge(row, scaled(bits, bits & 0x1000000 ? 5 : lane.edges.length));
    addOfLength(dice, lane, row, 1 + scaled(bits >> 12, bits & 0x2000000 ? 12 : lane.width - 8), signOf(bits));
  }
};

/** Counts, shift distances, radixes, scales and exponents. */
const small: WholeFamily = (dice, lane, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    const magnitude = scaled(bits, bits & 0x1000 ? 12 : bits & 0x6000 ? 70 : 2200);
    const value = bits & 0x18000 ? magnitude : -magnitude;
    lane.setWords(row, value >> 31, value);
  }
};

const uniform: WholeFamily = (dice, lane, from, to) => {
  for (let row = from; row < to; row++) lane.setWords(row, dice.int32(), dice.int32());
};

const anyLength: WholeFamily = (dice, lane, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    lane.setWords(row, 0, 0);
    addOfLength(dice, lane, row, 1 + scaled(bits, lane.width - 1), signOf(bits));
  }
};

const powersOfTwo: WholeFamily = (dice, lane, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    lane.set(row, signOf(bits) * two(scaled(bits, lane.width)));
    lane.add(row, smallStep(bits >> 12));
  }
};

/** Single bits, runs of ones and sums of two such, as Berkeley TestFloat has them. */
const bitPatterns: WholeFamily = (dice, lane, from, to) => {
  for (let row = from; row < to; row++) {
    lane.setWords(row, 0, 0);
    const bits = dice.int32();
    const mask = lane.width - 1;
    for (let term = bits < 0 ? 2 : 0; term < 4; term++) {
      const choice = bits >> (7 * term);
      lane.add(row, (1 - ((choice >> 5) & 2)) * two(choice & mask));
    }
  }
};

const EDGE_PARTS = Int32Array.of(0, 0, -1, -1, 1, -2, 0x80000000, 0x7fffffff);

/** A word of two 16-bit parts or of one, each at an edge or random, for the carries between parts. */
function aWord(bits: number, random: number): number {
  if (bits & 0x100) return bits & 0x600 ? EDGE_PARTS[bits & 7] : random;
  const high = bits & 8 ? EDGE_PARTS[bits & 7] : random;
  const edge = EDGE_PARTS[(bits >> 4) & 7];
  const low = bits & 0x80 ? (edge & 0x7fff) | ((edge >> 16) & 0x8000) : random;
  return (high & 0xffff0000) | (low & 0xffff);
}

const edgeParts: WholeFamily = (dice, lane, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    lane.setWords(row, aWord(bits, dice.int32()), aWord(bits >> 12, dice.int32()));
  }
};

/** Few digits, then zeros or nines. */
const decimals: WholeFamily = (dice, lane, from, to) => {
  const digits = Math.ceil((lane.width - 1) * 0.301);
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    const zeros = scaled(bits, digits);
    const leading = bits & 0x1000 ? 1 : 1 + scaled(bits >> 18, Math.min(1000, ten(digits - zeros)));
    lane.set(row, signOf(bits) * leading * ten(zeros));
    lane.add(row, smallStep(bits >> 13));
  }
};

/** Halfway between two floats or two doubles, and a hair to each side. */
const midpoints: WholeFamily = (dice, lane, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    const sign = signOf(bits);
    const precision = lane.width === 64 && bits & 0x1000 ? 53 : 24;
    const mostSpare = Math.max(1, lane.width - precision - 1);
    const spare = bits & 0x40000000 ? mostSpare : 1 + scaled(bits, mostSpare);
    const fraction = (dice.int32() >>> 12) * 0x100000000 + (dice.int32() >>> 0);
    lane.set(row, sign * (two(precision - 1) + Math.floor(fraction * two(precision - 53))) * two(spare));
    lane.add(row, sign * two(spare - 1));
    lane.add(row, smallStep(bits >> 13) * (bits & 0x20000 ? 1 : two(scaled(bits >> 18, spare))));
  }
};

const squares: WholeFamily = (dice, lane, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    const root = dice.int32() >>> (31 - scaled(bits, lane.width / 2));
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
