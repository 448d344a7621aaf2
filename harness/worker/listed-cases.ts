// An executor's part in trying cases from files, which may bring Java's answers with them.
import type { Operation } from '../../engine/catalogue/operation.js';
import { UserError } from '../../support/user-error.js';
import { createAnswers, type Answers } from '../../oracles/answers.js';
import { batchOf } from '../../oracles/batch.js';
import { printable } from '../../support/printable.js';
import { loadArguments, typesOf } from '../../values/operation-types.js';
import type { Trial, Verdict } from '../compare/verdict.js';
import { reviewRecorded } from '../diagnose/investigate.js';
import type { CheckResult, CheckTask, Group, ListedCase } from '../tasks/tasks.js';
import type { Comparer } from './comparer.js';
import { ResultBuilder } from './result-builder.js';

function loadAt<T>({ op, place }: ListedCase, load: () => T): T {
  try {
    return load();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    throw new UserError(`${place ?? `A stored case of ${op}`}: ${printable(error.message)}.`);
  }
}

/** Undefined unless every case has its answer. */
function recordedAnswers(operation: Operation, cases: readonly ListedCase[]): Answers | undefined {
  const answers = createAnswers(operation, cases.length);
  for (const [row, listed] of cases.entries()) {
    const { expected } = listed;
    if (expected === undefined) return undefined;
    if ('throws' in expected) answers.fail(row, { kind: 'throws', name: expected.throws });
    else
      answers.set(row, { kind: 'value', value: loadAt(listed, () => typesOf(operation).answer.load(expected.result)) });
  }
  return answers;
}

async function withInsights(comparer: Comparer, groups: readonly Group[], trials: readonly Trial[]): Promise<Group[]> {
  const review = reviewRecorded(comparer, trials);
  const reviewed: Group[] = [];
  for (const group of groups) reviewed.push({ ...group, insight: await review(group.cause, group.trial) });
  return reviewed;
}

export async function checkListed(comparer: Comparer, task: CheckTask): Promise<CheckResult> {
  const { operation, source } = comparer;
  const asked = task.cases
    .map((listed) => ({ listed, args: loadAt(listed, () => loadArguments(operation, listed.args)) }))
    .filter(({ args }) => !(task.keepsToInputs && source?.excludes?.(args)));
  const cases = asked.map(({ listed }) => listed);
  const batch = batchOf(
    operation,
    asked.map(({ args }) => args),
  );
  const builder = new ResultBuilder(comparer);
  const verdicts = cases.map((): Verdict => 'same');
  let recordedTrials: Trial[] | undefined;
  if (cases.length > 0) {
    const recorded = recordedAnswers(operation, cases);
    const [expected, actual] = await comparer.askBoth(batch, recorded);
    await builder.add({ batch: task.batch, row: 0 }, batch, expected, actual, verdicts);
    if (recorded && verdicts.includes('mismatches'))
      recordedTrials = cases.map((_, row) => comparer.trialAt(batch, expected, actual, row));
  }
  const byCase = new Map(cases.map((listed, row) => [listed, verdicts[row]]));
  const result = builder.result();
  const groups = recordedTrials ? await withInsights(comparer, result.groups, recordedTrials) : result.groups;
  return { ...result, groups, verdicts: task.cases.map((listed) => byCase.get(listed)) };
}
