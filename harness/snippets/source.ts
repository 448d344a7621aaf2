import type { Dice } from '../generate/dice.js';
import type { Sources } from '../generate/source.js';
import { programs } from './arbitrary.js';
import { simplerSnippets } from './shrink/simpler.js';

/** The second form of the program that a batch drew last. */
const waiting = new WeakMap<Dice, string>();

export function drawSnippet(dice: Dice): string {
  const second = waiting.get(dice);
  if (waiting.delete(dice)) return second as string;
  const [constants, variables] = dice.sample(programs(dice.jdk));
  if (variables !== constants) waiting.set(dice, variables);
  return constants;
}

export const snippetSources: Sources = {
  cases: {
    snippets: {
      draw: (dice) => [drawSnippet(dice)],
      simpler: ([source]) => simplerSnippets(source as string).map((simpler) => [simpler]),
      shrinksAlone: true,
      candidatesAtOnce: 48,
      batchSize: 512,
      timeShare: 0.15,
    },
  },
};
