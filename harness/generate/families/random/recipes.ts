// A generator in some state: a seed, and the calls made since.
import { operations } from '../../../../engine/catalogue/index.js';
import type { Operation } from '../../../../engine/catalogue/operation.js';
import type { Call, Recipe } from '../../../../engine/catalogue/types.js';
import type { RandomSource } from '../../random/random-source.js';
import { drawCallArguments } from './arguments.js';
import { anySeed } from './seeds.js';

export type GeneratorClass = 'Random' | 'SplittableRandom';

function repertoires(owner: GeneratorClass): Operation[][] {
  const all = operations.filter((operation) => operation.owner === owner && operation.kind === 'instance');
  // Most ports have only these, and a recipe with any other call tells nothing about them.
  const classic = all.filter(({ id, params }) => params.length === 1 || /\.(nextInt\(int\)|setSeed)/.test(id));
  // These keep or drop the spare Gaussian.
  const stateful = all.filter(({ name }) => ['nextGaussian', 'setSeed', 'split'].includes(name));
  return [all, all, classic, classic, stateful];
}

const REPERTOIRES = { Random: repertoires('Random'), SplittableRandom: repertoires('SplittableRandom') };

export function seeded(owner: GeneratorClass, seed: bigint): Recipe {
  return { calls: [{ op: `new ${owner}(long)`, args: [seed] }] };
}

/** @param habit A method that some recipes call alone, over and over. */
export function drawRecipe(random: RandomSource, owner: GeneratorClass, habit?: Operation): Recipe {
  const calls: Call[] = [...seeded(owner, anySeed(random)).calls];
  const methods = habit && random.chance(0.25) ? [habit] : random.pick(REPERTOIRES[owner]);
  const length = random.chance(0.3) ? 0 : random.between(1, random.chance(0.95) ? 5 : random.chance(0.97) ? 30 : 700);
  for (let made = 0; made < length; made++) {
    const method = random.pick(methods);
    calls.push({ op: method.id, args: drawCallArguments(random, method) });
  }
  return { calls };
}
