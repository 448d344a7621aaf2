// The entry point `samebits/snippets`: Java source in, Java's answer out, with no JVM.
import type { EvaluateOptions, Evaluation, Explanation } from './evaluation.js';

export type { EvaluateOptions, Evaluation, Explanation, Loss, Step } from './evaluation.js';
export { DEFAULT_LIMITS, type LimitName, type Limits } from './limits.js';

/** Compiles and runs a snippet as javac and the JVM would. */
export function evaluate(_source: string, _options: EvaluateOptions = {}): Evaluation {
  return { answer: 'unsupported', output: '', message: 'the evaluator has no type checker yet' };
}

/** As `evaluate`, with each step that led to the answer. */
export function explain(source: string, options: EvaluateOptions = {}): Explanation {
  return { ...evaluate(source, options), steps: [], truncated: false };
}

/** An explanation's steps as lines of plain text. */
export function renderSteps(explanation: Explanation): string[] {
  return explanation.steps.map((step) => step.action);
}
