import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { findOperation } from '../../engine/catalogue/index.js';
import { Answers } from '../answers.js';
import { batchOf } from '../batch.js';
import { engineDialect } from '../functions/engine-dialect.js';
import { FunctionOracle } from '../functions/function-oracle.js';
import { findJdk } from '../jvm/find-jdk.js';
import { openJvmOracle } from '../jvm/jvm-oracle.js';
import { describeWithJdk } from '../../testing/requirements.js';
import { digestOperation, NO_DIGEST } from './blocks.js';
import { digestOf } from './digest.js';

function digestOfOutcomes(type, outcomes) {
  const answers = new Answers(type, outcomes.length);
  outcomes.forEach((outcome, row) => answers.set(row, outcome?.kind ? outcome : { kind: 'value', value: outcome }));
  return digestOf(answers);
}

const throws = (name) => ({ kind: 'throws', name });

test.each([
  [
    'float',
    [
      [0, 0],
      [-0, 0],
      [0, -0],
      [-0, -0],
      [NaN, 0],
    ],
  ],
  [
    'int',
    [
      [0, 1],
      [1, 0],
      [throws('A'), 1],
      [throws('B'), 1],
      [0, throws('A')],
      [throws('A'), 0],
    ],
  ],
  [
    'String',
    [
      ['ab', ''],
      ['a', 'b'],
      ['', 'ab'],
      ['ab', null],
    ],
  ],
])('different %s answers have different digests', (type, blocks) => {
  expect(new Set(blocks.map((outcomes) => digestOfOutcomes(type, outcomes))).size).toBe(blocks.length);
});

test('all NaNs have one digest', () => {
  expect(digestOfOutcomes('double', [{ nanBits: 0xfff8000000000123n }])).toBe(digestOfOutcomes('double', [NaN]));
});

test('a block with a crash has no digest', () => {
  expect(digestOfOutcomes('int', [1, { kind: 'crash', name: 'exit status 1' }])).toBe(NO_DIGEST);
});

describeWithJdk('the JVM and the engine', () => {
  let jvm, engine;
  beforeAll(async () => {
    const jdk = await findJdk();
    jvm = await openJvmOracle(jdk, { timeoutSeconds: 60 });
    engine = new FunctionOracle(engineDialect(jdk.profile), 'engine');
  });
  afterAll(() => jvm.close());

  // Were they to differ, a sweep would still be right, but would open every block.
  test.each([
    ['Math.round(float)', 0xc123],
    ['-float', 0x7f80],
    ['(double)float', 0xff80],
    ['(long)int', 0xffff],
    ['(short)int', 1],
    ['Float.isNaN(float)', 0x7f80],
    ['Math.negateExact(int)', 0x8000],
    ['Integer.toHexString(int)', 0x1234],
  ])('compute one digest of %s on block %i', async (id, block) => {
    const digest = digestOperation(findOperation(id));
    const [expected, actual] = await Promise.all(
      [jvm, engine].map((side) => side.ask(digest, batchOf(digest, [[block]]))),
    );
    expect(expected.results[0]).not.toBe(NO_DIGEST);
    expect(actual.results[0]).toBe(expected.results[0]);
  });
});
