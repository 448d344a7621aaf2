// Reading bytes, shorts, ints and longs. Messages are Java's, since programs print them.
import { asInt, asString } from '../core/arguments.js';
import { IndexOutOfBoundsException, NullPointerException, NumberFormatException } from '../core/exceptions.js';
import { digitValue } from './digit.js';

const PLUS = 0x2b;
const MINUS = 0x2d;
/** Up to here, one more digit of any radix keeps a double exact. */
const EXACT_LIMIT = 0x7fffffffffff;

export function badNumeral(text: string, radix = 10): NumberFormatException {
  return new NumberFormatException(`For input string: "${text}"${radix === 10 ? '' : ` under radix ${radix}`}`);
}

export function nonNull(text: string | null): string {
  if (text === null) throw new NullPointerException();
  return asString(text);
}

function checked(text: string | null, radix: number): string {
  asInt(radix);
  if (text === null) throw new NumberFormatException('Cannot parse null string');
  asString(text);
  if (radix < 2) throw new NumberFormatException(`radix ${radix} less than Character.MIN_RADIX`);
  if (radix > 36) throw new NumberFormatException(`radix ${radix} greater than Character.MAX_RADIX`);
  return text;
}

function digitAt(text: string, index: number, radix: number): number {
  const digit = digitValue(text.charCodeAt(index));
  if (digit < 0 || digit >= radix) throw badNumeral(text, radix);
  return digit;
}

/** The value of an optional sign and digits: a number while that is exact. It stops reading once past 2^64. */
function readWhole(text: string, radix: number): number | bigint {
  const first = text.charCodeAt(0);
  let index = first === PLUS || first === MINUS ? 1 : 0;
  if (index === text.length) throw badNumeral(text, radix);
  let small = 0;
  while (index < text.length && small <= EXACT_LIMIT) small = small * radix + digitAt(text, index++, radix);
  if (index === text.length) return first === MINUS ? 0 - small : small;
  let large = BigInt(small);
  while (index < text.length && large <= 0xffffffffffffffffn) {
    large = large * BigInt(radix) + BigInt(digitAt(text, index++, radix));
  }
  return first === MINUS ? -large : large;
}

export function readInt(numeral: string | null, radix: number): number {
  const text = checked(numeral, radix);
  const value = readWhole(text, radix);
  if (typeof value === 'bigint' || (value | 0) !== value) throw badNumeral(text, radix);
  return value | 0;
}

export function readLong(numeral: string | null, radix: number): bigint {
  const text = checked(numeral, radix);
  const value = BigInt(readWhole(text, radix));
  if (BigInt.asIntN(64, value) !== value) throw badNumeral(text, radix);
  return value;
}

/** A byte or a short, which lies in `[-limit, limit)`. */
export function readNarrow(numeral: string | null, radix: number, limit: number): number {
  const value = readInt(numeral, radix);
  if (value >= -limit && value < limit) return value;
  throw new NumberFormatException(`Value out of range. Value:"${numeral}" Radix:${radix}`);
}

export function readUnsigned(numeral: string | null, radix: number, type: 'int' | 'long'): bigint {
  const text = checked(numeral, radix);
  if (text.charCodeAt(0) === MINUS) {
    throw new NumberFormatException(`Illegal leading minus sign on unsigned string ${text}.`);
  }
  const bits = type === 'int' ? 32 : 64;
  const value = BigInt(readWhole(text, radix));
  if (BigInt.asUintN(bits, value) === value) return BigInt.asIntN(bits, value);
  throw new NumberFormatException(`String value ${text} exceeds range of unsigned ${type}.`);
}

/** Calls `read` for any of the overloads `(s)`, `(s, radix)` and `(s, beginIndex, endIndex, radix)`. */
export function readOverloaded<Whole>(
  read: (numeral: string | null, radix: number) => Whole,
  numeral: string | null,
  radixOrBegin: number,
  end?: number,
  radix?: number,
): Whole {
  if (end === undefined && radix === undefined) return read(numeral, radixOrBegin);
  const text = nonNull(numeral);
  const [from, to, base] = [radixOrBegin, end, radix].map((argument) => asInt(argument as number));
  if (from >= 0 && from <= to && to <= text.length) return read(text.slice(from, to), base);
  throw new IndexOutOfBoundsException(`Range [${from}, ${to}) out of bounds for length ${text.length}`);
}

/** Reads a sign, then a radix prefix (`0x`, `0X`, `#` or `0`), then digits. */
export function decodeWith<Whole>(read: (numeral: string, radix: number) => Whole, numeral: string | null): Whole {
  const text = nonNull(numeral);
  if (text === '') throw new NumberFormatException('Zero length string');
  const [head, sign, prefix] = /^([+-]?)(0[xX]|#|0(?=.)|)/s.exec(text) as RegExpExecArray;
  const digits = text.slice(head.length);
  if (/^[+-]/.test(digits)) throw new NumberFormatException('Sign character in wrong position');
  return read(sign === '-' ? sign + digits : digits, prefix === '' ? 10 : prefix === '0' ? 8 : 16);
}

export function decodeNarrow(numeral: string | null, limit: number): number {
  const value = decodeWith(readInt, numeral);
  if (value >= -limit && value < limit) return value;
  throw new NumberFormatException(`Value ${value} out of range from input ${numeral}`);
}
