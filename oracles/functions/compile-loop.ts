// Each operation gets a loop of its own, so that V8 sees one function and one type of array at each site and inlines
// the lot. The source is built from the operation's types alone, never from a user's text.
import type { Operation } from '../../engine/catalogue/operation.js';
import { type PrimitiveType, isPrimitive, type Value } from '../../engine/catalogue/types.js';
import type { Outcome } from '../../values/model/failure.js';
import type { Type } from '../../values/model/type.js';
import { typesOf } from '../../values/operation-types.js';
import { PRIMITIVE_CHECKS } from '../../values/types/primitive.js';
import { type Answers } from '../answers.js';
import type { Batch } from '../batch.js';
import type { UserMethod } from '../user-method.js';
import { answerOf } from './answer-of.js';
import type { Converters } from './converters.js';
import { isPromise, type Dialect } from './dialect.js';
import { sequenceRunner } from './sequence-runner.js';

/**
 * Answers the rows from `cursor[0]` up to `end`. The cursor follows, so that it tells where a loop was cut short. At a
 * function that returns a promise it stops, and gives that row's outcome for the caller to await and store.
 */
export type Loop = (batch: Batch, answers: Answers, cursor: Int32Array, end: number) => Promise<Outcome> | undefined;

let loopsCompiled = 0;

/** The primitive that a column holds just as a port has it. */
function rawPrimitive(type: Type): PrimitiveType | undefined {
  return type.kind === 'primitive' && isPrimitive(type.name) && !type.isNumber ? type.primitive : undefined;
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
  const { params, answer: answered } = typesOf(operation);
  const type = rawPrimitive(answered);
  const each = (write: (index: number) => string): string => params.map((_, index) => write(index)).join('');
  const cell = (index: number): string => {
    if (!rawPrimitive(params[index])) return `inward${index}(column${index}[row])`;
    return params[index].name === 'boolean' ? `column${index}[row] !== 0` : `column${index}[row]`;
  };
  const args = params.map((_, index) => `a${index}`).join(', ');
  const ifPromised = allowsPromises ? `if (isPromise(r)) return settle(r, ${args}); else` : '';
  const store = type
    ? `if (${PRIMITIVE_CHECKS[type]}) results[row] = ${type === 'boolean' ? 'r ? 1 : 0' : 'r'}; else ${ifPromised} answer(r);`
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
  const settle = async (promise: unknown, ...args: unknown[]): Promise<Outcome> => {
    try {
      return { kind: 'value', value: answer(await promise, ...args) as Value };
    } catch (thrown) {
      return converters.failureOf(thrown);
    }
  };
  return new Function('call', 'inward', 'answer', 'isPromise', 'settle', 'fail', source)(
    operation.caseKind === 'sequence'
      ? sequenceRunner(operation as UserMethod, dialect, converters)
      : dialect.functionOf(operation),
    params.map(converters.inward),
    answer,
    isPromise,
    settle,
    (answers: Answers, row: number, thrown: unknown) => answers.fail(row, converters.failureOf(thrown)),
  ) as Loop;
}
