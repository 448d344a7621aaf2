// The sequences are those of OpenJDK 21.
import { expect, test } from '@jest/globals';
import { Collections, IllegalArgumentException, Random, SplittableRandom } from '../index.js';
import * as jdk17 from '../jdk17.js';

test('Random gives the sequence of a negative seed', () => {
  const random = new Random(-42n);
  const ints = [random.nextInt(), random.nextInt(10), random.nextInt(16), random.nextInt(-5, 2_000_000_000)];
  expect(ints).toEqual([1170874531, 6, 0, 1510017751]);
  expect([random.nextLong(), random.nextLong(1000n)]).toEqual([5163062962508109336n, 585n]);
  expect([random.nextDouble(), random.nextFloat(), random.nextBoolean()]).toEqual([
    0.647530361401025,
    0.21718698740005493,
    false,
  ]);
  expect([random.nextGaussian(), random.nextGaussian()]).toEqual([-0.21533800528575942, 0.5655553686810376]);
});

test('setSeed drops the spare Gaussian', () => {
  const random = new Random(1n);
  random.nextGaussian();
  random.setSeed(42n);
  expect(random.nextGaussian()).toBe(1.1419053154730547);
});

test('a refused call leaves the sequence alone', () => {
  const random = new Random(42n);
  expect(() => random.nextInt(0)).toThrow(IllegalArgumentException);
  expect(() => random.nextInt(1.5)).toThrow(TypeError);
  expect(() => random.nextInt(undefined)).toThrow(TypeError);
  expect(random.nextInt(100)).toBe(30);
});

test('nextBytes and shuffle work in place', () => {
  const bytes = new Int8Array(5);
  new Random(7n).nextBytes(bytes);
  expect([...bytes]).toEqual([-103, 23, 15, -69, 24]);
  const list = [...'abcde'];
  Collections.shuffle(list, new Random(42n));
  expect(list.join('')).toBe('bcdea');
});

test('SplittableRandom gives its sequence, and those of its children', () => {
  const random = new SplittableRandom(42n);
  expect([random.nextLong(), random.nextInt(100), random.nextDouble()]).toEqual([
    -4767286540954276203n,
    56,
    0.27860113025513866,
  ]);
  expect(random.split().nextLong()).toBe(1471864324957780161n);
  expect(random.split(new SplittableRandom(7n)).nextLong()).toBe(-8889364207589335131n);
  expect(random.nextLong()).toBe(-2430762948046562554n);
});

test('only JDK 17 refuses a range whose width overflows', () => {
  const widest = [-Number.MAX_VALUE, Number.MAX_VALUE];
  expect(new Random(1n).nextDouble(...widest)).toBe(8.300962768334769e307);
  expect(() => new jdk17.Random(1n).nextDouble(...widest)).toThrow(IllegalArgumentException);
});
