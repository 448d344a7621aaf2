// A case that is a sequence of calls on a user's classes. Its operation is the member that it leads up to.
import type { Operation } from '../../engine/catalogue/operation.js';
import type { UserMethod } from '../../oracles/user-method.js';
import { isSkipped } from '../../values/types/sequence.js';
import { attribute } from '../compare/attribute.js';
import { callsOf, decidingStep, stepsOf, threwIn, type Step } from '../compare/sequence-verdict.js';
import { verdictOf, type Trial } from '../compare/verdict.js';
import { without } from '../generate/calls/links.js';
import { diagnoseFailure } from '../group/cause.js';
import type { Diagnosis } from '../group/diagnosis.js';
import { writeCalls, type AnsweredCall } from '../reproducers/calls.js';
import { showTrial } from '../reproducers/example.js';
import type { CaseKind } from './case-kind.js';
import { diagnosePart, showPart } from './part.js';

const asUser = (operation: Operation): UserMethod => operation as UserMethod;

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
  attribute: (operation, trials, ask) => attribute(asUser(operation), trials, ask),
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
