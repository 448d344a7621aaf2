// What a session asks of its executors, and what comes back. All of it is plain data, to cross between threads.
import type { Jdk } from '../../engine/core/jdk.js';
import type { Answer, Cause, Finding, OperationTally, Side } from '../../storage/run/run.js';
import type { Trial, Verdict } from '../compare/verdict.js';
import type { Example } from '../reproducers/example.js';

/** What an operation makes a JVM load. See strategies/placement.ts. */
export type Burden = 'compiler' | 'locales';

export interface PlannedOperation {
  readonly id: string;
  readonly params?: readonly string[];
  readonly fullBatchSize: number;
  readonly timeShare?: number;
  readonly effort?: number;
  /** A side takes about as long for many of its cases as for few. */
  readonly isInBulk?: boolean;
  readonly burden?: Burden;
  /** Part of its cases come from guided searches. */
  readonly isGuided?: boolean;
}

/** A member of a user's class that is not tried. */
export interface Unpaired {
  readonly id: string;
  /** The end of a sentence that begins with the id. */
  readonly reason: string;
  readonly isLacked?: boolean;
  /** An entry of `methods` names it, so a run has no verdict without it. */
  readonly isNamed?: boolean;
}

export interface Description {
  readonly reference: Side;
  readonly target: Side;
  readonly jdk: Jdk;
  readonly notices: readonly string[];
  /** The chosen operations that both sides have. */
  readonly operations: readonly PlannedOperation[];
  /** The chosen operations that the target lacks. */
  readonly unsupported: readonly string[];
  /** Those that the target has, and an old JDK as the reference lacks. */
  readonly unreferenced?: readonly string[];
  /** Those of a config's members that cannot be tried, for other reasons than that the port lacks them. */
  readonly unpaired?: readonly Unpaired[];
  /** A config or an adapter lists the operations, so the run must check each. */
  readonly isDeclared?: boolean;
  /** The config's, made absolute. */
  readonly classpath?: readonly string[];
}

/** A batch's cases from this row on. */
export type Stretch = Finding['origin'];

export interface FuzzTask {
  readonly kind: 'fuzz';
  readonly op: string;
  readonly seed: string;
  readonly strict: boolean;
  /** In order. */
  readonly stretches: readonly Stretch[];
  /** Cases from this number on are left out. */
  readonly caseLimit: number;
  /** As `Date.now()` counts. Only a first turn goes on after it. */
  readonly deadline: number;
  /** How long it may take. */
  readonly seconds: number;
  readonly isFirstTurn: boolean;
  /** What the operation took lately. */
  readonly secondsPerCase?: number;
  readonly keepsExamples?: boolean;
}

export interface SweepTask {
  readonly kind: 'sweep';
  readonly op: string;
  readonly strict: boolean;
  /** As `oracles/digest/blocks.ts` numbers them. */
  readonly blocks: readonly number[];
}

/** A case from a file. Values are in the form of their types' `store`. */
export interface ListedCase {
  readonly op: string;
  readonly args: readonly unknown[];
  /** Java's answer, if it was recorded. */
  readonly expected?: { readonly result: unknown } | { readonly throws: string };
  /** Where it was read, for errors: `file, line 3`. */
  readonly place?: string;
}

export interface CheckTask {
  readonly kind: 'check';
  readonly op: string;
  readonly strict: boolean;
  readonly cases: readonly ListedCase[];
  /** The batch number that its findings' origins get. */
  readonly batch: number;
  /** Leaves out the cases that the config's `inputs` no longer allow. */
  readonly keepsToInputs?: boolean;
}

export interface SearchTask extends Pick<FuzzTask, 'op' | 'seed' | 'strict' | 'deadline' | 'seconds'> {
  readonly kind: 'search';
  /** Which of the operation's searches, from 0. */
  readonly number: number;
  /** A shorter search is the beginning of a longer one. */
  readonly cases: number;
  /** Inputs to start from. */
  readonly known: readonly ListedCase[];
}

/** The mismatches of one task that have one cause. */
export interface Group extends Pick<Finding, 'cause' | 'traits' | 'count' | 'origin'> {
  /** The earliest. */
  readonly trial: Trial;
  readonly example: Example;
  /** Where Java's answers were recorded: what the task's own cases tell of it. */
  readonly insight?: Insight;
}

export interface TaskResult {
  readonly tally: OperationTally;
  readonly groups: readonly Group[];
  /** The differences that its sequences met in other members. */
  readonly others?: readonly TaskResult[];
  /** The operation crashed or hung a side so often that it is not worth going on with. */
  readonly isAbandoned: boolean;
}

export interface FuzzResult extends TaskResult {
  /** What it had no time for. */
  readonly rest: readonly Stretch[];
  /** In its last slice, if it asked any. */
  readonly secondsPerCase?: number;
}

export interface CheckResult extends TaskResult {
  /** Undefined for a case that was left out. */
  readonly verdicts: readonly (Verdict | undefined)[];
}

/** Each kind of task that a strategy can hand out, with what comes back. */
export interface TaskKinds {
  fuzz: { task: FuzzTask; result: FuzzResult };
  search: { task: SearchTask; result: TaskResult };
  sweep: { task: SweepTask; result: TaskResult };
  check: { task: CheckTask; result: CheckResult };
}

export type Task = TaskKinds[keyof TaskKinds]['task'];
export type ResultOf<Own extends Task> = TaskKinds[Own['kind']]['result'];

export interface RefineTask {
  readonly op: string;
  readonly strict: boolean;
  readonly cause: string;
  readonly trial: Trial;
  readonly shrinks: boolean;
  /** When shrinking must end, as `Date.now()` counts. */
  readonly deadline?: number;
  /** Java's answer came from a file, so there may be no JVM to experiment with. */
  readonly isRecorded?: boolean;
}

export type LocaleChanges = Required<Pick<Cause, 'locales' | 'changes'>>;

/** What experiments tell of a finding. */
export interface Insight extends Pick<Finding, 'everyday' | 'onlyExtreme' | 'diagnosis'> {
  readonly localeChanges?: LocaleChanges;
}

export interface Refinement {
  readonly example: Example;
  readonly insight?: Insight;
  readonly lines?: Finding['lines'];
  /** The side that answered otherwise when asked again, and what it said then. */
  readonly unstable?: { readonly side: 'reference' | 'target'; readonly answer: Answer };
}

export interface Work {
  describe(selectors: readonly string[]): Promise<Description>;
  run(task: Task): Promise<TaskResult>;
  refine(task: RefineTask): Promise<Refinement>;
}

/** One or more executors. */
export interface Executor extends Work {
  /** How many tasks to have out at once. */
  readonly capacity: number;
  /** Where there are several: how many, and which of them gets the next task. */
  readonly workers?: { readonly count: number; readonly next: number };
}
