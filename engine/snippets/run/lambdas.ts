// Lambdas, and the checks that values of generic types need once the types are erased.
import type { Evaluate } from '../machine/compiled.js';
import type { Machine } from '../machine/machine.js';
import { classOf, Lambda, type Reference } from '../machine/values.js';
import { erasure } from '../model/generics.js';
import { isSubtype } from '../model/subtyping.js';
import type { ExpressionOf } from '../model/tree.js';
import { type ClassType, isNamed, isReference, nameOf, type Type } from '../model/types.js';
import { unsupported } from '../outcome/problems.js';

/**
 * Raw types let a `List<Integer>` hold a `String`. Where that comes to light depends on where javac puts its casts,
 * so the engine refuses it, unless there is sure to be one.
 */
function checkerFor(type: Type, machine: Machine, isCast: boolean): (value: unknown) => unknown {
  const erased = erasure(type);
  if (!isReference(erased) || isNamed(erased, 'Object')) return (value) => value;
  let known: Type | undefined;
  return (value) => {
    if (value === null || classOf(value as Reference) === known) return value;
    if (isCast) machine.checkCast(value as Reference, erased);
    known = classOf(value as Reference);
    return isSubtype(known, erased)
      ? value
      : unsupported(undefined, `${nameOf(known)} in the place of ${nameOf(type)}, by way of a raw type`);
  };
}

export function hasErasedResult({ method, type }: ExpressionOf<'call'>): boolean {
  return erasure(method.result) !== erasure(type);
}

export function guarded(evaluate: Evaluate, type: Type, machine: Machine, isCast = false): Evaluate {
  const check = checkerFor(type, machine, isCast);
  return (frame) => check(evaluate(frame));
}

/** What a lambda uses of the frame around it never changes, so it keeps a copy, and each call works on a copy of that. */
export function compileLambda(
  { type, parameters, statements, receiver }: ExpressionOf<'lambda'>,
  machine: Machine,
): Evaluate {
  const routine = machine.compiler.body({ statements: [...statements], size: 0 }, machine);
  const checkers = parameters.map((parameter) => checkerFor(parameter.type, machine, true));
  const evaluateReceiver = receiver && machine.compile(receiver.value);
  const face = erasure(type) as ClassType;
  return (frame) => {
    if (receiver) frame[receiver.variable.slot] = machine.nonNull(evaluateReceiver?.(frame));
    const captured = frame.slice();
    machine.reserve(captured.length >>> 2);
    return new Lambda(face, (...args) => {
      const own = captured.slice();
      for (let index = 0; index < args.length; index++) own[parameters[index].slot] = checkers[index](args[index]);
      return routine(own);
    });
  };
}
