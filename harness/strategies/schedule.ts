// Which batches to run next: those of the operation that has had the least time, so that none starves or eats the run.
import { createHash } from 'node:crypto';
import type { OperationTally } from '../../storage/run/run.js';
import { batchLength, batchStart } from '../generate/batch-plan.js';
import type { PlannedOperation } from '../tasks/tasks.js';
import type { Shard } from './strategy.js';

interface Turn {
  readonly id: string;
  readonly fullBatchSize: number;
  readonly timeShare?: number;
  /** Its share of the time, relative to a plain operation's. */
  readonly weight: number;
  /** A factor on its weight, for what it has shown so far. */
  interest: number;
  nextBatch: number;
  seconds: number;
  cases: number;
  /** What its tasks that are still out should take. */
  secondsOut: number;
  isOver: boolean;
}

export interface ScheduledBatches {
  readonly op: string;
  readonly batches: readonly number[];
  /** To be called with what the task took. */
  settle(seconds: number, cases: number, isAbandoned: boolean, interest?: number): void;
}

const LONGEST_TASK_SECONDS = 0.1;
const FIRST_TASK_SECONDS = 0.002;
/** An operation with a share of its own first starts a compiler. Until that is done, it gets no more tasks than are due. */
const FIRST_SHARED_TASK_SECONDS = 3;

const RARE_BELOW = 40;
const WELL_EXPLORED = 200_000;

/**
 * How much more time an operation deserves when the aim is to list all its findings, given how often each was met.
 * Where there are many, or rare ones, or differences within spec, there are likely more to come.
 */
export function interestIn({ cases, withinSpec }: OperationTally, counts: readonly number[]): number {
  if (cases > WELL_EXPLORED) return 1;
  const kinds = counts.length + (withinSpec > 0 ? 2 : 0);
  return 1 + kinds * (kinds + 1) + 8 * counts.filter((count) => count < RARE_BELOW).length;
}

export class Schedule {
  private readonly turns: Turn[];

  constructor(
    operations: readonly PlannedOperation[],
    private readonly caseLimit: number,
    private readonly shard: Shard = { index: 1, count: 1 },
  ) {
    const plain = Math.max(1, operations.filter(({ timeShare }) => timeShare === undefined).length);
    // A share is owed even if the time runs out before every operation has had a turn.
    const sharesFirst = operations.toSorted((a, b) => (b.timeShare ?? 0) - (a.timeShare ?? 0));
    this.turns = sharesFirst.map((operation) => {
      // Each operation starts on another shard, so that short runs are spread evenly too.
      const offset = createHash('sha256').update(operation.id).digest().readUInt32LE();
      const { id, fullBatchSize, timeShare } = operation;
      const nextBatch = (offset + shard.index - 1) % shard.count;
      const weight = timeShare === undefined ? 1 : (plain * timeShare) / (1 - timeShare);
      const isOver = batchStart(operation.fullBatchSize, nextBatch) >= caseLimit;
      return {
        id,
        fullBatchSize,
        timeShare,
        weight,
        interest: 1,
        nextBatch,
        seconds: 0,
        cases: 0,
        secondsOut: 0,
        isOver,
      };
    });
  }

  /** Whether every operation has been handed out at least once. */
  get hasReachedAll(): boolean {
    return this.turns.every((turn) => turn.isOver || turn.seconds + turn.secondsOut > 0);
  }

  next(): ScheduledBatches | undefined {
    const turn = this.neediest();
    if (turn === undefined) return undefined;
    // Tasks grow as the run goes on: short ones reach every operation soon, long ones keep the pipe full.
    const wanted = Math.min(LONGEST_TASK_SECONDS, turn.seconds / 2);
    const secondsPerCase = turn.cases > 0 ? turn.seconds / turn.cases : Infinity;
    const batches: number[] = [];
    let cases = 0;
    do {
      batches.push(turn.nextBatch);
      cases += batchLength(turn.fullBatchSize, turn.nextBatch);
      turn.nextBatch += this.shard.count;
      turn.isOver = batchStart(turn.fullBatchSize, turn.nextBatch) >= this.caseLimit;
    } while (!turn.isOver && cases * secondsPerCase < wanted);
    const firstSeconds = turn.timeShare === undefined ? FIRST_TASK_SECONDS : FIRST_SHARED_TASK_SECONDS;
    const estimate = turn.cases > 0 ? Math.max(cases, 1) * secondsPerCase : firstSeconds;
    turn.secondsOut += estimate;
    return {
      op: turn.id,
      batches,
      settle(seconds, casesDone, isAbandoned, interest = 1) {
        turn.interest = interest;
        turn.secondsOut -= estimate;
        // A first task mostly loads and compiles, which is not held against the operation.
        const isFirst = turn.cases === 0 && turn.timeShare === undefined;
        turn.seconds += isFirst ? Math.min(seconds, 5 * FIRST_TASK_SECONDS) : seconds;
        turn.cases += casesDone;
        turn.isOver ||= isAbandoned;
      },
    };
  }

  private neediest(): Turn | undefined {
    let neediest: Turn | undefined;
    let least = Infinity;
    for (const turn of this.turns) {
      const used = (turn.seconds + turn.secondsOut) / (turn.weight * turn.interest);
      if (!turn.isOver && used < least) [neediest, least] = [turn, used];
    }
    return neediest;
  }
}
