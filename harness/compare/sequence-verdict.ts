// Which call of a sequence decides its verdict. A difference belongs to the first call whose answer differs.
import { isLink, type Call } from '../../engine/catalogue/types.js';
import type { UserApi, UserMethod } from '../../oracles/user-method.js';
import type { Failure, Outcome } from '../../values/model/failure.js';
import { isSkipped, outcomeOfStep, type Sequence, type StepAnswer } from '../../values/types/sequence.js';
import { isGetter } from '../generate/calls/repertoire.js';
import { verdictOf, type Trial, type Verdict } from './verdict.js';

/** One call, as if it were a case of its own. */
export interface Step extends Trial {
  readonly at: number;
  readonly call: UserMethod;
  readonly verdict: Verdict;
  /** It returned an object that this later call shows to be wrong. */
  readonly shownBy?: Step;
}

const AFTER_ANOTHER: Failure = { kind: 'unsupported', name: 'another call differed first' };

export const callsOf = ({ args }: Pick<Trial, 'args'>): readonly Call[] => (args[0] as Sequence).calls;

const judged = new WeakMap<Trial, Step[] | undefined>();

/** Undefined unless both sides got through the sequence. */
export function stepsOf(api: UserApi, trial: Trial): Step[] | undefined {
  if (!judged.has(trial)) judged.set(trial, judgeSteps(api, trial));
  return judged.get(trial);
}

function judgeSteps(api: UserApi, trial: Trial): Step[] | undefined {
  const { expected: ours, actual: theirs } = trial;
  if (ours.kind !== 'value' || theirs.kind !== 'value') return undefined;
  return callsOf(trial).map(({ op, args }, at) => {
    const [expected, actual] = [ours, theirs].map(({ value }) =>
      outcomeOfStep((value as StepAnswer[])[at] ?? [op, 'unsupported', 'not recorded', '']),
    );
    const call = api.call(op);
    const verdict = isSkipped(expected) && isSkipped(actual) ? 'same' : verdictOf(call, { args, expected, actual });
    return { at, call, args, expected, actual, verdict };
  });
}

/** After a getter, the two sides still hold the same objects, whatever it gave. */
function endsComparison({ verdict, call }: Step): boolean {
  return (verdict === 'mismatches' || verdict === 'unsupported') && !isGetter(call);
}

/** The calls that can be compared: up to the first after which the sides may have parted. */
export function comparable(steps: readonly Step[]): readonly Step[] {
  const end = steps.findIndex(endsComparison);
  return end < 0 ? steps : steps.slice(0, end + 1);
}

/**
 * If the getters right after a call show that an object, by default the one it returned, is wrong: one of them. One getter that differs
 * may itself be the fault. So it takes one that shows a field, and another; without such, `toString` and two more.
 */
export function witnessAgainst(steps: readonly Step[], at: number, object = at): Step | undefined {
  const end = steps.findIndex(
    ({ call, args: [receiver] }, place) =>
      place > at && !(isGetter(call) && isLink(receiver) && receiver.step === object),
  );
  const getters = steps.slice(at + 1, end < 0 ? undefined : end).filter(({ call }) => call.name !== 'hashCode');
  const differing = getters.filter(({ verdict }) => verdict === 'mismatches');
  const hasFields = getters.some(({ call }) => call.member.showsState);
  if (differing.length < (hasFields ? 2 : Math.max(2, Math.min(3, getters.length)))) return undefined;
  return differing.find(({ call }) => (hasFields ? call.member.showsState : call.name === 'toString'));
}

/** Undefined if a side failed as a whole, as by a hang. */
export function decidingStep({ id, api }: UserMethod, trial: Trial): Step | undefined {
  const all = stepsOf(api, trial);
  if (all === undefined) return undefined;
  const steps = comparable(all);
  const own = all.findLast(({ call }) => call.id === id) ?? all[0];
  const setAside: Step = { ...own, verdict: 'unsupported', expected: AFTER_ANOTHER };
  const first = steps.find(({ verdict }) => verdict === 'mismatches');
  if (first?.call.id === id) return trial.belongsTo ? setAside : first;
  const shownBy = first && first.at > own.at ? witnessAgainst(steps, own.at) : undefined;
  if (shownBy) return trial.belongsTo ? setAside : { ...own, verdict: 'mismatches', shownBy };
  const stop = steps[steps.length - 1];
  if (own.at > stop.at) return stop.verdict === 'unsupported' ? stop : setAside;
  return own.verdict === 'mismatches' || own.call.id !== id ? setAside : own;
}

/** Whether Java threw in the call that the sequence leads up to, or before it could be made. */
export function threwIn({ id }: UserMethod, outcome: Outcome): boolean {
  if (outcome.kind !== 'value') return outcome.kind === 'throws';
  const own = (outcome.value as StepAnswer[]).findLast(([op]) => op === id);
  return own?.length === 4 && (own[1] === 'throws' || isSkipped(outcomeOfStep(own)));
}
