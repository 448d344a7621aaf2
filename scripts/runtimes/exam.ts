// The recorded vectors as one self-contained script over the built engine, and the marking of what it gives.
import { createHash } from 'node:crypto';
import path from 'node:path';
import { build, type Plugin } from 'esbuild';
import { findOperation } from '../../engine/catalogue/index.js';
import { JDK_PROFILES } from '../../engine/core/jdk.js';
import { readSuites, type SuiteCase } from '../../harness/suites/suites.js';
import { packageFile } from '../../support/package-root.js';
import type { Question } from './answer.js';

export interface Marks {
  readonly cases: number;
  readonly wrong: readonly string[];
  /** Cases beyond the engine's documented limits. */
  readonly declined: number;
  /** Of all the answers, those that Java leaves open included. */
  readonly digest: string;
}

export interface Exam {
  /** An expression that gives the answers, as JSON. */
  readonly expression: string;
  mark(answers: string): Marks;
}

const isDeclined = (answer: string): boolean => answer.startsWith('{"unsupported"');

const builtEngine: Plugin = {
  name: 'built-engine',
  setup(plugin) {
    plugin.onResolve({ filter: /^(\.\.\/)+engine\// }, ({ path: imported }) => ({
      path: packageFile('dist/esm', imported.replace(/^(\.\.\/)+/, '')),
    }));
  },
};

export async function prepareExam(): Promise<Exam> {
  const suites = readSuites([packageFile('corpus/vectors')]);
  const sets = JDK_PROFILES.flatMap((jdk) => {
    const byOperation = new Map<string, SuiteCase[]>();
    for (const vector of suites.flatMap((suite) => suite.casesFor(jdk))) {
      byOperation.set(vector.op, [...(byOperation.get(vector.op) ?? []), vector]);
    }
    return [...byOperation].map(([op, vectors]) => ({ jdk, op, vectors }));
  });
  const questions: Question[] = sets.map(({ jdk, op, vectors }) => ({
    jdk,
    op,
    cases: vectors.map(({ args }) => args),
  }));
  const { outputFiles } = await build({
    entryPoints: [packageFile(path.join('scripts', 'runtimes', 'answer.ts'))],
    bundle: true,
    format: 'iife',
    globalName: 'exam',
    write: false,
    plugins: [builtEngine],
  });
  const asked = `JSON.parse(${JSON.stringify(JSON.stringify(questions))})`;
  return {
    expression: `(() => { ${outputFiles[0].text}; return JSON.stringify(exam.answerAll(${asked})); })()`,
    mark(text) {
      const answers = JSON.parse(text) as string[][];
      // Where Java leaves the result open, `conform` judges it; here the runtimes must agree with each other.
      const wrong = sets.flatMap(({ jdk, op, vectors }, set) =>
        vectors
          .filter(
            ({ expected }, row) =>
              !findOperation(op)?.tolerance &&
              !isDeclined(answers[set][row]) &&
              JSON.stringify(expected) !== answers[set][row],
          )
          .map(({ place }) => `${op} on JDK ${jdk}: ${place}`),
      );
      return {
        cases: answers.flat().length,
        wrong,
        declined: answers.flat().filter(isDeclined).length,
        digest: createHash('sha256').update(text).digest('hex').slice(0, 16),
      };
    },
  };
}
