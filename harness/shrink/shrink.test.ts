import { expect, test } from '@jest/globals';
import { userMethod } from '../../oracles/user-method.js';
import { shrink } from './shrink.js';

/** Shrinks with no sides: `causeOf` says which arguments fail, and how. */
async function shrunk(types, args, causeOf, source?, deadline?) {
  const trialOf = (own) => ({ args: own, expected: { kind: 'value', value: 0 }, actual: { kind: 'value', value: 1 } });
  const asked = [];
  const asker = {
    operation: userMethod(`A.f(${types})`, 'int', []),
    source,
    ask: async (cases) => (asked.push(...cases), cases.map(trialOf)),
    causeOf: (trial) => causeOf(...trial.args) || undefined,
  };
  return { args: (await shrink(asker, causeOf(...args), trialOf(args), deadline)).args, asked };
}

test.each([
  ['int', [1_234_567], (x) => x >= 240, [240]],
  ['long,int', [-(2n ** 60n), 77], (x) => x < 0n, [-1n, 0]],
  ['double', [1234.5625], (x) => x % 1 !== 0, [0.1]],
  ['String', ['a fine & long text'], (text) => text.includes('&'), ['&']],
  ['int[]', [[5, 9, -40, 3, 8]], (items) => items.some((x) => x < 0), [[-1]]],
  ['int,int', [91_837, 91_837], (a, b) => a === b && a > 0, [1, 1]],
])('a case of (%s) shrinks to the simplest that fails', async (types, args, fails, simplest) => {
  expect((await shrunk(types, args, (...own) => fails(...own) && 'value')).args).toEqual(simplest);
});

test('it keeps the cause, though a simpler case fails in another way', async () => {
  const { args } = await shrunk('int', [987_654], (x) => (x >= 1000 ? 'exception' : 'value'));
  expect(args).toEqual([1000]);
});

test('it asks nothing once its time is up', async () => {
  expect(await shrunk('int', [987_654], () => 'value', undefined, 0)).toEqual({ args: [987_654], asked: [] });
});

test('it asks nothing that the source does not admit', async () => {
  const { args, asked } = await shrunk('int', [987_654], () => 'value', { admits: ([x]) => x >= 500 });
  expect(args).toEqual([500]);
  expect(asked.filter(([x]) => x < 500)).toEqual([]);
});
