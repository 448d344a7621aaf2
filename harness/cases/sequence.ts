// A case that is a sequence of calls on a user's classes. Its operation is the member that it leads up to.
import type { Operation } from '../../engine/catalogue/operation.js';
import type { Call } from '../../engine/catalogue/types.js';
import type { UserMethod } from '../../oracles/user-method.js';
import { isSkipped } from '../../values/types/sequence.js';
import {
  callsOf,
  comparable,
  decidingStep,
  stepsOf,
  threwIn,
  witnessAgainst,
  type Step,
} from '../compare/sequence-verdict.js';
import { verdictOf, type Trial } from '../compare/verdict.js';
import { without } from '../generate/calls/links.js';
import { isGetter, passesAs } from '../generate/calls/repertoire.js';
import { diagnoseFailure, type Diagnosis } from '../group/cause.js';
import { writeCalls, type AnsweredCall } from '../reproducers/calls.js';
import { showTrial } from '../reproducers/example.js';
import type { CaseKind } from './case-kind.js';
import { diagnosePart, showPart } from './part.js';

/** Of the objects made before a difference, the latest few are looked into. */
const INSPECTED = 4;

const asUser = (operation: Operation): UserMethod => operation as UserMethod;

/** For each earlier call that returned an object: the calls up to it, then all its object's getters. */
function inspections(
  { api }: UserMethod,
  calls: readonly Call[],
  before: readonly Step[],
): { at: number; calls: Call[] }[] {
  const getters = api.members
    .map(({ id }) => api.call(id))
    .filter((call) => isGetter(call) && !api.untried.has(call.id));
  return before
    .filter(({ call, expected }) => call.types.result.kind === 'object' && expected.kind === 'value')
    .slice(-INSPECTED)
    .map(({ at, call }) => {
      const own = getters.filter(({ types }) => passesAs(call.types.result, types.params[0]));
      return {
        at,
        calls: [...calls.slice(0, at + 1), ...own.map(({ id }) => ({ op: id, args: [{ step: at, nth: 0 }] }))],
      };
    })
    .filter(({ at, calls: inspected }) => inspected.length > at + 2);
}

function cutAfter(trial: Trial, { at }: Step): Trial {
  const [expected, actual] = [trial.expected, trial.actual].map((outcome) =>
    outcome.kind === 'value' ? { ...outcome, value: (outcome.value as []).slice(0, at + 1) } : outcome,
  );
  return { args: [{ calls: callsOf(trial).slice(0, at + 1) }], expected, actual };
}

/** A getter that differs may be reading an object that an earlier call got wrong. Then that call has the finding. */
const attribute: CaseKind['attribute'] = async (given, trials, ask) => {
  const operation = asUser(given);
  const doubts = trials.map((trial) => {
    const steps = comparable(stepsOf(operation.api, trial) ?? []);
    const first = steps.find(({ verdict }) => verdict === 'mismatches');
    const isSettled = first === undefined || decidingStep(operation, trial)?.shownBy !== undefined;
    return isSettled
      ? undefined
      : { first, inspections: inspections(operation, callsOf(trial), steps.slice(0, first.at)) };
  });
  const answered = await ask(doubts.flatMap((doubt) => doubt?.inspections.map(({ calls }) => [{ calls }]) ?? []));
  let next = 0;
  return trials.map((trial, place) => {
    const doubt = doubts[place];
    if (doubt === undefined) return trial;
    const blamed = doubt.inspections
      .map(({ at }) => ({ at, trial: answered[next++] }))
      .find(({ at, trial: inspected }) => witnessAgainst(stepsOf(operation.api, inspected) ?? [], at));
    if (blamed) return { ...trial, belongsTo: { op: callsOf(trial)[blamed.at].op, trial: blamed.trial } };
    const { id } = doubt.first.call;
    return id === operation.id ? trial : { ...trial, belongsTo: { op: id, trial: cutAfter(trial, doubt.first) } };
  });
};

/** The calls that lead to this one, without those that were skipped and the getters just before it. */
function leadingTo(operation: UserMethod, trial: Trial, last: Step, from: number): AnsweredCall[] {
  const steps = (stepsOf(operation.api, trial) ?? []).slice(0, last.at + 1);
  const isLeftOut = ({ at, expected }: Step): boolean => at !== last.at && (isSkipped(expected) || at > from);
  const kept = steps.filter((step) => !isLeftOut(step));
  const calls = without(callsOf(trial).slice(0, last.at + 1), (at) => isLeftOut(steps[at]));
  return calls.length === kept.length ? kept.map((step, at) => ({ ...step, args: calls[at].args })) : steps;
}

export const sequenceKind: CaseKind = {
  subject: 'operations',
  source: () => undefined,
  burden: () => undefined,
  attribute,
  threw: (operation, outcome) => threwIn(asUser(operation), outcome),
  deciding(operation, trial) {
    const step = decidingStep(asUser(operation), trial);
    return step ? { operation: step.call, trial: step } : { operation, trial };
  },
  verdict: (operation, trial) => decidingStep(asUser(operation), trial)?.verdict ?? verdictOf(operation, trial),
  diagnose(operation, trial) {
    const step = decidingStep(asUser(operation), trial);
    if (step === undefined) return diagnoseFailure(trial) as Diagnosis;
    return step.shownBy ? { cause: 'object', traits: [step.shownBy.call.name] } : diagnosePart(step.call, step);
  },
  example(given, trial, jdk) {
    const operation = asUser(given);
    const shown = showTrial(operation, trial, jdk);
    const step = decidingStep(operation, trial);
    if (step === undefined) {
      return {
        ...shown,
        ...writeCalls(callsOf(trial).map(({ op, args }) => ({ call: operation.api.call(op), args }))),
      };
    }
    const last = step.shownBy ?? step;
    return { ...shown, ...writeCalls(leadingTo(operation, trial, last, step.at)), ...showPart(last.call, last, jdk) };
  },
};
