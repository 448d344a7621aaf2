// Cases in which the next raw output lands where a method's behaviour changes. Chance would take 2^31 draws or more.
import type { Operation } from '../../../../engine/catalogue/operation.js';
import type { Value } from '../../../../engine/catalogue/types.js';
import { Random } from '../../../../engine/random/random.js';
import type { Dice } from '../../dice.js';
import { smallStep } from '../../mix.js';
import { drawInt, drawLong } from '../../primitives.js';
import { drawCallArguments } from './arguments.js';
import { seeded, type GeneratorClass } from './recipes.js';
import { anySeed, randomSeedFor, splittableSeedFor } from './seeds.js';

const EXTREME_INTS = [0, -1, 0x7fffffff, -0x80000000];

/** A raw output beside the first that a rejection loop refuses, or beside a limit. */
function decisiveOutput(dice: Dice, limits: readonly bigint[], bits: number): bigint {
  const [origin, bound] = limits.length === 1 ? [0n, limits[0]] : limits;
  const candidates = 1n << BigInt(bits - 1);
  const step = BigInt(smallStep(dice.int32()));
  if (bound <= origin || bound - origin >= candidates) return dice.pick(limits) + step;
  const firstRejected = candidates - (candidates % (bound - origin));
  return 2n * (firstRejected + step) + dice.bits(1);
}

function aimedOutput(dice: Dice, { result }: Operation, args: readonly Value[], bits: number): bigint {
  if (args.length > 0 && (result === 'int' || result === 'long') && dice.chance(0.7)) {
    return decisiveOutput(dice, (args as readonly (number | bigint)[]).map(BigInt), bits);
  }
  if (dice.chance(0.5)) return (BigInt(dice.pick([0, 1])) << BigInt(bits - 1)) - dice.bits(1);
  return bits === 64 ? drawLong(dice) : BigInt(drawInt(dice));
}

/** Random's 48 bits of state cannot give every long, so here the limits are solved for the output. */
function limitsAtNextLong(dice: Dice, count: number): Value[] {
  const seed = anySeed(dice);
  const output = new Random(seed).nextLong();
  const step = BigInt(smallStep(dice.int32()));
  const bound = (BigInt.asUintN(64, output) >> 1n) + step;
  const ranges = [
    [0n, bound],
    [-(1n << 63n), output + step],
    [output + step, (1n << 63n) - 1n],
  ];
  return [
    seeded('Random', seed),
    ...(count === 1 ? [bound] : dice.pick(ranges)).map((limit) => BigInt.asIntN(64, limit)),
  ];
}

export function drawAimed(dice: Dice, operation: Operation): Value[] {
  const owner = operation.owner as GeneratorClass;
  const args = drawCallArguments(dice, operation);
  const takesLong = !['int', 'float', 'boolean'].includes(operation.result);
  if (owner === 'SplittableRandom') {
    const output = aimedOutput(dice, operation, args, takesLong ? 64 : 32);
    return [seeded(owner, splittableSeedFor(dice, takesLong ? output : Number(BigInt.asIntN(32, output)))), ...args];
  }
  if (operation.result === 'long' && args.length > 0) return limitsAtNextLong(dice, args.length);
  const output = takesLong
    ? dice.pick(EXTREME_INTS)
    : Number(BigInt.asIntN(32, aimedOutput(dice, operation, args, 32)));
  return [seeded(owner, randomSeedFor(dice, output, takesLong ? dice.pick([1, 1, 2, 2, 3]) : 1)), ...args];
}

/** A list, and a generator whose first choice is at the edge of rejection. */
export function drawAimedShuffle(dice: Dice, list: readonly number[]): Value[] {
  const output = decisiveOutput(dice, [BigInt(list.length)], 32);
  return [list, seeded('Random', randomSeedFor(dice, Number(BigInt.asIntN(32, output))))];
}
