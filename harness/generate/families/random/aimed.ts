// Cases in which the next raw output lands where a method's behaviour changes. Chance would take 2^31 draws or more.
import type { Operation } from '../../../../engine/catalogue/operation.js';
import type { Value } from '../../../../engine/catalogue/types.js';
import { Random } from '../../../../engine/random/random.js';
import type { RandomSource } from '../../random/random-source.js';
import { smallStep } from '../../random/mix.js';
import { drawInt, drawLong } from '../../primitives/primitives.js';
import { drawCallArguments } from './arguments.js';
import { seeded, type GeneratorClass } from './recipes.js';
import { anySeed, randomSeedFor, splittableSeedFor } from './seeds.js';

const EXTREME_INTS = [0, -1, 0x7fffffff, -0x80000000];

/** A raw output beside the first that a rejection loop refuses, or beside a limit. */
function decisiveOutput(random: RandomSource, limits: readonly bigint[], bits: number): bigint {
  const [origin, bound] = limits.length === 1 ? [0n, limits[0]] : limits;
  const candidates = 1n << BigInt(bits - 1);
  const step = BigInt(smallStep(random.int32()));
  if (bound <= origin || bound - origin >= candidates) return random.pick(limits) + step;
  const firstRejected = candidates - (candidates % (bound - origin));
  return 2n * (firstRejected + step) + random.bits(1);
}

function aimedOutput(random: RandomSource, { result }: Operation, args: readonly Value[], bits: number): bigint {
  if (args.length > 0 && (result === 'int' || result === 'long') && random.chance(0.7)) {
    return decisiveOutput(random, (args as readonly (number | bigint)[]).map(BigInt), bits);
  }
  if (random.chance(0.5)) return (BigInt(random.pick([0, 1])) << BigInt(bits - 1)) - random.bits(1);
  return bits === 64 ? drawLong(random) : BigInt(drawInt(random));
}

/** Random's 48 bits of state cannot give every long, so here the limits are solved for the output. */
function limitsAtNextLong(random: RandomSource, count: number): Value[] {
  const seed = anySeed(random);
  const output = new Random(seed).nextLong();
  const step = BigInt(smallStep(random.int32()));
  const bound = (BigInt.asUintN(64, output) >> 1n) + step;
  const ranges = [
    [0n, bound],
    [-(1n << 63n), output + step],
    [output + step, (1n << 63n) - 1n],
  ];
  return [
    seeded('Random', seed),
    ...(count === 1 ? [bound] : random.pick(ranges)).map((limit) => BigInt.asIntN(64, limit)),
  ];
}

export function drawAimed(random: RandomSource, operation: Operation): Value[] {
  const owner = operation.owner as GeneratorClass;
  const args = drawCallArguments(random, operation);
  const takesLong = !['int', 'float', 'boolean'].includes(operation.result);
  if (owner === 'SplittableRandom') {
    const output = aimedOutput(random, operation, args, takesLong ? 64 : 32);
    return [seeded(owner, splittableSeedFor(random, takesLong ? output : Number(BigInt.asIntN(32, output)))), ...args];
  }
  if (operation.result === 'long' && args.length > 0) return limitsAtNextLong(random, args.length);
  const output = takesLong
    ? random.pick(EXTREME_INTS)
    : Number(BigInt.asIntN(32, aimedOutput(random, operation, args, 32)));
  return [seeded(owner, randomSeedFor(random, output, takesLong ? random.pick([1, 1, 2, 2, 3]) : 1)), ...args];
}

/** A list, and a generator whose first choice is at the edge of rejection. */
export function drawAimedShuffle(random: RandomSource, list: readonly number[]): Value[] {
  const output = decisiveOutput(random, [BigInt(list.length)], 32);
  return [list, seeded('Random', randomSeedFor(random, Number(BigInt.asIntN(32, output))))];
}
