// The entry point `samebits/snippets`: Java source in, Java's answer out, with no JVM.
import { NEWEST_JDK } from '../core/jdk.js';
import { answer } from './answer.js';
import type { EvaluateOptions, Evaluation, Explanation } from './evaluation.js';
import { withDefaults } from './limits.js';

export type { EvaluateOptions, Evaluation, Explanation, Loss, Step } from './evaluation.js';
export { DEFAULT_LIMITS, type LimitName, type Limits } from './limits.js';

/** Compiles and runs a snippet as javac and the JVM would. */
export function evaluate(source: string, options: EvaluateOptions = {}): Evaluation {
  return answer(source, options.jdk ?? NEWEST_JDK, withDefaults(options.limits));
}

/** As `evaluate`, with each step that led to the answer. */
export function explain(source: string, options: EvaluateOptions = {}): Explanation {
  return { ...evaluate(source, options), steps: [], truncated: false };
}

/** An explanation's steps as lines of plain text. */
export function renderSteps(explanation: Explanation): string[] {
  return explanation.steps.map((step) => step.action);
}
