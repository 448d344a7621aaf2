// A solver is a generator: it yields the cases that it wants tried, and is resumed with what the probes saw in each.
// Hundreds run side by side, so that their questions share batches.
import { Form, type ProbeEvent } from '../../../oracles/feedback/events.js';
import type { Case } from '../inputs/input-space.js';

export interface Question {
  /** Undefined for a case that could not be made. Its trace is empty. */
  readonly args: Case | undefined;
  /** A site, or one of `Watch`. */
  readonly watch: number;
}

/** Java's events, then the port's. */
export type Trace = readonly ProbeEvent[];

export type Inquiry<Result = void> = Generator<readonly Question[], Result, readonly Trace[]>;

/** A comparison to bring to equality. */
export interface Goal {
  readonly site: number;
  /** Which of the site's visits in a case, from 0. */
  readonly visit: number;
  /** For a switch or a look-up: the key that is wanted. */
  readonly key?: ProbeEvent;
}

export const isOffer = ({ form }: ProbeEvent): boolean => form === Form.numberOffer || form === Form.textOffer;

/** Each site's events, in the order of its visits. */
export function visitsOf(trace: Trace): Map<number, ProbeEvent[]> {
  const visits = new Map<number, ProbeEvent[]>();
  for (const event of trace) {
    if (!isOffer(event) && !visits.get(event.site)?.push(event)) visits.set(event.site, [event]);
  }
  return visits;
}

export function gapOf({ key }: Goal, event: ProbeEvent | undefined): number | undefined {
  if (event === undefined || event.form !== Form.number) return undefined;
  return key ? event.left - key.right + (event.leftRest - key.rightRest) : event.gap;
}

/** Undefined where a case does not get as far as the goal. */
export function* measure(goal: Goal, cases: readonly (Case | undefined)[]): Inquiry<(number | undefined)[]> {
  const traces = yield cases.map((args) => ({ args, watch: goal.site }));
  return traces.map((trace) => gapOf(goal, trace[goal.visit]));
}
