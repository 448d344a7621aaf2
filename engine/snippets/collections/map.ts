// What all maps do, in terms of finding a key and going through the entries.
import type { Machine } from '../machine/machine.js';
import { Native } from '../machine/native.js';
import { areEqual, hashOf } from '../machine/objects.js';
import type { Value } from '../machine/values.js';
import { unsupported } from '../outcome/problems.js';
import { type Collection, Container, type Cursor, itemsOf, refuseChange } from './collection.js';

export class MapEntry extends Native {
  constructor(
    machine: Machine,
    readonly javaClass: string,
    public key: Value,
    public value: Value,
    private readonly isReadOnly = false,
  ) {
    super(machine);
  }

  setValue(value: Value): Value {
    if (this.isReadOnly) refuseChange(this.machine);
    const old = this.value;
    this.value = value;
    return old;
  }

  /** A copy that cannot be changed. */
  snapshot(javaClass = 'AbstractMap.SimpleImmutableEntry'): MapEntry {
    return new MapEntry(this.machine, javaClass, this.key, this.value, true);
  }

  equals(other: unknown): boolean {
    return (
      other instanceof MapEntry &&
      areEqual(this.machine, this.key, other.key) &&
      areEqual(this.machine, this.value, other.value)
    );
  }

  hashCode(): number {
    return hashOf(this.machine, this.key) ^ hashOf(this.machine, this.value);
  }

  override toString(): string {
    return `${this.machine.textOf(this.key)}=${this.machine.textOf(this.value)}`;
  }
}

/** A hash table places a key differently when `merge` or one of the `compute` methods adds it. */
export type Purpose = 'put' | 'merge';

/** Where a key is, or would go. */
export interface Slot {
  readonly entry?: MapEntry;
  add(value: Value): void;
}

export type View = 'KeySet' | 'Values' | 'EntrySet';

export abstract class JavaMap extends Container {
  /** Java makes each view once. */
  readonly views = new Map<View, Collection>();

  abstract find(key: Value): MapEntry | undefined;
  abstract slotFor(key: Value, purpose: Purpose): Slot;
  abstract delete(entry: MapEntry): void;
  abstract cursor(): Cursor<MapEntry>;
  abstract clear(): void;
  abstract classOfView(view: View): string;

  get isOrderKnown(): boolean {
    return true;
  }

  entries(): Iterable<MapEntry> {
    return itemsOf(this.machine, this.cursor());
  }

  /** The entries, for a use in which their order does not matter. */
  members(): MapEntry[] {
    return [...this.entries()];
  }

  /** Puts entries that came in that order, or in an unknown one. */
  abstract putEntries(entries: readonly Pick<MapEntry, 'key' | 'value'>[], isOrderKnown: boolean): void;

  putAll(other: JavaMap): void {
    this.putEntries(other.members(), other.isOrderKnown);
  }

  get(key: Value): Value {
    return this.find(this.sought(key))?.value ?? null;
  }

  getOrDefault(key: Value, otherwise: Value): Value {
    const entry = this.find(this.sought(key));
    return entry ? entry.value : otherwise;
  }

  containsKey(key: Value): boolean {
    return this.find(this.sought(key)) !== undefined;
  }

  containsValue(value: Value): boolean {
    this.sought(value);
    return this.members().some((entry) => areEqual(this.machine, value, entry.value));
  }

  put(key: Value, value: Value): Value {
    const slot = this.slotFor(key, 'put');
    return slot.entry ? slot.entry.setValue(value) : (slot.add(value), null);
  }

  putIfAbsent(key: Value, value: Value): Value {
    const slot = this.slotFor(key, 'put');
    return slot.entry ? (slot.entry.value ?? slot.entry.setValue(value)) : (slot.add(value), null);
  }

  remove(key: Value): Value {
    const entry = this.find(key);
    const value = entry?.value ?? null;
    if (entry) this.delete(entry);
    return value;
  }

  /** The key's entry, if it has that value. */
  findPair(key: Value, value: Value): MapEntry | undefined {
    const entry = this.find(key);
    return entry && areEqual(this.machine, entry.value, value) ? entry : undefined;
  }

  removePair(key: Value, value: Value): boolean {
    const entry = this.findPair(key, value);
    if (entry) this.delete(entry);
    return entry !== undefined;
  }

  replace(key: Value, value: Value): Value {
    return this.find(key)?.setValue(value) ?? null;
  }

  replacePair(key: Value, old: Value, value: Value): boolean {
    return this.findPair(key, old)?.setValue(value) !== undefined;
  }

  computeIfAbsent(key: Value, compute: (key: Value) => Value): Value {
    const slot = this.slotFor(key, 'merge');
    const value = slot.entry?.value ?? this.computed(() => compute(key));
    return value === null ? null : this.store(slot, value);
  }

  computeIfPresent(key: Value, compute: (key: Value, old: Value) => Value): Value {
    const entry = this.find(key);
    if (!entry || entry.value === null) return null;
    return this.store(
      { entry, add: () => undefined },
      this.computed(() => compute(key, entry.value)),
    );
  }

  compute(key: Value, compute: (key: Value, old: Value) => Value): Value {
    const slot = this.slotFor(key, 'merge');
    return this.store(
      slot,
      this.computed(() => compute(key, slot.entry?.value ?? null)),
    );
  }

  merge(key: Value, value: Value, combine: (old: Value, value: Value) => Value): Value {
    this.machine.nonNull(value);
    const slot = this.slotFor(key, 'merge');
    const old = slot.entry?.value ?? null;
    return this.store(slot, old === null ? value : this.computed(() => combine(old, value)));
  }

  /** After a change, Java goes on to the end before it throws. What it meets is known only if the entry just seen was removed. */
  eachEntry(action: (entry: MapEntry) => void): void {
    const start = this.changes;
    for (const entry of [...this.entries()]) {
      const [changes, size] = [this.changes, this.size()];
      action(entry);
      if (this.changes === changes) continue;
      if (this.javaClass === 'TreeMap') break;
      const isRemoved =
        this.javaClass === 'HashMap' && this.changes === changes + 1 && this.size() < size && !this.find(entry.key);
      if (!isRemoved) unsupported(undefined, 'this change to a map or a set during its forEach');
    }
    this.requireUnchanged(start);
  }

  equals(other: unknown): boolean {
    if (!(other instanceof JavaMap) || other.size() !== this.size()) return false;
    try {
      return this.members().every(({ key, value }) => {
        const theirs = other.find(key);
        return theirs !== undefined && areEqual(this.machine, value, theirs.value);
      });
    } catch (error) {
      return unequalAfter(error, this.machine);
    }
  }

  hashCode(): number {
    return this.members().reduce((sum, entry) => (sum + entry.hashCode()) | 0, 0);
  }

  override toString(): string {
    const texts = Array.from(
      this.entries(),
      ({ key, value }) => `${this.textOf(key, 'Map')}=${this.textOf(value, 'Map')}`,
    );
    return `{${texts.join(', ')}}`;
  }

  protected requireUnchanged(changes: number): void {
    if (this.changes !== changes) this.machine.raise('ConcurrentModificationException', null);
  }

  /** A map's iterator finds each entry while it hands out the one before. */
  protected cursorFrom<Entry extends MapEntry>(
    first: Entry | undefined,
    after: (entry: Entry) => Entry | undefined,
    remove: (last: Entry, next: Entry | undefined) => Entry | undefined,
  ): Cursor<Entry> {
    const { machine } = this;
    let [next, last, changes] = [first, undefined as Entry | undefined, this.changes];
    return {
      hasNext: () => next !== undefined,
      next: () => {
        this.requireUnchanged(changes);
        last = next ?? machine.raise('NoSuchElementException');
        next = after(last);
        return last;
      },
      remove: () => {
        const removed = last ?? machine.raise('IllegalStateException');
        this.requireUnchanged(changes);
        next = remove(removed, next);
        [last, changes] = [undefined, this.changes];
      },
    };
  }

  private computed(compute: () => Value): Value {
    const { changes } = this;
    const value = compute();
    this.requireUnchanged(changes);
    return value;
  }

  /** Null removes the entry. */
  private store(slot: Slot, value: Value): Value {
    if (slot.entry && value === null) this.delete(slot.entry);
    else if (slot.entry) slot.entry.value = value;
    else if (value !== null) slot.add(value);
    return value;
  }
}

/** Sets and maps are unequal if one cannot even look for the other's keys. */
export function unequalAfter(error: unknown, machine: Machine): false {
  if (['ClassCastException', 'NullPointerException'].includes(machine.exceptionIn(error)?.type.name ?? ''))
    return false;
  throw error;
}
