// A model of the table behind `HashMap` and `HashSet`: enough of it to give their order of iteration.
import * as has from '../core/behaviours.js';
import { IllegalArgumentException } from '../core/exceptions.js';
import type { Jdk } from '../core/jdk.js';
import { UnsupportedCase } from '../core/unsupported-case.js';
import { Bucket, type Entry, type KeyRules } from './bucket.js';

const DEFAULT_CAPACITY = 16;
const MAX_CAPACITY = 0x40000000;
const LOAD_FACTOR = 0.75;
/** A table with fewer slots answers a crowded bucket by growing, not with a tree. */
const CAPACITY_FOR_TREES = 64;
/** The length at which a list is crowded, by the method that added to it. */
const CROWDED = { put: 9, merge: 8 };
const SMALLEST_TREE_AFTER_SPLIT = 7;

/** Java's order of iteration depends on something that the engine does not model. This is not Java's answer. */
export class UnknownOrderError extends UnsupportedCase {
  override name = 'UnknownOrderError';
}

function capacityFor(wanted: number): number {
  return wanted <= 1 ? 1 : Math.min(MAX_CAPACITY, (1 << (32 - Math.clz32(wanted - 1))) >>> 0);
}

function slotsFor(count: number, jdk: Jdk): number {
  return has.tightHashTables(jdk) ? Math.ceil(count / LOAD_FACTOR) : Math.floor(count / LOAD_FACTOR) + 1;
}

/** The initial capacity of `new HashSet<>(collection)`. */
export function capacityOfCopiedSet(count: number, jdk: Jdk): number {
  return Math.max(slotsFor(count, jdk), DEFAULT_CAPACITY);
}

export class HashTable<Key, Value> {
  size = 0;
  /** Undefined until the first entry comes: till then, `reserve` may choose any capacity. */
  private buckets: (Bucket<Key, Value> | undefined)[] | undefined;
  /** 0 while it is left to the default. */
  private capacity: number;

  constructor(
    private readonly rules: KeyRules<Key>,
    initialCapacity?: number,
  ) {
    if (initialCapacity !== undefined && initialCapacity < 0) {
      throw new IllegalArgumentException(`Illegal initial capacity: ${initialCapacity}`);
    }
    this.capacity = initialCapacity === undefined ? 0 : capacityFor(initialCapacity);
  }

  find(key: Key): Entry<Key, Value> | undefined {
    const hash = this.hashOf(key);
    return this.bucketOf(hash)?.entries.find((entry) => entry.hash === hash && this.rules.equals(key, entry.key));
  }

  /** `merge`, `compute` and `computeIfAbsent` start with this, whether or not they go on to add a key. */
  beginMerge(): void {
    this.allocate();
    if (this.isOverfull(this.size)) this.grow();
  }

  /**
   * Adds a key that is absent. `put` and `putIfAbsent` add it at the end of its bucket, and grow the table at once.
   * `merge` and its kin add it at the front, and leave the growing to the next call.
   */
  add(key: Key, value: Value, method: 'put' | 'merge' = 'put'): Entry<Key, Value> {
    const entry = { key, value, hash: this.hashOf(key) };
    const bucket = (this.allocate()[entry.hash & (this.capacity - 1)] ??= new Bucket());
    bucket.add(entry, method === 'put' ? 'last' : 'first');
    if (!bucket.isTree && bucket.entries.length >= CROWDED[method]) {
      if (this.capacity < CAPACITY_FOR_TREES) this.grow();
      else bucket.makeTree(this.rules);
    }
    this.size++;
    if (method === 'put' && this.isOverfull(this.size)) this.grow();
    return entry;
  }

  /** Removes an entry that the table holds. */
  remove(entry: Entry<Key, Value>): void {
    (this.bucketOf(entry.hash) as Bucket<Key, Value>).remove(entry);
    this.size--;
  }

  /** The capacity stays. */
  clear(): void {
    this.buckets &&= [];
    this.size = 0;
  }

  /** What `putAll` and `new HashMap<>(map)` do before they put `count` entries. */
  reserve(count: number, jdk: Jdk): void {
    if (count === 0) return;
    if (this.buckets === undefined) this.capacity = Math.max(this.capacity, capacityFor(slotsFor(count, jdk)));
    else while (this.isOverfull(count)) this.grow();
  }

  /** In Java's order. The entry just given may be removed before the next is asked for. */
  *entries(): Generator<Entry<Key, Value>, void> {
    for (const bucket of this.buckets ?? []) {
      if (bucket === undefined) continue;
      if (!bucket.isOrderKnown && bucket.entries.length > 1) {
        throw new UnknownOrderError(
          'the order of a HashMap in which many keys collide, after a removal or among keys that cannot be compared',
        );
      }
      yield* [...bucket.entries];
    }
  }

  private hashOf(key: Key): number {
    const hash = this.rules.hash(key);
    return hash ^ (hash >>> 16);
  }

  private bucketOf(hash: number): Bucket<Key, Value> | undefined {
    return this.buckets?.[hash & (this.capacity - 1)];
  }

  private allocate(): (Bucket<Key, Value> | undefined)[] {
    this.capacity ||= DEFAULT_CAPACITY;
    return (this.buckets ??= []);
  }

  private isOverfull(size: number): boolean {
    return size > this.capacity * LOAD_FACTOR && this.capacity < MAX_CAPACITY;
  }

  /** Doubles the capacity. One more bit of the hash splits each bucket in two, and both halves keep their order. */
  private grow(): void {
    const bit = this.capacity;
    const buckets = this.allocate();
    this.capacity *= 2;
    buckets.forEach((bucket, slot) => {
      if (bucket === undefined || slot >= bit) return;
      buckets[slot] = this.half(bucket, bit, 0);
      buckets[slot + bit] = this.half(bucket, bit, bit);
    });
  }

  private half(bucket: Bucket<Key, Value>, bit: number, side: number): Bucket<Key, Value> | undefined {
    const entries = bucket.entries.filter(({ hash }) => (hash & bit) === side);
    if (entries.length === 0) return undefined;
    const staysTree = bucket.isTree && entries.length >= SMALLEST_TREE_AFTER_SPLIT;
    if (staysTree && entries.length === bucket.entries.length) return bucket;
    const half = new Bucket(entries, bucket.isOrderKnown);
    if (staysTree) half.makeTree(this.rules);
    return half;
  }
}
