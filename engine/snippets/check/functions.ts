// What lambdas and method references share: each becomes an object of the functional interface that its target names.
import { functionalMethod, withoutWildcards } from '../model/functional.js';
import {
  hasWildcards,
  InferenceVariable,
  parameterized,
  type ParameterizedType,
  unknownsIn,
} from '../model/generics.js';
import { isLibraryFunction } from '../model/library-classes.js';
import { isSubtype } from '../model/subtyping.js';
import type { ExpressionOf, Statement } from '../model/tree.js';
import {
  type ClassType,
  type GenericClass,
  isClass,
  type Library,
  type Method,
  nameOf,
  type Type,
} from '../model/types.js';
import { reject, type Span, unsupported } from '../outcome/problems.js';
import { completeAs, constrain } from './conversions.js';
import type { Inference } from './inference.js';
import { evaluation } from './parts.js';
import { type Argument, describeArgument, type Pending, settled } from './poly.js';
import type { Scope } from './scope.js';

/** A lambda or a method reference, apart from its target. */
export interface FunctionSyntax {
  readonly at: Span;
  readonly description: string;
  /** The types that it declares for its parameters, if it does. */
  readonly declaredTypes?: readonly Type[];
  /** Whether it may fit the method at all, by the number of parameters and by whether there is a result. */
  mayImplement(method: Method): boolean;
  /** Set if its meaning does not depend on the target, so that it counts in the choice of an overload. */
  readonly constrainAtOnce?: (method: Method, inference: Inference) => boolean;
  /** For a method whose parameters' types are known by now. */
  constrain(method: Method, inference: Inference): boolean;
  complete(
    method: Method,
    inference: Inference,
  ): Pick<ExpressionOf<'lambda'>, 'parameters' | 'statements' | 'receiver'>;
}

/** With wildcards in the target, a lambda's declared types say which parameterization it has (JLS 18.5.3). */
function interfaceFor(target: ClassType, { declaredTypes }: FunctionSyntax, library: Library): ClassType {
  const plain = withoutWildcards(target);
  if (!declaredTypes || !hasWildcards(target)) return plain;
  const { parameters } = target.raw.generic as GenericClass;
  const { params } = functionalMethod(parameterized(target.raw, parameters), library) as Method;
  const args = parameters.map(
    (parameter, index) => declaredTypes[params.indexOf(parameter)] ?? (plain as ParameterizedType).args[index],
  );
  return args.some((arg) => typeof arg === 'string') ? plain : parameterized(target.raw, args);
}

export function pendingFunction(syntax: FunctionSyntax, { library }: Scope): Pending {
  const { at, description } = syntax;
  const constrainTo = (target: Type, inference: Inference): boolean => {
    if (target instanceof InferenceVariable) {
      inference.postpone({
        inputs: [target],
        outputs: [],
        run: (later) => constrainTo(later.instantiate(target), later),
      });
      return true;
    }
    if (!isClass(target) || !functionalMethod(target, library)) return false;
    const face = interfaceFor(target, syntax, library);
    const method = functionalMethod(face, library) as Method;
    if (method.typeParameters?.length) unsupported(at, 'a functional interface with a generic method');
    if (!syntax.mayImplement(method) || (syntax.declaredTypes && !isSubtype(face, target, inference))) return false;
    if (syntax.constrainAtOnce) return syntax.constrainAtOnce(method, inference);
    const inputs = method.params.flatMap(unknownsIn);
    inference.postpone({
      inputs,
      outputs: unknownsIn(method.result).filter((unknown) => !inputs.includes(unknown)),
      run: (later) =>
        syntax.constrain({ ...method, params: method.params.map((type) => later.instantiate(type)) }, later),
    });
    return true;
  };
  return {
    kind: 'pending',
    at,
    description,
    isExplicit: syntax.constrainAtOnce !== undefined,
    constrain: constrainTo,
    complete(target, inference) {
      const type = interfaceFor(target as ClassType, syntax, library);
      if (type.isLibrary && !isLibraryFunction(type)) unsupported(at, `${description} for ${type.name}`);
      return { kind: 'lambda', type, at, ...syntax.complete(functionalMethod(type, library) as Method, inference) };
    },
    standalone: () => reject(at, `${description} needs a functional interface as its target type`),
  };
}

/** The statement that gives a function's result, or that drops it. */
export function resultStatement(value: Argument, { result }: Method, inference: Inference): Statement {
  if (result === 'void') return evaluation(settled(value));
  return { kind: 'return', at: value.at, value: completeAs(value, result, inference, 'assignment'), completes: false };
}

/** As `constrain`, where the overload is chosen already, so that a misfit is an error. */
export function requireResult(value: Argument, result: Type, inference: Inference, description: string): true {
  if (constrain(value, result, inference, 'assignment')) return true;
  const types = `${describeArgument(value)} cannot be converted to ${nameOf(inference.instantiate(result))}`;
  reject(value.at, `incompatible types: bad return type in ${description}: ${types}`);
}
