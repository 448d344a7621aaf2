// A result must be a value of the Java type: storing 1.5 or 2^31 in an int column would hide the fault.
import { unboxed, type JavaType, type PrimitiveType } from '../../engine/catalogue/types.js';
import { describeValue } from '../../engine/core/arguments.js';
import type { Failure } from '../answers.js';

const wholeNumber = (wrapped: string): string => `typeof r === 'number' && ${wrapped} === r && (r !== 0 || 1 / r > 0)`;

/** JavaScript source that tests the variable `r`, for compiling into an operation's loop. */
export const PRIMITIVE_CHECKS: Record<PrimitiveType, string> = {
  boolean: `typeof r === 'boolean'`,
  byte: wholeNumber('r << 24 >> 24'),
  short: wholeNumber('r << 16 >> 16'),
  char: wholeNumber('(r & 0xffff)'),
  int: wholeNumber('(r | 0)'),
  long: `typeof r === 'bigint' && BigInt.asIntN(64, r) === r`,
  float: `typeof r === 'number' && (Math.fround(r) === r || r !== r)`,
  double: `typeof r === 'number'`,
};

const EXPECTED: Record<string, string> = {
  boolean: 'a boolean',
  byte: 'a whole number from -128 to 127',
  short: 'a whole number from -32768 to 32767',
  char: 'a whole number from 0 to 65535',
  int: 'a whole number from -2^31 to 2^31 - 1',
  long: 'a bigint from -2^63 to 2^63 - 1',
  float: 'a number that Math.fround leaves unchanged',
  double: 'a number',
  BigInteger: 'a bigint',
  BigDecimal: 'a string that new BigDecimal(String) reads',
  MathContext: '{ precision, roundingMode }',
  Object: '{ type, value }',
};

function faultOf(type: JavaType, value: unknown): string {
  if (type === 'long' && typeof value === 'bigint') return 'outside the range of long';
  if (type === 'float' && typeof value === 'number') return 'not rounded to float';
  if (type === 'BigDecimal' && typeof value === 'string') return 'not a decimal numeral';
  if (typeof value !== 'number' || !['byte', 'short', 'char', 'int'].includes(type)) {
    return `${value === null || value === undefined ? value : `a JavaScript ${typeof value}`} instead of ${type}`;
  }
  if (Object.is(value, -0)) return `−0 as ${type}`;
  return Number.isInteger(value) ? `outside the range of ${type}` : 'not a whole number';
}

export function invalidResult(declared: JavaType, value: unknown): Failure {
  const type = unboxed(declared);
  const expected = EXPECTED[type] ?? (type.endsWith('[]') || type === 'List' ? 'an array' : 'a string');
  const message = `returned ${describeValue(value)}; expected ${expected}, for Java's ${declared}`;
  return { kind: 'invalid', name: faultOf(type, value), message };
}
