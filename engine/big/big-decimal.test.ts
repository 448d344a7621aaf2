// Every expected answer is that of JDK 17, 21 and 25.
import { expect, test } from '@jest/globals';
import { JDK_PROFILES } from '../core/jdk.js';
import { BigDecimal } from './big-decimal.js';
import { MathContext } from './base/math-context.js';
import { bigDecimalOf } from './profiles.js';
import { RoundingMode } from './base/rounding-mode.js';
import { answer } from './testing/answer.js';

const { DECIMAL32, DECIMAL64, DECIMAL128 } = MathContext;
const { DOWN, FLOOR, HALF_EVEN, UP } = RoundingMode;
const d = (text: string) => new BigDecimal(text);
const inEachProfile = (compute: (Decimal: typeof BigDecimal) => unknown) =>
  JDK_PROFILES.map((jdk) => answer(() => compute(bigDecimalOf(jdk))));

test('keeps the scale of every result', () => {
  expect(answer(() => d('1.50').add(d('2.5')))).toBe('4.00');
  expect(answer(() => d('-9007199254740991').subtract(d('2')))).toBe('-9007199254740993');
  expect(answer(() => d('1.10').multiply(d('2E+2')))).toBe('220');
  expect(answer(() => d('1.00').divide(d('8')))).toBe('0.125');
  expect(answer(() => d('100').divide(d('0.1')))).toBe('1.00E+3');
  expect(answer(() => d('1').divide(d('3')))).toBe('ArithmeticException');
  expect(answer(() => d('2').divide(d('3'), DECIMAL32))).toBe('0.6666667');
  expect(answer(() => d('99999999').divide(d('10'), DECIMAL32))).toBe('1.000000E+7');
  expect(answer(() => d('-7.5').divide(d('3'), 0, HALF_EVEN))).toBe('-2');
  expect(answer(() => d('19.99').divide(d('0'), HALF_EVEN))).toBe('ArithmeticException');
  expect(answer(() => d('700.00').divideToIntegralValue(d('0.3')))).toBe('2333.0');
  expect(answer(() => d('1E+9').divideToIntegralValue(d('7'), DECIMAL32))).toBe('ArithmeticException');
  expect(answer(() => d('-7.5').remainder(d('2')))).toBe('-1.5');
  expect(answer(() => d('1.05').pow(3))).toBe('1.157625');
  expect(answer(() => d('1.05').pow(-30, DECIMAL32))).toBe('0.2313774');
  expect(answer(() => d('6.2500').sqrt(DECIMAL64))).toBe('2.50');
  expect(answer(() => d('2').sqrt(DECIMAL128))).toBe('1.414213562373095048801688724209698');
  expect(answer(() => d('600.0').stripTrailingZeros())).toBe('6E+2');
  expect(answer(() => d('1.5').movePointRight(3))).toBe('1500');
  expect(answer(() => d('0E-9').add(d('1.5'), DECIMAL32))).toBe('1.500000');
});

test('a far smaller operand only tips the rounding', () => {
  expect(answer(() => d('1E+999999999').subtract(d('1'), new MathContext(3, DOWN)))).toBe('9.99E+999999998');
  expect(answer(() => d('-0.0006').add(d('1'), new MathContext(3)))).toBe('0.999');
  expect(answer(() => d('1.25').add(d('1E-50'), new MathContext(2, RoundingMode.HALF_DOWN)))).toBe('1.3');
  const plusTiniest = (scale: number) =>
    new BigDecimal(100000n, scale).add(new BigDecimal(1n, 2147483647), new MathContext(2));
  expect(answer(() => plusTiniest(2147483645))).toBe('1.0E-2147483640');
  expect(answer(() => plusTiniest(2147483646))).toBe('ArithmeticException');
});

test('rounds', () => {
  expect(answer(() => d('2.665').setScale(2, HALF_EVEN))).toBe('2.66');
  expect(answer(() => d('2.66500000000000000000000000001').setScale(2, HALF_EVEN))).toBe('2.67');
  expect(answer(() => d('-0.001').setScale(0, FLOOR))).toBe('-1');
  expect(answer(() => d('9.9999999').round(DECIMAL32))).toBe('10.00000');
  expect(answer(() => d('1.01').setScale(1))).toBe('ArithmeticException');
});

test('reads and prints', () => {
  expect(answer(() => d('-.5e+3'))).toBe('-5E+2');
  expect(answer(() => d('1.'))).toBe('1');
  expect(answer(() => d('1e'))).toBe('NumberFormatException');
  expect(answer(() => d(' 1'))).toBe('NumberFormatException');
  expect(answer(() => d('0.0000001'))).toBe('1E-7');
  expect(answer(() => d('1E+4').toEngineeringString())).toBe('10E+3');
  expect(answer(() => d('0E+4').toEngineeringString())).toBe('0.00E+6');
  expect(answer(() => d('1.2E-7').toPlainString())).toBe('0.00000012');
  expect(answer(() => new BigDecimal(0.1))).toBe('0.1000000000000000055511151231257827021181583404541015625');
  expect(answer(() => BigDecimal.valueOf(100.0))).toBe('100.0');
});

test('converts', () => {
  expect(answer(() => d('1.50').hashCode())).toBe('4652');
  expect(answer(() => d('-123456789012345678901234567890.5').hashCode())).toBe('-1113278081');
  expect(answer(() => d('4294967297.9').intValue())).toBe('1');
  expect(answer(() => d('128.0').byteValueExact())).toBe('ArithmeticException');
  expect(answer(() => d('1.0000000596046447753906251').floatValue() > 1)).toBe('true');
  expect(answer(() => d('2.0').equals(d('2.00')))).toBe('false');
  expect(answer(() => d('2.0').compareTo(d('2.00')))).toBe('0');
});

test('answers at extreme scales', () => {
  expect(answer(() => d('1e999999999').add(d('1')))).toBe('ArithmeticException');
  expect(answer(() => d('1e999999999').add(d('1'), DECIMAL32))).toBe('1.000000E+999999999');
  expect(answer(() => d('1e999999999').compareTo(d('1')))).toBe('1');
  expect(answer(() => d('1e999999999').longValue())).toBe('0');
  expect(answer(() => d('1e-999999999').setScale(0, FLOOR))).toBe('ArithmeticException');
  expect(answer(() => d('1e-2147483647').multiply(d('0.1')))).toBe('ArithmeticException');
  expect(answer(() => d('0e-2147483647').multiply(d('0.1')))).toBe('0E-2147483647');
  expect(answer(() => d('1.5').pow(999999999))).toBe('ArithmeticException');
  expect(answer(() => d('1.000000001').pow(999999999, DECIMAL64))).toBe('2.718281824381622');
});

test('follows each JDK where they differ', () => {
  expect(inEachProfile((Decimal) => Decimal.valueOf(2e23))).toEqual(['1.9999999999999998E+23', '2.0E+23', '2.0E+23']);
  expect(inEachProfile((Decimal) => new Decimal('1E+3').movePointLeft(0))).toEqual(['1E+3', '1000', '1000']);
  expect(inEachProfile((Decimal) => new Decimal('1E+2147483648'))).toEqual([
    'NumberFormatException',
    '1E+2147483648',
    '1E+2147483648',
  ]);
  expect(inEachProfile((Decimal) => new Decimal('100E2147483647', new MathContext(1)))).toEqual([
    'ArithmeticException',
    'NumberFormatException',
    'NumberFormatException',
  ]);
  expect(inEachProfile((Decimal) => new Decimal('1000E-2147483650', new MathContext(1)))).toEqual([
    'NumberFormatException',
    '1E-2147483647',
    '1E-2147483647',
  ]);
  expect(inEachProfile((Decimal) => new Decimal('1E+2147483647').sqrt(new MathContext(1)))).toEqual([
    '3E-1073741825',
    '3E-1073741825',
    '3E+1073741823',
  ]);
  expect(
    inEachProfile((Decimal) => new Decimal('9000000000000150000000000000625').sqrt(new MathContext(0, UP))),
  ).toEqual(['ArithmeticException', 'ArithmeticException', '3000000000000025']);
  expect(inEachProfile((Decimal) => new Decimal('100000000.00000001').sqrt(new MathContext(23, DOWN)))).toEqual([
    '10000.0000000000004',
    '10000.0000000000004',
    '10000.000000000000499999',
  ]);
  expect(inEachProfile((Decimal) => new Decimal('7158578896916610.2499').sqrt(new MathContext(8, HALF_EVEN)))).toEqual([
    '84608386',
    '84608386',
    '84608385',
  ]);
  expect(
    inEachProfile((Decimal) => new Decimal('900E+2147483647').scaleByPowerOfTen(1).sqrt(new MathContext(0))),
  ).toEqual(['ArithmeticException', 'ArithmeticException', 'ArithmeticException']);
});

test('results and constants keep their profile', () => {
  expect(inEachProfile((Decimal) => Decimal.TEN.scaleByPowerOfTen(2).negate().movePointLeft(0))).toEqual([
    '-1.0E+3',
    '-1000',
    '-1000',
  ]);
});
