import { setTimeout as delay } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { findOperation } from '../../engine/catalogue/index.js';
import { batchOf } from '../batch.js';
import { adapterDialect } from './adapter-dialect.js';
import { ContainedOracle } from './contained-oracle.js';

function asker(id, port, timeoutSeconds = 30) {
  const operation = findOperation(id);
  const oracle = new ContainedOracle(adapterDialect({ [id]: port }), 'port', undefined, { timeoutSeconds });
  return async (...args) => {
    const cases = args.map((arg) => [arg]);
    const answers = await oracle.ask(operation, batchOf(operation, cases));
    return args.map((_, row) => answers.outcome(row));
  };
}

test('what a promise gives is checked as a result is, among results that come at once', async () => {
  const results = ['a', Promise.resolve('b'), { then: (resolve) => resolve('c') }, Promise.resolve(4), 'e'];
  expect(await asker('Integer.toString(int)', (row) => results[row])(0, 1, 2, 3, 4)).toMatchObject([
    { value: 'a' },
    { value: 'b' },
    { value: 'c' },
    { kind: 'invalid' },
    { value: 'e' },
  ]);
});

test('calls never overlap, within a batch or between two', async () => {
  let shared;
  const ask = asker('+int', async (x) => {
    shared = x;
    await delay(1);
    return shared;
  });
  const outcomes = await Promise.all([ask(1, 2), ask(3, 4)]);
  expect(outcomes.flat().map(({ value }) => value)).toEqual([1, 2, 3, 4]);
});

test('a promise that never settles is a hang of that case alone', async () => {
  const ask = asker('+int', (x) => (x === 2 ? new Promise(() => undefined) : Promise.resolve(x)), 0.2);
  expect(await ask(1, 2, 3)).toMatchObject([{ value: 1 }, { kind: 'hang' }, { value: 3 }]);
});
