// A mismatch as a run file shows it.
import { isMutable } from '../../engine/catalogue/index.js';
import type { Operation } from '../../engine/catalogue/operation.js';
import type { JavaType, Tagged, Value } from '../../engine/catalogue/types.js';
import type { Jdk } from '../../engine/core/jdk.js';
import { answerType, type Outcome } from '../../oracles/answers.js';
import { reproducer, valueSource } from '../../oracles/java-source/reproducer.js';
import { valueText } from '../../oracles/java-source/value-text.js';
import { snippetOperation } from '../../oracles/snippets/operation.js';
import type { Answer, Finding, ShownValue } from '../../storage/run/run.js';
import { bitsOf, storeValue, type StoredValue } from '../../values/stored-value.js';
import type { Trial } from '../compare/verdict.js';
import { explanationOf } from '../snippets/finding.js';
import { jestTest } from './jest-test.js';

export type Example = Pick<Finding, 'args' | 'java' | 'expected' | 'actual' | 'jest' | 'explanation'>;

function show(type: JavaType, value: Value, jdk: Jdk): ShownValue {
  if (value === null) return { type, text: 'null' };
  if (type === 'Object' || type === 'Number') return show((value as Tagged).type, (value as Tagged).value, jdk);
  if (isMutable(type)) return { type, text: valueSource(type, value) };
  return { type, text: valueText(type, value, jdk), bits: bitsOf(type, value) };
}

function showAndStore(type: JavaType, value: Value, jdk: Jdk): ShownValue & { stored: StoredValue } {
  return { ...show(type, value, jdk), stored: storeValue(type, value) };
}

export function showAnswer(operation: Operation, outcome: Outcome, jdk: Jdk): Answer {
  return outcome.kind === 'value'
    ? { kind: 'value', ...showAndStore(answerType(operation), outcome.value, jdk) }
    : outcome;
}

export function exampleOf(operation: Operation, trial: Trial, jdk: Jdk): Example {
  const snippet = operation === snippetOperation ? (trial.args[0] as string) : undefined;
  return {
    args: trial.args.map((arg, place) => showAndStore(operation.params[place], arg, jdk)),
    java: snippet ?? reproducer(operation, trial.args),
    expected: showAnswer(operation, trial.expected, jdk),
    actual: showAnswer(operation, trial.actual, jdk),
    ...(snippet === undefined ? { jest: jestTest(operation, trial) } : { explanation: explanationOf(snippet, jdk) }),
  };
}
