import type { Dice } from '../generate/dice.js';
import { programs } from './arbitrary.js';

/** The second form of the program that a batch drew last. */
const waiting = new WeakMap<Dice, string>();

/** A program as constants, then on the next call the same program through variables. */
export function drawSnippet(dice: Dice): string {
  const second = waiting.get(dice);
  if (waiting.delete(dice)) return second as string;
  const [constants, variables] = dice.sample(programs(dice.jdk));
  if (variables !== constants) waiting.set(dice, variables);
  return constants;
}
