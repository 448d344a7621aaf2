// One floating-point operand made to suit another.
import { scaled, signOf, smallStep, weighted, type Relation, type Relations } from '../../random/mix.js';
import { two } from '../../../../values/model/powers.js';
import type { FloatingLane } from './lane.js';
import { productNearTie, quotientNearTie } from './near-ties.js';

type FloatingRelation = Relation<FloatingLane>;

const equalOrOpposite: FloatingRelation = (random, given, derived, from, to) => {
  const isClose = random.chance(0.75);
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    derived.values[row] = signOf(bits) * given.values[row];
    derived.nudge(row, isClose ? smallStep(bits) : random.int32() >> (2 + scaled(bits >> 8, 28)));
  }
};

/** Whole and half multiples: exact quotients, and the ties of a remainder. */
const multiple: FloatingRelation = (random, given, derived, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    const factor = (random.int32() >>> (bits & 0x20 ? bits & 31 : 28)) + (bits & 0x40 ? 0.5 : 1);
    derived.values[row] = signOf(bits) * factor * given.values[row];
    derived.nudge(row, smallStep(bits >> 8));
  }
};

/** A sum that is a tie, or a hair from one. */
const halfAnUlp: FloatingRelation = (random, given, derived, from, to) => {
  const oddBits = random.chance(0.5) ? 0 : 0xff;
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    const odd = ((bits >> 8) & oddBits) | 1;
    derived.values[row] = signOf(bits) * odd * two(given.exponentAt(row) - given.precision - ((bits >> 5) & 1));
    derived.nudge(row, smallStep(bits));
  }
};

/** The significands overlap, so that a sum carries, cancels and rounds. */
const overlapping: FloatingRelation = (random, given, derived, from, to) => {
  const { words } = derived;
  for (let row = from; row < to; row++) {
    const exponent = given.exponentAt(row) + 2 - scaled(random.int32(), given.precision + 5);
    if (derived.values[row] === derived.values[row]) derived.compose(row, exponent, words[2 * row + 1], words[2 * row]);
  }
};

const sumAtEdge: FloatingRelation = (random, given, derived, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    derived.values[row] = signOf(bits) * (derived.edges[scaled(bits, derived.edges.length)] - given.values[row]);
    derived.nudge(row, smallStep(bits >> 12));
  }
};

/** Where a result overflows, turns subnormal or vanishes; and 1, where its exponent changes. */
function aLimit(bits: number, { maxExponent, precision, tiniestExponent }: FloatingLane): number {
  if (bits & 4) return two(maxExponent) * (2 - two(1 - precision));
  return two(bits & 2 ? tiniestExponent + precision - 1 : bits & 1 ? tiniestExponent : 0);
}

/** Two operands of an edge's own size, which add up to it or to a neighbour. */
const edgeInTwoParts: FloatingRelation = (random, given, derived, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    derived.values[row] = bits & 0x10000 ? aLimit(bits, derived) : derived.edges[scaled(bits, derived.edges.length)];
    derived.nudge(row, smallStep(bits >> 12));
    given.values[row] = derived.values[row] * (random.int32() / 0x20000000);
    given.nudge(row, 0);
    derived.values[row] = signOf(bits) * (derived.values[row] - given.values[row]);
  }
};

const productOrQuotientAtEdge: FloatingRelation = (random, given, derived, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    const result = bits < 0 ? aLimit(bits, derived) : derived.edges[scaled(bits, derived.edges.length)];
    const x = given.values[row];
    const solved = bits & 0x10000 ? result / x : bits & 0x20000 ? x / result : x * result;
    derived.values[row] = bits & 0x1c0000 ? solved : solved / 2;
    derived.nudge(row, smallStep(bits >> 12));
  }
};

const additive = weighted([equalOrOpposite, 2], [halfAnUlp, 3], [overlapping, 3], [sumAtEdge, 2], [edgeInTwoParts, 1]);
const multiplicative = weighted([equalOrOpposite, 1], [multiple, 2], [productOrQuotientAtEdge, 5]);

export const floatingRelations: Relations<FloatingLane> = {
  sum: additive,
  product: [...multiplicative, productNearTie],
  quotient: [...multiplicative, multiple, quotientNearTie],
  any: [...additive, ...multiplicative, multiple],
};
