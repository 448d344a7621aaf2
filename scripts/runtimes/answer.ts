// Runs in every runtime, so it uses nothing of Node's.
import { findOperation } from '../../engine/catalogue/index.js';
import type { Operation } from '../../engine/catalogue/operation.js';
import type { Jdk } from '../../engine/core/jdk.js';
import { batchOf } from '../../oracles/batch.js';
import { engineDialect } from '../../oracles/functions/engine-dialect.js';
import { FunctionOracle } from '../../oracles/functions/function-oracle.js';
import { loadArguments, typesOf } from '../../values/operation-types.js';

/** The stored arguments of some cases of one operation. */
export interface Question {
  readonly jdk: Jdk;
  readonly op: string;
  readonly cases: readonly unknown[];
}

/** Each case's answer, spelt as a vector spells it. */
export function answerAll(questions: readonly Question[]): string[][] {
  return questions.map(({ jdk, op, cases }) => {
    const operation = findOperation(op) as Operation;
    const args = cases.map((stored) => loadArguments(operation, stored));
    const answers = new FunctionOracle(engineDialect(jdk), 'engine').answer(operation, batchOf(operation, args));
    return cases.map((_, row) => {
      const outcome = answers.outcome(row);
      return JSON.stringify(
        outcome.kind === 'value'
          ? { result: typesOf(operation).answer.store(outcome.value) }
          : { [outcome.kind]: outcome.name },
      );
    });
  });
}
