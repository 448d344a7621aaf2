// Makes a sequence's calls on a port. To the loop around it, it is one function, which returns a promise if a call does.
import { isLink, type Value } from '../../engine/catalogue/types.js';
import { CaseFailure, SKIPPED, type Outcome } from '../../values/model/failure.js';
import { stepAnswer, type Sequence, type StepAnswer } from '../../values/types/sequence.js';
import type { UserMethod } from '../user-method.js';
import { answerOf } from './answer-of.js';
import type { Converters } from './converters.js';
import { isPromise, type AnyFunction, type Dialect } from './dialect.js';

/** The port has no member of that name, which for an object's methods only a call can show. */
export const LACKING = new CaseFailure({ kind: 'unsupported', name: 'the port lacks it' });

type Step = (args: readonly Value[], earlier: readonly StepAnswer[]) => Outcome | Promise<Outcome>;

function resultAt(earlier: readonly StepAnswer[], step: number): Value {
  const answer = earlier[step] as StepAnswer | undefined;
  if (answer?.length !== 2 || answer[1] === null) throw new CaseFailure(SKIPPED);
  return answer[1];
}

function makeStep(call: UserMethod, implementation: AnyFunction | undefined, converters: Converters): Step {
  const { params } = call.types;
  const inward = params.map(converters.inward);
  const answer = answerOf(call, converters);
  const failed = (thrown: unknown): Outcome => {
    const failure = converters.failureOf(thrown);
    // A crash is the whole case's, as it is in Java.
    if (failure.kind === 'crash') throw thrown;
    return failure;
  };
  return (plain, earlier) => {
    try {
      const args = plain.map((arg, at) =>
        inward[at](isLink(arg) && params[at].kind !== 'object' ? resultAt(earlier, arg.step) : arg),
      );
      if (implementation === undefined) throw LACKING;
      const returned = (result: unknown): Outcome => ({ kind: 'value', value: answer(result, ...args) });
      const result = implementation(...args);
      return isPromise(result) ? Promise.resolve(result).then(returned).catch(failed) : returned(result);
    } catch (thrown) {
      return failed(thrown);
    }
  };
}

export function sequenceRunner({ api }: UserMethod, dialect: Dialect, converters: Converters): AnyFunction {
  const steps = new Map(
    api.members.map(({ id }) => [id, makeStep(api.call(id), dialect.functionOf(api.call(id)), converters)]),
  );
  function runFrom(
    { calls }: Sequence,
    answers: StepAnswer[],
    objects: unknown[][],
  ): StepAnswer[] | Promise<StepAnswer[]> {
    converters.objects = objects;
    while (answers.length < calls.length) {
      const { op, args } = calls[answers.length];
      objects.push([]);
      const outcome = (steps.get(op) as Step)(args, answers);
      if (isPromise(outcome))
        return outcome.then((late) => runFrom({ calls }, [...answers, stepAnswer(op, late)], objects));
      answers.push(stepAnswer(op, outcome));
    }
    return answers;
  }
  return (sequence) => runFrom(sequence as Sequence, [], []);
}
