import type { Collection } from '../../collections/collection.js';
import { HashMap } from '../../collections/hash-map.js';
import { fixedMap, immutableMap, immutableSet } from '../../collections/immutable.js';
import { immutableList, type JavaList, newList } from '../../collections/list.js';
import type { JavaMap } from '../../collections/map.js';
import type { Machine } from '../../machine/machine.js';
import type { Order } from '../../machine/objects.js';
import type { Value } from '../../machine/values.js';
import { unsupported } from '../../outcome/problems.js';
import { Collector, filling, type Gathering } from '../../streams/collector.js';
import { Optional, PREFIXES } from '../../streams/optional.js';
import { type NumberShape, Statistics } from '../../streams/statistics.js';
import type { Stream } from '../../streams/stream.js';
import { better } from './functions.js';
import { newHashSet, pairsOf } from './maps.js';
import type { Implementation, Mapping, Methods, Test } from './table.js';

type Combine = (old: Value, value: Value) => Value;

function toCollection(machine: Machine, make: () => Collection | null): Collector {
  return filling(machine, make, (collection, item) => machine.nonNull(collection).writable(true).add(item));
}

const toList = (machine: Machine): Collector => toCollection(machine, () => newList(machine));
const toSet = (machine: Machine): Collector => toCollection(machine, () => newHashSet(machine));

function toMap(
  machine: Machine,
  keyOf: Mapping,
  valueOf: Mapping,
  combine?: Combine,
  make = (): JavaMap => new HashMap(machine),
): Collector {
  return filling(machine, make, (map, item) => {
    const [key, value] = [keyOf(item), machine.nonNull(valueOf(item))];
    machine.nonNull(map).writable();
    if (combine) return map.merge(key, value, combine);
    const old = map.putIfAbsent(key, value);
    if (old === null) return;
    const [name, first, second] = [key, old, value].map((part) => machine.textOf(part));
    machine.raise('IllegalStateException', `Duplicate key ${name} (attempted merging values ${first} and ${second})`);
  });
}

function groupingBy(machine: Machine, keyOf: Mapping, make: () => JavaMap, each: Collector): Collector {
  return new Collector(machine, () => {
    const map = machine.nonNull(make()).writable();
    if (!map.isEmpty()) unsupported(undefined, 'groupingBy into a map that has entries');
    return {
      add(item) {
        const key = keyOf(item) ?? machine.raise('NullPointerException', 'element cannot be mapped to a null key');
        (map.computeIfAbsent(key, () => each.start() as never) as unknown as Gathering).add(item);
      },
      finish() {
        for (const entry of map.members()) entry.value = (entry.value as unknown as Gathering).finish();
        return map;
      },
    };
  });
}

function partitioningBy(machine: Machine, test: Test, each = toList(machine)): Collector {
  return new Collector(machine, () => {
    const [passed, failed] = [each.start(), each.start()];
    return {
      add: (item) => (test(item) ? passed : failed).add(item),
      finish() {
        const [yes, no] = [passed.finish(), failed.finish()];
        return fixedMap(machine, 'Collectors.Partition', [
          [machine.boxed(false, 'boolean'), no],
          [machine.boxed(true, 'boolean'), yes],
        ]);
      },
    };
  });
}

function joining(machine: Machine, ...given: Value[]): Collector {
  const [separator = '', prefix = '', suffix = ''] = given.map((part) => machine.textOf(machine.nonNull(part)));
  const texts = filling(
    machine,
    (): string[] => [],
    (parts, item) => machine.reserve(1 + (parts[parts.push(machine.textOf(item)) - 1].length >>> 4)),
  );
  return texts.then((parts: string[]) => machine.libraryString(prefix + parts.join(separator) + suffix));
}

/** Its result is undefined if there was neither an element nor a value to start from. */
function reducing(machine: Machine, combine: (a: Value, b: Value) => unknown, start?: Value): Collector {
  const add = (state: { total?: unknown }, item: Value): unknown =>
    (state.total = state.total === undefined ? item : combine(state.total as Value, item));
  return filling(machine, () => ({ total: start }), add).then(({ total }) => total);
}

function reducingToOptional(machine: Machine, combine: (a: Value, b: Value) => unknown): Collector {
  return reducing(machine, combine).then((total?: Value) => new Optional(machine, 'Object', total ?? null));
}

function teeing(machine: Machine, first: Collector, second: Collector, combine: Combine): Collector {
  const both = filling(
    machine,
    () => [first.start(), second.start()],
    (parts, item) => parts.forEach(({ add }) => add(item)),
  );
  return both.then(([a, b]: Gathering[]) => combine(a.finish(), b.finish()));
}

function numberCollectors(shape: NumberShape): [string, Implementation][] {
  const summarizing = (machine: Machine, numberOf: (item: Value) => number): Collector =>
    filling(
      machine,
      () => new Statistics(machine, shape),
      (statistics, item) => statistics.accept(numberOf(item)),
    );
  const prefix = PREFIXES[shape];
  return [
    [`summarizing${prefix}/1`, summarizing],
    [
      `summing${prefix}/1`,
      (machine, numberOf) =>
        summarizing(machine, numberOf).then(({ total }: Statistics) => machine.boxed(total, shape)),
    ],
    [
      `averaging${prefix}/1`,
      (machine, numberOf) =>
        summarizing(machine, numberOf).then(({ average }: Statistics) => machine.boxed(average, 'double')),
    ],
  ];
}

export const collectorMethods = (): Record<string, Methods> => ({
  Collectors: {
    'toCollection/1': toCollection,
    'toList/0': toList,
    'toSet/0': toSet,
    'toMap/*': toMap,
    'toUnmodifiableList/0': (machine) =>
      toList(machine).then((list: JavaList) => immutableList(machine, list.members())),
    'toUnmodifiableSet/0': (machine) => toSet(machine).then((set: Collection) => immutableSet(machine, set.members())),
    'toUnmodifiableMap/*': (machine, keyOf: Mapping, valueOf: Mapping, combine?: Combine) =>
      toMap(machine, keyOf, valueOf, combine).then((map: JavaMap) => immutableMap(machine, pairsOf(map.members()))),
    'groupingBy/3': groupingBy,
    'groupingBy/*': (machine, keyOf: Mapping, each: Collector = toList(machine)) =>
      groupingBy(machine, keyOf, () => new HashMap(machine), each),
    'partitioningBy/*': partitioningBy,
    'joining/*': joining,
    'counting/0': (machine) =>
      filling(
        machine,
        () => ({ count: 0n }),
        (state) => state.count++,
      ).then(({ count }) => machine.boxed(count, 'long')),
    'mapping/2': (_, change: Mapping, rest: Collector) => rest.after((item) => [change(item)]),
    'filtering/2': (_, test: Test, rest: Collector) => rest.after((item) => (test(item) ? [item] : [])),
    'flatMapping/2': (_, expand: (item: Value) => Stream | null, rest: Collector) =>
      rest.after((item) => expand(item)?.run() ?? []),
    'collectingAndThen/2': (_, first: Collector, finish: Mapping) => first.then(finish),
    'teeing/3': teeing,
    'reducing/1': reducingToOptional,
    'reducing/2': (machine, start: Value, combine: Combine) => reducing(machine, combine, start),
    'reducing/3': (machine, start: Value, change: Mapping, combine: Combine) =>
      reducing(machine, combine, start).after((item) => [change(item)]),
    'minBy/1': (machine, order: Order | null) => reducingToOptional(machine, better(machine.nonNull(order), -1)),
    'maxBy/1': (machine, order: Order | null) => reducingToOptional(machine, better(machine.nonNull(order), 1)),
    ...Object.fromEntries((['int', 'long', 'double'] as const).flatMap(numberCollectors)),
  },
});
