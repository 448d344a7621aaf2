// An executor's part in fuzzing: generate the batches, and keep several in flight while it compares. A batch that
// would outlast the task's time is asked in slices, and what is left of it goes back to the schedule.
import type { Operation } from '../../engine/catalogue/operation.js';
import { batchOf, readCase, type Batch } from '../../oracles/batch.js';
import { recycleColumn } from '../../oracles/column.js';
import { batchStart, fullBatchSize } from '../generate/batch-plan.js';
import { generateUpTo } from '../generate/generate-batch.js';
import type { FuzzResult, FuzzTask, Stretch } from '../tasks/tasks.js';
import type { Comparer } from './comparer.js';
import { Pacer } from './pacer.js';
import { ResultBuilder } from './result-builder.js';
import { Sampler } from './sampler.js';
import type { SkipAfterHang } from './skip-after-hang.js';

const BATCHES_IN_FLIGHT = 4;

/** A copy, because the loops that read a column start at the beginning of its buffer. */
function sliceOf(operation: Operation, batch: Batch, from: number, size: number): Batch {
  const cases = Array.from({ length: size }, (_, row) => readCase(operation, batch, from + row));
  return batchOf(operation, cases);
}

export async function fuzzBatches(comparer: Comparer, task: FuzzTask, skipper: SkipAfterHang): Promise<FuzzResult> {
  const { operation, source, sides } = comparer;
  const order = { operation, source, seed: task.seed, jdk: sides.jdk };
  const builder = new ResultBuilder(comparer, new Sampler(comparer, task.keepsExamples ?? false));
  const isQuick = sides.target.isQuick && source?.timeShare === undefined;
  const pacer = new Pacer({ ...task, leastSlice: source?.leastSlice, isQuick });
  const isOver = (): boolean => builder.isAbandoned || pacer.isOver(builder.hasReturned);
  const inFlight: (() => Promise<void>)[] = [];
  const examineAllBut = async (count: number): Promise<void> => {
    while (inFlight.length > count) await inFlight.shift()?.();
  };
  const ask = (batch: Batch, start: Stretch): void => {
    const answers = skipper.askBoth(comparer, batch);
    // A rejection is met in its turn.
    answers.catch(() => undefined);
    inFlight.push(async () => {
      const [expected, actual] = await answers;
      await builder.add(start, batch, expected, actual);
      [...batch.columns, expected.results, actual.results].forEach(recycleColumn);
    });
  };

  const rest = [...task.stretches];
  let reach = 0;
  while (rest.length > 0 && !isOver()) {
    const { batch: number, row: first } = rest.shift() as Stretch;
    const drawn = pacer.generate(() => generateUpTo(order, number, task.caseLimit));
    const batch = source?.mended ? await source.mended(drawn) : drawn;
    let row = first;
    if (row === 0 && pacer.sliceSize() >= batch.size) {
      pacer.hasAsked = true;
      ask(batch, { batch: number, row });
      row = batch.size;
      // An operation's first batch shows whether it hangs, or is slow.
      const isTrial = task.isFirstTurn && reach === 0 && !sides.target.isSlowToStart;
      await examineAllBut(isTrial ? 0 : BATCHES_IN_FLIGHT - 1);
    } else {
      await examineAllBut(0);
      do {
        const size = Math.min(pacer.sliceSize(), batch.size - row);
        await pacer.measure(size, () => {
          ask(sliceOf(operation, batch, row, size), { batch: number, row });
          return examineAllBut(0);
        });
        row += size;
      } while (row < batch.size && !isOver());
      if (row < batch.size) rest.unshift({ batch: number, row });
    }
    reach = Math.max(reach, batchStart(fullBatchSize(operation, source), number) + row);
  }
  await examineAllBut(0);
  const result = builder.result();
  return { ...result, tally: { ...result.tally, reach }, rest, secondsPerCase: pacer.secondsPerCase };
}
