// A map. Plain form: an array of [key, value] pairs. On a pipe, keys and values alternate in one array.
import type { Value } from '../../engine/catalogue/types.js';
import { NEWEST_JDK } from '../../engine/core/jdk.js';
import { defineType } from '../model/define-type.js';
import { inFixedOrder, isOfClass, keyOf, readCount, writeCount } from '../model/items.js';
import { TAG } from '../model/tags.js';
import type { Type } from '../model/type.js';
import { COLLECTIONS } from './collections.js';

export type Entries = readonly (readonly [Value, Value])[];

/** @param binaryName A map of `COLLECTIONS`. */
export function mapType(binaryName: string, key: Type, element: Type): Type {
  const [, made, order] = COLLECTIONS[binaryName];
  const typeArguments = `<${key.name},${element.name}>`;
  const arranged = (entries: Entries): Entries =>
    order === 'none' ? inFixedOrder(entries, ([each]) => keyOf(key, each)) : entries;
  return defineType<Entries>(
    { kind: 'map', key, element, order, name: binaryName + typeArguments, binaryName },
    {
      tag: TAG.array,
      write(out, entries) {
        writeCount(out, 2 * entries.length);
        for (const [k, v] of entries) {
          key.write(out, k);
          element.write(out, v);
        }
      },
      read(input) {
        const entries: [Value, Value][] = [];
        for (let left = readCount(input); left > 0; left -= 2) entries.push([key.read(input), element.read(input)]);
        return input.holdsAnswers ? arranged(entries) : entries;
      },
      shape: (refer) => ['map', made, key.binaryName, refer(key), refer(element)],
      words: (entries, slots) =>
        ['[', ...entries.flatMap(([k, v]) => [key.words(k, slots), element.words(v, slots)]), ']'].join(' '),
      readWords: (reader) => arranged(reader.list(() => [key.readWords(reader), element.readWords(reader)] as const)),
      store: (entries) => entries.map(([k, v]) => [key.store(k), element.store(v)]),
      load: (stored) =>
        Array.isArray(stored) && stored.every((entry) => Array.isArray(entry) && entry.length === 2)
          ? stored.map(([k, v]) => [key.load(k), element.load(v)] as const)
          : undefined,
      parts: (entries) =>
        entries.map(([k, value]) => ({ label: `[${key.text(k, NEWEST_JDK)}]`, type: element, value })),
      text: (entries, jdk) => `{${entries.map(([k, v]) => `${key.text(k, jdk)}=${element.text(v, jdk)}`).join(', ')}}`,
      java(entries, writer) {
        const empty = `new ${made}${typeArguments}(${made === 'EnumMap' ? `${key.name}.class` : ''})`;
        if (entries.length === 0) return empty;
        const puts = entries.map(([k, v]) => `put(${key.java(k, writer)}, ${element.java(v, writer)})`);
        const name = writer.declare(empty);
        writer.statements.push(...puts.map((put) => `${name}.${put};`));
        return name;
      },
      script: (entries, writer) =>
        `new Map([${entries.map(([k, v]) => `[${key.script(k, writer)}, ${element.script(v, writer)}]`).join(', ')}])`,
      inward(port) {
        const [toKey, toValue] = [port.inward(key), port.inward(element)];
        return (entries) => new port.realm.Map(entries.map(([k, v]) => [toKey(k), toValue(v)]));
      },
      outward(port) {
        const [fromKey, fromValue] = [port.outward(key), port.outward(element)];
        return (value) =>
          isOfClass(value, 'Map')
            ? arranged([...(value as Map<unknown, unknown>)].map(([k, v]) => [fromKey(k), fromValue(v)] as const))
            : undefined;
      },
      expected: 'a Map',
    },
  );
}
