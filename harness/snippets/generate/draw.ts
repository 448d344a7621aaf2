import fc from 'fast-check';
import type { Jdk } from '../../../engine/core/jdk.js';
import { remembered } from '../../../engine/snippets/model/remembered.js';
import type { RandomSource } from '../../generate/random/random-source.js';
import { CaseRandom } from '../../generate/values.js';
import { GRAMMAR } from './expressions.js';
import { writeFoldable, writeProgram, type Forms } from './programs.js';
import { Draft, type Sampler } from './scope.js';

const itself = <T>(arbitrary: fc.Arbitrary<T>): fc.Arbitrary<T> => arbitrary;
const arbitraries = new Map<string, fc.Arbitrary<Forms>>();

/** Programs that use what this JDK has, most of them well typed. fast-check seeds each, and writes its odd numerals. */
export function programs(jdk: Jdk, foldableShare = 0): fc.Arbitrary<Forms> {
  return remembered(arbitraries, `${jdk} ${foldableShare}`, () =>
    fc.noBias(fc.gen()).map((draw) => {
      const sample: Sampler = (arbitrary) => draw(itself, arbitrary);
      const draft = new Draft(new CaseRandom(`${draw(fc.integer)} ${draw(fc.integer)}`, jdk), sample, GRAMMAR);
      return foldableShare > 0 && draft.random.chance(foldableShare) ? writeFoldable(draft) : writeProgram(draft);
    }),
  );
}

/** The second form of the program that a batch drew last. */
const waiting = new WeakMap<RandomSource, string>();

/** A program as constants, then on the next call the same program through variables. */
export function drawSnippet(random: RandomSource, foldableShare?: number): string {
  const second = waiting.get(random);
  if (waiting.delete(random)) return second as string;
  const [constants, variables] = random.sample(programs(random.jdk, foldableShare));
  if (variables !== constants) waiting.set(random, variables);
  return constants;
}
