// Every expected text and message is a JVM's.
import { describe, expect, test } from '@jest/globals';
import * as jdk17 from '../jdk17.js';
import * as java from '../jdk25.js';
import { Locale } from '../locales.js';

const { BigDecimal, BigInteger, Byte, Character, Double, Float, Integer, Short } = java;
const { format } = java.String;
const decimal = (text: string) => new BigDecimal(text);

function refusal(run: () => unknown) {
  try {
    return run();
  } catch (error) {
    return String(error);
  }
}

describe('String.format', () => {
  test.each([
    ['%,d', 1234567, '1,234,567'],
    ['%(,010d', -1234, '(0001,234)'],
    ['%-+6d|', 42, '+42   |'],
    ['%d', -(2n ** 63n), '-9223372036854775808'],
    ['%x', Byte.valueOf(-100), '9c'],
    ['%#o', Short.valueOf(-1), '0177777'],
    ['%#010X', 255, '0X000000FF'],
    ['%x', -1n, 'ffffffffffffffff'],
    ['%+#(X', new BigInteger('-257'), '(0X101)'],
    ['%.2f', 1.005, '1.01'],
    ['%.2f', 99.995, '100.00'],
    ['%.0f', 0.5, '1'],
    ['%.1f', -0.04, '-0.0'],
    ['%#.0f', 3, '3.'],
    ['%.20f', 0.1, '0.10000000000000000000'],
    ['%,.0f', 1e10, '10,000,000,000'],
    ['%.10f', Float.valueOf(0.1), '0.1000000015'],
    ['%(012f', -Infinity, '  (Infinity)'],
    ['%+E', NaN, 'NAN'],
    ['%.2e', 9.995e99, '1.00e+100'],
    ['%g', 0, '0.00000'],
    ['%g', 0.00009999995, '0.000100000'],
    ['%g', 999999.5, '1.00000e+06'],
    ['%.1a', 1.03125, '0x1.0p0'],
    ['%.1a', 1.09375, '0x1.2p0'],
    ['%.1a', Double.MAX_VALUE, '0x1.0p1024'],
    ['%.1a', Double.MIN_VALUE, '0x1.0p-1074'],
    ['%010.3a', 1, '0x0001.000p0'],
    ['%.2f', decimal('2.675'), '2.68'],
    ['%f', decimal('0E+3'), '0.000000'],
    ['%e', decimal('0.000'), '0.000000e-03'],
    ['%g', decimal('0.0'), '0.00000e-01'],
    ['%e', decimal('1234567890'), '1.234568e+09'],
    ['%.9e', decimal('1234567890'), '1.234567890e+9'],
    ['%e', decimal('1e999999999'), '1.000000e+999999999'],
    ['%s', 3, '3.0'],
    ['%s', Integer.valueOf(3), '3'],
    ['%6.5S', 'straße', 'STRASS'],
    ['%c', 0x1f600, '\u{1f600}'],
    ['%C', Character.valueOf(0x61), 'A'],
    ['%b', 0, 'true'],
    ['%5.2B', null, '   FA'],
    ['%.2f', null, 'nu'],
    ['%h', 'abc', '17862'],
    ['%-3%%n', null, '%  \n'],
  ])('%s of %s', (specifier, argument, text) => {
    expect(format(specifier, argument)).toBe(text);
  });

  test('counts ordinary arguments apart from indexed and repeated ones', () => {
    expect(format('%2$s %s %<s %s %1$s', 'a', 'b', 'unused')).toBe('b a a b a');
  });

  test.each([
    ['de-DE', '%,.2f', -1234567.891, '-1.234.567,89'],
    ['ar-EG', '%05d', -12, '-٠٠١٢'],
    ['ar-EG', '%x', 18, '12'],
    ['en-IN', '%,d', 12345678, '12,345,678'],
    ['tr', '%S', 'title', 'TİTLE'],
  ])('in %s, %s', (tag, specifier, argument, text) => {
    expect(format(Locale.forLanguageTag(tag), specifier, argument)).toBe(text);
  });

  test('follows the digits, the capitals and the messages of its JDK', () => {
    const answers = ({ String }: typeof jdk17 | typeof java) => [
      String.format('%.0f %S', 1e23, '\ua7c1'),
      refusal(() => String.format('%+(x', 1)),
    ];
    const mismatch = 'FormatFlagsConversionMismatchException: Conversion = x, Flags = ';
    expect(answers(jdk17)).toEqual(['99999999999999990000000 \ua7c1', `${mismatch}(`]);
    expect(answers(java)).toEqual(['100000000000000000000000 \ua7c0', `${mismatch}+(`]);
  });

  test.each([
    ['%++d', 1, "DuplicateFormatFlagsException: Flags = '+'"],
    ['%#s', 1, 'FormatFlagsConversionMismatchException: Conversion = s, Flags = #'],
    ['%0$d', 1, 'IllegalFormatArgumentIndexException: Illegal format argument index = 0'],
    ['%c', -1, 'IllegalFormatCodePointException: Code point = 0xffffffff'],
    ['%d', 1.5, 'IllegalFormatConversionException: d != java.lang.Double'],
    ['%E', Integer.valueOf(1), 'IllegalFormatConversionException: e != java.lang.Integer'],
    ['%a', decimal('1'), 'IllegalFormatConversionException: a != java.math.BigDecimal'],
    ['%-08d', 1, "IllegalFormatFlagsException: Flags = '-0'"],
    ['%.2d', 1, 'IllegalFormatPrecisionException: 2'],
    ['%2147483648d', 1, 'IllegalFormatWidthException: -2147483648'],
    ['%2$,5d', 1, "MissingFormatArgumentException: Format specifier '%,2$5d'"],
    ['%-X', 1, 'MissingFormatWidthException: %-X'],
    ['%.f', 1, "UnknownFormatConversionException: Conversion = '.'"],
    ['%d %', 'a', "UnknownFormatConversionException: Conversion = '%'"],
    ['%.2f', decimal('1e-2000000000'), 'ArithmeticException: BigInteger would overflow supported range'],
  ])('refuses %s of %s', (specifier, argument, error) => {
    expect(refusal(() => format(specifier, argument))).toBe(error);
  });

  test.each([undefined, {}, [1], 2n ** 63n])('refuses %s, which is no Java value', (argument) => {
    expect(() => format('%s', argument as never)).toThrow(TypeError);
  });

  test('does not guess at a date', () => {
    expect(() => format('%tY', 0n)).toThrow('does not format dates');
  });

  test.each([
    ['%2147483647d', 1],
    ['%02147483647d', 1],
    ['%.2147483647f', 1],
    ['%.2147483647a', 1],
    ['%200000000s%<200000000s', 'a'],
    ['%,f', decimal('1e999999999')],
  ])('stops %s at the size limit', (specifier, argument) => {
    expect(() => format(specifier, argument)).toThrow(java.SizeLimitError);
  });

  test('gives long results that are under the limit', () => {
    expect(format('%100000000d', 1)).toHaveLength(100_000_000);
    expect(format('%,.0f', decimal('1e3000001'))).toBe(`10${',000'.repeat(1_000_000)}`);
    expect(format('%.2147483647s', 'a')).toBe('a');
  });
});
