// Stream pipelines: a source, some stages and a terminal operation, each chosen for the type of the elements so far.
import { isPrimitive } from '../../../engine/catalogue/types.js';
import { listOf } from './collections.js';
import {
  comparator,
  element,
  elements,
  elementType,
  functionOf,
  numbered,
  PREFIXES,
  printer,
  shown,
  STREAM_PRIMITIVES,
} from './elements.js';
import { optionalUse } from './lambdas.js';
import type { Scope } from './scope.js';
import { boxed } from './types.js';

/** Java, and its type: of the elements for a stream, and of the result for a collector or a terminal operation. */
type Typed = readonly [text: string, type: string];

const streamClass = (type: string): string => `${PREFIXES[type] ?? ''}Stream`;

function anyType(scope: Scope): string {
  return scope.random.chance(0.45) ? scope.random.pick(STREAM_PRIMITIVES) : elementType(scope);
}

function source(scope: Scope, type: string): string {
  const { random } = scope;
  const owner = streamClass(type);
  const count = random.pick([0, 1, 3, 5, 10, 14, 40]);
  const index = scope.draft.name('i');
  const counted = `IntStream.range(0, ${count}).mapTo${PREFIXES[type] ?? 'Obj'}(${index} -> ${numbered(scope, type).replace(/\bi\b/g, index)})`;
  const common = [
    () => `${owner}.of(${elements(scope, type, 1, 7)})`,
    () => `Arrays.stream(new ${type}[] {${elements(scope, type, 0, 7)}})`,
    () => `${owner}.iterate(${element(scope, type)}, ${functionOf(scope, [type], type)}).limit(${Math.min(count, 10)})`,
    () => counted.replace('mapToInt', 'map'),
  ];
  const held = (): string =>
    `new ${random.pick(['HashSet', 'TreeSet', 'ArrayDeque', 'PriorityQueue'])}<>(${listOf(scope, type, 1)}).stream()`;
  const ranges = [() => `${owner}.range${random.pick(['', 'Closed'])}(${random.between(-3, 3)}, ${count})`];
  const special: Record<string, (() => string)[]> = {
    int: [
      ...ranges,
      () => `${element(scope, 'String', 0)}.chars()`,
      () => `new Random(${count}).ints(${count}, -5, 100)`,
    ],
    long: [...ranges, () => `new Random(${count}).longs(${count})`],
    double: [() => `new Random(${count}).doubles(${count})`, () => `DoubleStream.generate(() -> 0.1).limit(${count})`],
  };
  return random.pick([...common, ...(special[type] ?? [() => `${listOf(scope, type, 1)}.stream()`, held])])();
}

function mapped(scope: Scope, type: string): Typed {
  const to = anyType(scope);
  const isSameShape = isPrimitive(to) ? to === type : !isPrimitive(type);
  return [`map${isSameShape ? '' : `To${PREFIXES[to] ?? 'Obj'}`}(${functionOf(scope, [type], to)})`, to];
}

function stage(scope: Scope, type: string): Typed {
  const { random } = scope;
  const same = (text: string): Typed => [text, type];
  const name = scope.draft.name('p');
  return scope.weighted<() => Typed>([
    [6, () => mapped(scope, type)],
    [
      4,
      () =>
        same(`${random.pick(['filter', 'filter', 'takeWhile', 'dropWhile'])}(${functionOf(scope, [type], 'boolean')})`),
    ],
    [3, () => same(`peek(${printer(scope)})`)],
    [3, () => same(`${random.pick(['limit', 'skip'])}(${random.between(1, 4)})`)],
    [3, () => same(random.pick(['sorted()', 'distinct()']))],
    [
      1,
      () =>
        same(`flatMap(${name} -> ${streamClass(type)}.of(${name}, ${element(scope, type)}).peek(${printer(scope)}))`),
    ],
    [2, () => (isPrimitive(type) ? ['boxed()', boxed(type)] : same(`sorted(${comparator(scope, type)})`))],
    [type === 'int' || type === 'long' ? 1 : 0, () => ['asDoubleStream()', 'double']],
    [type === 'int' ? 1 : 0, () => ['asLongStream()', 'long']],
  ])();
}

function collector(scope: Scope, type: string, depth: number): Typed {
  const { random } = scope;
  const [key, value, primitive] = [elementType(scope), elementType(scope), random.pick(STREAM_PRIMITIVES)];
  const to = (result: string): string => functionOf(scope, [type], result);
  const combine = (of: string): string => functionOf(scope, [of, of], of);
  const made = (name: string, result: string, ...args: string[]): Typed => [
    `Collectors.${name}(${args.join(', ')})`,
    result,
  ];
  const around = (inner: string, make: (rest: string, result: string) => Typed): Typed =>
    make(...collector(scope, inner, depth - 1));
  const container = random.pick(['TreeSet', 'LinkedList', 'LinkedHashSet']);
  const map = random.pick(['TreeMap', 'LinkedHashMap', 'HashMap']);
  const simple = [
    () => made('toList', `List<${type}>`),
    () => made('toSet', `Set<${type}>`),
    () => made('toCollection', `${container}<${type}>`, `${container}::new`),
    () => made('counting', 'Long'),
    () => made(`summing${PREFIXES[primitive]}`, boxed(primitive), to(primitive)),
    () => made(`averaging${PREFIXES[primitive]}`, 'Double', to(primitive)),
    () => made(`summarizing${PREFIXES[primitive]}`, `${PREFIXES[primitive]}SummaryStatistics`, to(primitive)),
    () => made(random.pick(['minBy', 'maxBy']), `Optional<${type}>`, comparator(scope, type)),
    () => made('reducing', type, element(scope, type), combine(type)),
    () => made('mapping', 'String', to('String'), `Collectors.joining(${random.pick(['', '", "', '"+", "(", ")"'])})`),
    () =>
      made(
        'toMap',
        `Map<${key}, ${value}>`,
        to(key),
        to(value),
        ...[combine(value), `${map}::new`].slice(0, random.below(3)),
      ),
  ];
  const nesting = [
    () => made('groupingBy', `Map<${key}, List<${type}>>`, to(key)),
    () => around(type, (rest, result) => made('groupingBy', `Map<${key}, ${result}>`, to(key), rest)),
    () => around(type, (rest, result) => made('groupingBy', `${map}<${key}, ${result}>`, to(key), `${map}::new`, rest)),
    () => around(type, (rest, result) => made('partitioningBy', `Map<Boolean, ${result}>`, to('boolean'), rest)),
    () => around(value, (rest, result) => made('mapping', result, to(value), rest)),
    () => around(type, (rest, result) => made('filtering', result, to('boolean'), rest)),
    () =>
      around(type, (rest) =>
        made(
          'collectingAndThen',
          'String',
          rest,
          random.pick(['Object::toString', `${scope.draft.name('p')} -> "done"`]),
        ),
      ),
  ];
  return random.pick(depth > 0 && random.chance(0.5) ? nesting : simple)();
}

function terminal(scope: Scope, stream: string, type: string): Typed {
  const { random } = scope;
  const ended = (call: string, result = 'var'): Typed => [`${stream}.${call}`, result];
  const optional = (call: string): Typed =>
    isPrimitive(type) ? ended(call) : [optionalUse(scope, `${stream}.${call}`, type), 'var'];
  const combine = (): string => functionOf(scope, [type, type], type);
  const collected = ([text, result]: Typed): Typed => ended(`collect(${text})`, result);
  const [forNumbers, forObjects] = isPrimitive(type) ? [1, 0] : [0, 1];
  return scope.weighted<() => Typed>([
    [1, () => ended('count()', 'long')],
    [1, () => ended(`${random.pick(['any', 'all', 'none'])}Match(${functionOf(scope, [type], 'boolean')})`)],
    [1, () => optional('findFirst()')],
    [1, () => optional(`reduce(${combine()})`)],
    [2, () => ended(`reduce(${element(scope, type)}, ${combine()})`, type)],
    [1, () => [`Arrays.toString(${stream}.toArray(${isPrimitive(type) ? '' : `${type}[]::new`}))`, 'String']],
    [1, () => ended(`forEach(${printer(scope)})`, 'void')],
    [9 * forNumbers, () => ended(`${random.pick(['sum', 'sum', 'average', 'min', 'max', 'summaryStatistics'])}()`)],
    [1 * forObjects, () => optional(`${random.pick(['min', 'max'])}(${comparator(scope, type)})`)],
    [1 * forObjects, () => ended('toList()', `List<${type}>`)],
    [10 * forObjects, () => collected(collector(scope, type, 2))],
  ])();
}

export function streamProgram(scope: Scope): string {
  const { random } = scope;
  let type = anyType(scope);
  let stream = source(scope, type);
  if (random.chance(0.06)) stream = `${streamClass(type)}.concat(${stream}, ${source(scope, type)})`;
  for (let left = random.below(4); left > 0; left--) {
    const [call, next] = stage(scope, type);
    [stream, type] = [`${stream}.${call}`, next];
  }
  const [value, result] = terminal(scope, stream, type);
  if (result === 'void') return shown(scope, value, true);
  // As an argument, an initializer and a receiver, a generic call is inferred in three different ways.
  return random.pick([
    `${result} result = ${value}; "" + result`,
    `${result} result = ${value}; "" + result`,
    `"" + ${value}`,
    shown(scope, value),
  ]);
}
