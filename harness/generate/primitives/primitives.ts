// Single primitives, from the same families as whole columns.
import type { PrimitiveType } from '../../../engine/catalogue/types.js';
import type { RandomSource } from '../random/random-source.js';
import { floatingFamilies } from './floating/families.js';
import { FloatingLane } from './floating/lane.js';
import { wholeFamilies } from './whole/families.js';
import { WholeLane } from './whole/lane.js';

const floats = new FloatingLane(true, new Float64Array(1));
const doubles = new FloatingLane(false, new Float64Array(1));
const [bytes, shorts, ints, longs] = [8, 16, 32, 64].map((width) => new WholeLane(width, new BigInt64Array(1)));

function drawFloating(random: RandomSource, lane: FloatingLane): number {
  random.pick(floatingFamilies)(random, lane, 0, 1);
  const x = lane.values[0];
  return x === x ? x : NaN;
}

function drawWhole(random: RandomSource, lane: WholeLane): number {
  random.pick(wholeFamilies)(random, lane, 0, 1);
  lane.round(1);
  return lane.words[0];
}

export function drawDouble(random: RandomSource): number {
  return drawFloating(random, doubles);
}

export function drawFloat(random: RandomSource): number {
  return Math.fround(drawFloating(random, floats));
}

export function drawInt(random: RandomSource): number {
  return drawWhole(random, ints);
}

export function drawLong(random: RandomSource): bigint {
  drawWhole(random, longs);
  return longs.values[0];
}

export const primitiveSources: Readonly<Record<PrimitiveType, (random: RandomSource) => boolean | number | bigint>> = {
  boolean: (random) => random.chance(0.5),
  byte: (random) => drawWhole(random, bytes),
  short: (random) => drawWhole(random, shorts),
  char: (random) => drawWhole(random, shorts) & 0xffff,
  int: drawInt,
  long: drawLong,
  float: drawFloat,
  double: drawDouble,
};
