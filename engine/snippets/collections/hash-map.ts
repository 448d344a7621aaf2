// `HashMap` and `LinkedHashMap`. The order of the first is the engine's `HashTable`'s.
import type { Entry as TableEntry } from '../../collections/bucket.js';
import { HashTable, UnknownOrderError } from '../../collections/hash-table.js';
import type { Machine } from '../machine/machine.js';
import { areEqual, hashOf, naturalOrder } from '../machine/objects.js';
import { classOf, type Value } from '../machine/values.js';
import { parameterized } from '../model/generics.js';
import { libraryClass } from '../model/library-classes.js';
import { isClass } from '../model/types.js';
import { unsupported } from '../outcome/problems.js';
import type { Cursor } from './collection.js';
import { JavaMap, MapEntry, type Purpose, type Slot, type View } from './map.js';

class HashEntry extends MapEntry {
  declare held: TableEntry<Value, HashEntry>;
}

type Pair = Pick<MapEntry, 'key' | 'value'>;

export class HashMap extends JavaMap {
  changes = 0;
  /** Why Java's order of iteration is not known, if it is not. */
  disorder?: string;
  private readonly table: HashTable<Value, HashEntry>;
  /** In the order in which they came. */
  private readonly all = new Set<HashEntry>();
  /** The key that is being looked for or added, whose `hashCode` Java calls only once. */
  private hashed = 0;

  constructor(
    machine: Machine,
    readonly javaClass: 'HashMap' | 'LinkedHashMap' = 'HashMap',
    private readonly capacity?: number,
  ) {
    super(machine);
    machine.reserve(16);
    const compare = (added: Value, held: Value): number => {
      const type = added !== null && held !== null && classOf(added) === classOf(held) ? classOf(added) : undefined;
      const isComparable =
        type && isClass(type) && type.interfaces.includes(parameterized(libraryClass('Comparable'), [type]));
      return isComparable ? naturalOrder(machine)(added, held) : 0;
    };
    this.table = new HashTable(
      { hash: () => this.hashed, equals: (a, b) => areEqual(machine, a, b), compare },
      capacity,
    );
  }

  override get isOrderKnown(): boolean {
    return this.disorder === undefined || this.all.size < 2;
  }

  size(): number {
    return this.all.size;
  }

  find(key: Value): HashEntry | undefined {
    [this.hashed] = this.hash(key);
    return this.table.find(key)?.value;
  }

  slotFor(key: Value, purpose: Purpose): Slot {
    const { machine, table } = this;
    const [hash, isInvented] = this.hash(key);
    if (purpose === 'merge') table.beginMerge();
    this.hashed = hash;
    const add = (value: Value): void => {
      machine.reserve(12);
      const entry = new HashEntry(machine, this.isLinked ? 'LinkedHashMap.Entry' : 'HashMap.Node', key, value);
      this.hashed = hash;
      entry.held = table.add(key, entry, purpose);
      this.all.add(entry);
      this.changes++;
      if (isInvented && !this.isLinked) this.disorder ??= 'keys with identity hash codes, which change from run to run';
    };
    return { entry: table.find(key)?.value, add };
  }

  delete(entry: HashEntry): void {
    this.table.remove(entry.held);
    this.all.delete(entry);
    this.changes++;
  }

  clear(): void {
    this.table.clear();
    this.all.clear();
    this.changes++;
  }

  cursor(): Cursor<MapEntry> {
    if (!this.isOrderKnown) unsupported(undefined, `the order of a set or a map with ${this.disorder}`);
    const entries = this.isLinked ? this.all.values() : this.inTableOrder();
    const next = (): HashEntry | undefined => entries.next().value ?? undefined;
    return this.cursorFrom(next(), next, (last, after) => (this.delete(last), after));
  }

  override members(): MapEntry[] {
    return this.isOrderKnown ? super.members() : [...this.all];
  }

  putEntries(entries: readonly Pair[], isOrderKnown: boolean): void {
    this.table.reserve(entries.length, this.machine.jdk);
    this.putEach(entries, isOrderKnown, true);
  }

  /** Entries that come in an unknown order still end up in a known one, if no two share a bucket. */
  putEach(entries: readonly Pair[], isOrderKnown: boolean, isReserved = false): void {
    const isUnused = this.changes === 0;
    for (const { key, value } of entries) this.put(key, value);
    if (isOrderKnown) return;
    if (isUnused && !this.isLinked && this.isOrderKnown) {
      const twin = new HashMap(this.machine, 'HashMap', this.capacity);
      if (isReserved) twin.putEntries(entries.toReversed(), true);
      else twin.putEach(entries.toReversed(), true);
      const theirs = twin.members();
      if (this.members().every(({ key }, index) => key === theirs[index].key)) return;
    }
    this.disorder ??= 'elements that came in an unknown order';
  }

  classOfView(view: View): string {
    return this.isLinked ? `LinkedHashMap.Linked${view}` : `HashMap.${view}`;
  }

  private get isLinked(): boolean {
    return this.javaClass === 'LinkedHashMap';
  }

  private hash(key: Value): [hash: number, isInvented: boolean] {
    return this.machine.identityHashes.allowing(() => hashOf(this.machine, key));
  }

  private *inTableOrder(): Generator<HashEntry, void> {
    try {
      for (const { value } of this.table.entries()) yield value;
    } catch (error) {
      if (error instanceof UnknownOrderError) unsupported(undefined, error.message);
      throw error;
    }
  }
}
