import type { RandomSource } from '../../generate/random/random-source.js';
import { programs } from './arbitrary.js';

/** The second form of the program that a batch drew last. */
const waiting = new WeakMap<RandomSource, string>();

/** A program as constants, then on the next call the same program through variables. */
export function drawSnippet(random: RandomSource): string {
  const second = waiting.get(random);
  if (waiting.delete(random)) return second as string;
  const [constants, variables] = random.sample(programs(random.jdk));
  if (variables !== constants) waiting.set(random, variables);
  return constants;
}
