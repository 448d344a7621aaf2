import type { Jdk } from '../../engine/core/jdk.js';
import type { Evaluation } from '../../engine/snippets/outcome/evaluation.js';
import { evaluate } from '../../engine/snippets/index.js';
import type { Outcome } from '../../values/model/failure.js';
import { createAnswers } from '../answers.js';
import type { InstalledJdk } from '../jvm/find-jdk.js';
import type { Oracle } from '../oracle.js';
import { outcomeOf, snippetOperation } from './operation.js';
import { SnippetJvm } from './snippet-jvm.js';

type Answerer = (sources: readonly string[]) => Promise<Outcome[]>;

function withSnippets(oracle: Oracle, answer: Answerer, close?: () => Promise<void>): Oracle {
  return {
    name: oracle.name,
    version: oracle.version,
    digests: oracle.digests,
    followsJavac: true,
    askWithStrictMath: oracle.askWithStrictMath,
    probed: oracle.probed,
    supports: (operation) => operation.id === snippetOperation.id || oracle.supports(operation),
    ask(operation, batch) {
      if (operation.id !== snippetOperation.id) return oracle.ask(operation, batch);
      return answer(batch.columns[0] as string[]).then((outcomes) => {
        const answers = createAnswers(operation, batch.size);
        outcomes.forEach((outcome, row) => answers.set(row, outcome));
        return answers;
      });
    },
    close: async () => void (await Promise.all([oracle.close(), close?.()])),
  };
}

function outcomeOrCrash(run: () => Evaluation): Outcome {
  try {
    return outcomeOf(run());
  } catch (error) {
    const { name = 'Error', message } = Object(error) as Partial<Error>;
    return { kind: 'crash', name, message };
  }
}

/** The engine's oracle, which also answers snippets. */
export function withEvaluator(oracle: Oracle, jdk: Jdk): Oracle {
  const answer: Answerer = async (sources) => sources.map((source) => outcomeOrCrash(() => evaluate(source, { jdk })));
  return { ...withSnippets(oracle, answer), isQuick: true };
}

/** A JVM's oracle, which also answers snippets. The JVM for those starts when the first is asked. */
export function withJavac(oracle: Oracle, jdk: InstalledJdk): Oracle {
  const jvm = new SnippetJvm(jdk);
  return withSnippets(
    oracle,
    async (sources) => (await jvm.evaluate(sources)).map(outcomeOf),
    () => jvm.close(),
  );
}
