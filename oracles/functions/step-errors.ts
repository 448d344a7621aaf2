// Java's side passes over an exception in a recipe's step, and shows one in a probe as "throws", whatever its class.
// The port's side does the same, except with an error that could not stand for that exception.
import type { Tagged, Value } from '../../engine/catalogue/types.js';
import { CaseFailure, type Failure } from '../../values/model/failure.js';
import { portErrorOf } from '../port-errors.js';
import { isPromise } from './dialect.js';

/** Whether building an object goes on after a call with these arguments has failed so. */
export function isPassedOver(failure: Failure, args: readonly Value[]): boolean {
  const error = portErrorOf(failure);
  return failure.kind === 'throws' && (error === undefined || (error === 'null-access' && args.includes(null)));
}

/** What stands for the result of a probe that failed so. Undefined if the whole case fails. */
export function probeFailure(failure: Failure): Tagged | undefined {
  if (failure.kind !== 'throws') return undefined;
  return { type: 'String', value: portErrorOf(failure) ? `throws ${failure.name}: ${failure.message}` : 'throws' };
}

/** The result of a step or a probe, which nothing awaits. */
export function immediate(result: unknown): unknown {
  if (!isPromise(result)) return result;
  result.then(undefined, () => undefined);
  throw new CaseFailure({ kind: 'unsupported', name: 'a promise from a call that builds or probes a JDK object' });
}
