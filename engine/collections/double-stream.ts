// The arithmetic of a sequential `java.util.stream.DoubleStream`.
import { asDouble } from '../core/arguments.js';
import { CompensatedSum } from './compensated-sum.js';
import { asIterable } from './elements.js';

function addUp(values: Iterable<number>): CompensatedSum {
  const sum = new CompensatedSum();
  for (const value of asIterable(values)) sum.add(asDouble(value));
  return sum;
}

/** `DoubleStream.of(values).sum()`. It is compensated: ten times 0.1 give 1, where a loop gives 0.9999999999999999. */
export function sum(values: Iterable<number>): number {
  return addUp(values).total;
}

/** `DoubleStream.of(values).average()`; undefined if there are none. */
export function average(values: Iterable<number>): number | undefined {
  const { total, count } = addUp(values);
  return count === 0 ? undefined : total / count;
}
