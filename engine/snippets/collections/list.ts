import type { Machine } from '../machine/machine.js';
import { areEqual, hashAll, naturalOrder, type Order } from '../machine/objects.js';
import type { Value } from '../machine/values.js';
import { unsupported } from '../outcome/problems.js';
import { refuseChange } from './collection.js';
import { Sequence, storeOf } from './sequence.js';
import { sortObjects } from './sort.js';

const OUT_OF_BOUNDS = 'IndexOutOfBoundsException';
const OUT_OF_ARRAY = 'ArrayIndexOutOfBoundsException';

const forLength = (index: number, size: number): string => `Index ${index} out of bounds for length ${size}`;
const withSize = (index: number, size: number): string => `Index: ${index}, Size: ${size}`;

/** What each class throws for a bad index, and how it words that, if that is known. */
const INDEX_ERRORS: Record<string, readonly [exception: string, wording?: typeof forLength]> = {
  ArrayList: [OUT_OF_BOUNDS, forLength],
  'ArrayList.SubList': [OUT_OF_BOUNDS, forLength],
  'Arrays.ArrayList': [OUT_OF_ARRAY, forLength],
  'ImmutableCollections.List12': [OUT_OF_BOUNDS, (index, size) => `Index: ${index} Size: ${size}`],
  'ImmutableCollections.ListN': [OUT_OF_ARRAY, forLength],
  LinkedList: [OUT_OF_BOUNDS, withSize],
  Stack: [OUT_OF_ARRAY],
  Vector: [OUT_OF_ARRAY],
};

function subListClass(javaClass: string): string {
  if (javaClass.endsWith('SubList')) return javaClass;
  if (javaClass.startsWith('Immutable')) return 'ImmutableCollections.SubList';
  if (javaClass === 'Arrays.ArrayList') return 'AbstractList.RandomAccessSubList';
  if (javaClass === 'LinkedList') return 'AbstractList.SubList';
  return javaClass === 'ArrayList' ? 'ArrayList.SubList' : unsupported(undefined, `a sublist of a ${javaClass}`);
}

export class JavaList extends Sequence {
  /** The class that does the work, which a read-only view leaves to the list inside it. */
  private kind = this.javaClass;

  get(index: number): Value {
    return this.at(this.checkIndex(index));
  }

  set(index: number, value: Value): Value {
    const old = this.get(index);
    if (this.store.array) this.machine.checkStore(this.store.array, value);
    this.store.items[this.offset + index] = value;
    return old;
  }

  insert(index: number, values: readonly Value[]): boolean {
    const size = this.size();
    const [exception] = INDEX_ERRORS[this.kind] ?? [OUT_OF_BOUNDS];
    if (index < 0 || index > size)
      this.machine.raise(
        this.store.array ? OUT_OF_BOUNDS : exception,
        exception === OUT_OF_BOUNDS ? withSize(index, size) : undefined,
      );
    return this.insertAll(index, values);
  }

  removeAt(index: number): Value {
    if (this.javaClass === 'Arrays.ArrayList') refuseChange(this.machine);
    return this.splice(this.checkIndex(index), 1)[0];
  }

  lastIndexOf(value: Value): number {
    this.sought(value);
    return this.members().findLastIndex((item) => areEqual(this.machine, value, item));
  }

  replaceAll(replace: (item: Value) => Value): void {
    this.undisturbed(() => {
      for (let index = 0; index < this.size(); index++) this.set(index, replace(this.get(index)));
    });
    this.doubt();
  }

  sort(order: Order | null): void {
    const { machine, offset } = this;
    // The others sort a copy, so an exception leaves them as they were.
    const isInPlace = ['ArrayList', 'Arrays.ArrayList', 'Vector', 'Stack'].includes(this.kind);
    const items = isInPlace ? this.store.items : this.members();
    this.undisturbed(() => sortObjects(machine, items, order ?? naturalOrder(machine)));
    if (!isInPlace) items.forEach((item, index) => (this.store.items[offset + index] = item));
    this.doubt();
  }

  subList(from: number, to: number): JavaList {
    const { machine, store, window: parent, mutability, refusesNull } = this;
    const javaClass = subListClass(this.javaClass);
    if (from < 0) machine.raise(OUT_OF_BOUNDS, `fromIndex = ${from}`);
    if (to > this.size()) machine.raise(OUT_OF_BOUNDS, `toIndex = ${to}`);
    if (from > to) machine.raise('IllegalArgumentException', `fromIndex(${from}) > toIndex(${to})`);
    const window = {
      offset: (parent?.offset ?? 0) + from,
      size: to - from,
      changes: store.changes,
      doubts: store.doubts,
      parent,
    };
    return Object.assign(new JavaList(machine, javaClass, store, window), { mutability, refusesNull });
  }

  readOnlyView(): JavaList {
    const isLinked = ['LinkedList', 'AbstractList.SubList', 'Collections.UnmodifiableList'].includes(this.javaClass);
    const view = new JavaList(
      this.machine,
      `Collections.Unmodifiable${isLinked ? '' : 'RandomAccess'}List`,
      this.store,
      this.window,
    );
    return Object.assign(view, { mutability: 'read-only', refusesNull: this.refusesNull, kind: this.kind });
  }

  equals(other: unknown): boolean {
    if (!(other instanceof JavaList) || other.size() !== this.size()) return false;
    return this.members().every((item, index) => areEqual(this.machine, item, other.at(index)));
  }

  hashCode(): number {
    return hashAll(this.machine, this.members(), 1);
  }

  private checkIndex(index: number): number {
    const size = this.size();
    if (index >= 0 && index < size) return index;
    const [exception, wording] = INDEX_ERRORS[this.kind] ?? [OUT_OF_BOUNDS];
    this.machine.raise(exception, wording?.(index, size));
  }
}

export function newList(machine: Machine, items: Value[] = [], javaClass = 'ArrayList'): JavaList {
  return new JavaList(machine, javaClass, storeOf(machine, items));
}

/** As `List.of`, or as `Stream.toList` if it allows null. */
export function immutableList(machine: Machine, items: Value[], allowsNull = false): JavaList {
  if (!allowsNull) for (const item of items) machine.nonNull(item);
  const isSmall = !allowsNull && (items.length === 1 || items.length === 2);
  const list = newList(machine, items, `ImmutableCollections.List${isSmall ? '12' : 'N'}`);
  return Object.assign(list, { mutability: 'read-only', refusesNull: !allowsNull });
}
