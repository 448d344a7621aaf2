// Every expected value is a JVM's.
import { describe, expect, test } from '@jest/globals';
import * as jdk17 from '../jdk17.js';
import * as java from '../jdk25.js';

const { Boolean, Byte, Character, Double, Float, Integer, Long, NumberFormatException, Short } = java;

describe('whole numerals', () => {
  test('have signs, radixes and the digits of any script', () => {
    expect(['+7', '-0', '٤٢', '-2147483648'].map((text) => Integer.parseInt(text))).toEqual([7, 0, 42, -2147483648]);
    expect(Integer.parseInt('x-ffx', 1, 4, 16)).toBe(-255);
    expect(Long.parseLong('9007199254740993')).toBe(9007199254740993n);
    expect(Long.parseUnsignedLong('18446744073709551615')).toBe(-1n);
    expect(['-0x80', '#7f', '017'].map((text) => Byte.decode(text).value)).toEqual([-128, 127, 15]);
  });

  test.each(['', '-', ' 1', '1.0', '1_000', '0x10', '2147483648', '\u{1d7d8}'])('exclude "%s"', (text) => {
    expect(() => Integer.parseInt(text)).toThrow(new NumberFormatException(`For input string: "${text}"`));
  });

  test('must fit their type', () => {
    expect(() => Short.parseShort('32768')).toThrow('Value out of range. Value:"32768" Radix:10');
    expect(() => Long.parseLong('9223372036854775808')).toThrow(NumberFormatException);
    expect(() => Integer.parseUnsignedInt('-1')).toThrow(NumberFormatException);
  });
});

describe('floating-point numerals', () => {
  test.each([
    ['\0 1.5f\n', 1.5],
    ['-.0e5D', -0],
    ['0x1.8p1', 3],
    ['0x1p-1075', 0],
    ['0x1.000001p-1075', 5e-324],
    ['+Infinity', Infinity],
    ['1e4294967297', Infinity],
    ['9007199254740993', 9007199254740992],
    [`9007199254740993.${'0'.repeat(1000)}1`, 9007199254740994],
  ])('case %#', (text, value) => {
    expect(Double.parseDouble(text)).toBe(value);
  });

  test.each(['', '.', '1e', '0x10', '0b1', 'infinity', '\u00a01', '1_0', '٤'])('exclude "%s"', (text) => {
    expect(() => Double.parseDouble(text)).toThrow(NumberFormatException);
  });

  test('are rounded to float once', () => {
    expect(Float.parseFloat('16777217.000000001')).toBe(16777218);
    expect(Float.parseFloat('16777217')).toBe(16777216);
  });

  test('may be a million digits long', () => {
    expect(Double.parseDouble(`0.${'3'.repeat(1e6)}`)).toBe(1 / 3);
    expect(() => Double.parseDouble(`${'3'.repeat(1e6)}x`)).toThrow(NumberFormatException);
  });
});

test('bit methods and the unsigned family', () => {
  expect([Integer.reverse(6), Integer.compress(0xcafebabe | 0, 0xff00fff0 | 0)]).toEqual([0x60000000, 0xcabab]);
  expect([Long.rotateLeft(1n, -1), Long.divideUnsigned(-1n, 10n)]).toEqual([Long.MIN_VALUE, 1844674407370955161n]);
  expect([Integer.toHexString(-1), Double.toHexString(5e-324)]).toEqual(['ffffffff', '0x0.0000000000001p-1022']);
  expect([65519, 65520, 2 ** -25].map(Float.floatToFloat16)).toEqual([0x7bff, 0x7c00, 0]);
});

test('boxes compare by class and bits, and small ones are shared', () => {
  expect(Double.valueOf(NaN).equals(Double.valueOf(NaN))).toBe(true);
  expect(Integer.valueOf(1).equals(Long.valueOf(1n))).toBe(false);
  expect([Double.compare(-0, 0), Double.compare(NaN, Infinity), Byte.compare(5, -5)]).toEqual([-1, 1, 10]);
  expect([Double.hashCode(1), Long.hashCode(-1n), Boolean.hashCode(true)]).toEqual([1072693248, 0, 1231]);
  expect([127, 128].map((x) => Integer.valueOf(x) === Integer.valueOf(x))).toEqual([true, false]);
  expect(Double.valueOf(1e10).shortValue()).toBe(-1);
});

test('a profile has the methods and the Unicode of its JDK', () => {
  expect(['compress' in jdk17.Integer, 'compress' in Integer]).toEqual([false, true]);
  expect([jdk17.Character.digit(0x16ac1, 10), Character.digit(0x16ac1, 10)]).toEqual([-1, 1]);
});

test.each<[string, () => unknown]>([
  ['1.5 as an int', () => Integer.toString(1.5)],
  ['128 as a byte', () => Byte.valueOf(128)],
  ['a number as a long', () => Long.bitCount(1 as never)],
  ['2^63 as a long', () => Long.toString(2n ** 63n)],
  ['a number as a String', () => Double.parseDouble(1 as never)],
  ['a string as a double', () => Double.toString('1' as never)],
])('%s is a TypeError', (_, call) => {
  expect(call).toThrow(TypeError);
});
