import { expect, test } from '@jest/globals';
import { searchName, startingInputs, withReachingInputs } from './reaching-inputs.js';

const night = (seed: string, ...kept: number[]) => ({
  seed,
  settings: { cases: 100 },
  ops: [{ id: 'f', coverage: { inputs: kept.map((value) => ({ args: [value] })) } }],
});
const startOf = (corpus, seed: string) => startingInputs(corpus, searchName(seed, 100)).map(({ args }) => args[0]);

test('the corpus stays minimal, keeps failures, and shows a repeated command what it saw the first time', () => {
  const failure = { op: 'f', args: [9], finding: 'abc' };
  const first = withReachingInputs([failure], night('a', 1, 2));
  expect([startOf(first, 'a'), startOf(first, 'b')]).toEqual([[], [1, 2]]);

  const second = withReachingInputs(first, night('b', 2, 3));
  expect([startOf(second, 'b'), startOf(second, 'c')]).toEqual([
    [1, 2],
    [2, 3],
  ]);

  expect(withReachingInputs(second, night('c', 2, 3)).map(({ args }) => args[0])).toEqual([9, 2, 3]);
});
