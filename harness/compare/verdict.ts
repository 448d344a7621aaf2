import type { Operation } from '../../engine/catalogue/operation.js';
import type { Value } from '../../engine/catalogue/types.js';
import { NEWEST_JDK } from '../../engine/core/jdk.js';
import { portErrorOf } from '../../oracles/port-errors.js';
import { isUserMethod } from '../../oracles/user-method.js';
import type { Outcome, Failure } from '../../values/model/failure.js';
import { typesOf } from '../../values/operation-types.js';
import { firstDifference } from './allowance.js';
import { judges } from './judges.js';
import { isSameValue } from '../../values/model/same-value.js';

/** Each is also the name of its count in a run file. */
export type Verdict = 'same' | 'withinSpec' | 'mismatches' | 'unsupported' | 'referenceFailures';

/** One case, with both answers. */
export interface Trial {
  readonly args: readonly Value[];
  readonly expected: Outcome;
  readonly actual: Outcome;
  /** The answers differ only because these functions of `Math` are not `StrictMath`'s. */
  readonly byMath?: readonly string[];
  /** In a sequence: the first difference is another call's, and this is a case of that one which shows it. */
  readonly belongsTo?: { readonly op: string; readonly trial: Trial };
}

/** Java's errors that a target might name. Any other stands for any exception, unless it is a `PortError`. */
const JAVA_NAME = /Exception$|^(Assertion|StackOverflow|OutOfMemory)Error$/;
const NULL_OR_INDEX = /^NullPointerException$|IndexOutOfBoundsException$/;

export function isSameFailure(expected: Failure, actual: Failure): boolean {
  if (expected.kind !== 'throws' || actual.kind !== 'throws') return false;
  if (expected.name === actual.name) return true;
  const error = portErrorOf(actual);
  return error === undefined
    ? !JAVA_NAME.test(actual.name)
    : error === 'null-access' && NULL_OR_INDEX.test(expected.name);
}

/** A side hung or crashed, which takes a timeout or a restart each time. */
export function isCostly({ expected, actual }: Trial): boolean {
  return [expected.kind, actual.kind].some((kind) => kind === 'hang' || kind === 'crash');
}

/** Whether one side gave the same answer twice. */
export function isSameOutcome(a: Outcome, b: Outcome): boolean {
  if (a.kind === 'value' || b.kind === 'value')
    return a.kind === 'value' && b.kind === 'value' && isSameValue(a.value, b.value);
  return a.kind === b.kind && (a.kind !== 'throws' || a.name === b.name);
}

export function verdictOf(
  operation: Operation,
  { args, expected, actual }: Trial,
  release: number = NEWEST_JDK,
): Verdict {
  if (expected.kind === 'unsupported') return 'unsupported';
  if (expected.kind !== 'value' && expected.kind !== 'throws') return 'referenceFailures';
  if (actual.kind === 'unsupported') return 'unsupported';
  if (expected.kind !== 'value')
    return actual.kind !== 'value' && isSameFailure(expected, actual) ? 'same' : 'mismatches';
  if (actual.kind !== 'value') return 'mismatches';
  if (isSameValue(expected.value, actual.value)) return 'same';
  const allows = isUserMethod(operation) ? operation.api.allowances.get(operation.id) : undefined;
  if (allows)
    return firstDifference(typesOf(operation).answer, expected.value, actual.value, allows)
      ? 'mismatches'
      : 'withinSpec';
  const judge = operation.tolerance && judges[operation.tolerance.rule];
  return judge?.(args, expected.value, actual.value, operation, release) ? 'withinSpec' : 'mismatches';
}
