// The entries of one slot of a hash table, in the order in which Java visits them.
import { SearchTree } from './search-tree.js';

/** What a table needs to know of its keys. */
export interface KeyRules<Key> {
  /** `hashCode()`; 0 for null. */
  hash(key: Key): number;
  equals(sought: Key, held: Key): boolean;
  /** `compareTo`, if both are of one class that is comparable to itself. Otherwise 0, as when it is left out. */
  compare?(added: Key, held: Key): number;
}

export interface Entry<Key, Value> {
  readonly key: Key;
  value: Value;
  /** The key's hash, with its high half folded into its low half. */
  readonly hash: number;
}

/**
 * A bucket is a list until it is crowded. Then Java indexes it with a red-black tree, ordered by hash and then by
 * `compareTo`, and that shows in the order: the root comes first, and a new entry follows its parent.
 */
export class Bucket<Key, Value> {
  private tree: SearchTree<Entry<Key, Value>> | undefined;

  constructor(
    readonly entries: Entry<Key, Value>[] = [],
    /** False once the order has depended on something that is not modelled. */
    public isOrderKnown = true,
  ) {}

  get isTree(): boolean {
    return this.tree !== undefined;
  }

  makeTree(rules: KeyRules<Key>): void {
    const tree = new SearchTree<Entry<Key, Value>>((added, held) => {
      const order = added.hash - held.hash || rules.compare?.(added.key, held.key);
      // Java breaks a tie by the objects' addresses.
      if (!order) this.isOrderKnown = false;
      return order || 1;
    });
    for (const entry of this.entries) tree.insert(entry);
    this.tree = tree;
    this.moveToFront(tree.root);
  }

  add(entry: Entry<Key, Value>, end: 'first' | 'last'): void {
    if (this.tree) {
      const parent = this.tree.insert(entry) as Entry<Key, Value>;
      this.entries.splice(this.entries.indexOf(parent) + 1, 0, entry);
      this.moveToFront(this.tree.root);
    } else if (end === 'first') this.entries.unshift(entry);
    else this.entries.push(entry);
  }

  remove(entry: Entry<Key, Value>): void {
    this.entries.splice(this.entries.indexOf(entry), 1);
    if (this.tree) this.isOrderKnown = false;
    this.tree = undefined;
  }

  private moveToFront(entry: Entry<Key, Value>): void {
    this.entries.unshift(...this.entries.splice(this.entries.indexOf(entry), 1));
  }
}
