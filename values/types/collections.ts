// Arrays, lists and sets. Plain form: an array of the elements.
import { isPrimitive, type Value } from '../../engine/catalogue/types.js';
import { defineType, type Definition } from '../model/define-type.js';
import { qualifiedName } from '../model/invocation.js';
import { inFixedOrder, isOfClass, javaArgument, keyOf, readItems, writeItems } from '../model/items.js';
import type { SourceWriter } from '../model/source-writer.js';
import { TAG, textTag } from '../model/tags.js';
import type { Order, Type } from '../model/type.js';

type Items = readonly Value[];

/** What a declared collection is to a port, the class that Java is handed for it, and whether its order counts. */
export const COLLECTIONS: Readonly<Record<string, readonly [kind: 'list' | 'set' | 'map', made: string, Order]>> = {
  'java.lang.Iterable': ['list', 'ArrayList', 'given'],
  'java.util.Collection': ['list', 'ArrayList', 'none'],
  'java.util.SequencedCollection': ['list', 'ArrayList', 'given'],
  'java.util.List': ['list', 'ArrayList', 'given'],
  'java.util.ArrayList': ['list', 'ArrayList', 'given'],
  'java.util.LinkedList': ['list', 'LinkedList', 'given'],
  'java.util.Deque': ['list', 'ArrayDeque', 'given'],
  'java.util.ArrayDeque': ['list', 'ArrayDeque', 'given'],
  'java.util.Set': ['set', 'LinkedHashSet', 'none'],
  'java.util.HashSet': ['set', 'LinkedHashSet', 'none'],
  'java.util.LinkedHashSet': ['set', 'LinkedHashSet', 'given'],
  'java.util.SequencedSet': ['set', 'LinkedHashSet', 'given'],
  'java.util.SortedSet': ['set', 'TreeSet', 'sorted'],
  'java.util.NavigableSet': ['set', 'TreeSet', 'sorted'],
  'java.util.TreeSet': ['set', 'TreeSet', 'sorted'],
  'java.util.EnumSet': ['set', 'EnumSet', 'sorted'],
  'java.util.Map': ['map', 'LinkedHashMap', 'none'],
  'java.util.HashMap': ['map', 'LinkedHashMap', 'none'],
  'java.util.LinkedHashMap': ['map', 'LinkedHashMap', 'given'],
  'java.util.SequencedMap': ['map', 'LinkedHashMap', 'given'],
  'java.util.SortedMap': ['map', 'TreeMap', 'sorted'],
  'java.util.NavigableMap': ['map', 'TreeMap', 'sorted'],
  'java.util.TreeMap': ['map', 'TreeMap', 'sorted'],
  'java.util.EnumMap': ['map', 'EnumMap', 'sorted'],
};

const isArrayLike = (value: unknown): value is ArrayLike<unknown> => Array.isArray(value) || ArrayBuffer.isView(value);

function itemsOf(element: Type, order: Order, accessor: (at: number) => string): Omit<Definition<Items>, 'java'> {
  const arranged = (items: Items): Items =>
    order === 'none' ? inFixedOrder(items, (item) => keyOf(element, item)) : items;
  return {
    tag: TAG.array,
    write: (out, items) => writeItems(out, element, items),
    read: (input) => (input.holdsAnswers ? arranged(readItems(input, element)) : readItems(input, element)),
    words: (items, slots) => ['[', ...items.map((item) => element.words(item, slots)), ']'].join(' '),
    readWords: (reader) => arranged(reader.list(() => element.readWords(reader))),
    store: (items) => items.map(element.store),
    load: (stored) => (Array.isArray(stored) ? stored.map(element.load) : undefined),
    parts: (items) => items.map((value, at) => ({ label: `[${at}]`, accessor: accessor(at), type: element, value })),
    text: (items, jdk) => `[${items.map((item) => element.text(item, jdk)).join(', ')}]`,
    script: (items, writer) => `[${items.map((item) => element.script(item, writer)).join(', ')}]`,
    inward(port) {
      const convert = port.inward(element);
      return (items) => items.map((item) => convert(item));
    },
    outward(port) {
      const convert = port.outward(element);
      return (value) => (isArrayLike(value) ? arranged(Array.from(value, (item) => convert(item))) : undefined);
    },
    expected: 'an array',
  };
}

export function arrayType(element: Type): Type {
  const name = `${element.name}[]`;
  // Wire.java makes arrays of these itself.
  const isPlain = isPrimitive(element.name) || element.name === 'String';
  const elementTag = isPlain ? textTag(element.name) : TAG.Object;
  return defineType<Items>(
    { kind: 'array', element, name, binaryName: `${element.binaryName}[]` },
    {
      ...itemsOf(element, 'given', (at) => `[${at}]`),
      write: (out, items) => writeItems(out, element, items, elementTag),
      shape: (refer) =>
        isPlain
          ? element.shape(refer).map((word) => (word === 'string' ? 'plain' : word))
          : ['array', element.binaryName, refer(element)],
      java: (items, writer) =>
        `new ${qualifiedName(name.replace(/<.*>/, ''))} {${items.map((item) => element.java(item, writer)).join(', ')}}`,
    },
  );
}

function javaCollection(made: string, element: Type, items: Items, writer: SourceWriter): string {
  const written = items.map((item) => javaArgument(element, item, writer)).join(', ');
  if (made === 'EnumSet') return written ? `EnumSet.of(${written})` : `EnumSet.noneOf(${element.name}.class)`;
  // A lone array would be taken for the arguments themselves.
  const witness = element.kind === 'array' ? `<${element.name}>` : '';
  return written ? `new ${made}<>(Arrays.${witness}asList(${written}))` : `new ${made}<${element.name}>()`;
}

/** @param binaryName A list or a set of `COLLECTIONS`. */
export function collectionType(binaryName: string, element: Type): Type {
  const [kind, made, order] = COLLECTIONS[binaryName] as readonly ['list' | 'set', string, Order];
  const asList: Definition<Items> = {
    ...itemsOf(element, order, (at) => `.get(${at})`),
    shape: (refer) => ['collection', made, element.binaryName, refer(element)],
    java: (items, writer) => javaCollection(made, element, items, writer),
    // Its elements have no places by which to pair them.
    ...(order === 'none' && { parts: undefined }),
  };
  const asSet: Definition<Items> = {
    ...asList,
    script: (items, writer) => `new Set(${asList.script(items, writer)})`,
    inward(port) {
      const convert = port.inward(element);
      return (items) => new port.realm.Set(items.map((item) => convert(item)));
    },
    outward(port) {
      const convert = asList.outward(port);
      return (value) => (isOfClass(value, 'Set') ? convert([...(value as Set<unknown>)]) : undefined);
    },
    expected: 'a Set',
  };
  const name = `${binaryName}<${element.name}>`;
  return defineType({ kind, element, order, name, binaryName }, kind === 'set' ? asSet : asList);
}

/** The `List` of the catalogue's ids, such as `Collections.shuffle(List,Random)`, which is tried with ints. */
export function rawListType(element: Type): Type {
  return defineType<Items>(
    { kind: 'list', element, order: 'given', name: 'List', binaryName: 'java.util.List' },
    {
      ...itemsOf(element, 'given', (at) => `.get(${at})`),
      tag: TAG.List,
      write: (out, items) => writeItems(out, element, items, TAG.int),
      java: (items, writer) =>
        `new ArrayList<Integer>(List.of(${items.map((item) => element.java(item, writer)).join(', ')}))`,
    },
  );
}
