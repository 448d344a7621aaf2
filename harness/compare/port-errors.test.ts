import { expect, test } from '@jest/globals';
import { findOperation } from '../../engine/catalogue/index.js';
import { asInt, asLong } from '../../engine/core/arguments.js';
import { batchOf } from '../../oracles/batch.js';
import { adapterDialect } from '../../oracles/functions/adapter-dialect.js';
import { ContainedOracle } from '../../oracles/functions/contained-oracle.js';
import { isSameFailure } from './verdict.js';

const JAVA = ['ArithmeticException', 'NullPointerException', 'ArrayIndexOutOfBoundsException'];

async function outcomes(ops, id, cases) {
  const operation = findOperation(id);
  const answers = await new ContainedOracle(adapterDialect(ops), 'port').ask(operation, batchOf(operation, cases));
  return cases.map((_, row) => answers.outcome(row));
}

const ERRORS = [
  ...[
    'typo()',
    'early; let early',
    'Math.flor(1)',
    `Math.${'long'.repeat(100)}(1)`,
    'const [a] = Math.flor(1)',
    'new Math.abs()',
    '(class A {})()',
    'Map()',
    '1n + 1',
    '1n >>> 1n',
    'asLong(1)',
    'asInt(1n)',
    'Math.abs(1n)',
    'BigInt.asIntN(64, 1)',
    'JSON.stringify(1n)',
    'const a = 1; a = 2',
    '"abc"[0] = "x"',
    '({ get a() {} }).a = 1',
    '1 instanceof 2',
    'Map.prototype.get.call({})',
    '(class { static #a; static b() { return this.#a } }).b.call({})',
  ].map((code) => [code, []]),
  ...['null.a', '[][0].a = 1', 'const { a } = null', 'const a = null; for (const b of a);', 'const [a] = null']
    .concat('BigInt([][0])', 'Object.keys(null)', 'asInt([][0])', 'Math.max(...null)')
    .map((code) => [code, JAVA.slice(1)]),
  ...[
    '1n / 0n',
    'BigInt("x")',
    'BigInt(1.5)',
    '(1).toFixed(101)',
    '[].reduce(Math.max)',
    'new Array(-1)',
    'asInt(1 / 0)',
  ]
    .concat('throw new TypeError("amount is not a number")', 'throw new RangeError("x is not a function")', 'throw 1')
    .map((code) => [code, JAVA]),
];

test.each([
  ['thrown', (run) => run],
  ['as a rejection', (run) => async (row) => run(await row)],
])('each error, %s, stands for the exceptions that it may, though all are in one batch', async (_, wrap) => {
  const port = wrap((row) => new Function('asInt', 'asLong', `'use strict'; ${ERRORS[row][0]}`)(asInt, asLong));
  const cases = ERRORS.map((_, row) => [row]);
  const standsFor = (await outcomes({ '-int': port }, '-int', cases)).map((actual, row) => [
    ERRORS[row][0],
    JAVA.filter((name) => isSameFailure({ kind: 'throws', name }, actual)),
  ]);
  expect(standsFor).toEqual(ERRORS);
});

test.each([
  ['typo()', { kind: 'throws', name: 'ReferenceError' }, /^throws ReferenceError/],
  ['null.a', { kind: 'throws', name: 'TypeError' }, /^throws TypeError/],
  ['1n / 0n', { kind: 'value' }, /^throws$/],
])('%s in a recipe and in a probe', async (code, afterStep, probed) => {
  const fail = new Function(code);
  const ops = { 'new Random(long)': () => ({}), 'Random.nextInt(int)': fail, 'Random.nextLong()': () => 1n };
  const calls = [
    { op: 'new Random(long)', args: [1n] },
    { op: 'Random.nextInt(int)', args: [0] },
  ];
  const [built] = await outcomes({ ...ops, 'Random.nextInt()': () => 1 }, 'Random.nextLong()', [[{ calls }]]);
  expect(built).toMatchObject(afterStep);
  const [made] = await outcomes({ ...ops, 'Random.nextInt()': fail }, 'new Random(long)', [[1n]]);
  expect(made.value[0].value).toMatch(probed);
});
