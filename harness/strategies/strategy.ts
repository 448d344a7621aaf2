// A strategy decides which cases a session tries. It hands out tasks and hears their results; the workers do them.
import type { OperationTally, Run } from '../../storage/run/run.js';
import type { Verdict } from '../compare/verdict.js';
import type { Description, ListedCase, PlannedOperation, ResultOf, Task } from '../tasks/tasks.js';

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
}

/** What the user asked for. All the strategies of a session share it. */
export interface Request {
  /** As `--ops` takes them. None means all. */
  readonly ops?: readonly string[];
  readonly seed?: string;
  /** Generated cases for each operation. */
  readonly cases?: number;
  /** In seconds. */
  readonly time?: number;
  readonly shard?: Shard;
  readonly strict?: boolean;
  /** Inputs that earlier guided searches kept, from which each search starts. */
  readonly startingInputs?: readonly ListedCase[];
  /** In percent of the Java's branches. */
  readonly minCoverage?: number;
  /** Gives more of the time to operations with many or rare findings, so that a baseline lacks none. */
  readonly isExhaustive?: boolean;
  /** Keeps a failing example of each kind of input, in case a baseline shows that kind to be worse. */
  readonly keepsExamples?: boolean;
  /** Hears the verdict on each case that came from a file. */
  onVerdict?(listed: ListedCase, verdict: Verdict): void;
}

/** What all strategies together have found so far. */
export interface Found {
  tallyOf(op: string): OperationTally;
  /** How often each of an operation's findings was met. */
  countsOf(op: string): number[];
}

export interface Plan extends Request {
  readonly seed: string;
  readonly strict: boolean;
  readonly operations: readonly PlannedOperation[];
  /** As `Date.now()` counts; infinite without a `time`. */
  readonly deadline: number;
  readonly found: Found;
  /** How many do the tasks. Default: 1. */
  readonly workers?: number;
  readonly classpath?: readonly string[];
}

export interface Assignment<Own extends Task = Task> {
  readonly task: Own;
  /** Its findings are kept, but its cases are not counted: every shard tries them. */
  readonly isUncounted?: boolean;
  /** Called once the session has stored the result. */
  settle?(result: ResultOf<Own>): void;
}

export type Describe = (selectors: readonly string[]) => Promise<Description>;

export interface Strategy<Own extends Task = Task> {
  /** Picks the session's operations. Only the first strategy that has this is asked. */
  choose?(describe: Describe, request: Request): Promise<Description>;
  start(plan: Plan): void;
  /**
   * Undefined when it has nothing to hand out. It is asked again whenever a task ends.
   * @param worker Who will do the task, from 0.
   */
  next(worker?: number): Assignment<Own> | undefined;
  /** While true, its tasks go before shrinking and before those of the strategies after it. */
  readonly isUrgent?: boolean;
  /** Its share of the time, relative to the other strategies'. Default: 1. */
  readonly weight?: number;
  /** The cases that it will count in all; infinite if only the time limits them. */
  readonly total: number;
  /** Adds what only it knows to the run, or to a checkpoint. */
  annotate?(run: Run): Run;
}
