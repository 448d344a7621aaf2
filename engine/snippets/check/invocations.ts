// A call whose method is chosen: the inference of its type arguments, from its arguments and its target (JLS 18.5.2).
import { erasure, hasWildcards, InferenceVariable, isProper } from '../model/generics.js';
import { isMissing } from '../model/members.js';
import { capture, isSubtype, isUncheckedSubtype } from '../model/subtyping.js';
import type { Expression } from '../model/tree.js';
import {
  type ClassType,
  isPrimitive,
  isReference,
  type Method,
  nameOf,
  signatureOf,
  type Type,
  unboxed,
} from '../model/types.js';
import { reject, type Span, unsupported } from '../outcome/problems.js';
import { boxed, constrain } from './conversions.js';
import type { Inference } from './inference.js';
import { convertArguments, type Resolution } from './overloads.js';
import type { Argument, Context } from './poly.js';
import type { Scope } from './scope.js';

/** Makes the node, given the method's declaration, the converted arguments and the type of the result. */
export type CallBuilder = (method: Method, args: Expression[], type: Type) => Expression;

function constrainResult(result: Type, target: Type, inference: Inference, context: Context, at: Span): boolean {
  const asValue = (type: Type): boolean => constrain({ kind: 'this', type, at }, target, inference, context);
  if (!(result instanceof InferenceVariable)) return isReference(target) && asValue(result);
  const { equal, lower, upper } = inference.boundsOf(result);
  if (isPrimitive(target) && context === 'strict') return false;
  // Where a conversion other than widening may be needed, the result is solved before the target is looked at.
  const isSolvedFirst = isPrimitive(target)
    ? [...equal, ...lower, ...upper].some((bound) => isProper(bound) && isPrimitive(unboxed(bound)))
    : [...equal, ...lower].some(
        (bound) => isProper(bound) && (hasWildcards(bound) || isUncheckedSubtype(bound, target)),
      );
  if (isSolvedFirst) return inference.resolve(result) && asValue(inference.instantiate(result));
  return isSubtype(result, boxed(target), inference);
}

/** The call, which is pending if the type of its result is yet to be inferred. */
export function invocation(resolution: Resolution, at: Span, scope: Scope, build: CallBuilder): Argument {
  const { method, opened, inference: own } = resolution;
  if (isMissing(method))
    unsupported(at, `${method.name === 'new' ? 'new ' : `${method.owner.name}.`}${signatureOf(method)}`);
  if (own.mayFailAlone)
    unsupported(
      at,
      'the inference of a type that is bounded by itself; write it out, as in Comparator.<Long>naturalOrder()',
    );
  const result = own.isUnchecked ? erasure((method.declaration ?? method).result) : opened.result;
  const captured = capture(result);
  const complete = (inference: Inference): Expression => {
    const args = convertArguments(resolution, inference, at);
    for (const type of opened.throws) scope.thrown.push({ type: inference.instantiate(type) as ClassType, at });
    return build(method.declaration ?? method, args, inference.instantiate(captured));
  };
  const standalone = (): Expression =>
    own.solve()
      ? complete(own)
      : reject(at, `incompatible types: cannot infer the type arguments of ${signatureOf(method)}`);
  if (isProper(result)) return standalone();
  return {
    kind: 'pending',
    at,
    description: nameOf(result),
    constrain(target, inference, context) {
      inference.absorb(own);
      const { isUnchecked } = inference;
      const fits = constrainResult(captured, target, inference, context, at);
      inference.isUnchecked = isUnchecked;
      return fits;
    },
    complete: (_target, inference) => complete(inference),
    standalone,
  };
}
