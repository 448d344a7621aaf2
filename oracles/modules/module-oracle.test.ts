import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { findOperation } from '../../engine/catalogue/index.js';
import { batchOf, createBatch } from '../batch.js';
import { scratchFolder } from '../../testing/scratch-folder.js';
import { openModuleOracle } from './module-oracle.js';

const folder = scratchFolder();

function open(name: string, source: string, timeoutSeconds = 30) {
  const file = path.join(folder, name);
  writeFileSync(file, source);
  return openModuleOracle({ kind: 'adapter', file }, timeoutSeconds);
}

/** The outcomes of negating 5, 6, 7 and 8 in one batch and 9 in the next, where 7 runs the statement. */
async function outcomes(statement: string, timeoutSeconds?: number) {
  const source = `let offset = 0;
    export default { name: 'faulty', ops: { '-int': (x) => { if (x === 7) { ${statement} } return offset - x; } } };`;
  const oracle = await open('faulty.mjs', source, timeoutSeconds);
  const negate = findOperation('-int');
  try {
    const batches = [[[5], [6], [7], [8]], [[9]]].map((cases) => oracle.ask(negate, batchOf(negate, cases)));
    const [first, next] = await Promise.all(batches);
    return [first.outcome(1), first.outcome(2), first.outcome(3), next.outcome(0)];
  } finally {
    await oracle.close();
  }
}

describe('a function that misbehaves on one case has that case alone blamed', () => {
  const around = (failure: object) => [{ value: -6 }, failure, { value: -8 }, { value: -9 }];

  test.each([
    ['process.exit(3)', { kind: 'crash', name: 'exit status 3' }],
    ['try { process.exit(0) } catch {}', { kind: 'crash', name: 'exit status 0' }],
    ['offset = 100; process.exit(4)', { kind: 'crash', name: 'exit status 4' }],
    ['process.kill(process.pid, "SIGTERM"); for (;;);', { kind: 'crash' }],
    ['for (const kept = []; ; ) kept.push(new Array(4e6).fill(0.5))', { kind: 'crash', name: 'out of memory' }],
    ['const deeper = () => 1 + deeper(); deeper()', { kind: 'crash', name: 'RangeError' }],
    ['return Promise.reject(new Error("later"))', { kind: 'throws', message: 'later' }],
    ['return new Promise((resolve) => setTimeout(resolve, 5, -7))', { value: -7 }],
    ['return Promise.resolve().then(() => process.exit(5))', { kind: 'crash', name: 'exit status 5' }],
    ['return 7n', { kind: 'invalid', message: expect.stringMatching(/bigint 7n; expected a whole number.*int/) }],
    ['throw { name: "UnsupportedCase" }', { kind: 'unsupported' }],
    ['throw null', { kind: 'throws' }],
  ])('%s', async (statement, failure) => {
    expect(await outcomes(statement)).toMatchObject(around(failure));
  });

  test.each([
    'for (;;) console.log("still here")',
    'return new Promise(() => {})',
    'return Promise.resolve().then(() => { for (;;); })',
  ])('%s', async (statement) => {
    const [before, hang, , later] = await outcomes(statement, 0.3);
    expect([before, hang, later]).toMatchObject([{ value: -6 }, { kind: 'hang' }, { value: -9 }]);
  });
});

test('an endless loop after a million quick cases has that case alone blamed', async () => {
  const source = `export default { name: 'late', ops: { '-int': (x) => { while (x === 7); return 0 - x; } } };`;
  const oracle = await open('late.mjs', source, 0.3);
  const negate = findOperation('-int');
  try {
    for (let batch = 0; batch < 128; batch++) await oracle.ask(negate, createBatch(negate, 8192));
    const answers = await oracle.ask(negate, batchOf(negate, [[6], [7], [8]]));
    expect([0, 1, 2].map((row) => answers.outcome(row))).toMatchObject([
      { value: -6 },
      { kind: 'hang' },
      { value: -8 },
    ]);
  } finally {
    await oracle.close();
  }
});

test('a batch that takes longer than one case may is no hang', async () => {
  const wait = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50)';
  const oracle = await open('slow.mjs', `export default { name: 'slow', ops: { '+int': (x) => (${wait}, x) } }`, 1);
  const plus = findOperation('+int');
  const answers = await oracle.ask(plus, batchOf(plus, new Array(45).fill([1])));
  await oracle.close();
  expect([answers.failures, answers.outcome(44)]).toEqual([[], { kind: 'value', value: 1 }]);
});

test.each([
  ['common.cjs', `module.exports = { name: 'loaded', version: '1.2', ops: { '+int': (x) => x } };`],
  [
    'marked.ts',
    `\ufeffenum V { N = '1.2' }\r\nexport default await { name: 'loaded', version: V.N, ops: { '+int': (x: number) => x } };`,
  ],
])('loads %s', async (name, source) => {
  const oracle = await open(name, source);
  await oracle.close();
  expect(oracle).toMatchObject({ name: 'loaded', version: '1.2' });
});

test.each([
  ['syntax.mjs', '\nexport default { name: ;', /syntax\.mjs:2/],
  ['throws.ts', 'const a: number = 1;\n\nthrow new Error("no licence key");', /no licence key.*throws\.ts:3/],
  ['imports.mjs', 'import "./absent.js";', /imports\.mjs did not load.*absent\.js/],
  ['exits.mjs', 'process.exit(0);', /exits\.mjs did not load.*process\.exit/],
  ['bare.mjs', 'export const port = 1;', /bare\.mjs has no ops/],
  ['nameless.mjs', 'export default { ops: {} };', /has no name/],
  ['value.mjs', `export default { name: 'a', ops: { '+int': 3 } };`, /the number 3 for "\+int"/],
  [
    'typo.mjs',
    `export default { name: 'a', ops: { 'Math.rund(double)': Math.round } };`,
    /Did you mean Math\.round\(double\)\?/,
  ],
])('refuses %s, with the cause and the place', async (name, source, cause) => {
  await expect(open(name, source)).rejects.toMatchObject({ name: 'UserError', message: expect.stringMatching(cause) });
});

test('says how to install a package that a bundled adapter needs', async () => {
  await expect(openModuleOracle({ kind: 'bundled', name: 'java-random', folder })).rejects.toThrow(
    'npm install --save-dev java-random',
  );
});
