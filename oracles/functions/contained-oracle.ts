// Calls users' functions, which may return a promise, never return, or call process.exit. Cutting a call short costs
// milliseconds where a new process costs a third of a second, so a fault that strikes one case in a hundred does not
// stop the other ninety-nine from being compared.
import type { Operation } from '../../engine/catalogue/operation.js';
import type { Failure } from '../../values/model/failure.js';
import { createAnswers, type Answers } from '../answers.js';
import { createBatch, type Batch } from '../batch.js';
import { BLOCK_SIZE, fillConsecutive, isDigest, type DigestOperation } from '../digest/blocks.js';
import { digestOf } from '../digest/digest.js';
import type { Oracle } from '../oracle.js';
import { DEFAULT_TIMEOUT_SECONDS } from '../process/limits.js';
import { compileLoop, type Loop } from './compile-loop.js';
import { ContainedBatch, type Watch } from './contained-batch.js';
import { ControlCases } from './control-cases.js';
import { Converters } from './converters.js';
import type { Dialect } from './dialect.js';
import { Pace } from './pace.js';

export interface Containment extends Partial<Watch> {
  /** A call that was cut short has left the functions answering otherwise than before. */
  readonly onDamage?: (failure: Failure) => void;
}

interface ContainedFunction {
  readonly loop: Loop;
  readonly pace: Pace;
  readonly controls: ControlCases;
}

export class ContainedOracle implements Oracle {
  readonly digests = true;
  private readonly functions = new Map<Operation, ContainedFunction>();
  private readonly converters: Converters;
  private readonly watch: Watch;
  private lastAsked: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly dialect: Dialect,
    readonly name: string,
    readonly version?: string,
    private readonly containment: Containment = {},
  ) {
    this.converters = new Converters(dialect);
    this.watch = { ...containment, timeoutSeconds: containment.timeoutSeconds ?? DEFAULT_TIMEOUT_SECONDS };
  }

  supports(operation: Operation): boolean {
    return this.dialect.functionOf(operation) !== undefined;
  }

  /** Batches take turns, so that a port never has two calls in progress. */
  ask(operation: Operation, batch: Batch): Promise<Answers> {
    const answers = this.lastAsked.then(() =>
      isDigest(operation) ? this.digest(operation, batch) : this.answer(operation, batch),
    );
    this.lastAsked = answers.catch(() => undefined);
    return answers;
  }

  async close(): Promise<void> {}

  private functionOf(operation: Operation): ContainedFunction {
    const contained = this.functions.get(operation) ?? {
      loop: compileLoop(operation, this.dialect, this.converters, { allowsPromises: true }),
      pace: new Pace(operation),
      controls: new ControlCases(operation),
    };
    this.functions.set(operation, contained);
    return contained;
  }

  private async answer(operation: Operation, batch: Batch): Promise<Answers> {
    const { loop, pace, controls } = this.functionOf(operation);
    const answers = createAnswers(operation, batch.size);
    const run = new ContainedBatch(loop, batch, answers, pace, this.watch);
    await run.answer();
    const [first] = run.cutShort;
    controls.remember(batch, answers, first?.row ?? batch.size);
    const { onDamage } = this.containment;
    if (first && onDamage && (await this.isDamaged(operation))) onDamage(first.failure);
    return answers;
  }

  private async isDamaged(operation: Operation): Promise<boolean> {
    const { loop, controls } = this.functionOf(operation);
    const again = createAnswers(operation, controls.batch.size);
    await new ContainedBatch(loop, controls.batch, again, new Pace(operation), this.watch).answer();
    return !controls.agreeWith(again);
  }

  private async digest(operation: DigestOperation, { columns: [blocks], size }: Batch): Promise<Answers> {
    const { pace } = this.functionOf(operation.digested);
    const { hasHung } = pace;
    const digests = createAnswers(operation, size);
    const inputs = createBatch(operation.digested, BLOCK_SIZE);
    for (let row = 0; row < size; row++) {
      fillConsecutive(inputs, (blocks[row] as number) * BLOCK_SIZE);
      digests.results[row] = digestOf(await this.answer(operation.digested, inputs));
    }
    // A hang within a digest is not reported, so the case must get its full time again when its block is opened.
    pace.hasHung = hasHung;
    return digests;
  }
}
