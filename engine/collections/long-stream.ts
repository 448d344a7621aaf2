// The arithmetic of `java.util.stream.LongStream`.
import { asLong } from '../core/arguments.js';
import { asIterable } from './elements.js';

/** `LongStream.of(values).sum()`, which wraps around. */
export function sum(values: Iterable<bigint>): bigint {
  let total = 0n;
  for (const value of asIterable(values)) total += asLong(value);
  return BigInt.asIntN(64, total);
}

/** `LongStream.of(values).average()`, whose sum wraps around too; undefined if there are none. */
export function average(values: Iterable<bigint>): number | undefined {
  const all = [...asIterable(values)];
  return all.length === 0 ? undefined : Number(sum(all)) / all.length;
}
