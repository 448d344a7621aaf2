// A map's keys, values and entries as collections. A `HashSet` or a `TreeSet` is the keys of a map of its own.
import { hashOf } from '../machine/objects.js';
import type { Value } from '../machine/values.js';
import { remembered } from '../model/remembered.js';
import { Collection, type Cursor, type Mutability, refuseChange, viewed } from './collection.js';
import { HashMap } from './hash-map.js';
import { JavaMap, MapEntry, unequalAfter, type View } from './map.js';
import { TreeMap } from './tree-map.js';

export abstract class MapView extends Collection {
  constructor(
    readonly map: JavaMap,
    readonly javaClass: string,
  ) {
    super(map.machine);
    ({ mutability: this.mutability, refusesNull: this.refusesNull } = map);
  }

  get changes(): number {
    return this.map.changes;
  }

  override get isOrderKnown(): boolean {
    return this.map.isOrderKnown;
  }

  size(): number {
    return this.map.size();
  }

  cursor(): Cursor {
    return viewed(this.map.cursor(), (entry) => this.partOf(entry));
  }

  override members(): Value[] {
    return this.map.members().map((entry) => this.partOf(entry));
  }

  override clear(): void {
    this.map.clear();
  }

  override forEach(action: (item: Value) => void): void {
    // These classes have a loop of their own. The rest use their iterator.
    if (/^(HashMap|LinkedHashMap)\./.test(this.javaClass)) this.map.eachEntry((entry) => action(this.partOf(entry)));
    else super.forEach(action);
  }

  override removeAll(other: Collection): boolean {
    return this.removeInAnyOrder((item) => other.contains(item));
  }

  override retainAll(other: Collection): boolean {
    return this.removeInAnyOrder((item) => !other.contains(item));
  }

  protected abstract partOf(entry: MapEntry): Value;

  private removeInAnyOrder(test: (item: Value) => boolean): boolean {
    if (this.isOrderKnown) return this.removeWhere(test);
    const doomed = this.map.members().filter((entry) => test(this.partOf(entry)));
    for (const entry of doomed) this.map.delete(entry);
    return doomed.length > 0;
  }
}

export abstract class JavaSet extends MapView {
  /** It goes through the smaller of the two, which matters if they disagree on what is equal. */
  override removeAll(other: Collection): boolean {
    if (this.size() <= other.size()) return super.removeAll(other);
    return other.members().filter((item) => this.remove(item)).length > 0;
  }

  equals(other: unknown): boolean {
    try {
      return other instanceof JavaSet && other.size() === this.size() && this.containsAll(other);
    } catch (error) {
      return unequalAfter(error, this.machine);
    }
  }

  hashCode(): number {
    return this.members().reduce<number>((sum, item) => (sum + hashOf(this.machine, item)) | 0, 0);
  }
}

export class KeySet extends JavaSet {
  /** @param ownsMap Whether it is a set in its own right, to which keys may be added. */
  constructor(
    map: JavaMap,
    javaClass: string,
    readonly ownsMap = false,
  ) {
    super(map, javaClass);
  }

  override get traits(): Collection['traits'] {
    return this.map instanceof TreeMap ? this.map.traitsOfKeys : super.traits;
  }

  override add(key: Value): boolean {
    const slot = this.ownsMap ? this.map.slotFor(key, 'put') : refuseChange(this.machine);
    if (!slot.entry) slot.add(null);
    return !slot.entry;
  }

  override addAll(other: Collection): boolean {
    const { map } = this;
    if (!this.ownsMap) return super.addAll(other);
    const size = this.size();
    const keys = other.members().map((key) => ({ key, value: null }));
    if (map instanceof HashMap) map.putEach(keys, other.isOrderKnown);
    else if (map instanceof TreeMap && other instanceof KeySet) map.putAll(other.map, keys);
    else map.putEntries(keys, other.isOrderKnown);
    return this.size() > size;
  }

  override contains(key: Value): boolean {
    return this.map.containsKey(key);
  }

  override remove(key: Value): boolean {
    const entry = this.map.find(key);
    if (entry) this.map.delete(entry);
    return entry !== undefined;
  }

  protected partOf({ key }: MapEntry): Value {
    return key;
  }
}

class Values extends MapView {
  protected partOf({ value }: MapEntry): Value {
    return value;
  }
}

class EntrySet extends JavaSet {
  override contains(entry: Value): boolean {
    return entry instanceof MapEntry && this.map.findPair(entry.key, entry.value) !== undefined;
  }

  override remove(entry: Value): boolean {
    return entry instanceof MapEntry && this.map.removePair(entry.key, entry.value);
  }

  protected partOf(entry: MapEntry): Value {
    return this.mutability === 'open' ? entry : entry.snapshot('Map.Entry');
  }
}

const VIEWS = { KeySet, Values, EntrySet };

export function viewOf(map: JavaMap, view: View): Collection {
  return remembered(map.views, view, () => {
    const collection = new VIEWS[view](map, map.classOfView(view));
    // Those of `Map.of` are plain views, which refuse a change only when they come to make one.
    if (map.refusesNull) collection.mutability = 'unknown';
    return collection;
  });
}

/** A read-only face of a map that may yet change. */
export class ReadOnlyMap extends JavaMap {
  override mutability: Mutability = 'read-only';

  constructor(
    private readonly inner: JavaMap,
    readonly javaClass = 'Collections.UnmodifiableMap',
  ) {
    super(inner.machine);
    this.refusesNull = inner.refusesNull;
  }

  get changes(): number {
    return this.inner.changes;
  }

  override get isOrderKnown(): boolean {
    return this.inner.isOrderKnown;
  }

  size = (): number => this.inner.size();
  find = (key: Value): MapEntry | undefined => this.inner.find(key);
  cursor = (): Cursor<MapEntry> => this.inner.cursor();
  override members = (): MapEntry[] => this.inner.members();
  classOfView = (view: View): string => (view === 'Values' ? 'Collection' : 'Set');
  slotFor = (): never => refuseChange(this.machine);
  delete = this.slotFor;
  clear = this.slotFor;
  putEntries = this.slotFor;
}
