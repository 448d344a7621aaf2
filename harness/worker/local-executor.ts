// Does a session's tasks on one pair of sides.
import type { Operation } from '../../engine/catalogue/operation.js';
import { recycleColumn } from '../../oracles/column.js';
import type { Oracle } from '../../oracles/oracle.js';
import type { Side } from '../../storage/run/run.js';
import type { Verdict } from '../compare/verdict.js';
import { fullBatchSize } from '../generate/batch-plan.js';
import { generateUpTo } from '../generate/generate-batch.js';
import { selectOperations } from '../targets/select-operations.js';
import { isOfTargetsKind, type Sides } from '../targets/sides.js';
import { compareBlocks } from './compare-blocks.js';
import { ResultBuilder } from './result-builder.js';
import { Comparer, releaseOf, sourceOf } from './comparer.js';
import { listedBatch, recordedAnswers } from './listed-cases.js';
import { burdenOf } from '../tasks/placement.js';
import { refine } from './refine.js';
import { SkipAfterHang } from './skip-after-hang.js';
import type {
  CheckTask,
  Executor,
  Description,
  TaskResult,
  FuzzTask,
  Refinement,
  RefineTask,
  SweepTask,
} from '../tasks/tasks.js';

const BATCHES_IN_FLIGHT = 4;

const sideOf = ({ name, version }: Oracle): Side => ({ name, version });

export class LocalExecutor implements Executor {
  readonly capacity = 1;
  private readonly operations: Map<string, Operation>;
  private readonly skipAfterHang = new SkipAfterHang();

  constructor(private readonly sides: Sides) {
    this.operations = new Map(sides.operations.map((operation) => [operation.id, operation]));
  }

  async describe(selectors: readonly string[]): Promise<Description> {
    const { reference, target, jdk, notices = [], operations } = this.sides;
    const chosen = selectOperations(operations, selectors, releaseOf(this.sides)).filter((operation) =>
      reference.supports(operation),
    );
    const planned = chosen
      .filter((operation) => target.supports(operation))
      .map((operation) => {
        const source = sourceOf(this.sides, operation);
        return {
          id: operation.id,
          params: operation.params,
          fullBatchSize: fullBatchSize(operation, source),
          timeShare: source?.timeShare,
          burden: burdenOf(operation),
        };
      });
    const unsupported = chosen
      // What no target of this kind can answer is worth a mention only if it was asked for.
      .filter(
        (operation) => !target.supports(operation) && (selectors.length > 0 || isOfTargetsKind(this.sides, operation)),
      )
      .map(({ id }) => id);
    return { reference: sideOf(reference), target: sideOf(target), jdk, notices, operations: planned, unsupported };
  }

  async fuzz(task: FuzzTask): Promise<TaskResult> {
    const comparer = this.comparerFor(task);
    const { operation, source } = comparer;
    const order = { operation, source, seed: task.seed, jdk: this.sides.jdk };
    const builder = new ResultBuilder(comparer);
    const inFlight: (() => Promise<void>)[] = [];
    for (const number of task.batches) {
      if (Date.now() >= task.deadline || builder.isAbandoned) break;
      const batch = generateUpTo(order, number, task.caseLimit);
      const answers = this.skipAfterHang.askBoth(comparer, batch);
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

  sweep(task: SweepTask): Promise<TaskResult> {
    return compareBlocks(this.comparerFor(task), task.blocks);
  }

  async check(task: CheckTask): Promise<TaskResult> {
    const comparer = this.comparerFor(task);
    const batch = listedBatch(comparer.operation, task.cases);
    const builder = new ResultBuilder(comparer);
    const verdicts = task.cases.map((): Verdict => 'same');
    const [expected, actual] = await comparer.askBoth(batch, recordedAnswers(comparer.operation, task.cases));
    await builder.add(task.batch, batch, expected, actual, verdicts);
    return { ...builder.result(), verdicts };
  }

  refine(task: RefineTask): Promise<Refinement> {
    return refine(this.comparerFor(task), task);
  }

  private comparerFor({ op, strict }: { op: string; strict: boolean }): Comparer {
    return new Comparer(this.sides, this.operations.get(op) as Operation, strict);
  }
}
