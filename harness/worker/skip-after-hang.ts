// Java refuses at once to build a number of a billion digits; a port may set to work on it. Once a target has hung on a
// case that Java refuses, that operation's other refused cases are kept from it, so that the rest run at full speed.
import type { Operation } from '../../engine/catalogue/operation.js';
import { createAnswers, type Answers } from '../../oracles/answers.js';
import { batchOf, readCase, type Batch } from '../../oracles/batch.js';
import { NOT_AWAITED } from '../../oracles/functions/interruptions.js';
import { ABANDONED } from '../../oracles/process/limits.js';
import type { Comparer } from './comparer.js';

function hangsWhereJavaThrows(expected: Answers, actual: Answers): boolean {
  const code = actual.failures.findIndex(({ kind }) => kind === 'hang') + 1;
  return code > 0 && expected.outcome(actual.failureCodes.indexOf(code)).kind === 'throws';
}

export class SkipAfterHang {
  private readonly hanging = new Set<Operation>();

  async askBoth(comparer: Comparer, batch: Batch): Promise<[Answers, Answers]> {
    const { operation, sides } = comparer;
    const [expected, first] = this.hanging.has(operation)
      ? [await sides.reference.ask(operation, batch), undefined]
      : await comparer.askBoth(batch);
    if (first && hangsWhereJavaThrows(expected, first)) this.hanging.add(operation);
    if (first && !this.hanging.has(operation)) return [expected, first];

    const actual = createAnswers(operation, batch.size);
    const open: number[] = [];
    for (let row = 0; row < batch.size; row++) {
      const outcome = first?.outcome(row);
      if (outcome && (outcome.kind === 'value' || outcome.name !== ABANDONED.name)) actual.set(row, outcome);
      else if (expected.outcome(row).kind === 'throws') actual.fail(row, NOT_AWAITED);
      else open.push(row);
    }
    const cases = open.map((row) => readCase(operation, batch, row));
    const answers = await sides.target.ask(operation, batchOf(operation, cases));
    open.forEach((row, place) => actual.set(row, answers.outcome(place)));
    return [expected, actual];
  }
}
