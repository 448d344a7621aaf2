// One run: hands its strategies' tasks to an executor until they have no more, and keeps the findings.
import { allowedDifferences } from '../../storage/run/allowed-differences.js';
import type { Run } from '../../storage/run/run.js';
import { samebitsVersion } from '../../support/version.js';
import type { Assignment, Request, Strategy } from '../strategies/strategy.js';
import type { Setup } from '../targets/sides.js';
import type { Description, Executor } from '../tasks/tasks.js';
import { FindingStore } from './finding-store.js';

export interface SessionOptions extends Request {
  readonly command: Run['command'];
  /** What the executor was opened with, for the run file. */
  readonly setup?: Setup;
  readonly strategies: readonly Strategy[];
  /** A declared operation that the strategies have no cases for leaves the run without a verdict. */
  readonly mustTryAll?: boolean;
  /** Ends the session at once, with a partial run. */
  readonly signal?: AbortSignal;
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

interface Share {
  readonly strategy: Strategy;
  /** What its finished tasks took. */
  seconds: number;
}

/** How long shrinking may go on after the time is up. */
const LEAST_OVERTIME_SECONDS = 10;
const OVERTIME_SHARE = 0.1;

class Session {
  private readonly startedAt = new Date();
  private readonly deadline: number;
  private readonly strict: boolean;
  private readonly store: FindingStore;
  private readonly shares: readonly Share[];
  private readonly abandoned = new Set<string>();
  private casesAsked = 0;
  private jobsGiven = 0;

  constructor(
    private readonly executor: Executor,
    private readonly options: SessionOptions,
    private readonly description: Description,
    private readonly untried: readonly string[],
  ) {
    const { strategies, time, seed = '', strict = false } = options;
    const { operations, classpath } = description;
    this.deadline = time === undefined ? Infinity : Date.now() + time * 1000;
    this.strict = strict;
    this.store = new FindingStore([...operations.map(({ id }) => id), ...(options.mustTryAll ? untried : [])]);
    this.shares = strategies.map((strategy) => ({ strategy, seconds: 0 }));
    const plan = { ...options, seed, strict, operations, classpath, deadline: this.deadline, found: this.store };
    for (const strategy of strategies) strategy.start({ ...plan, workers: executor.workers?.count });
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
    const { command, setup = {}, ops = [], seed = '', cases, time, shard, strategies } = this.options;
    const {
      reference,
      target,
      jdk,
      unsupported,
      unreferenced = [],
      unpaired = [],
      notices,
      isDeclared,
    } = this.description;
    const named = unpaired.filter(({ isNamed }) => isNamed);
    const run: Run = {
      format: 1,
      command,
      samebits: samebitsVersion(),
      node: process.version,
      platform: `${process.platform}-${process.arch}`,
      startedAt: this.startedAt.toISOString(),
      reference: { ...reference, spec: setup.java, args: setup.jvmArgs?.slice() },
      target: {
        ...target,
        spec: setup.target,
        args: setup.targetJvmArgs?.slice(),
        classpath: setup.targetClasspath?.slice(),
      },
      jdk: Math.min(jdk, parseInt(reference.version ?? '', 10) || jdk),
      seed,
      settings: {
        ops: [...ops],
        cases,
        time,
        strict: this.strict,
        config: setup.config,
        locales: setup.locales?.slice(),
        programs: setup.programs,
        timeout: setup.timeoutSeconds,
        guide: setup.guide === false ? false : undefined,
      },
      declared: isDeclared,
      shard,
      partial,
      notices: [
        ...notices,
        ...[...this.abandoned].sort().map((id) => `${id} was left early, because it hung or kept crashing.`),
      ],
      cases: this.store.cases,
      seconds: (Date.now() - this.startedAt.getTime()) / 1000,
      ops: this.store.operations(),
      unsupportedOps: [...unsupported],
      ...(unreferenced.length > 0 && { unreferencedOps: [...unreferenced] }),
      ...(this.untried.length > 0 && !this.options.mustTryAll && { untriedOps: [...this.untried] }),
      ...(unpaired.length > 0 && { unpaired: unpaired.map(({ id, reason }) => ({ id, reason })) }),
      ...(named.length > 0 && { doubts: named.map(({ id, reason }) => `${id} ${reason}, so it was not compared.`) }),
      findings: this.store.findings(),
      causes: this.store.causes(jdk),
    };
    run.notices.push(...allowedDifferences(run));
    return strategies.reduce((annotated, strategy) => strategy.annotate?.(annotated) ?? annotated, run);
  }

  private progress(): Progress {
    const { time, strategies } = this.options;
    const total = strategies.reduce((sum, strategy) => sum + strategy.total, 0);
    const byTime = time === undefined ? 0 : 1 - (this.deadline - Date.now()) / (time * 1000);
    const { cases, findingCount: findings, revision } = this.store;
    const done = Math.min(1, Math.max(byTime, this.casesAsked / total || 0));
    return { done, cases, findings, revision, snapshot: () => this.run(true) };
  }

  /** What is urgent goes first. Then shrinking has every other job, and the strategies share the rest by time. */
  private nextJob(): Job | undefined {
    const used = ({ strategy, seconds }: Share): number => seconds / (strategy.weight ?? 1);
    return (
      this.firstJobOf(this.shares.filter(({ strategy }) => strategy.isUrgent)) ??
      (this.jobsGiven++ % 2 === 0 ? this.refinement() : undefined) ??
      this.firstJobOf(this.shares.toSorted((a, b) => used(a) - used(b))) ??
      this.refinement()
    );
  }

  private firstJobOf(shares: readonly Share[]): Job | undefined {
    for (const share of shares) {
      const assignment = share.strategy.next(this.executor.workers?.next);
      if (assignment) return () => this.perform(assignment, share);
    }
    return undefined;
  }

  private async perform(assignment: Assignment, share: Share): Promise<void> {
    const result = await this.executor.run(assignment.task);
    share.seconds += result.tally.seconds;
    this.store.add(result, !assignment.isUncounted);
    if (!assignment.isUncounted) {
      this.casesAsked += result.tally.cases;
      if (result.isAbandoned) this.abandoned.add(result.tally.id);
    }
    assignment.settle?.(result);
  }

  private refinement(): Job | undefined {
    const overtime = Math.max(LEAST_OVERTIME_SECONDS, (this.options.time ?? 0) * OVERTIME_SHARE);
    const deadline = this.deadline + overtime * 1000;
    const entry = Date.now() < deadline ? this.store.takeUnrefined() : undefined;
    if (entry === undefined) return undefined;
    const { op, earliest } = entry;
    const { cause, trial, origin, insight } = earliest;
    // A stored input was shrunk when it was first found.
    const task = {
      op,
      strict: this.strict,
      cause,
      trial,
      shrinks: origin.batch >= 0,
      deadline,
      isRecorded: insight !== undefined,
    };
    return async () => this.store.refine(entry, earliest, await this.executor.refine(task));
  }
}

export async function runSession(executor: Executor, options: SessionOptions): Promise<Run> {
  const chooser = options.strategies.find((strategy) => strategy.choose);
  const all = await executor.describe(options.ops ?? []);
  const chosen = (await chooser?.choose?.((selectors) => executor.describe(selectors), options)) ?? all;
  const kept = new Set(chosen.operations.map(({ id }) => id));
  const untried = all.isDeclared ? all.operations.map(({ id }) => id).filter((id) => !kept.has(id)) : [];
  const session = new Session(executor, options, chosen, untried);
  await session.work();
  return session.run(options.signal?.aborted ?? false);
}
