import type { Operation } from '../../engine/catalogue/operation.js';
import { createAnswers, type Answers } from '../answers.js';
import { createBatch, type Batch } from '../batch.js';
import { BLOCK_SIZE, fillConsecutive, isDigest, type DigestOperation } from '../digest/blocks.js';
import { compileDigest, type QuickDigest } from './compile-digest.js';
import { digestOf } from '../digest/digest.js';
import type { Oracle } from '../oracle.js';
import { compileLoop, withoutStackTraces, type Loop } from './compile-loop.js';
import { Converters } from './converters.js';
import type { AnyFunction, Dialect } from './dialect.js';

/** Answers by calling samebits' own functions, which return at once. `ContainedOracle` is for anyone else's. */
export class FunctionOracle implements Oracle {
  readonly digests = true;
  private readonly loops = new Map<Operation, Loop>();
  private readonly quickDigests = new Map<Operation, QuickDigest>();
  private readonly converters: Converters;

  constructor(
    private readonly dialect: Dialect,
    readonly name: string,
    readonly version?: string,
  ) {
    this.converters = new Converters(dialect);
  }

  supports(operation: Operation): boolean {
    return this.dialect.functionOf(operation) !== undefined;
  }

  answer(operation: Operation, batch: Batch): Answers {
    if (isDigest(operation)) return this.digest(operation, batch);
    const answers = createAnswers(operation, batch.size);
    withoutStackTraces(() => this.loopOf(operation)(batch, answers, new Int32Array(1), batch.size));
    return answers;
  }

  async ask(operation: Operation, batch: Batch): Promise<Answers> {
    return this.answer(operation, batch);
  }

  async close(): Promise<void> {}

  private digest(operation: DigestOperation, { columns: [blocks], size }: Batch): Answers {
    const digests = createAnswers(operation, size);
    const inputs = createBatch(operation.digested, BLOCK_SIZE);
    for (let row = 0; row < size; row++) {
      const block = blocks[row] as number;
      const quick = this.quickDigest(operation.digested, block);
      if (quick === undefined) fillConsecutive(inputs, block * BLOCK_SIZE);
      digests.results[row] = quick ?? digestOf(this.answer(operation.digested, inputs));
    }
    return digests;
  }

  private quickDigest(operation: Operation, block: number): bigint | undefined {
    const digest =
      this.quickDigests.get(operation) ?? compileDigest(operation, this.dialect.functionOf(operation) as AnyFunction);
    this.quickDigests.set(operation, digest);
    return digest(block);
  }

  private loopOf(operation: Operation): Loop {
    let loop = this.loops.get(operation);
    if (loop === undefined) this.loops.set(operation, (loop = compileLoop(operation, this.dialect, this.converters)));
    return loop;
  }
}
