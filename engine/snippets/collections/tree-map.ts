import type { Machine } from '../machine/machine.js';
import { areEqual, asComparable, naturalOrder, type Order } from '../machine/objects.js';
import type { Value } from '../machine/values.js';
import { unsupported } from '../outcome/problems.js';
import type { Collection, Cursor } from './collection.js';
import { JavaMap, type MapEntry, type Purpose, type Slot, type View } from './map.js';
import { opposite, RedBlackTree, type Side, TreeNode } from './red-black-tree.js';

export interface Limit {
  readonly key: Value;
  readonly isIncluded: boolean;
}

/** A `TreeMap`, or a view of one that has limits or runs backwards. */
export class TreeMap extends JavaMap {
  readonly javaClass: string;
  private readonly compare: Order;

  /**
   * @param limits By the tree's sides. Undefined for the map itself.
   * @param forwards The side towards which it iterates.
   */
  constructor(
    machine: Machine,
    private readonly treeOrder: Order | null = null,
    private readonly tree = new RedBlackTree(),
    private readonly limits?: readonly (Limit | undefined)[],
    private readonly forwards: Side = 1,
  ) {
    super(machine);
    this.compare = treeOrder ?? naturalOrder(machine);
    this.javaClass = limits ? `TreeMap.${forwards ? 'Ascending' : 'Descending'}SubMap` : 'TreeMap';
  }

  get changes(): number {
    return this.tree.changes;
  }

  /** Null for the natural order. */
  get order(): Order | null {
    return this.forwards ? this.treeOrder : (a, b) => this.compare(b, a);
  }

  get traitsOfKeys(): Collection['traits'] {
    return { isSized: !this.limits, isSorted: this.order === null };
  }

  size(): number {
    return this.isLimited ? this.members().length : this.tree.size;
  }

  find(key: Value): TreeNode | undefined {
    if (!this.isInRange(key)) return undefined;
    if (!this.treeOrder) asComparable(this.machine, key);
    const [node, order] = this.descend(key);
    return order === 0 ? node : undefined;
  }

  slotFor(key: Value, purpose: Purpose): Slot {
    const { machine, tree } = this;
    if (this.limits && purpose === 'merge') unsupported(undefined, "merge or compute on a TreeMap's view");
    if (!this.isInRange(key)) machine.raise('IllegalArgumentException', 'key out of range');
    const [node, order] = this.descend(key);
    const add = (value: Value): void => {
      // The first key is compared with itself, to find out whether it can be.
      if (!node) this.compare(key, key);
      machine.reserve(12);
      tree.insert(new TreeNode(machine, 'TreeMap.Entry', key, value), node, order < 0 ? 0 : 1);
    };
    return { entry: order === 0 ? node : undefined, add };
  }

  // These four are `Map`'s defaults, which look a key up more than once. A comparator can tell.
  override getOrDefault(key: Value, otherwise: Value): Value {
    return this.get(key) ?? (this.containsKey(key) ? null : otherwise);
  }

  override removePair(key: Value, value: Value): boolean {
    return this.hasPair(key, value) && (this.remove(key), true);
  }

  override replace(key: Value, value: Value): Value {
    if (!this.limits) return super.replace(key, value);
    return this.get(key) !== null || this.containsKey(key) ? this.put(key, value) : null;
  }

  override replacePair(key: Value, old: Value, value: Value): boolean {
    if (!this.limits) return super.replacePair(key, old, value);
    return this.hasPair(key, old) && (this.put(key, value), true);
  }

  delete(node: TreeNode): void {
    this.tree.delete(node);
  }

  clear(): void {
    if (!this.limits) return this.tree.fill([]);
    for (const cursor = this.cursor(); cursor.hasNext(); cursor.remove()) cursor.next();
  }

  cursor(): Cursor<TreeNode> {
    const { forwards } = this;
    const first = this.end(false);
    const limit = this.limits?.[forwards];
    // It is the key that is kept, since a deletion may move it to another node.
    const fence = limit && this.nearest(limit.key, forwards, !limit.isIncluded);
    const fenceKey = fence?.key;
    const unlessFence = (node?: TreeNode): TreeNode | undefined => (fence && node?.key === fenceKey ? undefined : node);
    const after = (node: TreeNode): TreeNode | undefined => unlessFence(node.neighbour(forwards));
    return this.cursorFrom(unlessFence(first), after, (last, next) => {
      const takesNextKey = forwards === 1 && last.children.every(Boolean);
      this.delete(last);
      return next && takesNextKey ? last : next;
    });
  }

  putEntries(entries: readonly Pick<MapEntry, 'key' | 'value'>[], isOrderKnown: boolean): void {
    if (!isOrderKnown && this.treeOrder) unsupported(undefined, 'a comparator given keys in an unknown order');
    const size = this.size();
    for (const { key, value } of entries) this.put(key, value);
    if (!isOrderKnown && this.size() < size + entries.length) unsupported(undefined, 'equal keys in an unknown order');
  }

  /** An empty map copies one with the same order without comparing anything. */
  override putAll(
    other: JavaMap,
    entries: readonly Pick<MapEntry, 'key' | 'value'>[] = other.members(),
    isCopy = false,
  ): void {
    const isAlike = other instanceof TreeMap && (isCopy || other.order === this.order);
    if (!isAlike || this.limits || this.tree.size > 0 || entries.length === 0)
      return this.putEntries(entries, other.isOrderKnown);
    this.machine.reserve(12 * entries.length);
    this.tree.fill(entries.map(({ key, value }) => new TreeNode(this.machine, 'TreeMap.Entry', key, value)));
  }

  classOfView(view: View): string {
    if (view === 'KeySet' || !this.limits) return `TreeMap.${view}`;
    return view === 'Values' ? 'Collection' : 'Set';
  }

  /** Its first or its last entry. */
  end(isLast: boolean): TreeNode | undefined {
    const side = isLast ? this.forwards : opposite(this.forwards);
    const limit = this.limits?.[side];
    const node = limit ? this.nearest(limit.key, opposite(side), limit.isIncluded) : this.tree.root?.farthest(side);
    return node && !this.isBeyond(node.key, opposite(side)) ? node : undefined;
  }

  /** What `floor`, `ceiling`, `lower` and `higher` find. */
  next(key: Value, isHigher: boolean, mayBeEqual: boolean): TreeNode | undefined {
    const side = isHigher ? this.forwards : opposite(this.forwards);
    if (this.isBeyond(key, opposite(side))) return this.end(!isHigher);
    const node = this.nearest(key, side, mayBeEqual);
    return node && !this.isBeyond(node.key, side) ? node : undefined;
  }

  range(from: Limit | undefined, to: Limit | undefined): TreeMap {
    if (this.isLimited) unsupported(undefined, "a range of a TreeMap's range");
    return this.view(this.forwards ? [from, to] : [to, from], this.forwards);
  }

  descending(): TreeMap {
    return this.view(this.limits ?? [], opposite(this.forwards));
  }

  /** A lone limit is compared with itself, to find out whether it can be. */
  private view(limits: readonly (Limit | undefined)[], forwards: Side): TreeMap {
    const keys = limits.flatMap((limit) => (limit ? [limit.key] : []));
    if (keys.length > 0 && this.compare(keys[0], keys[keys.length - 1]) > 0 && keys.length === 2) {
      this.machine.raise('IllegalArgumentException', 'fromKey > toKey');
    }
    return new TreeMap(this.machine, this.treeOrder, this.tree, limits, forwards);
  }

  private hasPair(key: Value, value: Value): boolean {
    const held = this.get(key);
    return areEqual(this.machine, held, value) && (held !== null || this.containsKey(key));
  }

  private get isLimited(): boolean {
    return this.limits?.some(Boolean) ?? false;
  }

  private isBeyond(key: Value, side: Side): boolean {
    const limit = this.limits?.[side];
    if (!limit) return false;
    const order = this.compare(key, limit.key);
    return order === 0 ? !limit.isIncluded : order > 0 === (side === 1);
  }

  private isInRange(key: Value): boolean {
    return !this.isBeyond(key, 0) && !this.isBeyond(key, 1);
  }

  /** The last node on the way to the key, and how the key compares with it. */
  private descend(key: Value, onTie = 0): [node: TreeNode | undefined, order: number] {
    for (let node = this.tree.root; node;) {
      const order = this.compare(key, node.key) || onTie;
      const next = order === 0 ? undefined : node.children[order < 0 ? 0 : 1];
      if (!next) return [node, order];
      node = next;
    }
    return [undefined, 1];
  }

  private nearest(key: Value, side: Side, mayBeEqual: boolean): TreeNode | undefined {
    const [node, order] = this.descend(key, mayBeEqual ? 0 : side === 1 ? 1 : -1);
    return order === 0 || order < 0 === (side === 1) ? node : node?.neighbour(side);
  }
}
