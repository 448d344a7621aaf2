import { inspect } from 'node:util';
import { expect, test } from '@jest/globals';
import { NullPointerException } from '../core/exceptions.js';
import { BigDecimal } from './big-decimal.js';
import { BigInteger } from './big-integer.js';
import { MathContext } from './base/math-context.js';
import { RoundingMode } from './base/rounding-mode.js';

const price = new BigDecimal('1.50');

test('values show as their Java text', () => {
  const values = [price, BigInteger.TEN, RoundingMode.UP];
  expect(inspect(values)).toBe('[ BigDecimal(1.50), BigInteger(10), RoundingMode(UP) ]');
  expect(JSON.stringify([...values, MathContext.DECIMAL32])).toBe(
    '["1.50","10","UP","precision=7 roundingMode=HALF_EVEN"]',
  );
});

test("Jest's equality is Java's equals, whatever a value has remembered", () => {
  const same = new BigDecimal('9007199254740993.50').subtract(new BigDecimal(9007199254740992n));
  expect([same.toString(), same.precision()]).toEqual(['1.50', 3]);
  expect(same).toStrictEqual(new BigDecimal(150n, 2));
  expect(price).not.toEqual(new BigDecimal('1.5'));
  expect(new BigDecimal('-0').multiply(price.negate())).toEqual(new BigDecimal('0.00'));
  expect(BigInteger.ONE).not.toEqual(BigInteger.TWO);
});

test('a failed comparison shows both values', () => {
  expect(() => expect(price).toEqual(new BigDecimal('1.5'))).toThrow(/"1\.5.*"1\.5.*0/s);
});

test('shared constants cannot be changed', () => {
  for (const constant of [BigDecimal.ONE, BigInteger.ONE, MathContext.DECIMAL64, RoundingMode.UP]) {
    expect(() => Object.assign(constant, { [Object.keys(constant)[0]]: 5 })).toThrow(TypeError);
  }
});

test.each([
  () => price.add(1 as never),
  () => price.add('1' as never),
  () => price.setScale(1.5),
  () => price.setScale(1, 'HALF_UP' as never),
  () => price.divide(price, 2 as never),
  () => price.round(undefined as never),
  () => new BigDecimal(150 as never, 2),
  () => BigDecimal.valueOf(2n ** 63n),
  () => BigDecimal.valueOf('1' as never),
  () => new BigInteger(1 as never),
  () => new BigInteger([200]),
  () => BigInteger.ONE.add(1n as never),
])('an argument that is not of the Java type is a TypeError (%#)', (compute) => {
  expect(compute).toThrow(/^Expected a Java /);
});

test('null is a NullPointerException', () => {
  expect(() => price.add(null as never)).toThrow(NullPointerException);
  expect(() => new BigInteger(null as never)).toThrow(NullPointerException);
});
