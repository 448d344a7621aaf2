import * as has from '../core/behaviours.js';
import { shuffle } from '../random/collections.js';
import type { RandomGenerator } from '../random/random-generator.js';
import { Random, Random17 } from '../random/random.js';
import { SplittableRandom, SplittableRandom17 } from '../random/splittable-random.js';
import type { JavaClass, Section } from './java-class.js';
import {
  construction,
  type EngineFunction,
  instanceMethod,
  type Operation,
  perJdk,
  staticMethod,
} from './operation.js';
import { timeUnitClass, timeUnitConstants, timeUnitOperations } from './time-unit.js';

const GENERATORS = ['Random', 'SplittableRandom'] as const;
const called = { inputs: 'generator-call' };

/** Declares a method of RandomGenerator in both classes. */
function shared<Signature extends string, Result extends string>(
  signature: Signature,
  result: Result,
  implementation: EngineFunction,
  reveals: number[] = [],
): Operation<`${(typeof GENERATORS)[number]}.${Signature}`, Result, 'instance'>[] {
  return GENERATORS.map((owner) =>
    instanceMethod(`${owner}.${signature}`, result, implementation, { ...called, reveals }),
  );
}

const generatorOperations = [
  shared('nextBoolean()', 'boolean', (g: RandomGenerator) => g.nextBoolean()),
  shared('nextInt()', 'int', (g: RandomGenerator) => g.nextInt()),
  shared('nextInt(int)', 'int', (g: RandomGenerator, bound: number) => g.nextInt(bound)),
  shared('nextInt(int,int)', 'int', (g: RandomGenerator, from: number, to: number) => g.nextInt(from, to)),
  shared('nextLong()', 'long', (g: RandomGenerator) => g.nextLong()),
  shared('nextLong(long)', 'long', (g: RandomGenerator, bound: bigint) => g.nextLong(bound)),
  shared('nextLong(long,long)', 'long', (g: RandomGenerator, from: bigint, to: bigint) => g.nextLong(from, to)),
  shared('nextFloat()', 'float', (g: RandomGenerator) => g.nextFloat()),
  shared('nextFloat(float)', 'float', (g: RandomGenerator, bound: number) => g.nextFloat(bound)),
  shared('nextFloat(float,float)', 'float', (g: RandomGenerator, from: number, to: number) => g.nextFloat(from, to)),
  shared('nextDouble()', 'double', (g: RandomGenerator) => g.nextDouble()),
  shared('nextDouble(double)', 'double', (g: RandomGenerator, bound: number) => g.nextDouble(bound)),
  shared('nextDouble(double,double)', 'double', (g: RandomGenerator, from: number, to: number) =>
    g.nextDouble(from, to),
  ),
  shared('nextBytes(byte[])', 'void', (g: RandomGenerator, bytes: number[]) => g.nextBytes(bytes), [0, 1]),
].flat();

const newRandom = perJdk((jdk) => (seed: bigint) => new (has.soundRandomRanges(jdk) ? Random : Random17)(seed));
const newSplittable = perJdk(
  (jdk) => (seed: bigint) => new (has.soundRandomRanges(jdk) ? SplittableRandom : SplittableRandom17)(seed),
);

const operations = [
  construction('new Random(long)', 'Random', newRandom),
  construction('new SplittableRandom(long)', 'SplittableRandom', newSplittable),
  ...generatorOperations,
  instanceMethod('Random.setSeed(long)', 'void', (random: Random, seed: bigint) => random.setSeed(seed), called),
  instanceMethod('Random.nextGaussian()', 'double', (random: Random) => random.nextGaussian(), called),
  instanceMethod('SplittableRandom.split()', 'SplittableRandom', (parent: SplittableRandom) => parent.split(), called),
  staticMethod('Collections.shuffle(List,Random)', 'void', shuffle, { reveals: [0, 1], inputs: 'shuffling' }),
  ...timeUnitOperations,
];

const classes: JavaClass[] = [
  ...GENERATORS.map((name) => ({
    name,
    package: 'java.util',
    probes: [
      { op: `${name}.nextInt()`, args: [] },
      { op: `${name}.nextInt()`, args: [] },
    ],
  })),
  { name: 'Collections', package: 'java.util' },
  { name: 'List', package: 'java.util' },
  timeUnitClass,
];

export const randomSection = { classes, operations, constants: timeUnitConstants } satisfies Section;
