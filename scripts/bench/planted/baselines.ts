// What a fuzzer without our generators would try: uniform bits, and fast-check's stock arbitraries.
import fc from 'fast-check';
import { findClass, isMutable, operations } from '../../../engine/catalogue/index.js';
import type { Operation } from '../../../engine/catalogue/operation.js';
import { elementType, unboxed, type JavaType, type Value } from '../../../engine/catalogue/types.js';
import { floatFromBits, fromWords } from '../../../engine/core/bits.js';
import type { Dice } from '../../../harness/generate/dice.js';
import type { CaseSource, ValueSource } from '../../../harness/generate/source.js';

/** Sources for the types from which all others are built. */
export type Basics = Readonly<Record<'int' | 'long' | 'float' | 'double' | 'BigInteger' | 'String', ValueSource>>;

export const uniformBits: Basics = {
  int: (dice) => dice.int32(),
  long: (dice) => BigInt.asIntN(64, dice.bits(64)),
  float: (dice) => floatFromBits(dice.int32()),
  double: (dice) => fromWords(dice.int32(), dice.int32()),
  BigInteger: (dice) => BigInt.asIntN(256, dice.bits(256)),
  String: (dice) => String.fromCharCode(...Array.from({ length: dice.below(12) }, () => dice.between(32, 126))),
};

const SAMPLES_AT_ONCE = 1024;

function sampling(arbitrary: fc.Arbitrary<Value>): ValueSource {
  const waiting = new WeakMap<Dice, Value[]>();
  return (dice) => {
    // As in `fc.assert`, the first samples of a run lean towards small values and edges.
    if (!waiting.get(dice)?.length)
      waiting.set(dice, fc.sample(arbitrary, { seed: dice.int32(), numRuns: SAMPLES_AT_ONCE }).reverse());
    return waiting.get(dice)?.pop() as Value;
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

function draw(basics: Basics, declared: JavaType, dice: Dice): Value {
  const type = unboxed(declared);
  if (Object.hasOwn(basics, type)) return basics[type as keyof Basics](dice);
  const constants = findClass(type)?.constants;
  if (constants) return dice.pick(constants);
  const element = elementType(type);
  if (element) return Array.from({ length: dice.below(8) }, () => draw(basics, element, dice));
  switch (type) {
    case 'byte':
      return ((basics.int(dice) as number) << 24) >> 24;
    case 'short':
      return ((basics.int(dice) as number) << 16) >> 16;
    case 'BigDecimal':
      return { unscaled: basics.BigInteger(dice) as bigint, scale: dice.between(-MAX_SCALE, MAX_SCALE) };
    case 'MathContext':
      return { precision: dice.below(MAX_SCALE), roundingMode: draw(basics, 'RoundingMode', dice) as string };
    case 'Object':
      return dice.chance(0.5)
        ? { type: 'Double', value: basics.double(dice) }
        : { type: 'Long', value: basics.long(dice) };
  }
  const creation = operations.find(
    ({ kind, owner, params }) => kind === 'constructor' && owner === type && params.length === 1,
  );
  if (creation === undefined || !isMutable(type)) throw new Error(`The baselines have no ${type}`);
  return { calls: [{ op: creation.id, args: [draw(basics, creation.params[0], dice)] }] };
}

/** Beside a BigDecimal an int is a scale, and one of billions could not be computed. */
export function baselineSource(basics: Basics, { params }: Operation): CaseSource {
  const isScale = (type: JavaType): boolean => type === 'int' && params.some((other) => other.startsWith('Big'));
  return {
    draw: (dice) =>
      params.map((type) => (isScale(type) ? dice.between(-MAX_SCALE, MAX_SCALE) : draw(basics, type, dice))),
    batchSize: 16_384,
  };
}
