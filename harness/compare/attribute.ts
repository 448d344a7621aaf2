// A call that differs may only be using an object that an earlier call got wrong. So each object that went into it is
// looked at through its getters, as it was when it was used, and the earliest that is wrong has the finding.
import type { Call, Link, Value } from '../../engine/catalogue/types.js';
import type { UserApi, UserMethod } from '../../oracles/user-method.js';
import { objectTypesIn } from '../../values/structure.js';
import { linksIn } from '../generate/calls/links.js';
import { isGetter, passesAs } from '../generate/calls/repertoire.js';
import { callsOf, comparable, decidingStep, stepsOf, witnessAgainst, type Step } from './sequence-verdict.js';
import type { Trial } from './verdict.js';

/** A sequence that ends in all the getters of one object. */
interface Inspection {
  readonly object: Link;
  /** The last call before the getters. If that is the one that made the object, it is to blame for what they show. */
  readonly after: number;
  readonly calls: readonly Call[];
}

/** The calls up to `last` that made or may have changed what it takes, in order. */
function ancestorsOf(steps: readonly Step[], last: Step): Step[] {
  const linksOf = ({ call, args }: Step): number[] => linksIn({ op: call.id, args }).map(({ step }) => step);
  const needed = new Set([last.at]);
  const ancestors: Step[] = [];
  for (const step of steps.slice(0, last.at + 1).reverse()) {
    if (!needed.has(step.at) && (isGetter(step.call) || !linksOf(step).some((at) => needed.has(at)))) continue;
    ancestors.unshift(step);
    for (const at of linksOf(step)) needed.add(at);
  }
  return ancestors;
}

function inspectionsFor(api: UserApi, calls: readonly Call[], steps: readonly Step[], last: Step): Inspection[] {
  const getters = api.members
    .map(({ id }) => api.call(id))
    .filter((call) => isGetter(call) && !api.untried.has(call.id));
  const changed = new Set<number>();
  const inspections = new Map<string, Inspection>();
  for (const { at, call } of ancestorsOf(steps, last)) {
    const links = linksIn(calls[at]);
    for (const object of links) {
      const [type] = objectTypesIn([steps[object.step].call.types.result]);
      const own = getters.filter(({ types }) => passesAs(type, types.params[0]));
      // A getter of an object that has been changed since it was made shows the change as well as any other.
      if (own.length < 2 || (changed.has(object.step) && isGetter(call))) continue;
      const after = changed.has(object.step) ? at - 1 : object.step;
      inspections.set(`${after} ${object.step} ${object.nth}`, {
        object,
        after,
        calls: [...calls.slice(0, after + 1), ...own.map(({ id }) => ({ op: id, args: [object] }))],
      });
    }
    // One that returns an object is taken to leave its arguments as they are, or to return the one that it changed.
    if (!isGetter(call) && objectTypesIn([call.types.result]).length === 0)
      for (const { step } of links) changed.add(step);
  }
  return [...inspections.values()].sort((a, b) => a.after - b.after);
}

function firstMismatch(api: UserApi, trial: Trial): Step | undefined {
  return comparable(stepsOf(api, trial) ?? []).find(({ verdict }) => verdict === 'mismatches');
}

/** The case up to that call, as one of that call's own. */
function endingAt({ at, call }: Step, trial: Trial): Trial['belongsTo'] {
  const [expected, actual] = [trial.expected, trial.actual].map((outcome) =>
    outcome.kind === 'value' ? { ...outcome, value: (outcome.value as []).slice(0, at + 1) } : outcome,
  );
  return { op: call.id, trial: { args: [{ calls: callsOf(trial).slice(0, at + 1) }], expected, actual } };
}

/** The same trials, with `belongsTo` on those whose first difference is another call's. */
export async function attribute(
  operation: UserMethod,
  trials: Trial[],
  ask: (cases: Value[][]) => Promise<Trial[]>,
): Promise<Trial[]> {
  const { api } = operation;
  const doubts = trials.map((trial) => {
    const first = firstMismatch(api, trial);
    if (first === undefined) return undefined;
    const deciding = decidingStep(operation, trial);
    const suspect = deciding?.shownBy ? deciding : first;
    return { suspect, inspections: inspectionsFor(api, callsOf(trial), stepsOf(api, trial) as Step[], suspect) };
  });
  const answered = await ask(doubts.flatMap((doubt) => doubt?.inspections.map(({ calls }) => [{ calls }]) ?? []));
  let next = 0;
  return trials.map((trial, place) => {
    if (doubts[place] === undefined) return trial;
    const { suspect, inspections } = doubts[place];
    const wrong = inspections
      .map((inspection) => ({ ...inspection, trial: answered[next++] }))
      .find(({ object, after, trial: seen }) => witnessAgainst(stepsOf(api, seen) ?? [], after, object.step));
    if (wrong === undefined)
      return suspect.call.id === operation.id ? trial : { ...trial, belongsTo: endingAt(suspect, trial) };
    const shown = firstMismatch(api, wrong.trial);
    if (wrong.after !== wrong.object.step) return { ...trial, belongsTo: shown && endingAt(shown, wrong.trial) };
    return { ...trial, belongsTo: { op: wrong.calls[wrong.after].op, trial: wrong.trial } };
  });
}
