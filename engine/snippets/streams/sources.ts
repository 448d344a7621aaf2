// Where streams start.
import type { Collection } from '../collections/collection.js';
import type { Machine } from '../machine/machine.js';
import type { Callable } from '../model/operations.js';
import { unsupported } from '../outcome/problems.js';
import type { Shape } from './optional.js';
import { Stream, type Traits } from './stream.js';

/** Elements that are worked out one by one, each from its index, until `at` gives undefined. */
export function streamFrom(
  machine: Machine,
  shape: Shape,
  at: (index: number) => unknown,
  traits: Traits = {},
): Stream {
  function* source(): Iterable<unknown> {
    for (let index = 0, item = at(0); item !== undefined; item = at(++index)) {
      machine.tick();
      yield item;
    }
  }
  return new Stream(machine, shape, source, traits);
}

export function streamOf(
  machine: Machine,
  shape: Shape,
  items: readonly unknown[],
  from = 0,
  to = items.length,
): Stream {
  return streamFrom(machine, shape, (index) => (from + index < to ? items[from + index] : undefined), {
    size: () => to - from,
  });
}

/** It has the elements that the collection has when the terminal operation starts. */
export function streamOver(collection: Collection): Stream {
  function* source(): Iterable<unknown> {
    const { changes } = collection;
    try {
      for (const item of collection) {
        yield item;
        if (collection.changes !== changes) break;
      }
    } finally {
      // Java goes on over what it then finds, and throws at some later point.
      if (collection.changes !== changes) unsupported(undefined, 'a change to a collection while it is streamed');
    }
  }
  const { isSized, isSorted } = collection.traits;
  return new Stream(collection.machine, 'Object', source, {
    size: isSized ? () => collection.size() : undefined,
    isSorted,
  });
}

export function range(machine: Machine, from: number | bigint, to: number | bigint, isClosed: boolean): Stream {
  const size = Math.max(Number(BigInt(to) - BigInt(from)) + Number(isClosed), 0);
  const plus = (index: number): number | bigint => (typeof from === 'bigint' ? from + BigInt(index) : from + index);
  const shape = typeof from === 'bigint' ? 'long' : 'int';
  return streamFrom(machine, shape, (index) => (index < size ? plus(index) : undefined), {
    size: () => size,
    isSorted: true,
  });
}

export function iterate(machine: Machine, shape: Shape, seed: unknown, next: Callable, goesOn?: Callable): Stream {
  let last = seed;
  return streamFrom(machine, shape, (index) => {
    if (index > 0) last = next(last);
    return !goesOn || goesOn(last) ? last : undefined;
  });
}

export function concatenate(first: Stream, second: Stream): Stream {
  const parts = [first.use(), second.use()];
  const sizes = parts.map(({ traits }) => traits.size?.());
  const size = (): number => {
    if (parts.some(({ traits }, index) => traits.size?.() !== sizes[index]))
      unsupported(undefined, 'a change to a collection after Stream.concat');
    return (sizes[0] ?? 0) + (sizes[1] ?? 0);
  };
  function* source(mayStop: boolean): Iterable<unknown> {
    size();
    for (const part of parts) yield* part.within(mayStop);
  }
  return new Stream(first.machine, first.shape, source, { size: sizes.includes(undefined) ? undefined : size });
}
