// Terms whose sum shows how it was added up, and keys that crowd a hash table's buckets.
import type { Operation } from '../../../engine/catalogue/operation.js';
import { elementType, type TypeName, type Value } from '../../../engine/catalogue/types.js';
import { doubleFromBits } from '../../../engine/core/bits.js';
import { primitiveSources } from '../primitives/primitives.js';
import type { RandomSource } from '../random/random-source.js';
import type { CaseSource, Sources, ValueSource } from '../random/source.js';

const LARGEST_CAPACITY = 5000;
/** These have one hash, and so have all strings made of equally many of them. */
const COLLIDING_BLOCKS = ['Aa', 'BB', 'C#'];

const elementOf = ({ params }: Operation): TypeName => elementType(params[0]) as TypeName;
const listOf = <T>(length: number, draw: (index: number) => T): T[] =>
  Array.from({ length }, (_, index) => draw(index));

function drawLength(random: RandomSource): number {
  return random.below(random.pick([4, 8, 16, 30, 60, 120]));
}

function doubleTerms(random: RandomSource): ValueSource {
  const size = 2 ** random.between(-60, 60);
  return random.pick<ValueSource>([
    () => random.below(100_000) / 100,
    () => (random.fraction() - 0.5) * 2 ** random.below(60),
    // Large terms cancel, and leave what the small ones lost.
    () => (random.chance(0.5) ? random.pick([size, -size]) * 2 ** 53 : random.fraction() * size),
    () => random.pick([1, -1, 0.5, 0.75, -0.25]) * Number.MAX_VALUE,
    () => random.pick([0, -0, -0, 1, Infinity, -Infinity, Number.MAX_VALUE, Number.MIN_VALUE]),
    primitiveSources.double,
  ]);
}

const terms: CaseSource = {
  draw(random, operation) {
    const type = elementOf(operation) as 'int' | 'long' | 'double';
    const draw = type === 'double' ? doubleTerms(random) : primitiveSources[type];
    return [listOf(drawLength(random), () => draw(random))];
  },
};

function drawText(random: RandomSource): string {
  const limit = random.pick([0x80, 0x100, 0x10000]);
  return String.fromCharCode(...listOf(drawLength(random), () => random.below(limit)));
}

/** Hashes that, once their halves are folded together, agree in so many low bits that they share a few buckets. */
function crowdedHashes(random: RandomSource): () => number {
  const [sharedBits, base, buckets] = [random.between(0, 9), random.int32(), random.between(1, 3)];
  const spread = random.pick([16, 256, 0x100000]);
  return () => {
    const folded = base + (random.below(spread) << sharedBits) + random.below(buckets);
    return folded ^ (folded >>> 16);
  };
}

function keySource(random: RandomSource, type: TypeName): () => Value {
  const nextHash = crowdedHashes(random);
  const withHash = (): bigint => {
    const high = random.below(3) << 29;
    return (BigInt(high) << 32n) | BigInt((nextHash() ^ high) >>> 0);
  };
  const [blocks, step] = [random.between(1, 5), random.pick([1, 1, 10, 16, 100, 1024, 65536])];
  const counted = (): number => random.between(-20, 200) * step;
  const boxed = (box: string, primitive: TypeName): (() => Value) => {
    const draw = keySource(random, primitive);
    return () => ({ type: box, value: draw() });
  };
  switch (type) {
    case 'int':
      return random.pick([nextHash, counted, () => primitiveSources.int(random)]);
    case 'long':
      return random.pick([withHash, () => BigInt(counted()), () => primitiveSources.long(random)]);
    case 'double':
      return random.pick([
        () => doubleFromBits(withHash()),
        () => counted() / 4,
        () => primitiveSources.double(random),
      ]);
    case 'String':
      return random.pick([
        () => listOf(blocks, () => random.pick(COLLIDING_BLOCKS)).join('') + random.pick(['', '', 'a', 'q']),
        () => `key${counted()}`,
        () => drawText(random).slice(0, 6),
      ]);
    default: {
      // Keys of several classes cannot be compared, so they are not made to collide.
      const mixed = (): Value =>
        random.pick<Value>([
          null,
          { type: random.pick(['Integer', 'Short', 'Character', 'Float', 'Double']), value: random.below(300) },
          { type: random.pick(['Long', 'BigInteger']), value: BigInt(random.between(-300, 300)) },
          { type: 'BigDecimal', value: { unscaled: BigInt(random.between(-300, 300)), scale: random.below(3) } },
          { type: 'Boolean', value: random.chance(0.5) },
          { type: 'String', value: `${random.below(300)}` },
        ]);
      return random.pick([mixed, mixed, boxed('Integer', 'int'), boxed('Long', 'long'), boxed('Double', 'double')]);
    }
  }
}

const keys: CaseSource = {
  draw(random, operation) {
    const sources = listOf(elementOf(operation) === 'Object' ? 1 : 2, () => keySource(random, elementOf(operation)));
    const all = listOf(drawLength(random), () => random.pick(sources)());
    const capacity = random.between(-1, random.pick([4, 20, 70, 300, LARGEST_CAPACITY]));
    return operation.params.length === 1 ? [all] : [all, capacity];
  },
  admits: ([, capacity = 0]) => (capacity as number) <= LARGEST_CAPACITY,
  batchSize: 512,
};

export const collectionSources: Sources = {
  cases: { terms, keys, 'hashed-text': { draw: (random) => [drawText(random)], share: 0.5 } },
};
