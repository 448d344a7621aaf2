// The eight primitives and their boxes. Plain form: a boolean, a number, a bigint for a long, or an `OddNaN`.
import { BOX_OF, isFloating, isOddNaN, type PrimitiveType, type Value } from '../../engine/catalogue/types.js';
import { doubleBits, doubleFromBits, floatBits, floatFromBits } from '../../engine/core/bits.js';
import { NEWEST_JDK, type Jdk } from '../../engine/core/jdk.js';
import { doubleToString, floatToString } from '../../engine/decimal/to-string.js';
import type { ByteReader, ByteWriter } from '../model/bytes.js';
import { defineType } from '../model/define-type.js';
import { TAG } from '../model/tags.js';
import type { Type } from '../model/type.js';

export const BITS: Record<PrimitiveType, number> = {
  boolean: 8,
  byte: 8,
  short: 16,
  char: 16,
  int: 32,
  long: 64,
  float: 32,
  double: 64,
};

export const CANONICAL_NAN = { float: 0x7fc00000n, double: 0x7ff8000000000000n };

const wholeNumber = (wrapped: string): string => `typeof r === 'number' && ${wrapped} === r && (r !== 0 || 1 / r > 0)`;

/**
 * JavaScript source that tests whether the variable `r` is a value of the type, for compiling into a loop. Storing 1.5
 * or 2^31 in a column of ints would hide the fault.
 */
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

const EXPECTED: Record<PrimitiveType, string> = {
  boolean: 'a boolean',
  byte: 'a whole number from -128 to 127',
  short: 'a whole number from -32768 to 32767',
  char: 'a whole number from 0 to 65535',
  int: 'a whole number from -2^31 to 2^31 - 1',
  long: 'a bigint from -2^63 to 2^63 - 1',
  float: 'a number that Math.fround leaves unchanged',
  double: 'a number',
};

const NAMED = new Map<string, string>([
  ['int -2147483648', 'Integer.MIN_VALUE'],
  ['int 2147483647', 'Integer.MAX_VALUE'],
  ['long -9223372036854775808', 'Long.MIN_VALUE'],
  ['long 9223372036854775807', 'Long.MAX_VALUE'],
]);

const LONG_LIMIT = 9223372036854775808;

export function floatingText(type: 'float' | 'double', x: number, jdk: Jdk = NEWEST_JDK): string {
  return type === 'float' ? floatToString(x, jdk) : doubleToString(x, jdk);
}

/** The encoding, in hexadecimal of the type's full width. */
export function hexOf(type: PrimitiveType, value: Value): string {
  let bits: bigint;
  if (!isFloating(type)) bits = BigInt(value as boolean | number | bigint);
  else if (isOddNaN(value)) bits = value.nanBits;
  else if (Number.isNaN(value)) bits = CANONICAL_NAN[type];
  else bits = type === 'float' ? BigInt(floatBits(value as number)) : doubleBits(value as number);
  return BigInt.asUintN(BITS[type], bits)
    .toString(16)
    .padStart(BITS[type] / 4, '0');
}

/** The whole number of the type that has these low bits. */
export function wrapped(type: PrimitiveType, value: bigint): bigint {
  return (type === 'char' ? BigInt.asUintN : BigInt.asIntN)(BITS[type], value);
}

function fromBits(type: PrimitiveType, bits: bigint): Value {
  if (type === 'boolean') return bits !== 0n;
  if (isFloating(type)) return type === 'float' ? floatFromBits(Number(bits)) : doubleFromBits(bits);
  return type === 'long' ? wrapped(type, bits) : Number(wrapped(type, bits));
}

function load(type: PrimitiveType, stored: unknown): Value | undefined {
  if (type === 'boolean') return typeof stored === 'boolean' ? stored : undefined;
  if (isFloating(type)) {
    if (typeof stored !== 'string' || !/^0x[\da-f]+$/i.test(stored) || stored.length !== 2 + BITS[type] / 4) return;
    const [bits, value] = [BigInt(stored), fromBits(type, BigInt(stored))];
    return value === value ? value : bits === CANONICAL_NAN[type] ? NaN : { nanBits: bits };
  }
  if (type === 'long' ? typeof stored !== 'string' || !/^-?\d+$/.test(stored) : !Number.isInteger(stored)) return;
  const whole = BigInt(stored as string | number);
  return wrapped(type, whole) === whole ? fromBits(type, whole) : undefined;
}

function literal(type: PrimitiveType, value: Value): string {
  if (type === 'boolean' || type === 'int') return NAMED.get(`int ${value}`) ?? String(value);
  if (type === 'long') return NAMED.get(`long ${value}`) ?? `${value}L`;
  if (!isFloating(type)) return `(${type}) ${value}`;
  if (isOddNaN(value)) {
    const hex = value.nanBits.toString(16);
    return type === 'float' ? `Float.intBitsToFloat(0x${hex})` : `Double.longBitsToDouble(0x${hex}L)`;
  }
  const x = value as number;
  if (Number.isNaN(x)) return `${BOX_OF[type]}.NaN`;
  if (!Number.isFinite(x)) return `${BOX_OF[type]}.${x > 0 ? 'POSITIVE' : 'NEGATIVE'}_INFINITY`;
  return floatingText(type, x) + (type === 'float' ? 'f' : '');
}

function faultOf(type: PrimitiveType, isNumber: boolean, value: unknown): string | undefined {
  if (type === 'long' && !isNumber) return typeof value === 'bigint' ? 'outside the range of long' : undefined;
  if (typeof value !== 'number' || type === 'boolean') return undefined;
  if (type === 'float') return 'not rounded to float';
  if (Object.is(value, -0)) return `−0 as ${type}`;
  return Number.isInteger(value) ? `outside the range of ${type}` : 'not a whole number';
}

function longOf(value: unknown): bigint | undefined {
  const isLong = Number.isInteger(value) && (value as number) >= -LONG_LIMIT && (value as number) < LONG_LIMIT;
  return isLong && !Object.is(value, -0) ? BigInt(value as number) : undefined;
}

const plainNumber = (value: Value): number => (typeof value === 'object' ? NaN : (value as number));

type Transfer = { write(out: ByteWriter, value: Value): void; read(input: ByteReader): Value };
const AS_INT: Transfer = { write: (out, value) => out.int(Number(value)), read: (input) => input.int() };
const TRANSFERS: Partial<Record<PrimitiveType, Transfer>> = {
  boolean: { ...AS_INT, read: (input) => input.int() !== 0 },
  long: { write: (out, value) => out.long(value as bigint), read: (input) => input.long() },
  float: { write: (out, value) => out.float(plainNumber(value)), read: (input) => input.float() },
  double: { write: (out, value) => out.double(plainNumber(value)), read: (input) => input.double() },
};

export function primitiveType(primitive: PrimitiveType, { isBoxed = false, longsAreNumbers = false } = {}): Type {
  const name = isBoxed ? BOX_OF[primitive] : primitive;
  const isNumber = longsAreNumbers && primitive === 'long';
  const digits = BITS[primitive] / 4;
  const word = primitive === 'boolean' ? /^0[01]$/ : new RegExp(`^[0-9a-f]{${digits}}$`, 'i');
  const wordForm =
    primitive === 'boolean' ? '00 or 01' : `${digits} hexadecimal digits${isFloating(primitive) ? ' of bits' : ''}`;
  return defineType<Value>(
    { kind: 'primitive', primitive, isNumber, name, binaryName: isBoxed ? `java.lang.${name}` : name },
    {
      tag: TAG[primitive],
      ...(TRANSFERS[primitive] ?? AS_INT),
      shape: () => [isNumber ? 'safeLong' : 'plain'],
      words: (value) => hexOf(primitive, value),
      readWords: (reader) => fromBits(primitive, BigInt(`0x${reader.take(word, wordForm)}`)),
      store(value) {
        if (isFloating(primitive)) return `0x${hexOf(primitive, value)}`;
        return primitive === 'long' ? String(value) : (value as boolean | number);
      },
      load: (stored) => load(primitive, stored),
      text(value, jdk) {
        if (isFloating(primitive)) return floatingText(primitive, plainNumber(value), jdk);
        return primitive === 'char' ? String.fromCharCode(value as number) : String(value);
      },
      java: (value) => (isBoxed ? `${name}.valueOf(${literal(primitive, value)})` : literal(primitive, value)),
      script(value) {
        if (primitive === 'long') return isNumber ? String(value) : `${value}n`;
        return Object.is(value, -0) ? '-0' : String(plainNumber(value));
      },
      inward: isNumber ? () => Number : isFloating(primitive) ? () => plainNumber : undefined,
      outward: () =>
        isNumber ? longOf : (new Function('r', `if (${PRIMITIVE_CHECKS[primitive]}) return r`) as () => Value),
      expected: isNumber ? 'a whole number' : EXPECTED[primitive],
      fault: (value) => faultOf(primitive, isNumber, value),
    },
  );
}

export const intType = primitiveType('int');
