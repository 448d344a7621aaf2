// A column is filled in short runs, each by one family. A family has its own loop and writes in place, so that a case
// costs no allocation and no call through a shared site.
import type { RandomSource } from './random-source.js';

/** Fills the rows `from` to `to` of a lane. */
export type Family<Lane> = (random: RandomSource, lane: Lane, from: number, to: number) => void;

/** Derives the rows `from` to `to` of one operand from those of another. */
export type Relation<Lane> = (random: RandomSource, given: Lane, derived: Lane, from: number, to: number) => void;

/** What an operation computes, as far as its name tells. */
export type Arithmetic = 'sum' | 'product' | 'quotient' | 'any';

export type Relations<Lane> = Readonly<Record<Arithmetic, readonly Relation<Lane>[]>>;

/** Each choice as often as its weight, for `RandomSource.pick`. */
export function weighted<T>(...choices: readonly (readonly [T, number])[]): T[] {
  return choices.flatMap(([choice, weight]) => Array<T>(weight).fill(choice));
}

export function mix<Lane>(
  random: RandomSource,
  families: readonly Family<Lane>[],
  lane: Lane,
  size: number,
  run: number,
): void {
  for (let from = 0; from < size; from += run) random.pick(families)(random, lane, from, Math.min(from + run, size));
}

/** 1 or -1, by the top bit. */
export function signOf(bits: number): number {
  return (bits >> 31) | 1;
}

const SMALL_STEPS = Int8Array.of(0, 0, 0, 0, 0, 1, 1, 1, 1, -1, -1, -1, -1, 2, -2, 3);

/** A step of zero, one or a few, by the low four bits. */
export function smallStep(bits: number): number {
  return SMALL_STEPS[bits & 15];
}

/** A whole number in [0, bound), by the low twelve bits: one draw from the random source can make several choices. */
export function scaled(bits: number, bound: number): number {
  return ((bits & 0xfff) * bound) >> 12;
}

/** In a batch of this size, so many primitive values in a row come from one family. */
export function runLength(size: number): number {
  return size >= 8192 ? 16 : size >= 2048 ? 8 : 2;
}
