// The engine's half of `eval`.
import { pathToFileURL } from 'node:url';
import { evaluate, explain, type EvaluateOptions, type Evaluation } from '../../../engine/snippets/index.js';
import { withDefaults } from '../../../engine/snippets/outcome/limits.js';
import { packageFile } from '../../../support/package-root.js';

export interface Question {
  readonly source: string;
  readonly options: EvaluateOptions;
  readonly explains?: boolean;
}

const BASE_STACK_MEGABYTES = 16;
const LARGEST_STACK_MEGABYTES = 2048;
const LEVELS_PER_MEGABYTE = { depth: 200, nesting: 50 };

export function answerHere({ source, options, explains }: Question): Evaluation {
  return (explains ? explain : evaluate)(source, options);
}

async function answerOnDeepStack(question: Question): Promise<Evaluation> {
  const { Worker } = await import('node:worker_threads');
  const { depth, nesting } = withDefaults(question.options.limits);
  const wanted = BASE_STACK_MEGABYTES + depth / LEVELS_PER_MEGABYTE.depth + nesting / LEVELS_PER_MEGABYTE.nesting;
  const worker = new Worker(pathToFileURL(packageFile('dist/cli/deep-stack.js')), {
    workerData: question,
    resourceLimits: { stackSizeMb: Math.min(wanted, LARGEST_STACK_MEGABYTES) },
  });
  return new Promise((resolve, reject) => worker.once('message', resolve).once('error', reject));
}

/** The main thread's stack holds some 2,000 Java calls. A snippet that needs more runs again on a thread with room. */
export async function answerInEngine(question: Question): Promise<Evaluation> {
  const evaluation = answerHere(question);
  return evaluation.limit === 'depth' || evaluation.limit === 'nesting' ? answerOnDeepStack(question) : evaluation;
}
