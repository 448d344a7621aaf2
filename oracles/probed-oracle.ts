import type { Operation } from '../engine/catalogue/operation.js';
import type { Answers } from './answers.js';
import type { Batch } from './batch.js';
import type { Feedback } from './feedback/events.js';
import type { Survey } from './feedback/survey.js';

export interface ProbedAnswers {
  readonly answers: Answers;
  readonly feedback: Feedback;
}

/** A second copy of a side's code, with probes. It starts when it is first asked. */
export interface ProbedOracle {
  /** @param watches For each case: a site, or one of `Watch`. */
  ask(operation: Operation, batch: Batch, watches: readonly number[]): Promise<ProbedAnswers>;
  /**
   * @param entries The ids of the Java methods that the operation's cases call.
   * @param reached Sites that have reported.
   */
  survey(operation: Operation, entries: readonly string[], reached: readonly number[]): Promise<Survey>;
  /** Ends it, so that the code starts afresh if it is asked again. */
  reset(): Promise<void>;
}
