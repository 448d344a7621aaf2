import { expect, test } from '@jest/globals';
import { double, finding, run } from '../../testing/runs.js';
import { reviewRun, updatedFindings } from './review.js';

const known = updatedFindings([], run([finding('a'), finding('b')])).map((entry) => ({ ...entry, reason: 'why' }));
const standings = ({ findings }) => findings.map(({ id, status }) => `${id} ${status}`);
const [always, never] = [() => true, () => false];

test('a finding that was not met is fixed only if its example passed', () => {
  const found = run([finding('a'), finding('c')]);
  expect(standings(reviewRun(found, known, always))).toEqual(['a known', 'b fixed', 'c new']);
  expect(standings(reviewRun(found, known, never))).toEqual(['a known', 'c new']);
});

test('a fix that the shards saw survives the merge, and only the whole run removes it', () => {
  const shard = reviewRun(run([finding('a')], { shard: { index: 1, count: 2 } }), known, always);
  expect(updatedFindings(known, shard)).toEqual(known);
  expect(updatedFindings(known, reviewRun({ ...shard, shard: undefined }, known, never))).toEqual([known[0]]);
});

test('an entry changes only with its example, and keeps its reason', () => {
  const found = run([finding('a', { title: 'other' }), finding('b', { args: [double(2)], java: 'Math.sqrt(2.0)' })]);
  expect(updatedFindings(known, found)).toEqual([known[0], { ...known[1], args: ['2'], example: 'Math.sqrt(2.0)' }]);
});

test("the reference's failures are never accepted, and an unstable finding is never fixed", () => {
  const entries = updatedFindings([], run([finding('a', { kind: 'reference' }), finding('b', { kind: 'unstable' })]));
  expect(entries.map(({ id }) => id)).toEqual(['b']);
  expect(reviewRun(run(), entries, always).findings).toEqual([]);
});
