// Numbers that come out of collections and streams. Most are no single Java call, so each says what Java runs.
import * as Arrays from '../collections/arrays.js';
import * as DoubleStream from '../collections/double-stream.js';
import type { Element, ElementType } from '../collections/elements.js';
import { keyOrder } from '../collections/hash-map.js';
import * as IntStream from '../collections/int-stream.js';
import * as List from '../collections/list.js';
import * as LongStream from '../collections/long-stream.js';
import * as Strings from '../lang/string.js';
import type { Section } from './java-class.js';
import { instanceMethod, staticMethod } from './operation.js';
import { BOX_OF } from './types.js';

const STREAMS = 'java.util.stream';

function streamOperations<Owner extends string, Type extends 'int' | 'long' | 'double', Term>(
  owner: Owner,
  type: Type,
  { sum, average }: { sum(values: Term[]): Term; average(values: Term[]): number | undefined },
) {
  const details = (call: string) => ({ inputs: 'terms', java: `${STREAMS}.${owner}.of($0).${call}` });
  return [
    staticMethod(`${owner}.sum(${type}[])`, type, sum, details('sum()')),
    staticMethod(
      `${owner}.average(${type}[])`,
      'double',
      (values: Term[]) => average(values) ?? NaN,
      details('average().orElse(Double.NaN)'),
    ),
  ];
}

function keyOrderOperations<Key extends 'int' | 'long' | 'double' | 'String' | 'Object'>(key: Key) {
  const isObject = key === 'String' || key === 'Object';
  const type = isObject ? undefined : (key as ElementType);
  const keys = `java.util.Arrays.stream($0)${isObject ? '' : '.boxed()'}`;
  const toArray = isObject ? `toArray(${key}[]::new)` : `mapTo${key[0].toUpperCase()}${key.slice(1)}(k -> k).toArray()`;
  const details = (map: string, add: string) => ({
    inputs: 'keys',
    java: `${keys}.collect(() -> new java.util.HashMap<${type ? BOX_OF[type] : key}, Integer>(${map}), (m, k) -> m.${add}, (m, n) -> {}).keySet().stream().${toArray}`,
  });
  return [
    staticMethod(
      `HashMap.keyOrder(${key}[])`,
      `${key}[]`,
      (all: Element[]) => keyOrder(all, { type }),
      details('', 'put(k, 1)'),
    ),
    staticMethod(
      `HashMap.keyOrder(${key}[],int)`,
      `${key}[]`,
      (all: Element[], initialCapacity: number) => keyOrder(all, { type, initialCapacity }),
      details('$1', 'put(k, 1)'),
    ),
    staticMethod(
      `HashMap.mergedKeyOrder(${key}[])`,
      `${key}[]`,
      (all: Element[]) => keyOrder(all, { type, addedBy: 'merge' }),
      details('', 'merge(k, 1, Integer::sum)'),
    ),
  ];
}

export const collectionSection = {
  classes: [{ name: 'Arrays', package: 'java.util' }],
  operations: [
    ...streamOperations('IntStream', 'int', IntStream),
    ...streamOperations('LongStream', 'long', LongStream),
    ...streamOperations('DoubleStream', 'double', DoubleStream),
    instanceMethod('String.hashCode()', 'int', Strings.hashCode, { inputs: 'hashed-text' }),
    ...(Object.keys(BOX_OF) as ElementType[]).map((type) =>
      staticMethod(`Arrays.hashCode(${type}[])`, 'int', (array: Element[] | null) => Arrays.hashCode(array, type)),
    ),
    staticMethod('List.hashCode(Object[])', 'int', List.hashCode, { java: 'java.util.Arrays.asList($0).hashCode()' }),
    ...(['int', 'long', 'double', 'String', 'Object'] as const).flatMap(keyOrderOperations),
  ],
  constants: [],
} satisfies Section;
