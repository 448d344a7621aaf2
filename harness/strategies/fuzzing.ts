// Tries generated cases, until the cases or the time run out.
import type { Run } from '../../storage/run/run.js';
import { counted } from '../../support/quantities.js';
import type { Description, FuzzTask } from '../tasks/tasks.js';
import { interestIn, Schedule } from './schedule.js';
import type { Assignment, Describe, Plan, Request, Strategy } from './strategy.js';

function caseLimitOf({ cases, time }: Request): number {
  return cases ?? (time === undefined ? 0 : Infinity);
}

export class Fuzzing implements Strategy<FuzzTask> {
  private plan!: Plan;
  private schedule!: Schedule;

  /** Shrinking waits until every operation has had a turn. */
  get isUrgent(): boolean {
    return !this.schedule.hasReachedAll;
  }

  get total(): number {
    return (caseLimitOf(this.plan) * this.plan.operations.length) / (this.plan.shard?.count ?? 1);
  }

  /** An operation so slow that it has a share of the time is left out of a run by `cases`, unless it is named. */
  async choose(describe: Describe, { ops = [], time }: Request): Promise<Description> {
    const description = await describe(ops);
    if (ops.length > 0 || time !== undefined) return description;
    return { ...description, operations: description.operations.filter(({ timeShare }) => timeShare === undefined) };
  }

  start(plan: Plan): void {
    this.plan = plan;
    this.schedule = new Schedule(plan.operations, caseLimitOf(plan), plan.shard);
  }

  next(): Assignment<FuzzTask> | undefined {
    const { seed, strict, deadline, found, isExhaustive } = this.plan;
    const turn = Date.now() < deadline ? this.schedule.next() : undefined;
    if (turn === undefined) return undefined;
    const { op, batches } = turn;
    return {
      task: { kind: 'fuzz', op, batches, seed, strict, caseLimit: caseLimitOf(this.plan), deadline },
      settle({ tally, isAbandoned }) {
        const interest = isExhaustive ? interestIn(found.tallyOf(op), found.countsOf(op)) : 1;
        turn.settle(tally.seconds, tally.cases, isAbandoned, interest);
      },
    };
  }

  annotate(run: Run): Run {
    const unreached = run.partial || this.plan.time === undefined ? 0 : run.ops.filter((op) => op.cases === 0).length;
    if (unreached === 0) return run;
    return {
      ...run,
      notices: [...run.notices, `The time ran out before ${counted(unreached, 'operation')} had a turn.`],
    };
  }
}
