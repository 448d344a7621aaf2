import type { Value } from '../machine/values.js';
import { unsupported } from '../outcome/problems.js';
import type { Cursor } from './collection.js';
import type { JavaList } from './list.js';
import type { Store } from './sequence.js';

/** A place between two elements of a list, which can move both ways and change the list. */
export class ListCursor implements Cursor {
  /** The index of the element last returned; -1 if there is none to change. */
  private last = -1;
  private seen: Pick<Store, 'changes' | 'doubts'>;

  constructor(
    private readonly list: JavaList,
    public index: number,
  ) {
    if (index < 0 || index > list.size()) list.machine.raise('IndexOutOfBoundsException');
    this.seen = { ...list.store };
  }

  hasNext(): boolean {
    if (this.seen.changes !== this.list.changes)
      unsupported(undefined, 'a change to a list while a ListIterator is in use');
    return this.index < this.list.size();
  }

  next(): Value {
    return this.step(this.index, 1);
  }

  previous(): Value {
    return this.step(this.index - 1, -1);
  }

  remove(): void {
    this.change(() => this.list.removeAt((this.index = this.last)), true);
    this.last = -1;
  }

  set(value: Value): void {
    this.change(() => this.list.set(this.last, value), true);
  }

  add(value: Value): void {
    this.change(() => this.list.insert(this.index, [value]), false);
    [this.index, this.last] = [this.index + 1, -1];
  }

  private step(to: number, direction: number): Value {
    const { list } = this;
    list.requireUnchanged(this.seen);
    if (to < 0 || to >= list.size()) list.machine.raise('NoSuchElementException');
    [this.index, this.last] = [this.index + direction, to];
    return list.get(to);
  }

  private change(make: () => unknown, needsLast: boolean): void {
    const { list } = this;
    list.writable();
    if (needsLast && this.last < 0) list.machine.raise('IllegalStateException');
    list.requireUnchanged(this.seen);
    make();
    this.seen = { ...list.store };
  }
}
