// The elements of arrays, lists and maps, as JavaScript values. A number does not say which Java type it stands for,
// and the hash depends on that: 1 is 1 as an int and 1072693248 as a double. So the caller names the type.
import { asBoolean, asByte, asChar, asDouble, asFloat, asInt, asLong, asShort, wrongType } from '../core/arguments.js';
import { NullPointerException } from '../core/exceptions.js';
import { doubleToBits, floatToBits, hashOfBoolean, hashOfLong } from '../lang/comparison.js';
import { hashCode as hashOfString } from '../lang/string.js';

/** The Java type that bare JavaScript values stand for. */
export type ElementType = 'boolean' | 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double';

/** An object with Java's `hashCode`, such as a box or a `BigDecimal`. */
export interface Hashable {
  hashCode(): number;
  equals?(other: unknown): boolean;
  compareTo?(other: never): number;
}

/** A string is a `String`, a bigint a `Long`, a boolean a `Boolean`. A number needs an `ElementType`. */
export type Element = number | bigint | boolean | string | Hashable | null;

const NUMBER_HASHES: Readonly<Record<ElementType, (value: never) => number>> = {
  boolean: (value: boolean) => hashOfBoolean(asBoolean(value)),
  byte: asByte,
  short: asShort,
  char: asChar,
  int: asInt,
  long: (value: bigint) => hashOfLong(asLong(value)),
  float: (value: number) => floatToBits(asFloat(value)),
  double: (value: number) => hashOfLong(doubleToBits(asDouble(value))),
};

const TYPED_ARRAYS: Readonly<Record<string, ElementType>> = {
  Int8Array: 'byte',
  Int16Array: 'short',
  Uint16Array: 'char',
  Int32Array: 'int',
  BigInt64Array: 'long',
  Float32Array: 'float',
  Float64Array: 'double',
};

export function asIterable<T>(values: Iterable<T>): Iterable<T> {
  if (values === null) throw new NullPointerException();
  const isIterable = typeof values === 'object' && Symbol.iterator in values;
  return isIterable ? values : wrongType('array or collection (an iterable)', values);
}

/** The type that the caller named, or else the one that a typed array implies. */
export function elementTypeOf(values: object, named: ElementType | undefined): ElementType | undefined {
  if (named === undefined)
    return ArrayBuffer.isView(values) ? TYPED_ARRAYS[(values as Int8Array)[Symbol.toStringTag]] : undefined;
  return Object.hasOwn(NUMBER_HASHES, named) ? named : wrongType("primitive type's name, such as 'int'", named);
}

export function hashOfElement(element: Element, type: ElementType | undefined): number {
  if (element === null) return 0;
  if (type !== undefined) return NUMBER_HASHES[type](element as never);
  if (typeof element === 'string') return hashOfString(element);
  if (typeof element === 'boolean') return hashOfBoolean(element);
  if (typeof element === 'bigint') return NUMBER_HASHES.long(element as never);
  if (typeof element === 'number') {
    throw new TypeError(`The hash of ${element} depends on its Java type. Name the type, such as 'int' or 'double'`);
  }
  return typeof element?.hashCode === 'function'
    ? asInt(element.hashCode())
    : wrongType('object with a hashCode', element);
}
