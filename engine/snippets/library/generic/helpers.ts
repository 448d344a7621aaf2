// The static methods of `Collections`, and those of `Arrays` and `Objects` that have to do with generic types.
import { shuffle } from '../../../random/collections.js';
import type { RandomGenerator } from '../../../random/random-generator.js';
import { checkRange } from '../../collections/arrays.js';
import { type Collection, CollectionView } from '../../collections/collection.js';
import { fixedMap } from '../../collections/immutable.js';
import { JavaList, newList } from '../../collections/list.js';
import { JavaSet, KeySet, ReadOnlyMap } from '../../collections/map-views.js';
import type { JavaMap } from '../../collections/map.js';
import { binarySearch, sortObjects } from '../../collections/sort.js';
import { TreeMap } from '../../collections/tree-map.js';
import type { Machine } from '../../machine/machine.js';
import { areEqual, naturalOrder, type Order } from '../../machine/objects.js';
import type { JavaArray, Value } from '../../machine/values.js';
import { isPrimitive } from '../../model/types.js';
import { unsupported } from '../../outcome/problems.js';
import type { Shape } from '../../streams/optional.js';
import { streamOf } from '../../streams/sources.js';
import type { Stream } from '../../streams/stream.js';
import { reversed } from './functions.js';
import { type Implementation, itemsIn, type Methods } from './table.js';

function extreme(sign: number): Implementation {
  return (machine, collection: Collection, order?: Order | null) => {
    const compare = order ?? naturalOrder(machine);
    const items = [...collection];
    if (items.length === 0) machine.raise('NoSuchElementException');
    return items.reduce((best, item) => (compare(item, best) * sign > 0 ? item : best));
  };
}

/** Puts the list's elements in a new order, which leaves a list of one untouched. */
function rearrange(list: JavaList, arrange: (items: Value[]) => unknown): void {
  const items = list.members();
  arrange(items);
  if (items.length > 1) items.forEach((item, index) => list.writable().set(index, item));
}

function rotate(_: Machine, list: JavaList, distance: number): void {
  const size = list.size();
  const shift = ((distance % size) + size) % size;
  if (shift > 0)
    rearrange(list, (items) => items.slice().forEach((item, index) => (items[(index + shift) % size] = item)));
}

function swap(_: Machine, list: JavaList, i: number, j: number): void {
  const first = list.get(i);
  list.set(i, list.writable().set(j, first));
}

function fixedList(machine: Machine, javaClass: string, items: Value[]): JavaList {
  return Object.assign(newList(machine, items, `Collections.${javaClass}`), { mutability: 'unknown' as const });
}

function nCopies(machine: Machine, count: number, item: Value): JavaList {
  if (count < 0) machine.raise('IllegalArgumentException', `List length = ${count}`);
  machine.checkLength(count);
  return fixedList(machine, 'CopiesList', new Array<Value>(count).fill(item));
}

function readOnlySet(_: Machine, set: Collection): KeySet {
  if (!(set instanceof KeySet) || set.map instanceof TreeMap) unsupported(undefined, 'a read-only view of this set');
  return Object.assign(new KeySet(new ReadOnlyMap(set.map), 'Collections.UnmodifiableSet'), {
    refusesNull: set.refusesNull,
  });
}

function arrayStream(machine: Machine, { type, items }: JavaArray, from = 0, to = items.length): Stream {
  if (from > to || from < 0 || to > items.length) machine.raise('ArrayIndexOutOfBoundsException');
  return streamOf(machine, isPrimitive(type.element) ? (type.element as Shape) : 'Object', items, from, to);
}

function sortArray(machine: Machine, array: JavaArray, from: number, to: number, order: Order | null): void {
  sortObjects(machine, itemsIn(checkRange(machine, array, from, to)), order ?? naturalOrder(machine), from, to);
}

export const helperMethods = (): Record<string, Methods> => ({
  Collections: {
    'sort/*': (_, list: JavaList, order: Order | null = null) =>
      /\.(Empty|Singleton)List/.test(list.javaClass) || list.writable().sort(order),
    'max/*': extreme(1),
    'min/*': extreme(-1),
    'binarySearch/*': (machine, list: JavaList, key: Value, order?: Order | null) =>
      binarySearch(list.members(), key, order ?? naturalOrder(machine)),
    'frequency/2': (machine, collection: Collection, item: Value) =>
      collection.members().filter((other) => areEqual(machine, item, other)).length,
    'reverse/1': (_, list: JavaList) => rearrange(list, (items) => items.reverse()),
    'shuffle/2': (machine, list: JavaList, random: RandomGenerator) =>
      rearrange(list, (items) => shuffle(items, machine.nonNull(random))),
    'disjoint/2': (_, a: Collection, b: Collection) => {
      const asksFirst =
        a instanceof JavaSet || (!(b instanceof JavaSet) && (a.isEmpty() || b.isEmpty() || a.size() > b.size()));
      return !(asksFirst ? b : a).members().some((item) => (asksFirst ? a : b).contains(item));
    },
    'rotate/2': rotate,
    'swap/3': swap,
    'fill/2': (_, list: JavaList, item: Value) =>
      list.members().forEach((_old, index) => list.writable().set(index, item)),
    'addAll/2': (_, target: Collection, items: JavaArray) =>
      itemsIn(items).filter((item) => target.writable(true).add(item)).length > 0,
    'reverseOrder/*': (machine, order?: Order | null) => reversed(order ?? naturalOrder(machine)),
    'nCopies/2': nCopies,
    'emptyList/0': (machine) => fixedList(machine, 'EmptyList', []),
    'singletonList/1': (machine, item: Value) => fixedList(machine, 'SingletonList', [item]),
    'emptyMap/0': (machine) => fixedMap(machine, 'Collections.EmptyMap', []),
    'singletonMap/2': (machine, key: Value, value: Value) =>
      fixedMap(machine, 'Collections.SingletonMap', [[key, value]]),
    'emptySet/0': (machine) => new KeySet(fixedMap(machine, 'Map', []), 'Collections.EmptySet'),
    'singleton/1': (machine, item: Value) =>
      new KeySet(fixedMap(machine, 'Map', [[item, null]]), 'Collections.SingletonSet'),
    'unmodifiableCollection/1': (_, collection: Collection) => new CollectionView(collection),
    'unmodifiableList/1': (_, list: JavaList) => list.readOnlyView(),
    'unmodifiableSet/1': readOnlySet,
    'unmodifiableMap/1': (_, map: JavaMap) => new ReadOnlyMap(map),
  },
  Arrays: {
    'asList/1': (machine, array: JavaArray) =>
      new JavaList(machine, 'Arrays.ArrayList', { items: itemsIn(array), start: 0, changes: 0, doubts: 0, array }),
    'stream/*': arrayStream,
    'sort/2': (machine, array: JavaArray, order: Order | null) =>
      sortArray(machine, array, 0, array.items.length, order),
    'sort/4': sortArray,
    'binarySearch/3': (machine, array: JavaArray, key: Value, order: Order | null) =>
      binarySearch(itemsIn(array), key, order ?? naturalOrder(machine)),
    'setAll/2': (machine, array: JavaArray, make: (index: number) => unknown) =>
      array.items.forEach((_, index) => {
        const item = make(index);
        machine.checkStore(array, item);
        array.items[index] = item;
      }),
  },
  Objects: {
    'requireNonNullElse/2': (machine, value: Value, otherwise: Value) =>
      value ?? otherwise ?? machine.raise('NullPointerException', 'defaultObj'),
  },
});
