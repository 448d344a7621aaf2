// One pair of sides, and all that is done with it: generate, ask, compare, confirm and shrink.
import type { Operation } from '../../engine/catalogue/operation.js';
import type { Value } from '../../engine/catalogue/types.js';
import type { Answers } from '../../oracles/answers.js';
import { batchOf, sliceBatch, type Batch } from '../../oracles/batch.js';
import type { Oracle } from '../../oracles/oracle.js';
import type { Side } from '../../reports/run.js';
import { isSameOutcome, type Trial, type Verdict } from '../compare/verdict.js';
import { batchStart, fullBatchSize } from '../generate/batch-plan.js';
import { generateBatch } from '../generate/generate-batch.js';
import type { CaseSource } from '../generate/source.js';
import { caseSourceOf } from '../generate/values.js';
import { exampleOf, showAnswer, type Example } from '../group/example.js';
import { selectOperations } from '../select-operations.js';
import { shrink } from '../shrink/shrink.js';
import type { Sides } from '../sides/sides.js';
import { assess, Examiner, trialAt } from './examiner.js';
import { listedBatch, recordedAnswers } from './listed-cases.js';
import type { CheckTask, Crew, Description, Evidence, FuzzTask, Refinement, RefineTask } from './tasks.js';

const BATCHES_IN_FLIGHT = 4;
const CONFIRMATIONS = 2;

const sideOf = ({ name, version }: Oracle): Side => ({ name, version });

export class Workbench implements Crew {
  readonly capacity = 1;
  private readonly operations: Map<string, Operation>;
  /** The reference's feature version, which may be later than the engine's profile. */
  private readonly release: number;

  constructor(private readonly sides: Sides) {
    this.release = Math.max(sides.jdk, parseInt(sides.reference.version ?? '', 10) || sides.jdk);
    this.operations = new Map(sides.operations.map((operation) => [operation.id, operation]));
  }

  async describe(selectors: readonly string[]): Promise<Description> {
    const { reference, target, jdk, notices = [], operations } = this.sides;
    const chosen = selectOperations(operations, selectors, this.release).filter((operation) =>
      reference.supports(operation),
    );
    const planned = chosen
      .filter((operation) => target.supports(operation))
      .map((operation) => {
        const source = this.sourceOf(operation);
        return { id: operation.id, fullBatchSize: fullBatchSize(operation, source), timeShare: source?.timeShare };
      });
    const unsupported = chosen.filter((operation) => !target.supports(operation)).map(({ id }) => id);
    return { reference: sideOf(reference), target: sideOf(target), jdk, notices, operations: planned, unsupported };
  }

  async fuzz({ op, seed, strict, batches, caseLimit, deadline }: FuzzTask): Promise<Evidence> {
    const operation = this.operation(op);
    const order = { operation, source: this.sourceOf(operation), seed, jdk: this.sides.jdk };
    const fullSize = fullBatchSize(operation, order.source);
    const examiner = new Examiner(operation, strict, this.release);
    const inFlight: (() => Promise<void>)[] = [];
    for (const number of batches) {
      if (Date.now() >= deadline || examiner.isAbandoned) break;
      const whole = generateBatch(order, number);
      const batch = sliceBatch(whole, 0, Math.min(whole.size, caseLimit - batchStart(fullSize, number)));
      const answers = this.askBoth(operation, batch);
      // A rejection is met below, in its turn.
      answers.catch(() => undefined);
      inFlight.push(async () => examiner.examine(number, batch, ...(await answers)));
      if (inFlight.length === BATCHES_IN_FLIGHT) await inFlight.shift()?.();
    }
    for (const examine of inFlight) await examine();
    return examiner.evidence((trial) => this.exampleOf(operation, trial));
  }

  async check({ op, strict, cases, batch: number }: CheckTask): Promise<Evidence> {
    const operation = this.operation(op);
    const batch = listedBatch(operation, cases);
    const examiner = new Examiner(operation, strict, this.release);
    const verdicts = cases.map((): Verdict => 'same');
    examiner.examine(
      number,
      batch,
      ...(await this.askBoth(operation, batch, recordedAnswers(operation, cases))),
      verdicts,
    );
    return { ...examiner.evidence((trial) => this.exampleOf(operation, trial)), verdicts };
  }

  async refine({ op, strict, cause, trial, shrinks }: RefineTask): Promise<Refinement> {
    const operation = this.operation(op);
    const confirmed = await this.confirm(operation, trial);
    if (confirmed.unstable || !shrinks) return confirmed;
    const smallest = await shrink(
      {
        operation,
        source: this.sourceOf(operation),
        ask: (cases) => this.trials(operation, cases),
        hasCause: (candidate) => assess(operation, candidate, strict, this.release).cause === cause,
      },
      trial,
    );
    return smallest === trial ? confirmed : this.confirm(operation, smallest);
  }

  /** Asks again, alone. A crash or hang has been seen twice already: in its batch, and then singly. */
  private async confirm(operation: Operation, trial: Trial): Promise<Refinement> {
    const isCostly = [trial.expected.kind, trial.actual.kind].some((kind) => kind === 'hang' || kind === 'crash');
    let latest = trial;
    for (let turn = 0; turn < CONFIRMATIONS && !isCostly; turn++) {
      const [again] = await this.trials(operation, [trial.args]);
      const isRecorded = again.expected.kind === 'unsupported';
      const changed = (['expected', 'actual'] as const).find(
        (answer) => !(isRecorded && answer === 'expected') && !isSameOutcome(trial[answer], again[answer]),
      );
      if (changed) {
        const answer = showAnswer(operation, again[changed], this.sides.jdk);
        const side = changed === 'expected' ? 'reference' : 'target';
        return { example: this.exampleOf(operation, trial), unstable: { side, answer } };
      }
      // A failure's message is that of the first such case in its batch, so only this one is surely the case's own.
      latest = { ...trial, actual: again.actual };
    }
    return { example: this.exampleOf(operation, latest) };
  }

  private async trials(operation: Operation, cases: readonly (readonly Value[])[]): Promise<Trial[]> {
    const batch = batchOf(operation, cases);
    const [expected, actual] = await this.askBoth(operation, batch);
    return cases.map((_, row) => trialAt(operation, batch, expected, actual, row));
  }

  /** The reference is asked first, so that it works while a target in this thread does. */
  private askBoth(operation: Operation, batch: Batch, recorded?: Answers): Promise<[Answers, Answers]> {
    const { reference, target } = this.sides;
    return Promise.all([recorded ?? reference.ask(operation, batch), target.ask(operation, batch)]);
  }

  private exampleOf(operation: Operation, trial: Trial): Example {
    return exampleOf(operation, trial, this.sides.jdk);
  }

  private operation(id: string): Operation {
    return this.operations.get(id) as Operation;
  }

  private sourceOf(operation: Operation): CaseSource | undefined {
    return this.sides.sourceOf?.(operation) ?? caseSourceOf(operation);
  }
}
