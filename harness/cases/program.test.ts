import { expect, test } from '@jest/globals';
import { resultText, snippetOperation } from '../../oracles/snippets/operation.js';
import { titleOf } from '../../storage/run/title.js';
import { programKind } from './program.js';

const trial = (source: string, expected: string, actual: string) =>
  ({ args: [source], expected: { kind: 'value', value: expected }, actual: { kind: 'value', value: actual } }) as const;

test.each([
  ['does not compile', 'int 1', 'accepts what javac rejects'],
  ['throws Error', 'does not compile', 'rejects what javac accepts'],
  ['throws NullPointerException', 'null', 'no NullPointerException'],
  ['int 1', 'throws Error', 'throws Error where Java does not'],
  ['char a', 'int 97', 'result of another type'],
  ['int 1', 'int 2', 'wrong result'],
  [resultText({ answer: 'void', output: '1' }), 'void', 'prints something else'],
])('%j against %j: %s', (expected, actual, title) => {
  const { cause, traits = [] } = programKind.diagnose(snippetOperation, trial('', expected, actual));
  expect(titleOf(cause, traits)).toBe(title);
});

test("an example is the snippet itself, with the engine's steps or its objection", () => {
  expect(programKind.example(snippetOperation, trial('7 / 2', 'int 3', 'int 4'), 17)).toMatchObject({
    java: '7 / 2',
    explanation: expect.arrayContaining([expect.stringContaining('truncation')]),
  });
  expect(
    programKind.example(snippetOperation, trial('int i = 1L;', 'void', 'does not compile'), 17).explanation,
  ).toEqual([expect.stringMatching(/^does not compile: line 1, column 9/)]);
});
