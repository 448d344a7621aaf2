// How many cases a timed task may ask at once, and when it must stop.
import type { Oracle } from '../../oracles/oracle.js';
import type { CaseSource } from '../generate/random/source.js';
import type { FuzzTask } from '../tasks/tasks.js';

/** A few quick cases prove little, so each slice is at most this many times the one before. */
const GROWTH = 16;
/** How long a first turn may go on while Java has returned no value, without which it has checked nothing. */
const PATIENCE_MS = 200;
/** Without a time limit, a task still gives back the batches that it has not begun by then, for others to share. */
const UNTIMED_TASK_MS = 250;
const TIME_FOR_GENERATING = 8;
/** A side that is slow to start is asked for this share of the time that the run has left. */
const SLOW_SLICE_SHARE = 0.25;

type Timing = Pick<FuzzTask, 'seconds' | 'deadline' | 'isFirstTurn' | 'secondsPerCase'> &
  Pick<CaseSource, 'leastSlice'> &
  Pick<Oracle, 'isQuick'>;

export class Pacer {
  /** Of the latest slice; undefined if there was none. */
  secondsPerCase?: number;
  /** Whether a whole batch has been asked. */
  hasAsked = false;
  private startedAt: number;
  /** A first turn has none: it is owed even after the time is up. */
  private readonly deadline: number;
  private latestSize = 0;
  private slices = 0;

  /** @param now In milliseconds, from any start. */
  constructor(
    private readonly task: Timing,
    private readonly now = () => performance.now(),
  ) {
    this.startedAt = now();
    this.deadline = task.isFirstTurn ? Infinity : now() + task.deadline - Date.now();
  }

  isOver(hasReturned: boolean): boolean {
    if (this.task.seconds === Infinity) return this.now() > this.startedAt + UNTIMED_TASK_MS;
    if (this.task.isFirstTurn && this.slices === 0 && !this.hasAsked) return false;
    const isPatient = this.task.isFirstTurn && !hasReturned && this.now() < this.startedAt + PATIENCE_MS;
    return !isPatient && this.secondsLeft() <= 0;
  }

  /** Infinite in a task without a time limit: its batches stay whole, so that nothing in it depends on the clock. */
  sliceSize(): number {
    if (this.task.seconds === Infinity) return Infinity;
    const pace = this.secondsPerCase ?? this.task.secondsPerCase;
    const { leastSlice, deadline, isQuick } = this.task;
    if (pace === undefined) return isQuick ? Infinity : (leastSlice ?? 1);
    if (leastSlice) return Math.max(leastSlice, Math.floor((SLOW_SLICE_SHARE * (deadline - Date.now())) / 1000 / pace));
    const fitting = Math.max(1, Math.floor(this.secondsLeft() / pace));
    return this.slices === 0 ? fitting : Math.min(fitting, this.latestSize * GROWTH);
  }

  /** Generating a batch is not held against the task. It buys time, or a costly batch would be made anew for each case. */
  generate<Cases>(work: () => Cases): Cases {
    const before = this.now();
    const cases = work();
    this.startedAt += (this.now() - before) * (this.task.isFirstTurn ? 1 : TIME_FOR_GENERATING);
    return cases;
  }

  async measure(size: number, work: () => Promise<void>): Promise<void> {
    const before = this.now();
    await work();
    this.secondsPerCase = Math.max(this.now() - before, 0.001) / 1000 / size;
    this.latestSize = size;
    // An operation's first case mostly loads and compiles.
    if (this.slices++ === 0 && this.task.isFirstTurn) this.startedAt = this.now();
  }

  private secondsLeft(): number {
    return (Math.min(this.startedAt + this.task.seconds * 1000, this.deadline) - this.now()) / 1000;
  }
}
