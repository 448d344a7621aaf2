// The vectors hold these functions' results to the JDKs'. Here is what only the library has.
import { expect, test } from '@jest/globals';
import { Arrays, DoubleStream, HashMap, List, NullPointerException, UnknownOrderError } from '../index.js';

test('a number whose Java type is not named is refused', () => {
  expect(() => Arrays.hashCode([1])).toThrow(/Name the type/);
  expect(() => Arrays.hashCode([1.5], 'int')).toThrow(TypeError);
  expect(() => HashMap.keyOrder([1])).toThrow(/Name the type/);
});

test('null is treated as in Java', () => {
  expect(Arrays.hashCode(null)).toBe(0);
  expect(() => List.hashCode(null as never)).toThrow(NullPointerException);
});

test('the average of nothing is undefined', () => {
  expect(DoubleStream.average([])).toBeUndefined();
});

test('an order that depends on addresses is refused', () => {
  const colliding = (length: number) => Array.from({ length }, () => ({ hashCode: () => 7 }));
  expect(HashMap.keyOrder(colliding(8), { initialCapacity: 64 })).toHaveLength(8);
  expect(() => HashMap.keyOrder(colliding(9), { initialCapacity: 64 })).toThrow(UnknownOrderError);
});
