// What a fuzzer without our generators would try: uniform bits, and fast-check's stock arbitraries.
import fc from 'fast-check';
import { findClass, isMutable, operations } from '../../../engine/catalogue/index.js';
import type { Operation } from '../../../engine/catalogue/operation.js';
import { elementType, unboxed, type TypeName, type Value } from '../../../engine/catalogue/types.js';
import { floatFromBits, fromWords } from '../../../engine/core/bits.js';
import type { RandomSource } from '../../../harness/generate/random/random-source.js';
import type { CaseSource, ValueSource } from '../../../harness/generate/random/source.js';

/** Sources for the types from which all others are built. */
export type Basics = Readonly<Record<'int' | 'long' | 'float' | 'double' | 'BigInteger' | 'String', ValueSource>>;

export const uniformBits: Basics = {
  int: (random) => random.int32(),
  long: (random) => BigInt.asIntN(64, random.bits(64)),
  float: (random) => floatFromBits(random.int32()),
  double: (random) => fromWords(random.int32(), random.int32()),
  BigInteger: (random) => BigInt.asIntN(256, random.bits(256)),
  String: (random) => String.fromCharCode(...Array.from({ length: random.below(12) }, () => random.between(32, 126))),
};

const SAMPLES_AT_ONCE = 1024;

function sampling(arbitrary: fc.Arbitrary<Value>): ValueSource {
  const waiting = new WeakMap<RandomSource, Value[]>();
  return (random) => {
    // As in `fc.assert`, the first samples of a run lean towards small values and edges.
    if (!waiting.get(random)?.length)
      waiting.set(random, fc.sample(arbitrary, { seed: random.int32(), numRuns: SAMPLES_AT_ONCE }).reverse());
    return waiting.get(random)?.pop() as Value;
  };
}

export const stockArbitraries: Basics = {
  int: sampling(fc.integer()),
  long: sampling(fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n })),
  float: sampling(fc.float()),
  double: sampling(fc.double()),
  BigInteger: sampling(fc.bigInt()),
  String: sampling(fc.string()),
};

const MAX_SCALE = 50;

function draw(basics: Basics, declared: TypeName, random: RandomSource): Value {
  const type = unboxed(declared);
  if (Object.hasOwn(basics, type)) return basics[type as keyof Basics](random);
  const constants = findClass(type)?.constants;
  if (constants) return random.pick(constants);
  const element = elementType(type);
  if (element) return Array.from({ length: random.below(8) }, () => draw(basics, element, random));
  switch (type) {
    case 'byte':
      return ((basics.int(random) as number) << 24) >> 24;
    case 'short':
      return ((basics.int(random) as number) << 16) >> 16;
    case 'BigDecimal':
      return { unscaled: basics.BigInteger(random) as bigint, scale: random.between(-MAX_SCALE, MAX_SCALE) };
    case 'MathContext':
      return { precision: random.below(MAX_SCALE), roundingMode: draw(basics, 'RoundingMode', random) as string };
    case 'Object':
      return random.chance(0.5)
        ? { type: 'Double', value: basics.double(random) }
        : { type: 'Long', value: basics.long(random) };
  }
  const creation = operations.find(
    ({ kind, owner, params }) => kind === 'constructor' && owner === type && params.length === 1,
  );
  if (creation === undefined || !isMutable(type)) throw new Error(`The baselines have no ${type}`);
  return { calls: [{ op: creation.id, args: [draw(basics, creation.params[0], random)] }] };
}

/** Beside a BigDecimal an int is a scale, and one of billions could not be computed. */
export function baselineSource(basics: Basics, { params }: Operation): CaseSource {
  const isScale = (type: TypeName): boolean => type === 'int' && params.some((other) => other.startsWith('Big'));
  return {
    draw: (random) =>
      params.map((type) => (isScale(type) ? random.between(-MAX_SCALE, MAX_SCALE) : draw(basics, type, random))),
    batchSize: 16_384,
  };
}
