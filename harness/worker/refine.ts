// A finding's example is confirmed on both sides, shrunk, and confirmed again. Then the finding is looked into.
import { isCostly, isSameOutcome, type Trial } from '../compare/verdict.js';
import { investigate } from '../diagnose/investigate.js';
import { shrink } from '../shrink/shrink.js';
import type { Comparer } from './comparer.js';
import { locate } from './locate.js';
import { isGuided } from '../targets/sides.js';
import type { Refinement, RefineTask } from '../tasks/tasks.js';

const CONFIRMATIONS = 2;

async function confirm(comparer: Comparer, trial: Trial): Promise<Refinement> {
  // A crash or hang has been seen twice already: in its batch, and then singly.
  let latest = trial;
  for (let turn = 0; turn < CONFIRMATIONS && !isCostly(trial); turn++) {
    const [again] = await comparer.ask([trial.args]);
    const wasRecorded = again.expected.kind === 'unsupported';
    const changed = (wasRecorded ? (['actual'] as const) : (['expected', 'actual'] as const)).find(
      (answer) => !isSameOutcome(trial[answer], again[answer]),
    );
    if (changed) {
      const answer = comparer.exampleOf({ ...trial, [changed]: again[changed] })[changed];
      const side = changed === 'expected' ? 'reference' : 'target';
      return { example: comparer.exampleOf(trial), unstable: { side, answer } };
    }
    // A failure's message is that of the first such case in its batch, so only this one is surely the case's own.
    latest = { ...trial, actual: again.actual };
  }
  return { example: comparer.exampleOf(latest) };
}

export async function refine(comparer: Comparer, task: RefineTask): Promise<Refinement> {
  const { cause, trial, shrinks, deadline, isRecorded } = task;
  const confirmed = await confirm(comparer, trial);
  if (confirmed.unstable) return confirmed;
  const smallest = shrinks ? await shrink(comparer, cause, trial, deadline) : trial;
  const refined = smallest === trial ? confirmed : await confirm(comparer, smallest);
  if (refined.unstable || isCostly(smallest)) return refined;
  const lines = isGuided(comparer.sides, comparer.operation) ? await locate(comparer, cause, smallest) : undefined;
  const insight = isRecorded ? undefined : await investigate(comparer, cause, [smallest, trial]);
  return { ...refined, lines, insight };
}
