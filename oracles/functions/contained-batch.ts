// Answers one batch in slices, each under a time limit, and gives a case that hangs or exits that as its answer.
import { CaseFailure, type Outcome, type Failure } from '../../values/model/failure.js';
import type { Answers } from '../answers.js';
import type { Batch } from '../batch.js';
import { ABANDONED, STARVED_STRETCH } from '../process/limits.js';
import { withoutStackTraces, type Loop } from './compile-loop.js';
import { EXIT_CAUGHT, NOT_AWAITED } from './interruptions.js';
import type { Pace } from './pace.js';
import { finishesWithin, fulfilledWithin, wasStarved } from './time-limit.js';

export interface Watch {
  readonly timeoutSeconds: number;
  /** Another process ends this one if it falls silent, and asks again. */
  readonly isSupervised?: boolean;
  /** Called now and then during a long batch. */
  readonly onProgress?: () => void;
  /** Is shown, as a batch begins, the cursor that will hold the row which is being answered. */
  readonly onBatch?: (cursor: Int32Array) => void;
}

const SLICE_MS = 20;
/** Once a function has hung, a case in a batch gets this long, and about one in this many may run over. */
const IMPATIENT_MS = 10;
const IMPATIENT_RETRY_MS = 200;
const CASES_PER_OVERRUN = 100;

export class ContainedBatch {
  /** The cases that hung or exited, in order. */
  readonly cutShort: { row: number; failure: Failure }[] = [];
  private readonly cursor = new Int32Array(1);
  private strideStart = 0;
  private starvedRow = -1;
  private overruns = 0;
  /** The answer to the current case, if its function returned a promise. */
  private promised?: Promise<Outcome>;

  constructor(
    private readonly loop: Loop,
    private readonly batch: Batch,
    private readonly answers: Answers,
    private readonly pace: Pace,
    private readonly watch: Watch,
  ) {}

  async answer(): Promise<void> {
    const { batch, answers, pace, watch } = this;
    const { exit } = process;
    process.exit = this.exit;
    watch.onBatch?.(this.cursor);
    try {
      while (this.row < batch.size && this.overruns < 2 + batch.size / CASES_PER_OVERRUN) {
        // A trusted function is left to the supervisor, which is slower to notice a hang.
        const isTrusted = watch.isSupervised && batch.size > 1 && pace.isTrusted;
        withoutStackTraces(isTrusted ? this.runSlice : this.runLimitedSlice);
        if (this.promised) await this.awaitCase(this.promised);
        watch.onProgress?.();
      }
    } finally {
      process.exit = exit;
    }
    pace.cases += batch.size;
    for (let { row } = this; row < batch.size; row++) answers.fail(row, ABANDONED);
    // Last, because the function may have caught what `exit` threw.
    for (const { row, failure } of this.cutShort) answers.fail(row, failure);
  }

  private get row(): number {
    return this.cursor[0];
  }

  /** Whether the current case gets its full time. */
  private get isPatient(): boolean {
    return !this.pace.hasHung || this.batch.size === 1;
  }

  private limitMs(isRetry: boolean): number {
    if (!this.isPatient) return isRetry ? IMPATIENT_RETRY_MS : IMPATIENT_MS;
    return this.watch.timeoutSeconds * 1000 * (isRetry ? STARVED_STRETCH : 1) + SLICE_MS;
  }

  private readonly exit = (code: unknown = 0): never => {
    const failure: Failure = { kind: 'crash', name: `exit status ${code}`, message: EXIT_CAUGHT };
    this.cutShort.push({ row: this.row, failure });
    throw new CaseFailure(failure);
  };

  /** Stops early at a promise, so that cases never overlap. */
  private readonly runSlice = (): void => {
    const { batch, pace } = this;
    let now = performance.now();
    const end = now + (pace.hasHung ? 1 : SLICE_MS);
    while (this.row < batch.size && now < end && !this.promised) {
      this.strideStart = this.row;
      this.promised = this.loop(batch, this.answers, this.cursor, Math.min(batch.size, this.row + pace.stride));
      const before = now;
      now = performance.now();
      pace.recordStride(now - before);
    }
  };

  private readonly runLimitedSlice = (): void => {
    const limitMs = this.limitMs(this.starvedRow === this.row);
    const began = process.cpuUsage();
    if (finishesWithin(limitMs, this.runSlice) || this.promised || this.row === this.batch.size) return;
    this.pace.stride = 1;
    // The cases before it may have used the time, so it is asked again, first in its stride.
    if (this.isPatient && this.row > this.strideStart) return;
    if (this.starvedRow !== this.row && wasStarved(began, limitMs)) this.starvedRow = this.row;
    else this.giveUpCase();
  };

  private async awaitCase(promised: Promise<Outcome>): Promise<void> {
    this.promised = undefined;
    this.pace.promises++;
    const outcome = await fulfilledWithin(this.limitMs(false), promised);
    if (outcome === undefined) this.giveUpCase();
    else this.answers.set(this.cursor[0]++, outcome);
  }

  private giveUpCase(): void {
    const hang: Failure = { kind: 'hang', name: `no answer in ${this.watch.timeoutSeconds} s` };
    this.cutShort.push({ row: this.cursor[0]++, failure: this.isPatient ? hang : NOT_AWAITED });
    this.pace.hasHung = true;
    this.overruns++;
  }
}
