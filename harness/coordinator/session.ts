// One run: hands tasks to an executor until the cases or the time run out, and keeps the findings.
import type { Run } from '../../storage/run/run.js';
import { counted } from '../../support/quantities.js';
import type { Verdict } from '../compare/verdict.js';
import type { Setup } from '../targets/sides.js';
import { samebitsVersion } from '../../support/version.js';
import type { Feed } from '../strategies/feed.js';
import { FindingStore } from './finding-store.js';
import { interestIn, Schedule, type Shard } from '../strategies/schedule.js';
import type { Executor, Description, TaskResult, ListedCase, PlannedOperation } from '../tasks/tasks.js';

export interface SessionOptions {
  readonly command: Run['command'];
  /** What the executor was opened with, for the run file. */
  readonly setup?: Setup;
  /** As `--ops` takes them. None means all. */
  readonly ops?: readonly string[];
  readonly seed?: string;
  /** Generated cases for each operation. With neither this nor `time`, none is generated. */
  readonly cases?: number;
  /** In seconds. */
  readonly time?: number;
  readonly shard?: Shard;
  readonly strict?: boolean;
  /** Inputs kept from earlier runs. They are tried first, and count as findings but not as cases. */
  readonly stored?: readonly ListedCase[];
  /** Cases to compare and count, in place of generated ones. */
  readonly listed?: readonly ListedCase[];
  readonly feed?: Feed;
  /** Gives more of the time to operations with many or rare findings, so that a baseline lacks none. */
  readonly isExhaustive?: boolean;
  /** Ends the session at once, with a partial run. */
  readonly signal?: AbortSignal;
  onVerdict?(listed: ListedCase, verdict: Verdict): void;
  onStoredVerdict?(stored: ListedCase, verdict: Verdict): void;
  onProgress?(progress: Progress): void;
}

export interface Progress {
  /** From 0 to 1. */
  readonly done: number;
  readonly cases: number;
  readonly findings: number;
  /** Rises whenever the findings change. */
  readonly revision: number;
  /** The run so far, marked partial. */
  snapshot(): Run;
}

type Job = () => Promise<void>;

const LISTED_BATCH = 1024;
/** How long shrinking may go on after the time is up. */
const LEAST_OVERTIME_SECONDS = 10;
const OVERTIME_SHARE = 0.1;

class Session {
  private readonly startedAt = new Date();
  private readonly deadline: number;
  private readonly caseLimit: number;
  private readonly strict: boolean;
  private readonly operations: readonly PlannedOperation[];
  private readonly store: FindingStore;
  private readonly schedule: Schedule;
  private readonly checks: Job[];
  private readonly abandoned = new Set<string>();
  private casesAsked = 0;
  private jobsGiven = 0;

  constructor(
    private readonly executor: Executor,
    private readonly options: SessionOptions,
    private readonly description: Description,
  ) {
    const { ops = [], cases, time, shard, stored = [], listed, strict = false } = options;
    const listedOps = listed && new Set(listed.map(({ op }) => op));
    this.operations = description.operations.filter(({ id, timeShare }) =>
      listedOps ? listedOps.has(id) : timeShare === undefined || ops.length > 0 || time !== undefined,
    );
    this.deadline = time === undefined ? Infinity : Date.now() + time * 1000;
    this.caseLimit = cases ?? (time === undefined ? 0 : Infinity);
    this.strict = strict;
    this.store = new FindingStore(this.operations.map(({ id }) => id));
    this.schedule = new Schedule(this.operations, this.caseLimit, shard);
    this.checks = [...this.checksOf(stored, false), ...this.checksOf(listed ?? [], true)].reverse();
  }

  /** Resolves when there is nothing left to do, or at the signal. */
  work(): Promise<void> {
    const { signal, onProgress } = this.options;
    return new Promise((resolve, reject) => {
      let out = 0;
      let hasFailed = false;
      const handOut = (): void => {
        if (signal?.aborted || hasFailed) return resolve();
        onProgress?.(this.progress());
        for (let job; out < this.executor.capacity && (job = this.nextJob()); out++) {
          job()
            .then(() => (out--, handOut()))
            .catch((error: unknown) => ((hasFailed = true), reject(error)));
        }
        if (out === 0) resolve();
      };
      signal?.addEventListener('abort', () => resolve());
      handOut();
    });
  }

  run(partial: boolean): Run {
    const { command, setup = {}, ops = [], seed = '', cases, time, shard, listed } = this.options;
    const { reference, target, jdk, unsupported } = this.description;
    const listedOps = listed && new Set(listed.map(({ op }) => op));
    const tallies = this.store.operations();
    return {
      format: 1,
      command,
      samebits: samebitsVersion(),
      node: process.version,
      platform: `${process.platform}-${process.arch}`,
      startedAt: this.startedAt.toISOString(),
      reference: { ...reference, spec: setup.java },
      target: { ...target, spec: setup.target },
      jdk,
      seed,
      settings: { ops: [...ops], cases, time, strict: this.strict, config: setup.config },
      shard,
      partial: partial || (this.options.feed?.shortfalls.length ?? 0) > 0,
      notices: this.notices(partial || time === undefined ? 0 : tallies.filter((tally) => tally.cases === 0).length),
      cases: this.store.cases,
      seconds: (Date.now() - this.startedAt.getTime()) / 1000,
      ops: tallies,
      unsupportedOps: unsupported.filter((id) => listedOps?.has(id) ?? true),
      findings: this.store.findings(),
    };
  }

  private notices(unreached: number): string[] {
    return [
      ...this.description.notices,
      ...(this.options.feed?.shortfalls ?? []),
      ...[...this.abandoned].sort().map((id) => `${id} was left early, because it hung or kept crashing.`),
      ...(unreached > 0 ? [`The time ran out before ${counted(unreached, 'operation')} had a turn.`] : []),
    ];
  }

  private progress(): Progress {
    const { time, shard, listed, feed } = this.options;
    const total = feed?.total ?? listed?.length ?? (this.caseLimit * this.operations.length) / (shard?.count ?? 1);
    const byTime = time === undefined ? 0 : 1 - (this.deadline - Date.now()) / (time * 1000);
    const { cases, findingCount: findings, revision } = this.store;
    const done = Math.min(1, Math.max(byTime, this.casesAsked / total || 0));
    return { done, cases, findings, revision, snapshot: () => this.run(true) };
  }

  /** Shrinking waits until every operation has had a turn, then has every other job, so that neither starves. */
  private nextJob(): Job | undefined {
    const refinesFirst = this.schedule.hasReachedAll && this.jobsGiven++ % 2 === 0;
    return (
      this.checks.pop() ??
      (refinesFirst ? this.refinement() : undefined) ??
      this.feeding() ??
      this.fuzzing() ??
      this.refinement()
    );
  }

  private checksOf(cases: readonly ListedCase[], counts: boolean): Job[] {
    const byOperation = new Map(this.operations.map(({ id }) => [id, [] as ListedCase[]]));
    for (const listed of cases) byOperation.get(listed.op)?.push(listed);
    return [...byOperation].flatMap(([op, own]) => {
      const size = counts ? LISTED_BATCH : own.length;
      return Array.from({ length: Math.ceil(own.length / size) || 0 }, (_, number) => async () => {
        const part = own.slice(number * size, (number + 1) * size);
        const result = await this.executor.check({ op, strict: this.strict, cases: part, batch: counts ? number : -1 });
        this.store.add(result, counts);
        if (counts) this.casesAsked += part.length;
        const observe = counts ? this.options.onVerdict : this.options.onStoredVerdict;
        result.verdicts?.forEach((verdict, row) => observe?.(part[row], verdict));
      });
    });
  }

  private feeding(): Job | undefined {
    const task = this.options.feed?.next(this.executor);
    return task && (async () => this.count(await task()));
  }

  private count(result: TaskResult): void {
    if (result.isAbandoned) this.abandoned.add(result.tally.id);
    this.casesAsked += result.tally.cases;
    this.store.add(result, true);
  }

  private fuzzing(): Job | undefined {
    const { caseLimit, deadline, strict } = this;
    const assignment = Date.now() < deadline ? this.schedule.next() : undefined;
    if (assignment === undefined) return undefined;
    const { op, batches, settle } = assignment;
    return async () => {
      const result = await this.executor.fuzz({
        op,
        batches,
        seed: this.options.seed ?? '',
        strict,
        caseLimit,
        deadline,
      });
      this.count(result);
      const interest = this.options.isExhaustive ? interestIn(this.store.tallyOf(op), this.store.countsOf(op)) : 1;
      settle(result.tally.seconds, result.tally.cases, result.isAbandoned, interest);
    };
  }

  private refinement(): Job | undefined {
    const overtime = Math.max(LEAST_OVERTIME_SECONDS, (this.options.time ?? 0) * OVERTIME_SHARE);
    const entry = Date.now() < this.deadline + overtime * 1000 ? this.store.takeUnrefined() : undefined;
    if (entry === undefined) return undefined;
    const { op, earliest } = entry;
    const { cause, trial, origin } = earliest;
    // A stored input was shrunk when it was first found.
    const task = { op, strict: this.strict, cause, trial, shrinks: origin.batch >= 0 };
    return async () => this.store.refine(entry, earliest, await this.executor.refine(task));
  }
}

export async function runSession(executor: Executor, options: SessionOptions): Promise<Run> {
  const { feed, ops = [] } = options;
  const session = new Session(executor, options, await (feed ? feed.describe(executor, ops) : executor.describe(ops)));
  await session.work();
  return session.run(options.signal?.aborted ?? false);
}
