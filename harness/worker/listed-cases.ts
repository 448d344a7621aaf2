// Cases from files, as a batch and its recorded answers.
import type { Operation } from '../../engine/catalogue/operation.js';
import { UserError } from '../../support/user-error.js';
import { createAnswers, type Answers } from '../../oracles/answers.js';
import { batchOf, type Batch } from '../../oracles/batch.js';
import { loadValue, loadValues } from '../../values/stored-value.js';
import { printable } from '../../support/printable.js';
import type { ListedCase } from '../tasks/tasks.js';

function loadAt<T>({ op, place }: ListedCase, load: () => T): T {
  try {
    return load();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    throw new UserError(`${place ?? `A stored case of ${op}`}: ${printable(error.message)}.`);
  }
}

export function listedBatch(operation: Operation, cases: readonly ListedCase[]): Batch {
  return batchOf(
    operation,
    cases.map((listed) => loadAt(listed, () => loadValues(operation.params, listed.args))),
  );
}

/** Undefined unless every case has its answer. */
export function recordedAnswers(operation: Operation, cases: readonly ListedCase[]): Answers | undefined {
  const answers = createAnswers(operation, cases.length);
  for (const [row, listed] of cases.entries()) {
    const { expected } = listed;
    if (expected === undefined) return undefined;
    if ('throws' in expected) answers.fail(row, { kind: 'throws', name: expected.throws });
    else answers.set(row, { kind: 'value', value: loadAt(listed, () => loadValue(answers.type, expected.result)) });
  }
  return answers;
}
