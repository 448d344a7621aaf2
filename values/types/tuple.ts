// The answer of a user's method that changes its arguments: its result, if it has one, and what it left in them.
// Plain form: that of an `Object[]`, whose elements' classes are known beforehand.
import type { Tagged, Value } from '../../engine/catalogue/types.js';
import { defineType } from '../model/define-type.js';
import { readCount, writeCount } from '../model/items.js';
import { TAG } from '../model/tags.js';
import type { Type } from '../model/type.js';
import { tagged } from './dynamic.js';

const untagged = (value: unknown): Value => (value === null ? null : (value as Tagged).value);

export function tupleType(members: readonly Type[]): Type {
  const each = <T>(values: readonly unknown[], use: (type: Type, value: Value) => T): T[] =>
    members.map((type, at) => use(type, untagged(values[at])));
  return defineType<readonly Value[]>(
    { kind: 'tuple', members, name: 'Object[]', binaryName: 'java.lang.Object[]' },
    {
      tag: TAG.array,
      write(out, values) {
        writeCount(out, members.length);
        each(values, (type, value) => type.write(out, value));
      },
      read(input) {
        readCount(input);
        return members.map((type) => tagged(type, type.read(input)));
      },
      words: (values, slots) => each(values, (type, value) => type.words(value, slots)).join(' '),
      readWords: (reader) => members.map((type) => tagged(type, type.readWords(reader))),
      store: (values) => each(values, (type, value) => tagged(type, type.store(value) as Value) as never),
      load: (stored) =>
        Array.isArray(stored) && stored.length === members.length
          ? each(stored, (type, value) => tagged(type, type.load(value)))
          : undefined,
      parts: (values) => each(values, (type, value) => ({ label: '', type, value })),
      text: (values, jdk) => `[${each(values, (type, value) => type.text(value, jdk)).join(', ')}]`,
      java: (values, writer) => `new Object[] {${each(values, (type, value) => type.java(value, writer)).join(', ')}}`,
      script: (values, writer) => `[${each(values, (type, value) => type.script(value, writer)).join(', ')}]`,
      inward: (port) => (values) => each(values, (type, value) => port.inward(type)(value)),
      outward: (port) => (values) =>
        members.map((type, at) => tagged(type, port.outward(type)((values as unknown[])[at]))),
      expected: 'an array',
    },
  );
}
