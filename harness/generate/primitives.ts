// Single primitives, from the same families as whole columns.
import type { PrimitiveType } from '../../engine/catalogue/types.js';
import type { Dice } from './dice.js';
import { floatingFamilies } from './floating/families.js';
import { FloatingLane } from './floating/lane.js';
import { wholeFamilies } from './whole/families.js';
import { WholeLane } from './whole/lane.js';

const floats = new FloatingLane(true, new Float64Array(1));
const doubles = new FloatingLane(false, new Float64Array(1));
const [bytes, shorts, ints, longs] = [8, 16, 32, 64].map((width) => new WholeLane(width, new BigInt64Array(1)));

function drawFloating(dice: Dice, lane: FloatingLane): number {
  dice.pick(floatingFamilies)(dice, lane, 0, 1);
  const x = lane.values[0];
  return x === x ? x : NaN;
}

function drawWhole(dice: Dice, lane: WholeLane): number {
  dice.pick(wholeFamilies)(dice, lane, 0, 1);
  lane.round(1);
  return lane.words[0];
}

export function drawDouble(dice: Dice): number {
  return drawFloating(dice, doubles);
}

export function drawFloat(dice: Dice): number {
  return Math.fround(drawFloating(dice, floats));
}

export function drawInt(dice: Dice): number {
  return drawWhole(dice, ints);
}

export function drawLong(dice: Dice): bigint {
  drawWhole(dice, longs);
  return longs.values[0];
}

export const primitiveSources: Readonly<Record<PrimitiveType, (dice: Dice) => boolean | number | bigint>> = {
  boolean: (dice) => dice.chance(0.5),
  byte: (dice) => drawWhole(dice, bytes),
  short: (dice) => drawWhole(dice, shorts),
  char: (dice) => drawWhole(dice, shorts) & 0xffff,
  int: drawInt,
  long: drawLong,
  float: drawFloat,
  double: drawDouble,
};
