// The arithmetic of `java.util.stream.IntStream`.
import { asInt } from '../core/arguments.js';
import { asIterable } from './elements.js';
import * as LongStream from './long-stream.js';

/** `IntStream.of(values).sum()`, which wraps around. */
export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of asIterable(values)) total = (total + asInt(value)) | 0;
  return total;
}

/** `IntStream.of(values).average()`, which adds in a long; undefined if there are none. */
export function average(values: Iterable<number>): number | undefined {
  return LongStream.average(Array.from(asIterable(values), (value) => BigInt(asInt(value))));
}
