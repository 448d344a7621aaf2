import type { Operation } from '../../engine/catalogue/operation.js';
import type { Value } from '../../engine/catalogue/types.js';
import type { Jdk } from '../../engine/core/jdk.js';
import type { Outcome } from '../../values/model/failure.js';
import type { Oracle } from '../../oracles/oracle.js';
import type { ProgramChoice } from '../../storage/run/run.js';
import type { Trial, Verdict } from '../compare/verdict.js';
import type { CaseSource } from '../generate/random/source.js';
import type { Diagnosis } from '../group/diagnosis.js';
import type { CaseAsker } from '../group/luck.js';
import type { Example } from '../reproducers/example.js';
import type { Burden } from '../tasks/tasks.js';

/** What a kind of target can be asked. */
export type Subject = 'operations' | 'programs';

/** What a kind of case may need to know of the sides. */
export interface Pairing {
  readonly reference: Oracle;
  readonly target: Oracle;
  readonly jdk: Jdk;
  readonly programs?: ProgramChoice;
}

/** All that the harness does differently for one call, for a program and for a sequence of calls. */
export interface CaseKind {
  readonly subject: Subject;
  /** Where its cases come from, unless a config says. Undefined: from the parameters' types. */
  source(operation: Operation): CaseSource | undefined;
  /** What it makes a JVM load. */
  burden(operation: Operation): Burden | undefined;
  /** @param release The reference's feature version. */
  verdict(operation: Operation, trial: Trial, release: number): Verdict;
  diagnose(operation: Operation, trial: Trial): Diagnosis;
  example(operation: Operation, trial: Trial, jdk: Jdk): Example;
  /** For a case of several calls: the one that decides its verdict, as a case of its own. */
  deciding?(operation: Operation, trial: Trial): { operation: Operation; trial: Trial };
  /** Whether Java threw, where an answer that is a value may say so too. */
  threw?(operation: Operation, outcome: Outcome): boolean;
  /** The same trials, with `belongsTo` where a difference is another operation's. */
  attribute?(operation: Operation, trials: Trial[], ask: (cases: Value[][]) => Promise<Trial[]>): Promise<Trial[]>;
  /** The kind as it is between these sides, if they matter to it. */
  between?(sides: Pairing): CaseKind;
  /** For each of a batch's trials, the one that is to be diagnosed and shown in its place. Default: itself. */
  representatives?(asker: CaseAsker, trials: readonly Trial[]): Promise<Trial[]>;
}
