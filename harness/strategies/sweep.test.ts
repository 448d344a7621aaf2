import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { BLOCK_COUNT, BLOCK_SIZE } from '../../oracles/digest/blocks.js';
import { describeWithJdk } from '../../testing/requirements.js';
import { openSides } from '../targets/open-sides.js';
import { closeSides } from '../targets/sides.js';
import { scratchFolder } from '../../testing/scratch-folder.js';
import { samebits, samebitsRun } from '../../testing/cli.js';
import { blocksOf } from './block-order.js';

const SHARDS = 16384;
const SHARD_CASES = 2 ** 32 / SHARDS;
const blocksOfFirstShard = blocksOf({ index: 1, count: SHARDS });

function adapter(id: string, source: string) {
  const file = path.join(scratchFolder(), 'port.mjs');
  writeFileSync(file, `export default { name: 'port', ops: { '${id}': ${source} } };`);
  return file;
}

const sweep = (...args: string[]) => samebitsRun(['sweep', '--shard', `1/${SHARDS}`, '--jobs', '1', ...args]);

test('shards together have every block once', () => {
  const blocks = [1, 2, 3].flatMap((index) => blocksOf({ index, count: 3 }));
  expect(blocks.length).toBe(BLOCK_COUNT);
  expect(new Set(blocks).size).toBe(BLOCK_COUNT);
});

test("a shard has every sign and exponent of float, and varies the fraction's first bits", () => {
  const blocks = blocksOf({ index: 5, count: 128 });
  expect(new Set(blocks.map((block) => block >> 7)).size).toBe(512);
  expect(new Set(blocks.map((block) => block & 127)).size).toBe(128);
});

describeWithJdk('samebits sweep', () => {
  test('passes the engine, on the overloads that can be swept, and counts every case', async () => {
    const { exitCode, run } = await sweep('Math.round', '--ops', 'Float.toString(float)');
    expect(exitCode).toBe(0);
    expect(run.ops.map(({ id, same }) => [id, same])).toEqual([
      ['Math.round(float)', SHARD_CASES],
      ['Float.toString(float)', SHARD_CASES],
    ]);
    expect(Object.values(run.ops[0].ranges).reduce((sum, { cases }) => sum + cases, 0)).toBe(SHARD_CASES);
  });

  test('has digests from the JVM, the engine and an adapter, so that agreeing blocks are not sent', async () => {
    for (const target of ['engine', adapter('~int', '(x) => ~x')]) {
      const sides = await openSides({ target });
      await closeSides(sides);
      expect([sides.reference.digests, sides.target.digests]).toEqual([true, true]);
    }
  });

  const input = (blocksOfFirstShard[2] * BLOCK_SIZE + 12345) | 0;
  test.each([
    ['(float)int', `(x) => Math.fround(x === ${input} ? x + 1024 : x)`, 'value'],
    ['Integer.toString(int)', `(x) => (x === ${input} ? ' ' : '') + x`, 'value'],
    ['~int', `(x) => { while (x === ${input}); return ~x; }`, 'hang'],
  ])('finds a single wrong input of %s', async (id, source, kind) => {
    const { exitCode, run } = await sweep(
      '--ops',
      id,
      '--target',
      adapter(id, source),
      '--timeout',
      kind === 'hang' ? '0.5s' : '10s',
    );
    expect(exitCode).toBe(1);
    expect(run.ops).toMatchObject([{ cases: SHARD_CASES, mismatches: 1 }]);
    expect(run.findings).toMatchObject([{ count: 1, args: [{ text: String(input) }], actual: { kind } }]);
  });

  test('leaves a target that is wrong all over, and says so', async () => {
    const { exitCode, run } = await sweep(
      '--ops',
      '~int',
      '--target',
      adapter('~int', '(x) => x'),
      '--max-mismatches',
      '10',
    );
    expect([exitCode, run.partial]).toEqual([1, true]);
    expect(run.cases).toBeLessThan(SHARD_CASES);
    expect(run.notices.join()).toContain('--max-mismatches');
  });

  test.each([
    [[], 'Name an operation'],
    [['--ops', 'Math.ulp(float)', '--ops', 'int+int'], 'Cannot sweep int+int'],
    [['~int', '--shard', '1/70000'], 'at most 65536 shards'],
  ])('refuses %j', async (args, message) => {
    const { exitCode, stderr } = await samebits(['sweep', '--jobs', '1', ...args]);
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining(message)]);
  });
});
