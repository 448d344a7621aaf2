// A difference inside a user's result: filed under the first property that differs, and shown by that part alone.
import type { Value } from '../../engine/catalogue/types.js';
import type { Jdk } from '../../engine/core/jdk.js';
import type { UserMethod } from '../../oracles/user-method.js';
import type { Difference } from '../../values/structure.js';
import { firstDifference } from '../compare/allowance.js';
import type { Trial } from '../compare/verdict.js';
import { diagnoseFailure, valueSymptom } from '../group/cause.js';
import type { Diagnosis } from '../group/diagnosis.js';
import { showAnswer, showValue, type Example } from '../reproducers/example.js';

function partOf({ id, api, types }: UserMethod, { expected, actual }: Trial): Difference | undefined {
  if (expected.kind !== 'value' || actual.kind !== 'value') return undefined;
  const find = (...allows: Parameters<typeof firstDifference>[3][]): Difference | undefined =>
    firstDifference(types.answer, expected.value, actual.value, ...allows);
  // Under `--strict`, what the user allows is shown too.
  return find(api.allowances.get(id)) ?? find();
}

/** The same for every element and every depth, so that one fault is one finding: `.lines[].net`. */
function generalPath(path: readonly string[]): string {
  const labels = path
    .map((label) => (label.startsWith('[') ? '[]' : label.startsWith('(') ? '' : label))
    .filter(Boolean);
  const lastOf = (label: string): number => (label === '[]' ? -1 : labels.lastIndexOf(label));
  let general = '';
  for (let at = 0; at < labels.length; at++) general += labels[(at = Math.max(at, lastOf(labels[at])))];
  return general;
}

/** One fault gives many symptoms, so here the symptom is a trait, and the place is the cause. */
export function diagnosePart(call: UserMethod, trial: Trial): Diagnosis {
  const failure = diagnoseFailure(trial);
  if (failure) return failure;
  const { path, type, expected, actual } = partOf(call, trial) as Difference;
  const isNumber = type.kind === 'primitive' || type.kind === 'decimal' || type.kind === 'bigInteger';
  const sizeOf = (value: Value): number | undefined => (value as Value[] | null)?.length;
  const other =
    'element' in type && sizeOf(expected) !== sizeOf(actual) ? (type.kind === 'optional' ? 'empty' : 'size') : 'value';
  const symptom =
    isNumber || expected === null || actual === null
      ? valueSymptom(call, [], type.name, expected, actual).cause
      : other;
  return { cause: `part:${generalPath(path)}`, traits: [symptom] };
}

/** Both answers. `stored` stays the whole of each. */
export function showPart(call: UserMethod, trial: Trial, jdk: Jdk): Pick<Example, 'expected' | 'actual' | 'part'> {
  const difference = partOf(call, trial);
  const [expected, actual] = (['expected', 'actual'] as const).map((side) => {
    const whole = showAnswer(call.types.answer, trial[side], jdk);
    return difference && whole.kind === 'value'
      ? { ...whole, ...showValue(difference.type, difference[side], jdk), stored: whole.stored }
      : whole;
  });
  return { expected, actual, part: difference?.path.join('') || undefined };
}
