// What the types that hold other values share. Each travels as an array.
import type { Value } from '../../engine/catalogue/types.js';
import { UserError } from '../../support/user-error.js';
import type { ByteReader, ByteWriter } from './bytes.js';
import { CaseFailure } from './failure.js';
import { qualifiedName } from './invocation.js';
import type { SourceWriter } from './source-writer.js';
import { TAG } from './tags.js';
import type { Outward, StoredValue, Type } from './type.js';

/** After an array's tag: its elements' tag and their count. */
export function writeCount(out: ByteWriter, count: number, elementTag = TAG.Object): void {
  out.byte(elementTag);
  out.int(count);
}

export function readCount(input: ByteReader): number {
  input.byte();
  return input.int();
}

export function writeItems(out: ByteWriter, element: Type, items: readonly Value[], elementTag?: number): void {
  writeCount(out, items.length, elementTag);
  for (const item of items) element.write(out, item);
}

export function readItems(input: ByteReader, element: Type): Value[] {
  const items: Value[] = [];
  for (let left = readCount(input); left > 0; left--) items.push(element.read(input));
  return items;
}

/** Equal for equal values, and for no others. */
export function keyOf(type: Type, value: Value): string {
  return JSON.stringify(type.store(value));
}

/** An answer whose order does not count is put in this one, so that it compares and prints the same every time. */
export function inFixedOrder<Item>(items: readonly Item[], key: (item: Item) => string): Item[] {
  if (items.length < 2) return [...items];
  return items
    .map((item) => ({ item, key: key(item) }))
    .sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0))
    .map(({ item }) => item);
}

/** Of any realm. */
export function isOfClass(value: unknown, name: 'Map' | 'Set'): boolean {
  return Object.prototype.toString.call(value) === `[object ${name}]`;
}

/** Converts a part of a result, and names the part if it is not of its type. */
export function outwardAt(label: string, convert: Outward, value: unknown): Value {
  try {
    return convert(value);
  } catch (thrown) {
    if (!(thrown instanceof CaseFailure) || thrown.failure.kind !== 'invalid') throw thrown;
    const { name, message } = thrown.failure;
    const [, fault, inner = ''] = /^(.*?)(?: in (\.\S+))?$/s.exec(name) as RegExpExecArray;
    throw new CaseFailure({
      kind: 'invalid',
      name: `${fault} in ${inner.includes(label) ? '' : label}${inner}`,
      message,
    });
  }
}

/** With a cast where the value's own type would choose another overload. */
export function javaArgument(type: Type, value: Value, writer: SourceWriter): string {
  const written = type.java(value, writer);
  return value === null || type.kind === 'dynamic' ? `(${qualifiedName(type.name)}) ${written}` : written;
}

export function storeValues(types: readonly Type[], values: readonly Value[]): StoredValue[] {
  return values.map((value, place) => types[place].store(value));
}

/** Throws a `UserError`, to which the caller adds the place. */
export function loadValues(types: readonly Type[], stored: unknown): Value[] {
  if (Array.isArray(stored) && stored.length === types.length) return types.map((type, at) => type.load(stored[at]));
  throw new UserError(`expected a list of ${types.length} arguments (${types.map(({ name }) => name).join(', ')})`);
}
