import { expect, test } from '@jest/globals';
import type { Call } from '../../engine/catalogue/types.js';
import { createAnswers } from '../answers.js';
import { batchOf } from '../batch.js';
import { UserApi, type Member } from '../user-method.js';
import { Layouts } from './layout.js';
import { RAW_LINES } from './line-protocol.js';
import { askSequences } from './sequence-lines.js';

const member = (name: string, params: string[], result: string, reveals: number[] = []): Member => ({
  ...{ id: name, name, params, result, reveals },
  ...{ className: 'a.Box', owner: 'a.Box', form: 'static', erased: [] },
});
const api = new UserApi({
  declarations: { 'a.Box': { kind: 'object', binaryName: 'a.Box', passesAs: ['a.Box'] } },
  members: [
    member('of', ['byte'], 'a.Box'),
    member('get', ['a.Box'], 'byte'),
    member('split', ['a.Box'], 'java.util.List<a.Box>'),
    member('fill', ['a.Box', 'byte[]'], 'void', [1]),
    member('lacked', ['a.Box'], 'byte'),
  ],
});
const numbers = new Map(['of', 'get', 'split', 'fill'].map((id, number) => [id, number]));
const link = (step: number, nth = 0) => ({ step, nth });
const call = (op: string, ...args: Call['args']): Call => ({ op, args });
const skipped = (op: string) => [op, 'unsupported', 'skipped', ''];

/** The target knows only the lines in `replies`, and crashes on any other. */
async function converse(calls: Call[], replies: Record<string, string>) {
  const [operation] = api.operations;
  const rounds: (readonly string[])[] = [];
  const answers = await askSequences(operation, batchOf(operation, [[{ calls }]]), numbers, async ([lines]) => {
    rounds.push([...lines]);
    const answered = createAnswers(RAW_LINES, 1);
    if (lines.every((line) => line in replies))
      answered.set(0, { kind: 'value', value: lines.map((line) => replies[line]) });
    else answered.fail(0, { kind: 'crash', name: 'exit status 1' });
    return answered;
  });
  const outcome = answers.outcome(0);
  return { rounds, answer: outcome.kind === 'value' ? outcome.value : outcome };
}

test("a call that takes an earlier result gets the target's own, in a round that starts again", async () => {
  const { rounds, answer } = await converse([call('of', 1), call('get', link(0)), call('of', link(1))], {
    '0 01 @0': 'ok',
    '1 @0': '07',
    '0 07 @1': 'ok',
  });
  expect(rounds).toEqual([['0 01 @0'], ['0 01 @0', '1 @0'], ['0 01 @0', '1 @0', '0 07 @1']]);
  expect(answer).toEqual([
    ['of', true],
    ['get', 7],
    ['of', true],
  ]);
});

test.each(['throws', 'null', 'unsupported', 'garbage'])('after "%s" no line names the empty slot', async (reply) => {
  const calls = [call('of', 1), call('get', link(0)), call('of', link(1)), call('of', 2)];
  const { answer } = await converse(calls, { '0 01 @0': reply, '0 02 @1': 'ok' });
  expect(answer).toEqual([expect.anything(), skipped('get'), skipped('of'), ['of', true]]);
});

test('a result of another type is not passed on', async () => {
  const { answer } = await converse([call('of', 1), call('fill', link(0), link(0))], { '0 01 @0': 'ok' });
  expect(answer).toContainEqual(skipped('fill'));
});

test('objects inside a result are counted without the nulls', async () => {
  const calls = [call('of', 1), call('split', link(0)), call('get', link(1, 3))];
  const ask = (split: string) => converse(calls, { '0 01 @0': 'ok', '2 @0 @1': split, '1 @1.1': '05' });
  expect((await ask('[ ok null ok ]')).answer).toEqual([
    ['of', true],
    ['split', [true, null, true]],
    ['get', 5],
  ]);
  expect((await ask('[ ]')).answer).toContainEqual(skipped('get'));
});

test('a changed argument is read, a member that the target lacks is not sent, and a crash fails the case', async () => {
  const replies = { '0 01 @0': 'ok', '3 @0 [ 00 ]': 'ok [ 09 ]' };
  expect(
    (await converse([call('of', 1), call('fill', link(0), [0]), call('lacked', link(0))], replies)).answer,
  ).toEqual([
    ['of', true],
    ['fill', [{ type: 'byte[]', value: [9] }]],
    ['lacked', 'unsupported', 'the port lacks it', ''],
  ]);
  expect((await converse([call('of', 1), call('get', link(0))], replies)).answer).toMatchObject({ kind: 'crash' });
});

test('the layouts are those of these lines', () => {
  const types = ['of', 'split', 'fill'].map((id) => api.call(id).types);
  expect(types.map((each) => new Layouts(types).of(each))).toMatchObject([
    { reads: 'byte @slot', writes: 'ok' },
    { reads: '@Box @slot', writes: '[ ok… ]' },
    { reads: '@Box [ byte… ]', writes: 'ok [ byte… ]' },
  ]);
});
