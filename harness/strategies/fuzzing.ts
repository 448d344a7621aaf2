// Tries generated cases, until the cases or the time run out.
import { blindCases } from '../tasks/guided-share.js';
import type { Description, FuzzTask } from '../tasks/tasks.js';
import { interestIn, Schedule } from './schedule.js';
import type { Assignment, Describe, Plan, Request, Strategy } from './strategy.js';

function caseLimitOf({ cases, time }: Request): number {
  return cases ?? (time === undefined ? 0 : Infinity);
}

export class Fuzzing implements Strategy<FuzzTask> {
  total = 0;
  private plan!: Plan;
  private schedule!: Schedule;

  /** Shrinking waits until every operation has had a turn. */
  get isUrgent(): boolean {
    return !this.schedule.hasReachedAll;
  }

  /** An operation so slow that it has a share of the time is left out of a run by `cases`, unless it is named or alone. */
  async choose(describe: Describe, { ops = [], time }: Request): Promise<Description> {
    const description = await describe(ops);
    if (ops.length > 0 || time !== undefined) return description;
    const operations = description.operations.filter(({ timeShare }) => timeShare === undefined);
    return operations.length > 0 ? { ...description, operations } : description;
  }

  start(plan: Plan): void {
    this.plan = plan;
    const { operations, shard, workers } = plan;
    const cases = caseLimitOf(plan);
    this.schedule = new Schedule(operations, cases, shard, workers);
    this.total =
      operations.reduce((sum, { isGuided }) => sum + (isGuided ? blindCases(cases) : cases), 0) / (shard?.count ?? 1);
  }

  next(worker?: number): Assignment<FuzzTask> | undefined {
    const { seed, strict, deadline, found, isExhaustive, keepsExamples } = this.plan;
    const scheduled = this.schedule.next((deadline - Date.now()) / 1000, worker);
    if (scheduled === undefined) return undefined;
    const { settle, ...turn } = scheduled;
    return {
      task: { kind: 'fuzz', ...turn, seed, strict, deadline, keepsExamples },
      settle({ tally: { seconds, cases }, rest, secondsPerCase, isAbandoned }) {
        const interest = isExhaustive ? interestIn(found.tallyOf(turn.op), found.countsOf(turn.op)) : 1;
        settle({ seconds, cases, rest, secondsPerCase, isAbandoned, interest });
      },
    };
  }
}
