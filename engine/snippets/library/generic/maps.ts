// Maps, their entries, and the sets that are made of them.
import { capacityOfCopiedSet } from '../../../collections/hash-table.js';
import type { Collection } from '../../collections/collection.js';
import { HashMap } from '../../collections/hash-map.js';
import { immutableMap, immutableSet } from '../../collections/immutable.js';
import { KeySet, viewOf } from '../../collections/map-views.js';
import { type JavaMap, MapEntry } from '../../collections/map.js';
import { type Limit, TreeMap } from '../../collections/tree-map.js';
import type { Machine } from '../../machine/machine.js';
import { naturalOrder, type Order } from '../../machine/objects.js';
import type { JavaArray, Value } from '../../machine/values.js';
import type { Callable } from '../../model/operations.js';
import { changing, each, forwarded, type Implementation, type Methods, variadic } from './table.js';

type HashClass = HashMap['javaClass'];

function newHashMap(machine: Machine, javaClass: HashClass, capacity?: number, loadFactor = 0.75): HashMap {
  if (capacity !== undefined && capacity < 0)
    machine.raise('IllegalArgumentException', `Illegal initial capacity: ${capacity}`);
  machine.checkLength(capacity ?? 0);
  if (!(loadFactor > 0)) machine.raise('IllegalArgumentException');
  const map = new HashMap(machine, javaClass, capacity);
  if (loadFactor !== 0.75 && javaClass === 'HashMap') map.disorder = 'a load factor other than 0.75';
  return map;
}

export function newHashSet(
  machine: Machine,
  javaClass: HashClass = 'HashMap',
  capacity?: number,
  loadFactor?: number,
): KeySet {
  return new KeySet(newHashMap(machine, javaClass, capacity, loadFactor), javaClass.replace('Map', 'Set'), true);
}

function hashMethods(javaClass: HashClass): Record<string, Methods> {
  const sized = (make: (...args: Parameters<typeof newHashMap>) => unknown): Methods =>
    each(
      'new() new(int) new(int,float)',
      () => (machine, capacity?: number, loadFactor?: number) => make(machine, javaClass, capacity, loadFactor),
    );
  return {
    [javaClass]: {
      ...sized(newHashMap),
      'new(Map)': (machine, other: JavaMap) => filled(newHashMap(machine, javaClass), (map) => map.putAll(other)),
    },
    [javaClass.replace('Map', 'Set')]: {
      ...sized(newHashSet),
      'new(Collection)': (machine, other: Collection) =>
        filled(newHashSet(machine, javaClass, capacityOfCopiedSet(other.size(), machine.jdk)), (set) =>
          set.addAll(other),
        ),
    },
  };
}

function filled<Target>(target: Target, fill: (target: Target) => unknown): Target {
  fill(target);
  return target;
}

function copyTree(other: TreeMap): TreeMap {
  return filled(new TreeMap(other.machine, other.order), (map) => map.putAll(other, other.members(), true));
}

const treeSet = (map: TreeMap): KeySet => new KeySet(map, 'TreeSet', true);

/** The searches and ranges of sorted maps and sets, which differ in their names and in what they give of an entry. */
function navigation<Sorted>(
  treeOf: (sorted: Sorted) => TreeMap,
  wrap: (map: TreeMap, sorted: Sorted) => unknown,
  noun: 'Map' | 'Set',
): Methods {
  const [key, entry] = noun === 'Map' ? ['Key', 'Entry'] : ['', undefined];
  const methods: Methods = {};
  for (const [name, isHigher, mayBeEqual] of [
    ['lower', false, false],
    ['floor', false, true],
    ['ceiling', true, true],
    ['higher', true, false],
  ] as const) {
    methods[`${name}${key}/1`] = (_, sorted: Sorted, sought: Value) =>
      treeOf(sorted).next(sought, isHigher, mayBeEqual)?.key;
    if (entry)
      methods[`${name}${entry}/1`] = (_, map: TreeMap, sought: Value) =>
        map.next(sought, isHigher, mayBeEqual)?.snapshot();
  }
  for (const [name, isLast] of [
    ['First', false],
    ['Last', true],
  ] as const) {
    methods[`${name.toLowerCase()}${key}/0`] = (machine, sorted: Sorted) =>
      (treeOf(sorted).end(isLast) ?? machine.raise('NoSuchElementException', null)).key;
    if (entry) methods[`${name.toLowerCase()}${entry}/0`] = (_, map: TreeMap) => map.end(isLast)?.snapshot();
    else methods[`get${name}/0`] = methods[`${name.toLowerCase()}/0`];
    methods[`poll${name}${entry ?? ''}/0`] = (_, sorted: Sorted) => {
      const node = treeOf(sorted).end(isLast);
      const taken = node?.snapshot();
      if (node) treeOf(sorted).delete(node);
      return entry ? taken : taken?.key;
    };
  }
  const part = (sorted: Sorted, from?: Limit, to?: Limit): unknown => wrap(treeOf(sorted).range(from, to), sorted);
  const limit = (bound: Value, isIncluded: boolean): Limit => ({ key: bound, isIncluded });
  return {
    ...methods,
    [`head${noun}/*`]: (_, sorted: Sorted, to: Value, isIncluded = false) =>
      part(sorted, undefined, limit(to, isIncluded)),
    [`tail${noun}/*`]: (_, sorted: Sorted, from: Value, isIncluded = true) => part(sorted, limit(from, isIncluded)),
    [`sub${noun}/2`]: (_, sorted: Sorted, from: Value, to: Value) => part(sorted, limit(from, true), limit(to, false)),
    [`sub${noun}/4`]: (_, sorted: Sorted, from: Value, hasFrom: boolean, to: Value, hasTo: boolean) =>
      part(sorted, limit(from, hasFrom), limit(to, hasTo)),
    [`descending${noun}/0`]: (_, sorted: Sorted) => wrap(treeOf(sorted).descending(), sorted),
  } as Methods;
}

function entryConstructors(javaClass: string, isReadOnly: boolean): Record<string, Methods> {
  const make = (machine: Machine, key: Value, value: Value): MapEntry =>
    new MapEntry(machine, javaClass, key, value, isReadOnly);
  return { [javaClass]: { 'new/2': make, 'new/1': (machine, { key, value }: MapEntry) => make(machine, key, value) } };
}

export const pairsOf = (entries: readonly MapEntry[]): [Value, Value][] =>
  entries.map(({ key, value }) => [key, value]);
const comparing =
  (part: 'key' | 'value'): Implementation =>
  (machine, order?: Order | null) => {
    const compare = order === undefined ? naturalOrder(machine) : machine.nonNull(order);
    return (a: MapEntry | null, b: MapEntry | null) => compare(machine.nonNull(a)[part], machine.nonNull(b)[part]);
  };

export const mapMethods = (): Record<string, Methods> => ({
  Map: {
    ...forwarded('size/0 isEmpty/0 get/1 getOrDefault/2 containsKey/1 containsValue/1'),
    ...changing({
      ...forwarded(
        'put/2 putIfAbsent/2 putAll/1 remove/1 clear/0 compute/2 computeIfAbsent/2 computeIfPresent/2 merge/3',
      ),
      'remove/2': (_, map: JavaMap, key: Value, value: Value) => map.removePair(key, value),
      'replace/2': (_, map: JavaMap, key: Value, value: Value) => map.replace(key, value),
      'replace/3': (_, map: JavaMap, key: Value, old: Value, value: Value) => map.replacePair(key, old, value),
      'replaceAll/1': (_, map: JavaMap, replace: (key: Value, value: Value) => Value) =>
        map.eachEntry((entry) => entry.setValue(replace(entry.key, entry.value))),
    }),
    'forEach/1': (_, map: JavaMap, action: Callable) => map.eachEntry(({ key, value }) => action(key, value)),
    'keySet/0': (_, map: JavaMap) => viewOf(map, 'KeySet'),
    'values/0': (_, map: JavaMap) => viewOf(map, 'Values'),
    'entrySet/0': (_, map: JavaMap) => viewOf(map, 'EntrySet'),
    'entry/2': (machine, key: Value, value: Value) =>
      new MapEntry(machine, 'KeyValueHolder', machine.nonNull(key), machine.nonNull(value), true),
    'of/*': (machine, ...parts: Value[]) =>
      immutableMap(
        machine,
        parts.flatMap((key, index) => (index % 2 ? [] : [[key, parts[index + 1]] as const])),
      ),
    'ofEntries/1': (machine, entries: JavaArray) =>
      immutableMap(machine, pairsOf(entries.items.map((entry) => machine.nonNull(entry) as MapEntry))),
    'copyOf/1': (machine, other: JavaMap) =>
      other.javaClass.startsWith('Immutable') ? other : immutableMap(machine, pairsOf(other.members())),
  },
  'Map.Entry': {
    'getKey/0': (_, { key }: MapEntry) => key,
    'getValue/0': (_, { value }: MapEntry) => value,
    ...forwarded('setValue/1'),
    'comparingByKey/*': comparing('key'),
    'comparingByValue/*': comparing('value'),
  },
  ...entryConstructors('AbstractMap.SimpleEntry', false),
  ...entryConstructors('AbstractMap.SimpleImmutableEntry', true),
  Set: {
    ...variadic(immutableSet)('of'),
    'copyOf/1': (machine, other: Collection) =>
      other.javaClass.startsWith('ImmutableCollections.Set') ? other : immutableSet(machine, other.members(), true),
  },
  ...hashMethods('HashMap'),
  ...hashMethods('LinkedHashMap'),
  SortedMap: {
    ...navigation<TreeMap>(
      (map) => map,
      (map) => map,
      'Map',
    ),
    'navigableKeySet/0': (_, map: TreeMap) => viewOf(map, 'KeySet'),
    'descendingKeySet/0': (_, map: TreeMap) => viewOf(map.descending(), 'KeySet'),
  },
  SortedSet: {
    ...navigation<KeySet>(
      ({ map }) => map as TreeMap,
      (map, { javaClass, ownsMap }) => new KeySet(map, javaClass, ownsMap),
      'Set',
    ),
    'descendingIterator/0': (_, { map }: KeySet) => viewOf((map as TreeMap).descending(), 'KeySet').iterator(),
  },
  TreeMap: {
    ...each('new() new(Comparator)', () => (machine, order?: Order | null) => new TreeMap(machine, order)),
    'new(Map)': (machine, other: JavaMap) => filled(new TreeMap(machine), (map) => map.putAll(other)),
    'new(SortedMap)': (_, other: TreeMap) => copyTree(other),
  },
  TreeSet: {
    ...each('new() new(Comparator)', () => (machine, order?: Order | null) => treeSet(new TreeMap(machine, order))),
    'new(Collection)': (machine, other: Collection) =>
      filled(treeSet(new TreeMap(machine)), (set) => set.addAll(other)),
    'new(SortedSet)': (_, { map }: KeySet) => treeSet(copyTree(map as TreeMap)),
  },
});
