// Tries cases that were read from files.
import type { Verdict } from '../compare/verdict.js';
import type { CheckTask, Description, ListedCase } from '../tasks/tasks.js';
import type { Assignment, Describe, Plan, Request, Strategy } from './strategy.js';

const LISTED_BATCH = 1024;
/** The batch that the findings of stored inputs name as their origin. */
const STORED_BATCH = -1;

function byOperation({ operations }: Plan, cases: readonly ListedCase[]): [string, ListedCase[]][] {
  const own = new Map(operations.map(({ id }) => [id, [] as ListedCase[]]));
  for (const listed of cases) own.get(listed.op)?.push(listed);
  return [...own].filter(([, { length }]) => length > 0);
}

function checking(
  task: Omit<CheckTask, 'kind'>,
  observe: Request['onVerdict'],
  onExcluded?: (listed: ListedCase) => void,
): Assignment<CheckTask> {
  return {
    task: { kind: 'check', ...task },
    settle: ({ verdicts }) =>
      verdicts.forEach((verdict, row) =>
        verdict ? observe?.(task.cases[row], verdict) : onExcluded?.(task.cases[row]),
      ),
  };
}

/** A suite's cases, or a run's examples. The session has their operations and no others. */
export class ListedCases implements Strategy<CheckTask> {
  readonly isUrgent = true;
  private waiting: Assignment<CheckTask>[] = [];

  constructor(
    private readonly cases: readonly ListedCase[],
    private readonly onVerdict?: Request['onVerdict'],
  ) {}

  get total(): number {
    return this.cases.length;
  }

  async choose(describe: Describe, { ops = [] }: Request): Promise<Description> {
    const description = await describe(ops);
    const listed = new Set(this.cases.map(({ op }) => op));
    return {
      ...description,
      operations: description.operations.filter(({ id }) => listed.has(id)),
      unsupported: description.unsupported.filter((id) => listed.has(id)),
    };
  }

  start(plan: Plan): void {
    const observe = (listed: ListedCase, verdict: Verdict): void => {
      plan.onVerdict?.(listed, verdict);
      this.onVerdict?.(listed, verdict);
    };
    this.waiting = byOperation(plan, this.cases).flatMap(([op, own]) =>
      Array.from({ length: Math.ceil(own.length / LISTED_BATCH) }, (_, batch) => {
        const cases = own.slice(batch * LISTED_BATCH, (batch + 1) * LISTED_BATCH);
        return checking({ op, strict: plan.strict, cases, batch }, observe);
      }),
    );
  }

  next(): Assignment<CheckTask> | undefined {
    return this.waiting.shift();
  }
}

/** Inputs kept from earlier runs. They count as findings, but not as cases. */
export class StoredInputs implements Strategy<CheckTask> {
  readonly isUrgent = true;
  readonly total = 0;
  private waiting: Assignment<CheckTask>[] = [];

  constructor(
    private readonly cases: readonly ListedCase[],
    private readonly onExcluded?: (listed: ListedCase) => void,
  ) {}

  start(plan: Plan): void {
    this.waiting = byOperation(plan, this.cases).map(([op, cases]) => ({
      ...checking(
        { op, strict: plan.strict, cases, batch: STORED_BATCH, keepsToInputs: true },
        plan.onVerdict,
        this.onExcluded,
      ),
      isUncounted: true,
    }));
  }

  next(): Assignment<CheckTask> | undefined {
    return this.waiting.shift();
  }
}
