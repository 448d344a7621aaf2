// The entry point `samebits/snippets`: Java source in, Java's answer out, with no JVM.
import { answer } from './answer.js';
import type { EvaluateOptions, Evaluation, Explanation } from './outcome/evaluation.js';
import { Recorder } from './explain/recorder.js';
import { withDefaults } from './outcome/limits.js';

export type { EvaluateOptions, Evaluation, Explanation, Loss, Step } from './outcome/evaluation.js';
export { renderSteps } from './explain/render.js';
export { DEFAULT_LIMITS, type LimitName, type Limits } from './outcome/limits.js';

/** Compiles and runs a snippet as javac and the JVM would. */
export function evaluate(source: string, options: EvaluateOptions = {}): Evaluation {
  return answer(source, options, withDefaults(options.limits));
}

/** As `evaluate`, with each step that led to the answer. */
export function explain(source: string, options: EvaluateOptions = {}): Explanation {
  const limits = withDefaults(options.limits);
  const recorder = new Recorder(source, limits.steps);
  const evaluation = answer(source, options, limits, recorder);
  return { ...evaluation, steps: recorder.steps, truncated: recorder.isFull };
}
