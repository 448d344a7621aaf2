// `Collection`, and the lists and queues.
import { arrayFrom, storeInto } from '../../collections/arrays.js';
import { type Collection, type Cursor, itemsOf, JavaIterator, refuseChange } from '../../collections/collection.js';
import { ListCursor } from '../../collections/list-iterator.js';
import { immutableList, type JavaList, newList } from '../../collections/list.js';
import { KeySet } from '../../collections/map-views.js';
import { PriorityQueue } from '../../collections/priority-queue.js';
import { Sequence, storeOf } from '../../collections/sequence.js';
import { TreeMap } from '../../collections/tree-map.js';
import type { Machine } from '../../machine/machine.js';
import type { Order } from '../../machine/objects.js';
import type { JavaArray, Value } from '../../machine/values.js';
import { libraryClass } from '../../model/library-classes.js';
import type { Callable } from '../../model/operations.js';
import { arrayOf } from '../../model/types.js';
import { unsupported } from '../../outcome/problems.js';
import { streamOver } from '../../streams/sources.js';
import { changing, each, forwarded, type Methods, variadic } from './table.js';

type Queue = Pick<Sequence, 'isEmpty' | 'peekFirst' | 'pollFirst'>;

/** Methods that throw where `peek` and `poll` give null. */
function demanding(
  keys: string,
  take: 'peekFirst' | 'peekLast' | 'pollFirst' | 'pollLast',
  exception = 'NoSuchElementException',
): Methods {
  return each(
    keys,
    () => (machine, queue: Sequence) => (queue.isEmpty() ? machine.raise(exception, null) : queue[take]()),
  );
}

function toArray(machine: Machine, collection: Collection, given: JavaArray | null): JavaArray {
  const items = [...collection];
  const array = machine.nonNull(given);
  if (array.items.length < items.length) return arrayFrom(machine, array.type, items);
  return storeInto(machine, array, array.items.length > items.length ? [...items, null] : items);
}

function listConstructors(javaClass: string): Methods {
  return {
    'new()': (machine) => newList(machine, [], javaClass),
    'new(Collection)': (machine, other: Collection) => newList(machine, [...other], javaClass),
    'clone/0': (machine, list: JavaList) => newList(machine, [...list], list.javaClass),
  };
}

function withCapacity(javaClass: string): Methods {
  return {
    ...listConstructors(javaClass),
    'new(int)': (machine, capacity: number) => {
      if (capacity < 0) machine.raise('IllegalArgumentException', `Illegal Capacity: ${capacity}`);
      machine.checkLength(capacity);
      return newList(machine, [], javaClass);
    },
    'ensureCapacity/1': (machine, _list, capacity: number) => machine.checkLength(capacity),
  };
}

function newDeque(machine: Machine, items: Value[] = []): Sequence {
  return new Sequence(
    machine,
    'ArrayDeque',
    storeOf(
      machine,
      items.map((item) => machine.nonNull(item)),
    ),
  );
}

function newQueue(machine: Machine, capacity: number, order: Order | null = null): PriorityQueue {
  machine.checkLength(capacity);
  return capacity < 1 ? machine.raise('IllegalArgumentException', null) : new PriorityQueue(machine, order);
}

/** A sorted set or another queue lends its order, and is a heap already. */
function copyQueue(machine: Machine, other: Collection): PriorityQueue {
  if (other instanceof PriorityQueue) return new PriorityQueue(machine, other.order, [...other]);
  if (other instanceof KeySet && other.map instanceof TreeMap)
    return new PriorityQueue(machine, other.map.order, [...other]);
  return new PriorityQueue(machine, null, [...other]).heapify();
}

const endMethods = (): Methods => ({
  ...demanding('getFirst/0', 'peekFirst'),
  ...demanding('getLast/0', 'peekLast'),
  ...changing({
    ...forwarded('addFirst/1'),
    'addLast/1': (_, list: Sequence, item: Value) => list.add(item),
  }),
  ...each('removeFirst/0 removeLast/0', (name) => (machine, list: Sequence) => {
    if (!list.isEmpty()) return list.writable()[name === 'removeFirst' ? 'pollFirst' : 'pollLast']();
    // The JDKs differ in what an empty list that cannot be changed complains of.
    return list.mutability === 'open'
      ? machine.raise('NoSuchElementException', null)
      : unsupported(undefined, `${name} on this list`);
  }),
});

export const listMethods = (): Record<string, Methods> => ({
  Iterable: forwarded('iterator/0 forEach/1'),
  Iterator: {
    ...each(
      'hasNext/0 next/0 remove/0',
      (name) =>
        (_, { cursor }: JavaIterator) =>
          cursor[name as keyof Cursor](),
    ),
    'forEachRemaining/1': (machine, { cursor }: JavaIterator, action: Callable) => {
      for (const item of itemsOf(machine, cursor)) action(item);
    },
  },
  ListIterator: {
    ...each(
      'previous/0 set/1 add/1',
      (name) =>
        (_, { cursor }: { cursor: ListCursor }, item: Value) =>
          cursor[name as 'set'](item),
    ),
    'hasPrevious/0': (_, { cursor }: { cursor: ListCursor }) => cursor.index > 0,
    'nextIndex/0': (_, { cursor }: { cursor: ListCursor }) => cursor.index,
    'previousIndex/0': (_, { cursor }: { cursor: ListCursor }) => cursor.index - 1,
  },
  Collection: {
    ...forwarded('size/0 isEmpty/0 contains/1 containsAll/1'),
    ...changing(forwarded('add/1 remove(Object) addAll/1 removeAll/1 retainAll/1 removeIf/1 clear/0')),
    'stream/0': (_, collection: Collection) => streamOver(collection),
    'toArray/0': (machine, collection: Collection) =>
      arrayFrom(machine, arrayOf(libraryClass('Object')), [...collection]),
    'toArray(Object[])': toArray,
    'toArray(IntFunction)': (machine, collection: Collection, make: (length: number) => JavaArray) =>
      toArray(machine, collection, make(0)),
  },
  List: {
    ...forwarded('get/1 indexOf/1 lastIndexOf/1 subList/2'),
    ...endMethods(),
    ...changing({
      ...forwarded('set/2 replaceAll/1 sort/1'),
      'add/2': (_, list: JavaList, index: number, item: Value) =>
        list.insert(index, list.javaClass === 'Arrays.ArrayList' ? refuseChange(list.machine) : [item]),
      'addAll/2': (_, list: JavaList, index: number, other: Collection) => list.insert(index, [...other]),
      'remove(int)': (_, list: JavaList, index: number) => list.removeAt(index),
    }),
    'listIterator/*': (machine, list: JavaList, index = 0) =>
      new JavaIterator(machine, new ListCursor(list, index), 'ListIterator'),
    ...variadic(immutableList)('of'),
    'copyOf/1': (machine, other: Collection) =>
      /^ImmutableCollections.List/.test(other.javaClass) && other.refusesNull
        ? other
        : immutableList(machine, [...other]),
  },
  Queue: {
    'offer/1': (_, queue: Collection, item: Value) => queue.add(item),
    'peek/0': (_, queue: Queue) => queue.peekFirst(),
    'poll/0': (_, queue: Queue) => queue.pollFirst(),
    ...demanding('element/0', 'peekFirst'),
    ...demanding('remove/0', 'pollFirst'),
  },
  Deque: {
    ...forwarded('peekFirst/0 peekLast/0 pollFirst/0 pollLast/0'),
    ...endMethods(),
    ...each('offerFirst/1 push/1', () => (_, deque: Sequence, item: Value) => deque.addFirst(item)),
    'removeFirstOccurrence/1': (_, deque: Sequence, item: Value) => deque.remove(item),
    'offerLast/1': (_, deque: Sequence, item: Value) => deque.add(item),
    ...demanding('pop/0', 'pollFirst'),
    'descendingIterator/0': (machine, deque: Sequence) => new JavaIterator(machine, deque.cursor(true)),
  },
  ArrayList: withCapacity('ArrayList'),
  LinkedList: listConstructors('LinkedList'),
  Vector: {
    ...withCapacity('Vector'),
    'addElement/1': (_, list: JavaList, item: Value) => list.add(item),
    'elementAt/1': (_, list: JavaList, index: number) => list.get(index),
    ...demanding('firstElement/0', 'peekFirst'),
    ...demanding('lastElement/0', 'peekLast'),
  },
  Stack: {
    'new()': (machine) => newList(machine, [], 'Stack'),
    'push/1': (_, stack: JavaList, item: Value) => (stack.add(item), item),
    ...demanding('pop/0', 'pollLast', 'EmptyStackException'),
    ...demanding('peek/0', 'peekLast', 'EmptyStackException'),
    'empty/0': (_, stack: JavaList) => stack.isEmpty(),
    'search/1': (_, stack: JavaList, item: Value) =>
      [stack.lastIndexOf(item)].map((index) => (index < 0 ? -1 : stack.size() - index))[0],
  },
  ArrayDeque: {
    'new()': (machine) => newDeque(machine),
    'new(int)': (machine, capacity: number) => (machine.checkLength(capacity), newDeque(machine)),
    'new(Collection)': (machine, other: Collection) => newDeque(machine, [...other]),
  },
  PriorityQueue: {
    'new()': (machine) => newQueue(machine, 1),
    'new(Comparator)': (machine, order: Order | null) => newQueue(machine, 1, order),
    ...each('new(int) new(int,Comparator)', () => newQueue),
    ...each('new(Collection) new(PriorityQueue) new(SortedSet)', () => copyQueue),
  },
});
