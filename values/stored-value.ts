// Values in files. A number never depends on a JSON reader's precision: floats are their bits, and longs are text.
import { findClass, findOperation, isMutable } from '../engine/catalogue/index.js';
import {
  elementType,
  isOddNaN,
  unboxed,
  type Call,
  type JavaType,
  type PlainContext,
  type PlainDecimal,
  type Recipe,
  type Tagged,
  type Value,
} from '../engine/catalogue/types.js';
import { doubleBits, doubleFromBits, floatBits, floatFromBits } from '../engine/core/bits.js';
import { UserError } from '../support/user-error.js';

export type StoredValue = boolean | number | string | null | StoredValue[] | { [key: string]: StoredValue };

const CANONICAL_NAN = { float: 0x7fc00000n, double: 0x7ff8000000000000n };
const WIDTHS: Readonly<Record<string, number>> = {
  byte: 8,
  short: 16,
  char: 16,
  int: 32,
  float: 32,
  long: 64,
  double: 64,
};
const TEXTS = ['String', 'CharSequence', 'Locale', 'Currency'];

/** A primitive number's or a box's encoding, in hexadecimal of the type's full width. */
export function bitsOf(declared: JavaType, value: Value): string | undefined {
  const type = unboxed(declared);
  if (!Object.hasOwn(WIDTHS, type) || value === null) return undefined;
  let bits: bigint;
  if (type !== 'float' && type !== 'double') bits = BigInt(value as number | bigint);
  else if (isOddNaN(value)) bits = value.nanBits;
  else if (Number.isNaN(value)) bits = CANONICAL_NAN[type];
  else bits = type === 'float' ? BigInt(floatBits(value as number)) : doubleBits(value as number);
  return BigInt.asUintN(WIDTHS[type], bits)
    .toString(16)
    .padStart(WIDTHS[type] / 4, '0');
}

/** The types of a recipe step's arguments, which leave out the receiver. */
export function stepTypes(op: string): readonly JavaType[] {
  const operation = findOperation(op);
  if (operation === undefined) throw new UserError(`there is no operation ${op}`);
  return operation.kind === 'instance' ? operation.params.slice(1) : operation.params;
}

export function storeValue(declared: JavaType, value: Value): StoredValue {
  const type = unboxed(declared);
  if (value === null) return null;
  if (type === 'float' || type === 'double') return `0x${bitsOf(type, value)}`;
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'object') return value;
  if (type === 'BigDecimal') {
    return { unscaled: String((value as PlainDecimal).unscaled), scale: (value as PlainDecimal).scale };
  }
  if (type === 'MathContext') return { ...(value as PlainContext) };
  const element = elementType(type);
  if (element) return (value as Value[]).map((item) => storeValue(element, item));
  if (isMutable(type)) {
    return { calls: (value as Recipe).calls.map(({ op, args }) => ({ op, args: storeValues(stepTypes(op), args) })) };
  }
  return { type: (value as Tagged).type, value: storeValue((value as Tagged).type, (value as Tagged).value) };
}

export function storeValues(types: readonly JavaType[], values: readonly Value[]): StoredValue[] {
  return values.map((value, place) => storeValue(types[place], value));
}

function loadFloating(type: 'float' | 'double', stored: unknown): Value | undefined {
  if (typeof stored !== 'string' || !/^0x[\da-f]+$/i.test(stored) || stored.length !== 2 + WIDTHS[type] / 4)
    return undefined;
  const bits = BigInt(stored);
  const value = type === 'float' ? floatFromBits(Number(bits)) : doubleFromBits(bits);
  return value === value ? value : bits === CANONICAL_NAN[type] ? NaN : { nanBits: bits };
}

function loadWhole(type: JavaType, stored: unknown): Value | undefined {
  const isText = type === 'long' || type === 'BigInteger';
  if (isText ? typeof stored !== 'string' || !/^-?\d+$/.test(stored) : !Number.isInteger(stored)) return undefined;
  const value = BigInt(stored as string | number);
  const wrap = type === 'char' ? BigInt.asUintN : BigInt.asIntN;
  if (type !== 'BigInteger' && wrap(WIDTHS[type], value) !== value) return undefined;
  return isText ? value : Number(value);
}

function loadStep(stored: unknown): Call {
  const { op, args } = Object(stored) as { op: unknown; args: unknown };
  return { op: String(op), args: loadValues(stepTypes(String(op)), args) };
}

function loadPresent(type: JavaType, stored: unknown): Value | undefined {
  if (type === 'boolean') return typeof stored === 'boolean' ? stored : undefined;
  if (type === 'float' || type === 'double') return loadFloating(type, stored);
  if (Object.hasOwn(WIDTHS, type) || type === 'BigInteger') return loadWhole(type, stored);
  if (TEXTS.includes(type)) return typeof stored === 'string' ? stored : undefined;
  const constants = findClass(type)?.constants;
  if (constants) return constants.find((name) => name === stored);
  const element = elementType(type);
  if (element) return Array.isArray(stored) ? stored.map((item) => loadValue(element, item)) : undefined;
  if (typeof stored !== 'object') return undefined;
  const fields = stored as Record<string, unknown>;
  if (type === 'BigDecimal') {
    const unscaled = loadWhole('BigInteger', fields.unscaled) as bigint | undefined;
    return unscaled === undefined ? undefined : { unscaled, scale: loadValue('int', fields.scale) as number };
  }
  if (type === 'MathContext') {
    const roundingMode = loadValue('RoundingMode', fields.roundingMode) as string;
    return { precision: loadValue('int', fields.precision) as number, roundingMode };
  }
  if (isMutable(type)) {
    return Array.isArray(fields.calls) && fields.calls.length > 0 ? { calls: fields.calls.map(loadStep) } : undefined;
  }
  const isDynamic = (type === 'Object' || type === 'Number') && typeof fields.type === 'string';
  return isDynamic ? { type: fields.type as string, value: loadValue(fields.type as string, fields.value) } : undefined;
}

/** Throws a `UserError`, to which the caller adds the place, if `stored` is no value of the type. */
export function loadValue(type: JavaType, stored: unknown): Value {
  const isPrimitive = type === 'boolean' || Object.hasOwn(WIDTHS, type);
  const value = stored === null ? (isPrimitive ? undefined : null) : loadPresent(unboxed(type), stored);
  if (value !== undefined) return value;
  throw new UserError(`${JSON.stringify(stored)?.slice(0, 80)} is not a stored value of type ${type}`);
}

export function loadValues(types: readonly JavaType[], stored: unknown): Value[] {
  if (Array.isArray(stored) && stored.length === types.length)
    return types.map((type, at) => loadValue(type, stored[at]));
  throw new UserError(`expected a list of ${types.length} arguments (${types.join(', ')})`);
}
