// Grouping, shrinking and confirming, with the engine standing in for the reference.
import { expect, test } from '@jest/globals';
import { operations } from '../../engine/catalogue/index.js';
import { engineAdapter } from '../../oracles/adapters/engine.js';
import { adapterDialect } from '../../oracles/functions/adapter-dialect.js';
import { FunctionOracle } from '../../oracles/functions/function-oracle.js';
import { runSession } from '../coordinator/session.js';
import { Fuzzing } from '../strategies/fuzzing.js';
import { LocalExecutor } from '../worker/local-executor.js';
import { findingId } from './finding-id.js';

const right = engineAdapter(17).ops;

async function findings(op, port, cases = 4000, seed = 'causes') {
  const [reference, target] = [right, { [op]: port }].map((ops) => new FunctionOracle(adapterDialect(ops), 'port'));
  const run = await runSession(new LocalExecutor({ reference, target, operations, jdk: 17 }), {
    command: 'fuzz',
    strategies: [new Fuzzing()],
    ops: [op],
    cases,
    seed,
  });
  return run.findings;
}

test.each([
  ['int+int', (a, b) => (a + b + 1) | 0, '1 too high', '0 + 0'],
  ['int*int', () => 7, 'wrong result', '0 * 0'],
  ['int%int', (a, b) => (a % b) | 0, 'no ArithmeticException', '0 % 0'],
  ['-double', (x) => 0 - x, '+0 where Java gives −0', '-0.0'],
  ['(int)long', (x) => Number(x) | 0, 'low bits lost in a double', expect.stringMatching(/^\(int\) -?\d{16,17}L$/)],
  [
    'Math.rint(double)',
    (x) => (x > 0 ? Math.round(x) : right['Math.rint(double)'](x)),
    '1 too high, on ties',
    'Math.rint(0.5)',
  ],
  [
    'BigDecimal.abs()',
    (x) => right['BigDecimal.abs()'](x).replace(/^(\d+\.\d+)0$/, '$1'),
    'same value, other scale',
    expect.any(String),
  ],
])('one fault in %s is one finding, with a plain title and a small example', async (op, port, title, java) => {
  expect(await findings(op, port)).toMatchObject([{ title, java, shrunk: true }]);
});

test('two faults in one operation are two findings, however rare the second', async () => {
  const port = (a, b) => (a === 2 ** 31 - 1 && b === 2 ** 24 + 1 ? a + b + 1 : a < 0 ? a ^ b ^ 0x5500 : a + b) | 0;
  const found = await findings('int+int', port, 20_000);
  expect(found.map(({ title }) => title).sort()).toEqual(['1 too high', 'wrong result']);
  expect(Math.min(...found.map(({ count }) => count))).toBeLessThan(5);
});

test("a finding's id is the same on every seed, and in every release", async () => {
  const port = (a, b) => (a / b) | 0;
  const ids = await Promise.all(
    ['a', 'b'].map(async (seed) => (await findings('int/int', port, 600, seed)).map(({ id }) => id)),
  );
  expect(ids).toEqual([['e5df9f60e4'], ['e5df9f60e4']]);
  expect(findingId('int/int', 'no-exception')).toBe('e5df9f60e4');
});

test('a target that answers otherwise when asked again is unstable', async () => {
  let calls = 0;
  expect(await findings('~int', (x) => (++calls === 100 ? x : ~x))).toMatchObject([{ kind: 'unstable', count: 1 }]);
});
