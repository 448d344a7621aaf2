import { expect, test } from '@jest/globals';
import { SizeLimitError } from '../core/exceptions.js';
import { Random } from '../random/random.js';
import { BigDecimal } from './big-decimal.js';
import { BigInteger } from './big-integer.js';
import { BigDecimal17 } from './jdk17.js';
import { MathContext } from './base/math-context.js';

const d = (text: string) => new BigDecimal(text);
const twoTo = (exponent: number) => BigInteger.ONE.shiftLeft(exponent);
const threeTo = (exponent: number) => new BigInteger(3n).pow(exponent);

test.each([
  ['a sum across a wide gap', () => d('1e99999999').add(BigDecimal.ONE)],
  ['an exact power', () => d('1.5').pow(99_999_999)],
  ['a rounded power', () => d('1.1').pow(999_999_999, new MathContext(2_000_000))],
  ['a scale', () => d('1.5').setScale(100_000_000)],
  ['a quotient', () => d('1').divide(d('3'), new MathContext(100_000_000))],
  ['a root', () => d('2').sqrt(new MathContext(100_000_000))],
  ['a root on JDK 17', () => BigDecimal17.TWO.sqrt(new MathContext(1_000_000))],
  ['plain text', () => d('1e999999999').toPlainString()],
  ['a numeral', () => d('7'.repeat(6_000_000))],
  ['printing', () => twoTo(20_000_000).toString()],
  ['a product', () => twoTo(10_000_000).multiply(twoTo(10_000_000))],
  ['a shift', () => twoTo(2_000_000_000)],
  ['a gcd', () => threeTo(200_000).gcd(twoTo(316_992).add(BigInteger.ONE))],
  ['a modular power', () => threeTo(1).modPow(twoTo(50_000), threeTo(30_000).add(BigInteger.ONE))],
  ['a prime', () => BigInteger.probablePrime(100_000, new Random(1n))],
])('%s past the limit is refused', (_, compute) => {
  expect(compute).toThrow(SizeLimitError);
});

test('what takes only linear time goes far past the limit on arithmetic', () => {
  const huge = twoTo(34_000_000).add(BigInteger.ONE);
  expect([huge.bitLength(), huge.bitCount(), huge.doubleValue()]).toEqual([34_000_001, 2, Infinity]);
  expect(huge.multiply(BigInteger.TEN).divide(BigInteger.TEN).equals(huge)).toBe(true);
});

test('the hash of a very long number weighs each word by a power of 31', () => {
  const words = 1_500_000;
  let weight = 1;
  for (let word = 0; word < words; word++) weight = Math.imul(weight, 31);
  expect(
    twoTo(32 * words)
      .add(BigInteger.TEN)
      .hashCode(),
  ).toBe((weight + 10) | 0);
});

test('a million digits are read and printed', () => {
  const text = `-0.${'1234567891'.repeat(100_000)}`;
  expect(d(text).toString() === text).toBe(true);
});

test('long numbers survive a radix and a byte array', () => {
  const long = threeTo(50_001).negate();
  expect(new BigInteger(long.toString(35), 35).equals(long)).toBe(true);
  expect(new BigInteger(long.toByteArray()).equals(long)).toBe(true);
});
