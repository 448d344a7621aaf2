// Every expected value is what JDK 17, 21 or 25 answered.
import { describe, expect, test } from '@jest/globals';
import * as jdk17 from '../jdk17.js';
import * as jdk21 from '../jdk21.js';
import * as jdk25 from '../jdk25.js';
import { MAX_FORMATTED_DIGITS } from './settings/limits.js';

const { BigDecimal, DecimalFormat, DecimalFormatSymbols, Double, NumberFormat, RoundingMode, SizeLimitError } = jdk25;
const profiles = [jdk17, jdk21, jdk25];

function formatIn(java, pattern, mode) {
  const format = new java.DecimalFormat(pattern);
  format.setRoundingMode(RoundingMode[mode]);
  return format;
}

describe('format', () => {
  test.each([
    ['#,##0.00', 1234567.891, '1,234,567.89'],
    ['#,##,##0', 123456789, '123,456,789'],
    ['#.##', 0.5, '0.5'],
    ['#.00', 0.5, '.50'],
    ['#', 0.4, '0'],
    ['0.00', -0.001, '-0.00'],
    ['0.00', 0.125, '0.12'],
    ['0.00', 1.005, '1.00'],
    ['0.00', 0.135, '0.14'],
    ['0.0', 99.96, '100.0'],
    ['0', 1e23, '99999999999999990000000'],
    ['0.###E0', 1234, '1.234E3'],
    ['##0.#####E0', 0.00123456, '1.23456E-3'],
    ['##0.##E0', 123456, '123.46E3'],
    ['00.###E00', 0.00123, '12.3E-04'],
    ['0.0%', 0.1234, '12.3%'],
    ['0‰', 0.1234, '123‰'],
    ['¤¤ 0.00;(¤0)', -3, '($3.00)'],
    ["'#'0 o''clock", 7, "#7 o'clock"],
    ['$0', NaN, 'NaN'],
    ['$0', -Infinity, '-$∞'],
    ['#,##0%', -(2n ** 63n), '-922,337,203,685,477,580,800%'],
    ['0.0E0', 125n, '1.2E2'],
  ])('%s shows %p as %s', (pattern, value, expected) => {
    for (const java of profiles) expect(new java.DecimalFormat(pattern).format(value)).toBe(expected);
  });

  test.each([
    ['UP', '3 -3 4 1'],
    ['DOWN', '2 -2 3 0'],
    ['CEILING', '3 -2 4 1'],
    ['FLOOR', '2 -3 3 0'],
    ['HALF_UP', '3 -3 4 0'],
    ['HALF_DOWN', '2 -2 3 0'],
    ['HALF_EVEN', '2 -2 4 0'],
  ])('rounds %s', (mode, expected) => {
    const format = formatIn(jdk25, '0', mode);
    const values = [2.5, -2.5, 3.5, 0.1];
    expect(values.map((x) => format.format(x)).join(' ')).toBe(expected);
    expect(values.map((x) => format.format(BigDecimal.valueOf(x))).join(' ')).toBe(expected);
  });

  test('UNNECESSARY refuses to round', () => {
    expect(formatIn(jdk25, '0.0', 'UNNECESSARY').format(2.5)).toBe('2.5');
    expect(() => formatIn(jdk25, '0', 'UNNECESSARY').format(2.5)).toThrow(jdk25.ArithmeticException);
  });

  test('takes a tiny number for zero even when rounding up', () => {
    expect(profiles.map((java) => formatIn(java, '0.00', 'UP').format(0.0001))).toEqual(['0.00', '0.00', '0.00']);
  });

  test('JDK 17 and 21 misjudge a tie that leaves no digit', () => {
    expect(profiles.map((java) => new java.DecimalFormat('0.000').format(0.0005))).toEqual(['0.000', '0.000', '0.001']);
    const halfDown = (java) => formatIn(java, '0.00', 'HALF_DOWN').format(new java.BigDecimal('0.0050'));
    expect(profiles.map(halfDown)).toEqual(['0.01', '0.01', '0.00']);
  });

  test('the number instance judges that tie rightly, unless the double is boxed', () => {
    const format = jdk17.NumberFormat.getInstance();
    expect([format.format(0.0005), format.format(Double.valueOf(0.0005))]).toEqual(['0.001', '0']);
  });
});

describe('patterns', () => {
  test.each(['0#', '#.#0', '0.0.0', '#,', '0E', 'E0;;', "'0", '0%%', '0;0;0'])('%s is refused', (pattern) => {
    expect(() => new DecimalFormat(pattern)).toThrow(jdk25.IllegalArgumentException);
  });

  test.each([
    ['0.00', '#0.00'],
    ['#.##', '#0.##'],
    ['#,##0;(0)', '#,##0;(#,##0)'],
    ["'%'0.0E00", "'%'0.0E00"],
    ['0;-0', '#0'],
  ])('%s is written as %s', (pattern, expected) => {
    expect(new DecimalFormat(pattern).toPattern()).toBe(expected);
  });

  test('a refused pattern leaves its positive part behind', () => {
    const format = new DecimalFormat('a0b;c0d');
    expect(() => format.applyPattern("x0.0y;z0'")).toThrow('Unclosed quote');
    expect([format.toPattern(), format.format(-1)]).toEqual(['x#0.0y;x#0.0y', 'c1.0d']);
  });

  test('the empty pattern has no limit on places before JDK 25', () => {
    const places = profiles.map((java) => new java.DecimalFormat('').getMaximumFractionDigits());
    expect(places).toEqual([2147483647, 2147483647, 340]);
  });
});

describe('a format', () => {
  test('shares nothing with its symbols or its clone', () => {
    const symbols = new DecimalFormatSymbols();
    symbols.setDecimalSeparator('_');
    const format = new DecimalFormat('0.0', symbols);
    const copy = format.clone();
    expect(copy.equals(format)).toBe(true);
    symbols.setDecimalSeparator('!');
    format.getDecimalFormatSymbols().setDecimalSeparator('?');
    copy.setMinimumFractionDigits(3);
    expect([format.format(1), copy.format(1), copy.equals(format)]).toEqual(['1_0', '1_000', false]);
  });

  test('is an instance of both classes, however it was made', () => {
    class Money extends DecimalFormat {}
    for (const format of [new DecimalFormat(), NumberFormat.getPercentInstance(), new Money().clone()]) {
      const classes = [DecimalFormat, NumberFormat, Money];
      expect(classes.map((type) => format instanceof type)).toEqual([true, true, false]);
    }
  });

  test('refuses what is not of the Java type', () => {
    const format = new DecimalFormat();
    expect(() => format.setMaximumFractionDigits(1.5)).toThrow(TypeError);
    expect(() => format.setRoundingMode('HALF_UP')).toThrow(TypeError);
    expect(() => new DecimalFormat(2)).toThrow(TypeError);
    expect(() => new DecimalFormat(null)).toThrow(jdk25.NullPointerException);
    expect(() => format.format('1')).toThrow(jdk25.IllegalArgumentException);
  });
});

describe('the size limit', () => {
  const huge = new BigDecimal('1e999999999');

  test('stops text that would not fit in memory', () => {
    expect(() => new DecimalFormat('0').format(huge)).toThrow(SizeLimitError);
    expect(() => new jdk17.DecimalFormat('').toPattern()).toThrow(`size limit is ${MAX_FORMATTED_DIGITS}`);
  });

  test('spares a huge number whose text is short', () => {
    const format = new DecimalFormat('0');
    format.setMaximumIntegerDigits(3);
    expect([format.format(huge), new DecimalFormat('0.0E0').format(huge)]).toEqual(['000', '1.0E999999999']);
  });

  test('leaves Java its answer where the exponent wraps round', () => {
    const format = new DecimalFormat('.0');
    format.setMaximumIntegerDigits(0);
    expect(format.format(new BigDecimal(21n, -2147483646))).toBe('.2');
  });

  test('lets long text be grouped and localized', () => {
    const symbols = new DecimalFormatSymbols();
    symbols.setZeroDigit('٠');
    expect(new DecimalFormat('#,##0', symbols).format(new BigDecimal('1e30000'))).toBe(`١${',٠٠٠'.repeat(10000)}`);
  });
});
