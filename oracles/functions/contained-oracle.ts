// Calls functions that may never return, or may call process.exit, and gives the case to blame that as its answer.
// Cutting a call short costs milliseconds where a new process costs a third of a second, so a fault that strikes one
// case in a hundred does not stop the other ninety-nine from being compared.
import { isDeepStrictEqual } from 'node:util';
import vm from 'node:vm';
import type { Operation } from '../../engine/catalogue/operation.js';
import { isPrimitive } from '../../engine/catalogue/types.js';
import { createAnswers, type Answers, type Failure, type Outcome } from '../answers.js';
import { batchOf, readCase, type Batch } from '../batch.js';
import type { DigestOperation } from '../digest/blocks.js';
import { ABANDONED, DEFAULT_TIMEOUT_SECONDS } from '../process/limits.js';
import { CaseFailure, type Dialect } from './dialect.js';
import { FunctionOracle } from './function-oracle.js';
import { EXIT_CAUGHT, NOT_AWAITED } from './interruptions.js';

export interface Containment {
  readonly timeoutSeconds?: number;
  /** Another process ends this one if it falls silent, and asks again. */
  readonly isSupervised?: boolean;
  /** Called now and then during a long batch. */
  readonly onProgress?: () => void;
  /** A call that was cut short has left the functions answering otherwise than before. */
  readonly onDamage?: (failure: Failure) => void;
}

interface History {
  /** Cases between looks at the clock. */
  stride: number;
  hasHung: boolean;
  answered: number;
  /** Some cases as they were answered before any call was cut short. */
  witness?: { readonly batch: Batch; readonly outcomes: readonly unknown[] };
}

/** A case that ran out of time while the machine was busy gets this many times as long. */
export const STARVED_STRETCH = 3;

const WITNESS_CASES = 16;
const MAX_STRIDE = 4096;
const SLICE_MS = 20;
/** Once an operation has hung, a case in a batch gets this long, and about one in this many may run over. */
const IMPATIENT_MS = 10;
const IMPATIENT_RETRY_MS = 200;
const CASES_PER_OVERRUN = 100;
/**
 * A time limit starts a thread, which costs more than a batch of quick cases does. After this many of them without a
 * hang, one is left to the supervisor, which is slower to notice it.
 */
const CASES_UNTIL_TRUSTED = 500_000;
const QUICK_STRIDE = 512;

const sandbox = vm.createContext({ work: undefined });
const callWork = new vm.Script('work()');

function finishesWithin(timeout: number, work: () => void): boolean {
  sandbox.work = work;
  try {
    callWork.runInContext(sandbox, { timeout: Math.ceil(timeout) });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return false;
    throw error;
  }
}

/** Whether this process got so little of the processor that a busy machine may be what made it slow. */
function wasStarved(since: NodeJS.CpuUsage, waitedMs: number): boolean {
  const { user, system } = process.cpuUsage(since);
  return (user + system) / 1000 < waitedMs / 3;
}

function firstOutcomes(answers: Answers, count: number): unknown[] {
  const essence = (outcome: Outcome): unknown => (outcome.kind === 'value' ? outcome.value : outcome.name);
  return Array.from({ length: count }, (_, row) => essence(answers.outcome(row)));
}

export class ContainedOracle extends FunctionOracle {
  private readonly histories = new Map<Operation, History>();
  private readonly cursor = new Int32Array(1);
  private readonly timeoutMs: number;
  private cutShort: { row: number; failure: Failure }[] = [];

  constructor(
    dialect: Dialect,
    name: string,
    version?: string,
    private readonly containment: Containment = {},
  ) {
    super(dialect, name, version);
    this.timeoutMs = (containment.timeoutSeconds ?? DEFAULT_TIMEOUT_SECONDS) * 1000;
  }

  /** Stands in for `process.exit` while a batch is answered. */
  readonly exit = (code: unknown = 0): never => {
    const failure: Failure = { kind: 'crash', name: `exit status ${code}`, message: EXIT_CAUGHT };
    this.cutShort.push({ row: this.cursor[0], failure });
    throw new CaseFailure(failure);
  };

  /** A hang within a digest is not reported, so the case must get its full time again when its block is opened. */
  protected override digest(operation: DigestOperation, batch: Batch): Answers {
    const hadHung = this.histories.get(operation.digested)?.hasHung ?? false;
    const digests = super.digest(operation, batch);
    const history = this.histories.get(operation.digested);
    if (history) history.hasHung = hadHung;
    return digests;
  }

  /** The quick loop cannot tell which case is to blame for a hang or an exit. */
  protected override quickDigest(): undefined {
    return undefined;
  }

  protected override fill(operation: Operation, batch: Batch, answers: Answers): void {
    const history = this.histories.get(operation) ?? { stride: 1, hasHung: false, answered: 0 };
    this.histories.set(operation, history);
    const { exit } = process;
    process.exit = this.exit;
    try {
      this.cutShort = [];
      this.answerAll(operation, batch, answers, history);
      history.answered += batch.size;
      // The function may have caught what `exit` threw.
      for (const { row, failure } of this.cutShort) answers.fail(row, failure);
      this.checkWitness(operation, batch, answers, history);
    } finally {
      process.exit = exit;
    }
  }

  private answerAll(operation: Operation, batch: Batch, answers: Answers, history: History): void {
    const { cursor, timeoutMs } = this;
    const loop = this.loopOf(operation);
    // Beside converting an object, a look at the clock costs nothing.
    const maxStride = operation.params.every(isPrimitive) ? MAX_STRIDE : 1;
    let overruns = 0;
    let starvedRow = -1;
    let strideStart = (cursor[0] = 0);
    const workForASlice = (): void => {
      const began = performance.now();
      for (let now = began; cursor[0] < batch.size && now - began < (history.hasHung ? 1 : SLICE_MS);) {
        strideStart = cursor[0];
        loop(batch, answers, cursor, Math.min(batch.size, strideStart + history.stride));
        const before = now;
        now = performance.now();
        history.stride = now - before < 0.25 ? Math.min(history.stride * 2, maxStride) : (history.stride + 1) >> 1;
      }
    };
    while (cursor[0] < batch.size && batch.size > 1 && this.isTrusted(history)) {
      workForASlice();
      this.containment.onProgress?.();
    }
    while (cursor[0] < batch.size && overruns < 2 + batch.size / CASES_PER_OVERRUN) {
      const isPatient = !history.hasHung || batch.size === 1;
      const isRetry = starvedRow === cursor[0];
      const limitMs = isPatient
        ? timeoutMs * (isRetry ? STARVED_STRETCH : 1) + SLICE_MS
        : isRetry
          ? IMPATIENT_RETRY_MS
          : IMPATIENT_MS;
      const began = process.cpuUsage();
      const finished = finishesWithin(limitMs, workForASlice);
      this.containment.onProgress?.();
      const row = cursor[0];
      if (finished || row === batch.size) continue;
      history.stride = 1;
      // The cases before it may have used the time, so it is asked again, first in its stride.
      if (isPatient && row > strideStart) continue;
      if (starvedRow !== row && wasStarved(began, limitMs)) {
        starvedRow = row;
        continue;
      }
      const hang: Failure = { kind: 'hang', name: `no answer in ${timeoutMs / 1000} s` };
      this.cutShort.push({ row, failure: isPatient ? hang : NOT_AWAITED });
      history.hasHung = true;
      overruns++;
      cursor[0]++;
    }
    for (let row = cursor[0]; row < batch.size; row++) answers.fail(row, ABANDONED);
  }

  private isTrusted({ hasHung, answered, stride }: History): boolean {
    return !!this.containment.isSupervised && !hasHung && answered >= CASES_UNTIL_TRUSTED && stride >= QUICK_STRIDE;
  }

  private checkWitness(operation: Operation, batch: Batch, answers: Answers, history: History): void {
    const [first] = this.cutShort;
    const sound = Math.min(first?.row ?? batch.size, WITNESS_CASES);
    if (sound > (history.witness?.batch.size ?? 0)) {
      const cases = Array.from({ length: sound }, (_, row) => readCase(operation, batch, row));
      history.witness = { batch: batchOf(operation, cases), outcomes: firstOutcomes(answers, sound) };
    }
    if (first === undefined || history.witness === undefined) return;
    const { batch: asked, outcomes } = history.witness;
    const again = createAnswers(operation, asked.size);
    const finished = finishesWithin(this.timeoutMs, () => super.fill(operation, asked, again));
    if (!finished || !isDeepStrictEqual(firstOutcomes(again, asked.size), outcomes)) {
      this.containment.onDamage?.(first.failure);
    }
  }
}
