// The order in which `java.util.HashMap` and `HashSet` iterate.
import { asInt, wrongType } from '../core/arguments.js';
import { compareFloating, compareWhole } from '../lang/comparison.js';
import { asIterable, type Element, type ElementType, elementTypeOf, type Hashable, hashOfElement } from './elements.js';
import type { KeyRules } from './bucket.js';
import { HashTable } from './hash-table.js';

export interface KeyOrderOptions {
  /** The Java type of keys that are numbers. */
  readonly type?: ElementType;
  /** As in `new HashMap<>(initialCapacity)`. */
  readonly initialCapacity?: number;
  /**
   * How the keys went in, which changes the order. `put`, the default, also stands for `putIfAbsent`, `HashSet.add`,
   * `toSet` and `toMap`; `merge` for `compute`, `computeIfAbsent`, `groupingBy` and `toMap` with a merge function.
   */
  readonly addedBy?: 'put' | 'merge';
}

const isObject = (key: Element): key is Hashable => typeof key === 'object' && key !== null;

function rulesFor(type: ElementType | undefined): KeyRules<Element> {
  // A whole number has no -0, and a float is rounded as everywhere else.
  const exact = (key: Element): Element =>
    typeof key !== 'number' || type === 'double' ? key : type === 'float' ? Math.fround(key) : key | 0;
  return {
    hash: (key) => hashOfElement(key, type),
    equals: (a, b) => (isObject(a) && a.equals ? a.equals(b) : Object.is(exact(a), exact(b))),
    compare(a, b) {
      if (a === null || b === null || a.constructor !== b.constructor) return 0;
      if (isObject(a)) return a.compareTo?.(b as never) ?? 0;
      return typeof a === 'number' ? compareFloating(a, b as number) : compareWhole(a as bigint, b as bigint);
    },
  };
}

/**
 * The distinct keys, in the order in which a `HashMap` or `HashSet` gives them after they were added one by one.
 * Throws `UnknownOrderError` where Java's order depends on objects' addresses.
 */
export function keyOrder<Key extends Element>(keys: Iterable<Key>, options: KeyOrderOptions = {}): Key[] {
  const { type, initialCapacity, addedBy = 'put' } = options;
  if (addedBy !== 'put' && addedBy !== 'merge') wrongType("method's name, 'put' or 'merge'", addedBy);
  const rules = rulesFor(elementTypeOf(asIterable(keys), type));
  const table = new HashTable<Key, null>(rules, initialCapacity === undefined ? undefined : asInt(initialCapacity));
  for (const key of keys) {
    if (addedBy === 'merge') table.beginMerge();
    if (table.find(key) === undefined) table.add(key, null, addedBy);
  }
  return Array.from(table.entries(), ({ key }) => key);
}
