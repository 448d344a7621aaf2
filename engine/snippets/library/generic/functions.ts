// The methods that make functions out of functions.
import type { Machine } from '../../machine/machine.js';
import { areEqual, naturalOrder, type Order, primitiveOrder } from '../../machine/objects.js';
import type { Value } from '../../machine/values.js';
import type { Callable } from '../../model/operations.js';
import { PREFIXES } from '../../streams/optional.js';
import type { Implementation, Mapping, Methods } from './table.js';

export function reversed(order: Order): Order {
  return (a, b) => order(b, a);
}

/** The first of two equal ones wins. */
export function better(order: Order, sign: number): (a: unknown, b: unknown) => unknown {
  return (a, b) => (order(a as Value, b as Value) * sign >= 0 ? a : b);
}

function byKey(machine: Machine, key: Mapping, order?: Order | null): Order {
  const compare = order === undefined ? naturalOrder(machine) : machine.nonNull(order);
  return (a, b) => compare(key(a), key(b));
}

function then(first: Order, second: Order): Order {
  return (a, b) => first(a, b) || second(a, b);
}

function nulls(place: number): Implementation {
  return (_, order: Order | null): Order =>
    (a, b) => {
      if (a === null || b === null) return a === b ? 0 : a === null ? place : -place;
      return order?.(a, b) ?? 0;
    };
}

const comparatorMethods = (): Methods => ({
  'naturalOrder/0': naturalOrder,
  'reverseOrder/0': (machine) => reversed(naturalOrder(machine)),
  'reversed/0': (_, order: Order) => reversed(order),
  'comparing/*': byKey,
  'thenComparing(Comparator)': (machine, first: Order, second: Order | null) => then(first, machine.nonNull(second)),
  'thenComparing/*': (machine, first: Order, key: Mapping, order?: Order | null) =>
    then(first, byKey(machine, key, order)),
  'nullsFirst/1': nulls(-1),
  'nullsLast/1': nulls(1),
  ...Object.fromEntries(
    (['int', 'long', 'double'] as const).flatMap((type): [string, Implementation][] => [
      [`comparing${PREFIXES[type]}/1`, (machine, key: Mapping) => byKey(machine, key, primitiveOrder(machine, type))],
      [
        `thenComparing${PREFIXES[type]}/1`,
        (machine, first: Order, key: Mapping) => then(first, byKey(machine, key, primitiveOrder(machine, type))),
      ],
    ]),
  ),
});

/** For every class of the list. */
function alike(classes: string, methods: Methods): Record<string, Methods> {
  return Object.fromEntries(classes.split(' ').map((name) => [name, methods]));
}

const andThen: Implementation =
  (_, first: Callable, second: Callable) =>
  (...args: unknown[]) =>
    second(first(...args));
const identity: Implementation = () => (value: unknown) => value;
const negation: Implementation =
  (_, test: Callable) =>
  (...args: unknown[]) =>
    !test(...args);

export const functionMethods = (): Record<string, Methods> => ({
  Comparator: comparatorMethods(),
  ...alike('Function UnaryOperator BiFunction IntUnaryOperator LongUnaryOperator DoubleUnaryOperator', {
    'andThen/1': andThen,
    'compose/1': (_, second: Callable, first: Callable) => (value: unknown) => second(first(value)),
    'identity/0': identity,
  }),
  ...alike('Predicate BiPredicate IntPredicate LongPredicate DoublePredicate', {
    'and/1':
      (_, first: Callable, second: Callable) =>
      (...args: unknown[]) =>
        first(...args) && second(...args),
    'or/1':
      (_, first: Callable, second: Callable) =>
      (...args: unknown[]) =>
        first(...args) || second(...args),
    'negate/0': negation,
    'not/1': negation,
    'isEqual/1': (machine, wanted: Value) => (value: Value) => areEqual(machine, wanted, value),
  }),
  ...alike('Consumer BiConsumer IntConsumer LongConsumer DoubleConsumer', {
    'andThen/1':
      (_, first: Callable, second: Callable) =>
      (...args: unknown[]) => (first(...args), second(...args)),
  }),
  BinaryOperator: {
    'minBy/1': (machine, order: Order | null) => better(machine.nonNull(order), -1),
    'maxBy/1': (machine, order: Order | null) => better(machine.nonNull(order), 1),
  },
});
