import type { Machine } from '../machine/machine.js';
import { areEqual, asComparable, naturalOrder, type Order } from '../machine/objects.js';
import type { Value } from '../machine/values.js';
import { unsupported } from '../outcome/problems.js';
import { Collection, type Cursor } from './collection.js';

/** A binary heap. Its text and its iterator show the array, so the layout is part of the behaviour. */
export class PriorityQueue extends Collection {
  readonly javaClass = 'PriorityQueue';
  changes = 0;
  private readonly compare: Order;

  constructor(
    machine: Machine,
    readonly order: Order | null = null,
    private heap: Value[] = [],
  ) {
    super(machine);
    this.compare = order ?? naturalOrder(machine);
  }

  size(): number {
    return this.heap.length;
  }

  cursor(): Cursor {
    const { changes, machine } = this;
    let next = 0;
    return {
      hasNext: () => next < this.heap.length,
      next: () => {
        if (changes !== this.changes) machine.raise('ConcurrentModificationException', null);
        return next < this.heap.length ? this.heap[next++] : machine.raise('NoSuchElementException');
      },
      remove: () => unsupported(undefined, "removing through a PriorityQueue's iterator"),
    };
  }

  override add(value: Value): boolean {
    this.machine.nonNull(value);
    this.machine.reserve(1);
    this.changes++;
    this.raise(this.heap.length, this.order ? value : asComparable(this.machine, value));
    return true;
  }

  peekFirst(): Value {
    return this.heap[0] ?? null;
  }

  pollFirst(): Value {
    const first = this.peekFirst();
    if (first !== null) this.removeAt(0);
    return first;
  }

  override remove(value: Value): boolean {
    const index = this.heap.findIndex((item) => areEqual(this.machine, value, item));
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }

  override clear(): void {
    this.heap = [];
    this.changes++;
  }

  override forEach(action: (item: Value) => void): void {
    for (const item of this) this.undisturbed(() => action(item));
  }

  /** Makes a heap of the array, from the bottom up. */
  heapify(): this {
    for (const item of this.heap) this.machine.nonNull(item);
    for (let index = (this.heap.length >>> 1) - 1; index >= 0; index--) this.sink(index, this.heap[index]);
    return this;
  }

  protected override removeWhere(test: (item: Value) => boolean): boolean {
    const kept = this.undisturbed(() => this.heap.filter((item) => !test(item)));
    if (kept.length === this.heap.length) return false;
    this.heap = kept;
    this.changes++;
    this.heapify();
    return true;
  }

  private removeAt(index: number): void {
    const last = this.heap.pop() as Value;
    this.changes++;
    if (index === this.heap.length) return;
    this.sink(index, last);
    if (this.heap[index] === last) this.raise(index, last);
  }

  private raise(from: number, value: Value): void {
    const { heap } = this;
    let place = from;
    for (let parent = (place - 1) >> 1; place > 0 && this.compare(value, heap[parent]) < 0; parent = (place - 1) >> 1) {
      heap[place] = heap[parent];
      place = parent;
    }
    heap[place] = value;
  }

  private sink(from: number, value: Value): void {
    const { heap, compare } = this;
    let place = from;
    for (let child = 2 * place + 1; child < heap.length; child = 2 * place + 1) {
      if (child + 1 < heap.length && compare(heap[child], heap[child + 1]) > 0) child++;
      if (compare(value, heap[child]) <= 0) break;
      heap[place] = heap[child];
      place = child;
    }
    heap[place] = value;
  }
}
