// One whole operand made to suit another. Storing in a lane wraps to 64 bits.
import { scaled, smallStep, weighted, type Relation, type Relations } from '../../random/mix.js';
import type { WholeLane } from './lane.js';

type WholeRelation = Relation<WholeLane>;

/** An edge for a result, half of the time among the first few: zero, ±1 and the type's extremes. */
function anEdge(bits: number, given: WholeLane, derived: WholeLane): bigint {
  const { edges } = given.width > derived.width ? given : derived;
  return edges[scaled(bits, bits & 0x10000 ? 5 : edges.length)];
}

const equalOrOpposite: WholeRelation = (random, given, derived, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    const flip = bits >> 31;
    derived.setWords(row, given.words[2 * row + 1] ^ flip, given.words[2 * row] ^ flip);
    derived.addSmall(row, smallStep(bits) - flip);
  }
};

/** Alike but for one bit, or in one half: what a comparison by parts gets wrong. */
const partlyEqual: WholeRelation = (random, given, derived, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    const change = bits & 0x40 ? 1 << (bits & 31) : random.int32();
    const inHigh = derived.width === 64 && bits < 0;
    derived.setWords(
      row,
      given.words[2 * row + 1] ^ (inHigh ? change : 0),
      given.words[2 * row] ^ (inHigh ? 0 : change),
    );
  }
};

const sumAtEdge: WholeRelation = (random, given, derived, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    const result = anEdge(bits, given, derived);
    const x = given.values[row];
    derived.values[row] = bits < 0 ? result - x : bits & 0x20000 ? x - result : x + result;
    derived.addSmall(row, smallStep(bits >> 12));
  }
};

const productAtEdge: WholeRelation = (random, given, derived, from, to) => {
  const { edges, width } = given.width > derived.width ? given : derived;
  // An int product is also at an edge where it outgrows a double's 53 bits.
  const result = random.chance(0.125)
    ? 1n << 53n
    : edges[random.chance(0.5) ? random.between(3, 4) : random.below(edges.length)];
  const approximately = Number(result);
  for (let row = from; row < to; row++) {
    if (width === 64) derived.values[row] = result / (given.values[row] || 1n);
    else derived.set(row, Math.trunc(approximately / (given.words[2 * row] || 1)));
    derived.addSmall(row, smallStep(random.int32()));
  }
};

/** A dividend that leaves no remainder, the least or the most. */
const multiple: WholeRelation = (random, given, derived, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    const near = derived.values[row];
    const divisor = given.values[row] || 1n;
    derived.values[row] = bits < 0 ? near - (near % divisor) : divisor * BigInt(((bits >> 4) & 15) - 7);
    derived.addSmall(row, smallStep(bits));
  }
};

const EDGE_WORDS = Int32Array.of(0, -1, -1, 1, 0x7fffffff, 0x80000000, 0xffff, 0x10000);

/** The inverse of an odd word, modulo 2^32, by Newton's method. */
function inverseOf(odd: number): number {
  let inverse = odd;
  for (let step = 0; step < 4; step++) inverse = Math.imul(inverse, 2 - Math.imul(odd, inverse));
  return inverse;
}

/** The low word of a product, or the sum of its middle terms, is at an edge: where a carry is lost or invented. */
const partialProductAtEdge: WholeRelation = (random, given, derived, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    const inverse = inverseOf((given.words[2 * row] |= 1));
    const low = bits < 0 ? Math.imul(EDGE_WORDS[bits & 7], inverse) : derived.words[2 * row];
    const carried = bits & 8 ? Math.floor(((low >>> 0) * (given.words[2 * row] >>> 0)) / 0x100000000) : 0;
    const middle = EDGE_WORDS[(bits >> 4) & 7] - carried - Math.imul(given.words[2 * row + 1], low);
    derived.setWords(row, bits & 0x180 ? Math.imul(middle, inverse) : derived.words[2 * row + 1], low);
  }
};

const additive = weighted([equalOrOpposite, 1], [partlyEqual, 1], [sumAtEdge, 2]);

export const wholeRelations: Relations<WholeLane> = {
  sum: additive,
  product: weighted([equalOrOpposite, 1], [productAtEdge, 3], [partialProductAtEdge, 2]),
  quotient: weighted([equalOrOpposite, 1], [partlyEqual, 1], [productAtEdge, 1], [multiple, 4]),
  any: [...additive, ...weighted([productAtEdge, 2], [multiple, 2], [partialProductAtEdge, 1])],
};
