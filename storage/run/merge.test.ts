import { expect, test } from '@jest/globals';
import { mergeShards } from './merge.js';
import { finding, run } from '../../testing/runs.js';

const shard = (index, findings = [], fields = {}) => ({
  location: `dir${index}`,
  run: run(findings, { shard: { index, count: 3 }, ...fields }),
});

test('a finding gets the earliest example, every trait and the whole count', () => {
  const met = (batch, trait) =>
    finding('a', { cause: 'last-bits', traits: [trait], java: trait, origin: { batch, row: 0 } });
  const merged = mergeShards([shard(1, [met(3, 'low')]), shard(2, [met(1, 'high')]), shard(3, [met(2, 'low')])]);
  expect(merged.findings).toMatchObject([{ java: 'high', traits: ['high', 'low'], title: '1 ulp off', count: 21 }]);
  expect(merged.shard).toBeUndefined();
});

test('a finding is fixed only if no shard met it', () => {
  const [a, b] = ['a', 'b'].map((id) => finding(id, { status: 'fixed', count: 0 }));
  const merged = mergeShards([shard(1, [a, b]), shard(2, [a, finding('b', { status: 'known' })]), shard(3, [a, b])]);
  expect(merged.findings.map(({ status }) => status)).toEqual(['fixed', 'known']);
});

test('one partial shard makes the run partial, and another update of the JDK is noted', () => {
  const reference = { name: 'OpenJDK', version: '17.0.16' };
  expect(mergeShards([shard(1), shard(2, [], { partial: true }), shard(3, [], { reference })])).toMatchObject({
    partial: true,
    notices: ['The shards ran on OpenJDK 17.0.15 and OpenJDK 17.0.16.'],
  });
});

test.each([
  [[shard(1), shard(3)], 'Shard 2/3 is missing'],
  [[shard(2)], 'Shards 1/3, 3/3 are missing'],
  [[shard(1), shard(2), shard(2), shard(3)], 'Shard 2/3 is repeated'],
  [[shard(1), shard(2, [], { shard: undefined })], 'dir2 is a whole run'],
  [[shard(1), shard(2, [], { seed: 'other' })], 'dir1 and dir2 are shards of different runs: the seed is'],
  [[shard(1), shard(2, [], { reference: { name: 'OpenJDK', version: '21.0.1' } })], 'the JDK is 17 in one and 21'],
  [[shard(1), shard(2, [], { target: { name: 'my-port', spec: './other.js' } })], 'the --target is'],
  [[shard(1), shard(2, [], { settings: { ops: [], cases: 5, strict: false } })], 'the --cases is 1000 in one and 5'],
])('is refused %#', (shards, message) => {
  expect(() => mergeShards(shards)).toThrow(message);
});

test("one shard of a config's run may have a finding in a member that --ops does not name", () => {
  const { settings, ops } = shard(1).run;
  const common = { settings: { ...settings, config: 'c.ts', ops: ['a.Box.split'] } };
  const more = { ...common, ops: [...ops, { ...ops[0], id: 'a.Box.size()' }] };
  const merged = mergeShards([shard(1, [], common), shard(2, [], more), shard(3, [], common)]);
  expect(merged.ops.map(({ id }) => id)).toContain('a.Box.size()');
});
