// Each operation gets a loop of its own, so that V8 sees one function and one type of array at each site and inlines
// the lot. The source is built from the operation's types alone, never from a user's text.
import type { Operation } from '../../engine/catalogue/operation.js';
import { isPrimitive, type Value } from '../../engine/catalogue/types.js';
import { answerType, type Answers, type Failure, type Outcome } from '../answers.js';
import type { Batch } from '../batch.js';
import type { Converters } from './converters.js';
import { CaseFailure, isPromise, type Dialect } from './dialect.js';
import { invalidResult, PRIMITIVE_CHECKS } from './result-checks.js';

/**
 * Answers the rows from `cursor[0]` up to `end`. The cursor follows, so that it tells where a loop was cut short. At a
 * function that returns a promise it stops, and gives that row's outcome for the caller to await and store.
 */
export type Loop = (batch: Batch, answers: Answers, cursor: Int32Array, end: number) => Promise<Outcome> | undefined;

let loopsCompiled = 0;

function answerOf(operation: Operation, converters: Converters): (result: unknown, ...args: unknown[]) => unknown {
  const { result: type, reveals, params } = operation;
  if (reveals.length === 0) return converters.outward(type);
  return (result, ...args) => [
    ...(type === 'void' ? [] : [converters.tagging(type)(result)]),
    ...reveals.map((index) => converters.tagging(params[index])(args[index])),
  ];
}

/** Capturing a stack trace costs more than any operation, and many cases throw. */
export function withoutStackTraces(work: () => void): void {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    work();
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

export function compileLoop(
  operation: Operation,
  dialect: Dialect,
  converters: Converters,
  { allowsPromises = false } = {},
): Loop {
  const { params } = operation;
  const type = answerType(operation);
  const each = (write: (index: number) => string): string => params.map((_, index) => write(index)).join('');
  const cell = (index: number): string => {
    if (!isPrimitive(params[index])) return `inward${index}(column${index}[row])`;
    return params[index] === 'boolean' ? `column${index}[row] !== 0` : `column${index}[row]`;
  };
  const args = params.map((_, index) => `a${index}`).join(', ');
  const ifPromised = allowsPromises ? `if (isPromise(r)) return settle(r, ${args}); else` : '';
  const store = isPrimitive(type)
    ? `if (${PRIMITIVE_CHECKS[type]}) results[row] = ${type === 'boolean' ? 'r ? 1 : 0' : 'r'}; else ${ifPromised} refuse(answers, row, r);`
    : `${ifPromised} results[row] = answer(r, ${args});`;

  // V8 shares what it learns among functions with the same source, so the number makes each one unique.
  const source = `'use strict'; // ${loopsCompiled++}
    ${each((index) => `const inward${index} = inward[${index}];`)}
    return (batch, answers, cursor, end) => {
      const results = answers.results;
      ${each((index) => `const column${index} = batch.columns[${index}];`)}
      for (let row = cursor[0]; row < end; cursor[0] = ++row) {
        try {
          ${each((index) => `const a${index} = ${cell(index)};`)}
          const r = call(${args});
          ${store}
        } catch (thrown) {
          fail(answers, row, thrown);
        }
      }
    };`;

  const answer = answerOf(operation, converters);
  const failureOf = (thrown: unknown): Failure =>
    thrown instanceof CaseFailure ? thrown.failure : dialect.failureOf(thrown);
  const settle = async (promise: unknown, ...args: unknown[]): Promise<Outcome> => {
    try {
      return { kind: 'value', value: answer(await promise, ...args) as Value };
    } catch (thrown) {
      return failureOf(thrown);
    }
  };
  return new Function('call', 'inward', 'answer', 'isPromise', 'settle', 'refuse', 'fail', source)(
    dialect.functionOf(operation),
    params.map(converters.inward),
    answer,
    isPromise,
    settle,
    (answers: Answers, row: number, value: unknown) => answers.fail(row, invalidResult(type, value)),
    (answers: Answers, row: number, thrown: unknown) => answers.fail(row, failureOf(thrown)),
  ) as Loop;
}
