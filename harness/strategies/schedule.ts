// Which batches to run next: those of the operation that has had the least of its share, so that none starves.
import { createHash } from 'node:crypto';
import type { OperationTally } from '../../storage/run/run.js';
import { batchLength, batchStart } from '../generate/batch-plan.js';
import { blindCases } from '../tasks/guided-share.js';
import type { FuzzTask, PlannedOperation, Stretch } from '../tasks/tasks.js';
import { placeOperations, pointOf, type Place } from './placement.js';
import type { Shard } from './strategy.js';

interface Turn {
  readonly id: string;
  readonly fullBatchSize: number;
  readonly caseLimit: number;
  readonly timeShare?: number;
  readonly isInBulk?: boolean;
  /** Its share of the time, relative to a plain operation's. */
  readonly weight: number;
  /** A factor on its weight, for what it has shown so far. */
  interest: number;
  readonly place: Place;
  /** Who had its last task. */
  worker?: number;
  nextBatch: number;
  /** What earlier tasks had no time for, in order. */
  rest: Stretch[];
  hasBegun: boolean;
  secondsPerCase?: number;
  seconds: number;
  cases: number;
  /** What its tasks that are still out should take. */
  secondsOut: number;
  isAbandoned: boolean;
}

export interface Settlement {
  readonly seconds: number;
  readonly cases: number;
  readonly rest?: readonly Stretch[];
  readonly secondsPerCase?: number;
  readonly isAbandoned?: boolean;
  readonly interest?: number;
}

export interface ScheduledTask extends Pick<
  FuzzTask,
  'op' | 'caseLimit' | 'stretches' | 'seconds' | 'isFirstTurn' | 'secondsPerCase'
> {
  /** To be called with what the task did. */
  settle(settlement: Settlement): void;
}

/** A task gets further batches until it would take this long. */
const LONGEST_TASK_SECONDS = 0.1;
/** Handing a task over and its result back takes a millisecond. */
const SHORTEST_TASK_SECONDS = 0.01;
/** A virtual machine's clock can stand still, and a task that took no time must not earn endless batches. */
const LEAST_SECONDS_PER_CASE = 1e-8;
/** The least and the most seconds after which a task stops within a batch. */
const LIMITS = { firstTurn: [0.004, 0.1], later: [0.02, 2] };
const FIRST_TASK_SECONDS = 0.002;
/** An operation with a share of its own first starts a compiler. Until that is done, it gets no more tasks than are due. */
const FIRST_SHARED_TASK_SECONDS = 3;

/** A worker takes over another's operation once that has had this much less time than any of its own. */
const RELUCTANCE = 1.5;
/** With this many operations for each worker, none need be split to keep all busy. */
const MANY_OPERATIONS = 8;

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

/** A shard's first batch or search. Each operation starts on another shard, so that short runs are spread evenly too. */
export function firstNumberOf(op: string, { index, count }: Shard = { index: 1, count: 1 }): number {
  return (createHash('sha256').update(op).digest().readUInt32LE() + index - 1) % count;
}

export class Schedule {
  private readonly turns: Turn[];
  private readonly totalWeight: number;

  constructor(
    operations: readonly PlannedOperation[],
    cases: number,
    private readonly shard: Shard = { index: 1, count: 1 },
    private readonly workers = 1,
  ) {
    const plain = operations.reduce((sum, { timeShare, effort = 1 }) => sum + (timeShare ? 0 : effort), 0) || 1;
    const weightOf = ({ timeShare, effort = 1 }: PlannedOperation): number =>
      timeShare === undefined ? effort : (plain * timeShare) / (1 - timeShare);
    this.totalWeight = operations.reduce((sum, operation) => sum + weightOf(operation), 0);
    const places = placeOperations(operations, workers, (operation) => weightOf(operation) / this.totalWeight);
    this.turns = operations.map((operation) => {
      const { id, fullBatchSize, timeShare, isInBulk, isGuided } = operation;
      const nextBatch = firstNumberOf(id, shard);
      const caseLimit = isGuided ? blindCases(cases) : cases;
      const [weight, place] = [weightOf(operation), places.get(id) as Place];
      const spent = { seconds: 0, cases: 0, secondsOut: 0 };
      const state = { interest: 1, nextBatch, rest: [], hasBegun: false, isAbandoned: false };
      return { id, fullBatchSize, caseLimit, timeShare, isInBulk, weight, place, ...state, ...spent };
    });
  }

  /** Whether every operation has been handed out at least once. */
  get hasReachedAll(): boolean {
    return this.turns.every((turn) => turn.hasBegun || !this.hasWork(turn));
  }

  /** Once the time is up, only first turns are left. */
  next(secondsLeft = Infinity, worker = 0): ScheduledTask | undefined {
    const isOpen = (turn: Turn): boolean => !(secondsLeft <= 0 && turn.hasBegun) && this.hasWork(turn);
    const suits = (turn: Turn): boolean => secondsLeft === Infinity || turn.place.suits(worker);
    const turn = this.neediest(worker, (each) => isOpen(each) && suits(each)) ?? this.neediest(worker, isOpen);
    if (turn === undefined) return undefined;
    const isFirstTurn = !turn.hasBegun;
    turn.hasBegun = true;
    turn.worker = worker;
    const { secondsPerCase } = turn;
    const { stretches, cases } = this.takeStretches(turn, secondsLeft);
    const seconds = this.limitOf(turn, secondsLeft, isFirstTurn);
    const firstSeconds = turn.timeShare === undefined ? FIRST_TASK_SECONDS : FIRST_SHARED_TASK_SECONDS;
    const estimate = secondsPerCase === undefined ? firstSeconds : Math.min(seconds, cases * secondsPerCase);
    turn.secondsOut += estimate;
    const settle = (done: Settlement): void => {
      turn.interest = done.interest ?? 1;
      turn.secondsOut -= estimate;
      // A first task mostly loads and compiles, which is not held against the operation.
      const isFirst = turn.cases === 0 && turn.timeShare === undefined;
      turn.seconds += isFirst ? Math.min(done.seconds, FIRST_TASK_SECONDS) : done.seconds;
      turn.cases += done.cases;
      if (done.cases > 0) turn.secondsPerCase = Math.min(done.secondsPerCase ?? Infinity, done.seconds / done.cases);
      turn.rest = [...turn.rest, ...(done.rest ?? [])].sort((a, b) => a.batch - b.batch);
      turn.isAbandoned ||= done.isAbandoned ?? false;
    };
    return { op: turn.id, caseLimit: turn.caseLimit, stretches, seconds, isFirstTurn, secondsPerCase, settle };
  }

  private hasWork({ isAbandoned, rest, fullBatchSize, caseLimit, nextBatch }: Turn): boolean {
    return !isAbandoned && (rest.length > 0 || batchStart(fullBatchSize, nextBatch) < caseLimit);
  }

  /** Tasks grow as the run goes on: short ones reach every operation soon, long ones keep the pipe full. */
  private takeStretches(turn: Turn, secondsLeft: number): { stretches: Stretch[]; cases: number } {
    const wanted = Math.max(this.casesDue(turn, secondsLeft), secondsLeft === Infinity ? this.untimedLeast(turn) : 0);
    const stretches: Stretch[] = [];
    let cases = 0;
    do {
      const unfinished = turn.rest.shift();
      const stretch = unfinished ?? { batch: turn.nextBatch, row: 0 };
      if (!unfinished) turn.nextBatch += this.shard.count;
      stretches.push(stretch);
      cases += batchLength(turn.fullBatchSize, stretch.batch) - stretch.row;
    } while (this.hasWork(turn) && cases < wanted);
    return { stretches, cases };
  }

  private casesDue(turn: Turn, secondsLeft: number): number {
    const due = secondsLeft === Infinity ? 0 : this.shareOf(turn, secondsLeft) * this.workers;
    const seconds = Math.min(LONGEST_TASK_SECONDS, Math.max(turn.seconds / 2, due, SHORTEST_TASK_SECONDS));
    return seconds / Math.max(turn.secondsPerCase ?? Infinity, LEAST_SECONDS_PER_CASE);
  }

  /** Without a time limit, the small first batches can go together, as long as every worker has some work. */
  private untimedLeast({ isInBulk, fullBatchSize, caseLimit }: Turn): number {
    if (isInBulk) return Math.min(fullBatchSize, caseLimit / this.workers) / 2;
    return this.turns.length >= MANY_OPERATIONS * this.workers ? 2 * fullBatchSize : 0;
  }

  private shareOf({ weight }: Turn, seconds: number): number {
    return (seconds * weight) / this.totalWeight;
  }

  /** Half of the operation's share of the time that is left. */
  private limitOf(turn: Turn, secondsLeft: number, isFirstTurn: boolean): number {
    if (secondsLeft === Infinity) return Infinity;
    const [least, most] = isFirstTurn ? LIMITS.firstTurn : LIMITS.later;
    return Math.min(most, Math.max(least, this.shareOf(turn, secondsLeft) / 2));
  }

  /** Less is more urgent. Those that have not begun come first: one that is slow to start, then the worker's nearest. */
  private rankOf(turn: Turn, worker: number): number {
    if (!turn.hasBegun) return turn.timeShare ? -3 : Math.abs(turn.place.point - pointOf(worker, this.workers)) - 2;
    const used = (turn.seconds + turn.secondsOut) / (turn.weight * turn.interest);
    return turn.worker === worker ? used : used * RELUCTANCE;
  }

  private neediest(worker: number, isOpen: (turn: Turn) => boolean): Turn | undefined {
    let neediest: Turn | undefined;
    let least = Infinity;
    for (const turn of this.turns) {
      const rank = this.rankOf(turn, worker);
      if (rank < least && isOpen(turn)) [neediest, least] = [turn, rank];
    }
    return neediest;
  }
}
