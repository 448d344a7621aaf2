// Every expected value is what JDK 17, 21 or 25 answered.
import { expect, test } from '@jest/globals';
import * as jdk17 from '../../jdk17.js';
import * as jdk25 from '../../jdk25.js';

/** The number with its class and the index after it, or the error index. */
function outcome(format, text, start = 0) {
  const position = new jdk25.ParsePosition(start);
  const number = format.parse(text, position);
  return number === null
    ? `error at ${position.getErrorIndex()}`
    : `${number.javaClass} ${number} to ${position.getIndex()}`;
}

test.each([
  ['#,##0.###', '1,2,34.50kg', 'Double 1234.5 to 9'],
  ['#,##0.###', '12,', 'Long 12 to 2'],
  ['0', '1,234', 'Long 1 to 1'],
  ['0', '-0', 'Double -0.0 to 2'],
  ['0', '1.5E3', 'Long 1500 to 5'],
  ['0', '1E+3', 'Long 1 to 1'],
  ['0', '٤٢', 'Long 42 to 2'],
  ['0', '-9223372036854775808', 'Long -9223372036854775808 to 20'],
  ['0', '9223372036854775808', 'Double 9.223372036854776E18 to 19'],
  ['0', '-∞', 'Double -Infinity to 2'],
  ['0', '+1', 'error at 0'],
  ['0%', '12%', 'Double 0.12 to 3'],
  ['0%', '12', 'error at 2'],
  ['0;(0)', '(7)', 'Long -7 to 3'],
])('%s reads %s as %s', (pattern, text, expected) => {
  for (const java of [jdk17, jdk25]) expect(outcome(new java.DecimalFormat(pattern), text)).toBe(expected);
});

test('starts at the position', () => {
  const format = new jdk25.DecimalFormat('0');
  expect([2, 9, -1].map((start) => outcome(format, 'x=42', start))).toEqual([
    'Long 42 to 4',
    'error at 9',
    'error at -1',
  ]);
});

test('throws with the offset where there is no position', () => {
  const parse = () => new jdk25.DecimalFormat('0%').parse('12');
  expect(parse).toThrow(jdk25.ParseException);
  expect(parse).toThrow(expect.objectContaining({ message: 'Unparseable number: "12"', errorOffset: 2 }));
});

test('keeps the scale of a BigDecimal, and a hundred thousand digits', () => {
  const format = new jdk25.DecimalFormat('#,##0.#');
  format.setParseBigDecimal(true);
  expect(outcome(format, '-1,000.50')).toBe('BigDecimal -1000.50 to 9');
  expect(format.parse('12,345'.repeat(20000)).toString()).toBe('12345'.repeat(20000));
});

test('an exponent beyond an int wraps round before JDK 25', () => {
  const outcomes = [jdk17, jdk25].map((java) => outcome(new java.DecimalFormat('0'), '1E4294967297'));
  expect(outcomes).toEqual(['Long 10 to 12', 'Double Infinity to 12']);
});

test('JDK 25 finds the suffix behind a fraction that it ignores', () => {
  const outcomes = [jdk17, jdk25].map((java) => {
    const format = new java.DecimalFormat('0 kg');
    format.setParseIntegerOnly(true);
    return outcome(format, '1.5 kg');
  });
  expect(outcomes).toEqual(['error at 1', 'Long 1 to 1']);
});

test('a strict format wants full groups and nothing after the number', () => {
  const format = new jdk25.DecimalFormat('#,##0.#');
  format.setStrict(true);
  const outcomes = ['1,234.5', '1234', '1,23', '1,234x'].map((text) => outcome(format, text));
  expect(outcomes).toEqual(['Double 1234.5 to 7', 'error at 3', 'error at 3', 'error at 5']);
  expect(() => new jdk17.DecimalFormat().setStrict(true)).toThrow('JDK 17 has no setStrict');
});
