import { expect, test } from '@jest/globals';
import { findOperation } from '../../engine/catalogue/index.js';
import { Script } from './script.js';

test('a long recipe keeps to the slots of the protocol, and its object keeps its own', () => {
  const ids = ['new SplittableRandom(long)', 'SplittableRandom.split()', 'SplittableRandom.nextInt()'];
  const script = new Script(new Map(ids.map((id, number) => [id, number])));
  const calls = [{ op: ids[0], args: [1n] }, ...new Array(700).fill({ op: ids[1], args: [] })];
  script.addCase(findOperation(ids[1]), [{ calls }]);
  expect(new Set(script.lines)).toEqual(new Set(['0 0000000000000001 @0', '1 @0 @1', '2 @1']));
});
