// What lists, sets and queues have in common, in terms of their size and their iterator.
import type { Machine } from '../machine/machine.js';
import { Native } from '../machine/native.js';
import { areEqual } from '../machine/objects.js';
import { classOf, type Value } from '../machine/values.js';
import { nameOf } from '../model/types.js';
import { unsupported } from '../outcome/problems.js';

/** `unknown` is for the classes, such as `singletonList`'s, that refuse some changes and quietly allow others. */
export type Mutability = 'open' | 'read-only' | 'unknown';

export interface Cursor<Item = Value> {
  hasNext(): boolean;
  next(): Item;
  remove(): void;
}

export class JavaIterator extends Native {
  constructor(
    machine: Machine,
    readonly cursor: Cursor<unknown>,
    readonly javaClass = 'Iterator',
  ) {
    super(machine);
  }
}

export function* itemsOf<Item>(machine: Machine, cursor: Cursor<Item>): Generator<Item, void> {
  while (cursor.hasNext()) {
    machine.tick();
    yield cursor.next();
  }
}

/** A cursor that passes on another's items, each changed by `view`. */
export function viewed<Item, Seen>(cursor: Cursor<Item>, view: (item: Item) => Seen): Cursor<Seen> {
  return { hasNext: () => cursor.hasNext(), next: () => view(cursor.next()), remove: () => cursor.remove() };
}

export function refuseChange(machine: Machine): never {
  machine.raise('UnsupportedOperationException');
}

/** A collection or a map. */
export abstract class Container extends Native {
  mutability: Mutability = 'open';
  /** Whether even a search for null throws. */
  refusesNull = false;

  abstract size(): number;
  /** Counts the changes that an iterator would notice. */
  abstract get changes(): number;

  isEmpty(): boolean {
    return this.size() === 0;
  }

  /** @param adds Whether the change is one that all the `unknown` classes refuse. */
  writable(adds = false): this {
    if (this.mutability === 'open') return this;
    return this.mutability === 'read-only' || adds
      ? refuseChange(this.machine)
      : unsupported(undefined, `changing a ${nameOf(classOf(this))}`);
  }

  /** Does work that calls the snippet's code, and that Java does not define if that code changes this container. */
  undisturbed<Result>(work: () => Result): Result {
    const { changes } = this;
    const result = work();
    return this.changes === changes
      ? result
      : unsupported(undefined, 'a change to a collection while the library goes through it');
  }

  protected sought(value: Value): Value {
    return this.refusesNull ? this.machine.nonNull(value) : value;
  }

  protected textOf(item: Value, what: string): string {
    const text = item === this ? `(this ${what})` : this.machine.textOf(item);
    this.machine.reserve(text.length >>> 4);
    return text;
  }
}

export abstract class Collection extends Container implements Iterable<Value> {
  abstract cursor(): Cursor;

  /** What a stream knows of it, which lets the stream skip work. */
  get traits(): { readonly isSized: boolean; readonly isSorted: boolean } {
    return { isSized: true, isSorted: false };
  }

  [Symbol.iterator](): Iterator<Value> {
    return itemsOf(this.machine, this.cursor());
  }

  /** Its elements, for a use in which their order does not matter. */
  members(): Value[] {
    return [...this];
  }

  /** Whether iterating is sure to give Java's order. */
  get isOrderKnown(): boolean {
    return true;
  }

  iterator(): JavaIterator {
    const cursor = this.cursor();
    return new JavaIterator(this.machine, {
      ...viewed(cursor, (item) => item),
      remove: () => (this.writable(), cursor.remove()),
    });
  }

  add(_value: Value): boolean {
    refuseChange(this.machine);
  }

  contains(value: Value): boolean {
    this.sought(value);
    return this.members().some((item) => areEqual(this.machine, value, item));
  }

  remove(value: Value): boolean {
    for (const cursor = this.cursor(); cursor.hasNext();) {
      if (areEqual(this.machine, value, cursor.next())) return (cursor.remove(), true);
    }
    return false;
  }

  containsAll(other: Collection): boolean {
    return other.members().every((item) => this.contains(item));
  }

  addAll(other: Collection): boolean {
    if (other === this) unsupported(undefined, 'adding a collection to itself');
    return [...other].filter((item) => this.add(item)).length > 0;
  }

  removeAll(other: Collection): boolean {
    return this.removeWhere((item) => other.contains(item));
  }

  retainAll(other: Collection): boolean {
    return this.removeWhere((item) => !other.contains(item));
  }

  removeIf(test: (item: Value) => boolean): boolean {
    return this.removeWhere(test);
  }

  clear(): void {
    this.removeWhere(() => true);
  }

  forEach(action: (item: Value) => void): void {
    for (const item of this) action(item);
  }

  override toString(): string {
    return `[${Array.from(this, (item) => this.textOf(item, 'Collection')).join(', ')}]`;
  }

  protected removeWhere(test: (item: Value) => boolean): boolean {
    const before = this.size();
    for (const cursor = this.cursor(); cursor.hasNext();) if (test(cursor.next())) cursor.remove();
    return this.size() < before;
  }
}

/** `Collections.unmodifiableCollection`, which is equal only to itself. */
export class CollectionView extends Collection {
  readonly javaClass = 'Collections.UnmodifiableCollection';
  override mutability: Mutability = 'read-only';

  constructor(private readonly inner: Collection) {
    super(inner.machine);
  }

  get changes(): number {
    return this.inner.changes;
  }

  override get traits(): Collection['traits'] {
    return this.inner.traits;
  }

  size(): number {
    return this.inner.size();
  }

  cursor(): Cursor {
    return this.inner.cursor();
  }

  override contains(value: Value): boolean {
    return this.inner.contains(value);
  }
}
