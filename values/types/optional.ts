// `Optional` and its kin. Plain form: an array of one value or none. A port has the value, or undefined.
import type { PrimitiveType, Value } from '../../engine/catalogue/types.js';
import { defineType } from '../model/define-type.js';
import { readItems, writeItems } from '../model/items.js';
import { TAG } from '../model/tags.js';
import type { Type } from '../model/type.js';

/** What each holds, unless it has a type argument. */
export const OPTIONALS: Readonly<Record<string, PrimitiveType | null>> = {
  'java.util.Optional': null,
  'java.util.OptionalInt': 'int',
  'java.util.OptionalLong': 'long',
  'java.util.OptionalDouble': 'double',
};

export function optionalType(binaryName: string, element: Type): Type {
  const simpleName = binaryName.slice('java.util.'.length);
  const name = OPTIONALS[binaryName] ? binaryName : `${binaryName}<${element.name}>`;
  return defineType<readonly Value[]>(
    { kind: 'optional', element, name, binaryName },
    {
      tag: TAG.array,
      write: (out, held) => writeItems(out, element, held),
      read: (input) => readItems(input, element),
      shape: (refer) => ['optional', simpleName, refer(element)],
      words: (held, slots) => ['[', ...held.map((value) => element.words(value, slots)), ']'].join(' '),
      readWords(reader) {
        const held = reader.list(() => element.readWords(reader));
        return held.length < 2 ? held : reader.refuse('one value or none');
      },
      store: (held) => held.map(element.store),
      load: (stored) => (Array.isArray(stored) && stored.length < 2 ? stored.map(element.load) : undefined),
      parts: (held) => held.map((value) => ({ label: '', accessor: '.get()', type: element, value })),
      text: ([value], jdk) => simpleName + (value === undefined ? '.empty' : `[${element.text(value, jdk)}]`),
      java: ([value], writer) =>
        simpleName + (value === undefined ? '.empty()' : `.of(${element.java(value, writer)})`),
      script: ([value], writer) => (value === undefined ? 'undefined' : element.script(value, writer)),
      inward(port) {
        const convert = port.inward(element);
        return ([value]) => (value === undefined ? undefined : convert(value));
      },
      outward(port) {
        const convert = port.outward(element);
        return (value) => [convert(value)];
      },
      absent: [],
      expected: 'a value or undefined',
    },
  );
}
