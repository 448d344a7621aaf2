// An executor's part in fuzzing: generate the batches, and keep several in flight while it compares.
import { recycleColumn } from '../../oracles/column.js';
import { generateUpTo } from '../generate/generate-batch.js';
import type { FuzzTask, TaskResult } from '../tasks/tasks.js';
import type { Comparer } from './comparer.js';
import { ResultBuilder } from './result-builder.js';
import type { SkipAfterHang } from './skip-after-hang.js';

const BATCHES_IN_FLIGHT = 4;

export async function fuzzBatches(
  comparer: Comparer,
  task: FuzzTask,
  skipAfterHang: SkipAfterHang,
): Promise<TaskResult> {
  const { operation, source, sides } = comparer;
  const order = { operation, source, seed: task.seed, jdk: sides.jdk };
  const builder = new ResultBuilder(comparer);
  const inFlight: (() => Promise<void>)[] = [];
  for (const number of task.batches) {
    if (Date.now() >= task.deadline || builder.isAbandoned) break;
    const batch = generateUpTo(order, number, task.caseLimit);
    const answers = skipAfterHang.askBoth(comparer, batch);
    // A rejection is met below, in its turn.
    answers.catch(() => undefined);
    inFlight.push(async () => {
      const [expected, actual] = await answers;
      await builder.add(number, batch, expected, actual);
      [...batch.columns, expected.results, actual.results].forEach(recycleColumn);
    });
    if (inFlight.length === BATCHES_IN_FLIGHT) await inFlight.shift()?.();
  }
  for (const examine of inFlight) await examine();
  return builder.result();
}
