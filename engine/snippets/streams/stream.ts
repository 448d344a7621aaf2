// A sequential stream. Each stage pulls elements from the one before, which has the same order of effects as Java's
// pushing them until a later stage wants no more. The few places where that is not so are refused.
import { HashMap } from '../collections/hash-map.js';
import { KeySet } from '../collections/map-views.js';
import { sortObjects } from '../collections/sort.js';
import type { Machine } from '../machine/machine.js';
import { Native } from '../machine/native.js';
import { areEqual, naturalOrder, type Order, primitiveOrder } from '../machine/objects.js';
import type { Value } from '../machine/values.js';
import { unsupported } from '../outcome/problems.js';
import { Optional, PREFIXES, type Shape } from './optional.js';

/** What Java knows of a pipeline before it runs it. */
export interface Traits {
  /** Set if the number of elements is known, in which case `count()` runs nothing. */
  readonly size?: () => number;
  /** Whether it is in natural order, in which case `sorted()` does nothing. */
  readonly isSorted?: boolean;
  /** Whether a stage may stop it early. */
  readonly stopsEarly?: boolean;
  /** Whether a stage takes in all elements before it gives out any. */
  readonly buffers?: boolean;
  /** Whether it has a `flatMap`. */
  readonly expands?: boolean;
}

/** @param mayStop Whether anything in the whole pipeline may stop it early. */
type Source = (mayStop: boolean) => Iterable<unknown>;
type Stage = (items: Iterable<unknown>, mayStop: boolean) => Iterable<unknown>;

export class Stream extends Native {
  readonly javaClass: string;
  private isUsed = false;

  constructor(
    machine: Machine,
    readonly shape: Shape,
    private readonly source: Source,
    readonly traits: Traits,
  ) {
    super(machine);
    this.javaClass = `${PREFIXES[shape]}Stream`;
  }

  /** A stream has one use. */
  use(): this {
    if (this.isUsed) this.machine.raise('IllegalStateException', 'stream has already been operated upon or closed');
    this.isUsed = true;
    return this;
  }

  /** The elements, for a terminal operation. */
  run(stopsEarly = false): Iterable<unknown> {
    return this.use().source(stopsEarly || this.traits.stopsEarly === true);
  }

  /** The elements, as part of another stream. If that may stop early, the JDKs differ in how far ahead they work. */
  within(mayStop: boolean): Iterable<unknown> {
    if (mayStop && this.traits.expands) unsupported(undefined, 'a flatMap inside a stream that may stop early');
    return this.source(mayStop || this.traits.stopsEarly === true);
  }

  /** With another stage, after which only the given traits are still known. */
  then(stage: Stage, traits: Traits = {}, shape = this.shape): Stream {
    const { stopsEarly, buffers, expands } = this.use().traits;
    return new Stream(this.machine, shape, (mayStop) => stage(this.source(mayStop), mayStop), {
      stopsEarly,
      buffers,
      expands,
      ...traits,
    });
  }

  map(change: (item: unknown) => unknown, shape = this.shape, keepsOrder = false): Stream {
    const { size, isSorted } = this.traits;
    return this.then(
      function* (items) {
        for (const item of items) yield change(item);
      },
      { size, isSorted: keepsOrder && isSorted },
      shape,
    );
  }

  /** @param newTest Makes the test, which may remember the elements that it has seen. */
  filter(newTest: () => (item: unknown) => unknown, traits: Traits = {}): Stream {
    return this.then(
      function* (items) {
        const test = newTest();
        for (const item of items) if (test(item)) yield item;
      },
      { isSorted: this.traits.isSorted, ...traits },
    );
  }

  flatMap(expand: (item: unknown) => Stream | null, shape = this.shape): Stream {
    return this.then(
      function* (items, mayStop) {
        for (const item of items) yield* expand(item)?.use().within(mayStop) ?? [];
      },
      { expands: true },
      shape,
    );
  }

  takeWhile(test: (item: unknown) => boolean): Stream {
    return this.then(
      function* (items) {
        for (const item of items) {
          if (!test(item)) return;
          yield item;
        }
      },
      { isSorted: this.traits.isSorted, stopsEarly: true },
    );
  }

  limit(given: bigint): Stream {
    const count = this.counted(given);
    const { size, isSorted, buffers } = this.traits;
    if (count === 0 && buffers) unsupported(undefined, 'limit(0) after sorted');
    return this.then(
      function* (items) {
        let left = count;
        for (const item of left > 0 ? items : []) {
          yield item;
          if (--left === 0) return;
        }
      },
      { size: size && (() => Math.min(size(), count)), isSorted, stopsEarly: true },
    );
  }

  skip(given: bigint): Stream {
    const count = this.counted(given);
    const { size } = this.traits;
    const newTest = (): (() => boolean) => {
      let seen = 0;
      return () => ++seen > count;
    };
    return count === 0 ? this : this.filter(newTest, { size: size && (() => Math.max(size() - count, 0)) });
  }

  /** @param order Undefined for the natural one. */
  sorted(order?: Order): Stream {
    const { machine, shape, traits } = this;
    if (!order && traits.isSorted) return this.then((items) => items, traits);
    return this.then(
      function* (items) {
        const all = gather(machine, items);
        if (shape === 'Object') sortObjects(machine, all as Value[], order ?? naturalOrder(machine));
        yield* shape === 'Object' ? all : all.sort(primitiveOrder(machine, shape));
      },
      { size: traits.size, isSorted: !order, buffers: true },
    );
  }

  /** In a sorted stream, Java looks only at the element before. */
  distinct(): Stream {
    const { machine, shape, traits } = this;
    const boxed = (item: unknown): Value => (shape === 'Object' ? (item as Value) : machine.boxed(item, shape));
    const newTest = (): ((item: unknown) => boolean) => {
      const seen = new KeySet(new HashMap(machine), 'HashSet', true);
      let last: Value | undefined;
      return (item) => {
        if (!traits.isSorted) return seen.add(boxed(item));
        const isNew = last === undefined || !areEqual(machine, boxed(item), last);
        if (isNew) last = boxed(item);
        return isNew;
      };
    };
    return this.filter(newTest, { isSorted: shape === 'Object' && traits.isSorted });
  }

  count(): bigint {
    const items = this.run();
    let count = this.traits.size?.() ?? 0;
    if (!this.traits.size) for (const iterator = items[Symbol.iterator](); !iterator.next().done;) count++;
    return Number.isSafeInteger(count) ? BigInt(count) : unsupported(undefined, 'the count of so long a stream');
  }

  /** Undefined if there is neither an element nor a value to start from. */
  reduce(combine: (total: unknown, item: unknown) => unknown, start?: unknown): unknown {
    let total = start;
    for (const item of this.run()) total = total === undefined ? item : combine(total, item);
    return total;
  }

  /** The first element that passes the test, if any. */
  find(test: (item: unknown) => unknown): unknown {
    for (const item of this.run(true)) if (test(item)) return item;
    return undefined;
  }

  /** A result that may be missing, but may not be null. */
  optional(result: unknown, shape = this.shape): Optional {
    return new Optional(this.machine, shape, result === undefined ? null : this.machine.nonNull(result));
  }

  private counted(count: bigint): number {
    return count < 0n ? this.machine.raise('IllegalArgumentException', String(count)) : Number(count);
  }
}

export function gather(machine: Machine, items: Iterable<unknown>): unknown[] {
  const all: unknown[] = [];
  for (const item of items) {
    machine.checkLength(all.push(item));
    machine.reserve(1);
  }
  return all;
}
