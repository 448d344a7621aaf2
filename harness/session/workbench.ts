// Does a session's tasks on one pair of sides.
import type { Operation } from '../../engine/catalogue/operation.js';
import { recycleColumn } from '../../oracles/column.js';
import type { Oracle } from '../../oracles/oracle.js';
import { snippetOperation } from '../../oracles/snippets/operation.js';
import type { Side } from '../../reports/run.js';
import type { Verdict } from '../compare/verdict.js';
import { fullBatchSize } from '../generate/batch-plan.js';
import { generateUpTo } from '../generate/generate-batch.js';
import { selectOperations } from '../select-operations.js';
import type { Sides } from '../sides/sides.js';
import { compareBlocks } from '../sweep/compare-blocks.js';
import { Examiner } from './examiner.js';
import { Inquiry, releaseOf, sourceOf } from './inquiry.js';
import { listedBatch, recordedAnswers } from './listed-cases.js';
import { burdenOf } from './placement.js';
import { refine } from './refine.js';
import { RefusalFilter } from './refusals.js';
import type { CheckTask, Crew, Description, Evidence, FuzzTask, Refinement, RefineTask, SweepTask } from './tasks.js';

const BATCHES_IN_FLIGHT = 4;

const sideOf = ({ name, version }: Oracle): Side => ({ name, version });

export class Workbench implements Crew {
  readonly capacity = 1;
  private readonly operations: Map<string, Operation>;
  private readonly refusals = new RefusalFilter();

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
      // No adapter can run snippets, so that is worth saying only if they were asked for.
      .filter((operation) => !target.supports(operation) && (selectors.length > 0 || operation !== snippetOperation))
      .map(({ id }) => id);
    return { reference: sideOf(reference), target: sideOf(target), jdk, notices, operations: planned, unsupported };
  }

  async fuzz(task: FuzzTask): Promise<Evidence> {
    const inquiry = this.inquiryFor(task);
    const { operation, source } = inquiry;
    const order = { operation, source, seed: task.seed, jdk: this.sides.jdk };
    const examiner = new Examiner(inquiry);
    const inFlight: (() => Promise<void>)[] = [];
    for (const number of task.batches) {
      if (Date.now() >= task.deadline || examiner.isAbandoned) break;
      const batch = generateUpTo(order, number, task.caseLimit);
      const answers = this.refusals.askBoth(inquiry, batch);
      // A rejection is met below, in its turn.
      answers.catch(() => undefined);
      inFlight.push(async () => {
        const [expected, actual] = await answers;
        await examiner.examine(number, batch, expected, actual);
        [...batch.columns, expected.results, actual.results].forEach(recycleColumn);
      });
      if (inFlight.length === BATCHES_IN_FLIGHT) await inFlight.shift()?.();
    }
    for (const examine of inFlight) await examine();
    return examiner.evidence();
  }

  sweep(task: SweepTask): Promise<Evidence> {
    return compareBlocks(this.inquiryFor(task), task.blocks);
  }

  async check(task: CheckTask): Promise<Evidence> {
    const inquiry = this.inquiryFor(task);
    const batch = listedBatch(inquiry.operation, task.cases);
    const examiner = new Examiner(inquiry);
    const verdicts = task.cases.map((): Verdict => 'same');
    const [expected, actual] = await inquiry.askBoth(batch, recordedAnswers(inquiry.operation, task.cases));
    await examiner.examine(task.batch, batch, expected, actual, verdicts);
    return { ...examiner.evidence(), verdicts };
  }

  refine(task: RefineTask): Promise<Refinement> {
    return refine(this.inquiryFor(task), task);
  }

  private inquiryFor({ op, strict }: { op: string; strict: boolean }): Inquiry {
    return new Inquiry(this.sides, this.operations.get(op) as Operation, strict);
  }
}
