// A mismatch as a run file shows it.
import type { Operation } from '../../engine/catalogue/operation.js';
import type { Tagged, Value } from '../../engine/catalogue/types.js';
import type { Jdk } from '../../engine/core/jdk.js';
import type { Answer, Finding, ShownValue } from '../../storage/run/run.js';
import type { Outcome } from '../../values/model/failure.js';
import type { StoredValue, Type } from '../../values/model/type.js';
import { typesOf } from '../../values/operation-types.js';
import { catalogueType } from '../../values/type-scope.js';
import { hexOf } from '../../values/types/primitive.js';
import type { Trial } from '../compare/verdict.js';
import { differingProbes } from './probes.js';

export type Example = Pick<
  Finding,
  'args' | 'java' | 'port' | 'part' | 'expected' | 'actual' | 'probes' | 'jest' | 'explanation'
>;

function show(type: Type, value: Value, jdk: Jdk): ShownValue {
  if (value === null) return { type: type.name, text: 'null' };
  if (type.kind === 'dynamic') return show(catalogueType((value as Tagged).type), (value as Tagged).value, jdk);
  const bits = type.kind === 'primitive' && type.primitive !== 'boolean' ? hexOf(type.primitive, value) : undefined;
  return { type: type.name, text: type.text(value, jdk), bits };
}

export function showValue(type: Type, value: Value, jdk: Jdk): ShownValue & { stored: StoredValue } {
  return { ...show(type, value, jdk), stored: type.store(value) };
}

export function showAnswer(type: Type, outcome: Outcome, jdk: Jdk): Answer {
  return outcome.kind === 'value' ? { kind: 'value', ...showValue(type, outcome.value, jdk) } : outcome;
}

/** The arguments and both answers. */
export function showTrial(
  operation: Operation,
  trial: Trial,
  jdk: Jdk,
): Pick<Example, 'args' | 'expected' | 'actual' | 'probes'> {
  const { params, answer } = typesOf(operation);
  const probes = differingProbes(operation, trial).map(({ label, expected, actual }) => ({
    label,
    expected: show(catalogueType('Object'), expected, jdk),
    actual: show(catalogueType('Object'), actual, jdk),
  }));
  return {
    args: trial.args.map((arg, place) => showValue(params[place], arg, jdk)),
    expected: showAnswer(answer, trial.expected, jdk),
    actual: showAnswer(answer, trial.actual, jdk),
    ...(probes.length > 0 && { probes }),
  };
}
