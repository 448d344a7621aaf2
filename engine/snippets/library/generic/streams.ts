// Streams, optionals and summary statistics, in their four shapes.
import { arrayFrom, storeInto } from '../../collections/arrays.js';
import { immutableList } from '../../collections/list.js';
import type { Machine } from '../../machine/machine.js';
import type { Order } from '../../machine/objects.js';
import { type Instance, type JavaArray, Thrown, type Value } from '../../machine/values.js';
import { libraryType } from '../../model/library-classes.js';
import type { Callable } from '../../model/operations.js';
import { arrayOf } from '../../model/types.js';
import { unsupported } from '../../outcome/problems.js';
import type { Collector } from '../../streams/collector.js';
import { Optional, PREFIXES, type Shape } from '../../streams/optional.js';
import { concatenate, iterate, range, streamFrom, streamOf } from '../../streams/sources.js';
import { type NumberShape, Statistics } from '../../streams/statistics.js';
import { gather, type Stream } from '../../streams/stream.js';
import { better } from './functions.js';
import { each, forwarded, type Implementation, type Methods, type Test } from './table.js';

const NUMBER_SHAPES = ['int', 'long', 'double'] as const;

function summarize(stream: Stream): Statistics {
  const statistics = new Statistics(stream.machine, stream.shape as NumberShape);
  for (const item of stream.run()) statistics.accept(item as number);
  return statistics;
}

function collectInto(_: Machine, stream: Stream, make: Callable, add: Callable): unknown {
  const items = stream.run();
  const container = make();
  for (const item of items) add(container, item);
  return container;
}

function commonMethods(shape: Shape): Methods {
  return {
    ...forwarded('map/1 flatMap/1 takeWhile/1 limit/1 skip/1 sorted/0 distinct/0 count/0'),
    'filter/1': (_, stream: Stream, test: Test) => stream.filter(() => test),
    'dropWhile/1': (_, stream: Stream, test: Test) => {
      let isTaking = false;
      return stream.filter(() => (item) => (isTaking ||= !test(item)));
    },
    'peek/1': (_, stream: Stream, action: Callable) => stream.map((item) => (action(item), item), shape, true),
    ...each('forEach/1 forEachOrdered/1', () => (_, stream: Stream, action: Callable) => {
      for (const item of stream.run()) action(item);
    }),
    'reduce/1': (_, stream: Stream, combine: Callable) => stream.optional(stream.reduce(combine)),
    'reduce/*': (_, stream: Stream, start: unknown, combine: Callable) => stream.reduce(combine, start),
    'collect/3': collectInto,
    ...each('findFirst/0 findAny/0', () => (_, stream: Stream) => stream.optional(stream.find(() => true))),
    'anyMatch/1': (_, stream: Stream, test: Test) => stream.find(test) !== undefined,
    'noneMatch/1': (_, stream: Stream, test: Test) => stream.find(test) === undefined,
    'allMatch/1': (_, stream: Stream, test: Test) => stream.find((item) => !test(item)) === undefined,
    'toArray/0': (machine, stream: Stream) =>
      arrayFrom(machine, arrayOf(libraryType(shape)), gather(machine, stream.run())),
    'empty/0': (machine) => streamOf(machine, shape, []),
    'of/1': (machine, item: unknown) => streamOf(machine, shape, [item]),
    [`of(${shape}[])`]: (machine, { items }: JavaArray) => streamOf(machine, shape, items),
    'iterate/2': (machine, seed: unknown, next: Callable) => iterate(machine, shape, seed, next),
    'iterate/3': (machine, seed: unknown, goesOn: Callable, next: Callable) =>
      iterate(machine, shape, seed, next, goesOn),
    'generate/1': (machine, supply: Callable) => streamFrom(machine, shape, () => supply()),
    'concat/2': (_, first: Stream, second: Stream) => concatenate(first, second),
    ...Object.fromEntries(
      Object.entries(PREFIXES).flatMap(([to, prefix]): [string, Implementation][] => [
        [`mapTo${prefix || 'Obj'}/1`, (_, stream: Stream, change: Callable) => stream.map(change, to as Shape)],
        [
          `flatMapTo${prefix}/1`,
          (_, stream: Stream, expand: (item: unknown) => Stream) => stream.flatMap(expand, to as Shape),
        ],
      ]),
    ),
  };
}

function numberStreamMethods(shape: NumberShape): Methods {
  const extreme =
    (name: string): Implementation =>
    (machine, stream: Stream) =>
      stream.optional(stream.reduce(machine.engine(`Math.${name}(${shape},${shape})`)));
  return {
    ...commonMethods(shape),
    ...each('min/0 max/0', extreme),
    'sum/0': (_, stream: Stream) => summarize(stream).total,
    'average/0': (_, stream: Stream) =>
      [summarize(stream)].map(({ count, average }) => stream.optional(count > 0 ? average : undefined, 'double'))[0],
    'summaryStatistics/0': (_, stream: Stream) => summarize(stream),
    'boxed/0': (machine, stream: Stream) => stream.map((item) => machine.boxed(item, shape), 'Object', true),
    'asLongStream/0': (_, stream: Stream) => stream.map((item) => BigInt(item as number), 'long', true),
    'asDoubleStream/0': (_, stream: Stream) => stream.map(Number, 'double', true),
    'range/2': (machine, from: number, to: number) => range(machine, from, to, false),
    'rangeClosed/2': (machine, from: number, to: number) => range(machine, from, to, true),
  };
}

function extremeBy(sign: number): Implementation {
  return (machine, stream: Stream, order: Order | null) =>
    stream.optional(stream.reduce(better(machine.nonNull(order), sign)));
}

function toTypedArray(machine: Machine, stream: Stream, make: (length: number) => JavaArray | null): JavaArray {
  const items = gather(machine, stream.run());
  const array = make(items.length);
  if (array?.items.length !== items.length) unsupported(undefined, 'toArray with an array of another length');
  return storeInto(machine, array, items);
}

function optionalMethods(shape: Shape): Methods {
  const optional = (machine: Machine, value: unknown = null): Optional => new Optional(machine, shape, value);
  return {
    'empty/0': optional,
    'of/1': (machine, value: unknown) => optional(machine, machine.nonNull(value)),
    'ofNullable/1': optional,
    ...each(`get/0 getAs${PREFIXES[shape]}/0 orElseThrow/0`, () => (_, self: Optional) => self.get()),
    'isPresent/0': (_, { value }: Optional) => value !== null,
    'isEmpty/0': (_, { value }: Optional) => value === null,
    'ifPresent/1': (_, { value }: Optional, action: Callable) => value === null || action(value),
    'ifPresentOrElse/2': (_, { value }: Optional, action: Callable, otherwise: Callable) =>
      value === null ? otherwise() : action(value),
    'orElse/1': (_, { value }: Optional, otherwise: unknown) => value ?? otherwise,
    'orElseGet/1': (_, { value }: Optional, supply: Callable) => value ?? supply(),
    'orElseThrow/1': (machine, { value }: Optional, supply: () => Instance | null) => {
      if (value === null) throw new Thrown(machine.nonNull(supply()));
      return value;
    },
    'stream/0': (machine, { value }: Optional) => streamOf(machine, shape, value === null ? [] : [value]),
    'filter/1': (machine, self: Optional, test: Test) =>
      self.value === null || test(self.value) ? self : optional(machine),
    'map/1': (machine, self: Optional, change: Callable) =>
      self.value === null ? self : optional(machine, change(self.value)),
    'flatMap/1': (machine, self: Optional, change: Callable) =>
      self.value === null ? self : machine.nonNull(change(self.value)),
    'or/1': (machine, self: Optional, supply: Callable) => (self.value === null ? machine.nonNull(supply()) : self),
  };
}

function statisticsMethods(shape: NumberShape): Methods {
  const property =
    (name: string): Implementation =>
    (_, self: Statistics) =>
      self[name.slice(3).toLowerCase() as 'sum'];
  return {
    'new()': (machine) => new Statistics(machine, shape),
    ...forwarded('accept/1'),
    // A sequential stream names it as the combiner, and never calls it.
    'combine/1': () => unsupported(undefined, 'combining summary statistics'),
    ...each('getSum/0 getMin/0 getMax/0 getAverage/0', property),
    'getCount/0': (_, { count }: Statistics) => BigInt(count),
  };
}

export const streamMethods = (): Record<string, Methods> => ({
  BaseStream: { 'sequential/0': (_, stream: Stream) => stream },
  Stream: {
    ...commonMethods('Object'),
    'sorted/1': (machine, stream: Stream, order: Order | null) => stream.sorted(machine.nonNull(order)),
    'min/1': extremeBy(-1),
    'max/1': extremeBy(1),
    'collect/1': (_, stream: Stream, collector: Collector) => collector.collect(stream.run()),
    'toList/0': (machine, stream: Stream) => immutableList(machine, gather(machine, stream.run()) as Value[], true),
    'toArray/1': toTypedArray,
    'ofNullable/1': (machine, item: Value) => streamOf(machine, 'Object', item === null ? [] : [item]),
  },
  Optional: optionalMethods('Object'),
  ...Object.fromEntries(
    NUMBER_SHAPES.flatMap((shape) => [
      [`${PREFIXES[shape]}Stream`, numberStreamMethods(shape)],
      [`Optional${PREFIXES[shape]}`, optionalMethods(shape)],
      [`${PREFIXES[shape]}SummaryStatistics`, statisticsMethods(shape)],
    ]),
  ),
});
