// A mutable object's state is shown by its probes. A port may lack some of them, and is then judged by the others.
import type { Tagged, Value } from '../../engine/catalogue/types.js';
import { CaseFailure } from './failure.js';

/** Takes the place of the result of a probe that the target lacks. */
export const UNASKED: Tagged = { type: 'String', value: '(the target lacks this call)' };

export function isUnasked(value: Value): boolean {
  return (value as Tagged | null)?.value === UNASKED.value;
}

/** With no probe at all, nothing would be compared. */
export function requireSomeProbe(type: string, seen: Value[]): Value[] {
  if (seen.every(isUnasked)) throw new CaseFailure({ kind: 'unsupported', name: `lacks every probe of ${type}` });
  return seen;
}
