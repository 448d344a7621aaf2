// The failures of calls that were cut short without a restart, which the harness may therefore provoke freely.
import type { Outcome, Failure } from '../../values/model/failure.js';

/** A case that was slow in an operation that has hung before. Only a case that is given its full time is a hang. */
export const NOT_AWAITED: Failure = { kind: 'unsupported', name: 'not awaited, after a hang' };

/** The message of a crash that was a call to `process.exit`. */
export const EXIT_CAUGHT = 'called process.exit';

export function wasNotAwaited(outcome: Outcome): boolean {
  return outcome.kind === 'unsupported' && outcome.name === NOT_AWAITED.name;
}
