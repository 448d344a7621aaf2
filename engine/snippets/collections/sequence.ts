// Collections whose elements stand in a row: the lists and `ArrayDeque`. All are kept in an array.
import type { Machine } from '../machine/machine.js';
import { areEqual } from '../machine/objects.js';
import type { JavaArray, Value } from '../machine/values.js';
import { unsupported } from '../outcome/problems.js';
import { Collection, type Cursor, refuseChange } from './collection.js';

/** The array, which views share. */
export interface Store {
  items: Value[];
  /** Where the elements start. A queue keeps room before them, so that it can grow and shrink at both ends. */
  start: number;
  changes: number;
  /** Counts the operations that some classes and JDKs count as changes and others do not, such as sorting. */
  doubts: number;
  /** Set if the size is fixed, because the items are a Java array's. */
  readonly array?: JavaArray;
}

/** The part of the store that a sublist sees. */
export interface Window {
  readonly offset: number;
  readonly parent?: Window;
  size: number;
  changes: number;
  doubts: number;
}

export function storeOf(machine: Machine, items: Value[]): Store {
  machine.checkLength(items.length);
  machine.reserve(items.length + 8);
  return { items, start: 0, changes: 0, doubts: 0 };
}

/** As `Array.prototype.splice`, for more items than a call can take. It adds or removes, never both. */
function spliceItems(items: Value[], start: number, count: number, added: readonly Value[]): Value[] {
  if (added.length <= 1 && start < items.length) return items.splice(start, count, ...added);
  for (const value of start === items.length ? added : [...added, ...items.splice(start)]) items.push(value);
  return [];
}

/** Adds one element at the front, or else removes one. */
function changeFront(store: Store, added: readonly Value[]): Value[] {
  const size = store.items.length - store.start;
  if (added.length > 0 ? store.start === 0 : store.start > 2 * size + 16) {
    store.items = new Array<Value>(size + 1).fill(null).concat(store.items.slice(store.start));
    store.start = size + 1;
  }
  if (added.length === 0) return [store.items[store.start++]];
  store.items[--store.start] = added[0];
  return [];
}

export class Sequence extends Collection {
  constructor(
    machine: Machine,
    readonly javaClass: string,
    readonly store: Store,
    readonly window?: Window,
  ) {
    super(machine);
  }

  get changes(): number {
    return this.store.changes;
  }

  size(): number {
    if (this.window) this.requireUnchanged(this.window);
    return this.length;
  }

  cursor(backwards = false): Cursor {
    const { machine, store } = this;
    const seen = { changes: store.changes, doubts: store.doubts };
    let [next, last] = [backwards ? this.size() - 1 : (this.size(), 0), -1];
    return {
      hasNext: () => {
        // Where others fail fast, it may or may not notice.
        if (this.javaClass === 'ArrayDeque' && store.changes !== seen.changes) seen.doubts = -1;
        if (seen.doubts < 0) this.requireUnchanged(seen);
        return backwards ? next >= 0 : this.javaClass === 'LinkedList' ? next < this.length : next !== this.length;
      },
      next: () => {
        this.requireUnchanged(seen);
        if (next < 0 || next >= this.length) machine.raise('NoSuchElementException');
        return this.at((last = backwards ? next-- : next++));
      },
      remove: () => {
        if (this.javaClass === 'Arrays.ArrayList') refuseChange(machine);
        if (last < 0) machine.raise('IllegalStateException');
        this.requireUnchanged(seen);
        this.splice(last, 1);
        if (!backwards) next = last;
        [last, seen.changes] = [-1, store.changes];
      },
    };
  }

  override members(): Value[] {
    this.machine.tick(this.length / 16);
    return this.store.items.slice(this.offset, this.offset + this.size());
  }

  override add(value: Value): boolean {
    this.splice(this.size(), 0, [value]);
    return true;
  }

  override addAll(other: Collection): boolean {
    return this.insertAll(this.size(), [...other]);
  }

  override contains(value: Value): boolean {
    return this.indexOf(value) >= 0;
  }

  override remove(value: Value): boolean {
    const index = this.indexOf(value);
    if (index >= 0) this.splice(index, 1);
    // These count even a removal that finds nothing.
    else if (this.javaClass === 'Vector' || this.javaClass === 'Stack') this.store.changes++;
    return index >= 0;
  }

  override clear(): void {
    if (this.size() > 0) this.splice(0, this.size());
    else this.doubt();
  }

  /** Array lists stop as soon as they are changed, where an iterator may end without noticing. */
  override forEach(action: (item: Value) => void): void {
    const seen = { changes: this.store.changes, doubts: this.store.doubts };
    for (const item of this) {
      action(item);
      if (['ArrayList', 'Vector', 'Stack'].includes(this.javaClass)) this.requireUnchanged(seen);
    }
  }

  indexOf(value: Value): number {
    this.sought(value);
    for (let index = 0, size = this.size(); index < size; index++) {
      this.machine.tick();
      if (areEqual(this.machine, value, this.at(index))) return index;
    }
    return -1;
  }

  addFirst(value: Value): boolean {
    this.splice(0, 0, [value]);
    return true;
  }

  peekFirst(): Value {
    return this.isEmpty() ? null : this.at(0);
  }

  peekLast(): Value {
    return this.isEmpty() ? null : this.at(this.length - 1);
  }

  pollFirst(): Value {
    return this.isEmpty() ? null : this.splice(0, 1)[0];
  }

  pollLast(): Value {
    return this.isEmpty() ? null : this.splice(this.length - 1, 1)[0];
  }

  protected get offset(): number {
    return this.store.start + (this.window?.offset ?? 0);
  }

  protected get length(): number {
    return this.window?.size ?? this.store.items.length - this.store.start;
  }

  protected at(index: number): Value {
    return this.store.items[this.offset + index];
  }

  protected insertAll(index: number, values: readonly Value[]): boolean {
    if (values.length > 0) this.splice(index, 0, values);
    else this.doubt();
    return values.length > 0;
  }

  /** The one way in which the size changes. Gives what it removed. */
  protected splice(index: number, count: number, added: readonly Value[] = []): Value[] {
    const { machine, store } = this;
    if (store.array) refuseChange(machine);
    if (this.javaClass === 'ArrayDeque') for (const value of added) machine.nonNull(value);
    machine.checkLength(this.length + added.length);
    machine.reserve(added.length);
    machine.tick();
    const isQueueFront =
      index === 0 && count + added.length === 1 && ['ArrayDeque', 'LinkedList'].includes(this.javaClass);
    const removed = isQueueFront
      ? changeFront(store, added)
      : spliceItems(store.items, this.offset + index, count, added);
    store.changes++;
    for (let window = this.window; window; window = window.parent) {
      window.size += added.length - count;
      window.changes = store.changes;
    }
    return removed;
  }

  protected doubt(): void {
    if (this.store.array) return;
    this.store.doubts++;
    for (let window = this.window; window; window = window.parent) window.doubts = this.store.doubts;
  }

  protected override removeWhere(test: (item: Value) => boolean): boolean {
    if (['LinkedList', 'AbstractList.SubList'].includes(this.javaClass) || this.store.array)
      return super.removeWhere(test);
    const kept = this.undisturbed(() => this.members().filter((item) => !test(item)));
    if (kept.length === this.length) return false;
    kept.forEach((item, index) => (this.store.items[this.offset + index] = item));
    this.splice(kept.length, this.length - kept.length);
    return true;
  }

  requireUnchanged({ changes, doubts }: Pick<Store, 'changes' | 'doubts'>): void {
    const isChanged = changes !== this.store.changes;
    if (isChanged && this.javaClass !== 'ArrayDeque') this.machine.raise('ConcurrentModificationException', null);
    if (isChanged || doubts !== this.store.doubts)
      unsupported(undefined, 'this change to a collection while an iterator or a sublist is in use');
  }
}
