// Method references (JLS 15.13). Each is checked as the lambda that calls the method.
import { supertypeAs } from '../model/generics.js';
import { isMissing } from '../model/members.js';
import { capture, isSubtype, isUncheckedSubtype } from '../model/subtyping.js';
import type { Expression, ExpressionOf, Variable } from '../model/tree.js';
import {
  ArrayType,
  type ClassType,
  isClass,
  isReference,
  type Method,
  nameOf,
  signatureOf,
  type Type,
} from '../model/types.js';
import { reject, type Span, unsupported } from '../outcome/problems.js';
import type { Node } from '../syntax/node.js';
import { requireReifiable } from './arrays.js';
import { callOf, methodsOn } from './calls.js';
import { constructorsOf, newOf } from './construction.js';
import { assign, constrain } from './conversions.js';
import { requireDeclared } from './exceptions.js';
import { pendingFunction, requireResult, resultStatement } from './functions.js';
import type { Inference } from './inference.js';
import { meaningOf } from './names.js';
import { applicableMethods, mostSpecific, resolveOverload } from './overloads.js';
import { type Argument, type Context, describeArgument, type Pending } from './poly.js';
import { nested, type Scope, temporary, type Throw } from './scope.js';
import { rejectUnknown, resolveType } from './type-names.js';

const DESCRIPTION = 'a method reference';

/** What is before the `::`, and the methods that are named after it. */
interface Referent {
  readonly node: Node;
  readonly name: Node;
  readonly type: ClassType | ArrayType;
  /** The variable that holds the object, if one is written rather than a type. */
  readonly bound?: Expression;
  readonly methods: readonly Method[];
}

function localOf(variable: Variable, at: Span): Expression {
  return { kind: 'local', type: variable.type, at, variable };
}

/** The searches with and without a receiver among the arguments must leave one method (JLS 15.13.1). */
function callThroughType({ node, name, type, methods }: Referent, args: readonly Expression[], scope: Scope): Argument {
  const [first, ...rest] = args as [Expression?, ...Expression[]];
  const mayReceive =
    first && isReference(first.type) && (isSubtype(first.type, type) || isUncheckedSubtype(first.type, type));
  const site = mayReceive && isClass(type) && type.generic ? supertypeAs(capture(first.type), type) : undefined;
  const [withAll, withRest] = [
    applicableMethods(methods, args),
    mayReceive ? applicableMethods(site ? methodsOn(site, name, scope) : methods, rest) : [],
  ];
  const [forAll, forRest] = [withAll, withRest].map((found) =>
    found.length > 0 ? mostSpecific(name.text, found, node) : undefined,
  );
  if (forAll?.method.isStatic && withRest.every(({ method }) => method.isStatic)) return callOf(forAll, node, scope);
  if (forRest && !forRest.method.isStatic && withAll.every(({ method }) => !method.isStatic))
    return callOf(forRest, node, scope, first);
  const given = args.map(describeArgument).join(', ');
  reject(
    node,
    `invalid method reference: ${forAll && forRest ? 'more than one' : 'no'} method ${name.text} of ${nameOf(type)} fits (${given})`,
  );
}

function callWith(referent: Referent, args: readonly Expression[], scope: Scope): Argument {
  const { node, name, type, bound, methods } = referent;
  if (name.text === 'new') {
    if (type instanceof ArrayType) return { kind: 'newArray', type, at: node, lengths: [assign(args[0], 'int')] };
    return newOf(type, methods, args, node, scope);
  }
  if (!bound) return callThroughType(referent, args, scope);
  const resolution = resolveOverload(name.text, methods, args, node);
  if (resolution.method.isStatic) reject(node, `invalid method reference: ${signatureOf(resolution.method)} is static`);
  const isSuper = node.children[0].kind === 'super';
  if (isSuper && resolution.method.isAbstract) reject(name, `abstract method ${name.text} cannot be called directly`);
  return callOf(resolution, node, scope, bound, isSuper);
}

/** The parameters that a function needs to call the method. */
function parametersFor(method: Method, { type, bound }: Referent): readonly Type[] {
  return bound || method.isStatic || method.name === 'new' ? method.params : [type, ...method.params];
}

/** Its parameters and result, if it can mean one method only, whatever the target. */
function exactSignature(referent: Referent): Pick<Method, 'params' | 'result'> | undefined {
  const { name, type, bound, methods, node } = referent;
  if (name.text === 'new' && type instanceof ArrayType) return { params: ['int'], result: type };
  const [method] = methods;
  if (
    methods.length > 1 ||
    method.varargs ||
    method.typeParameters?.length ||
    (!bound && isClass(type) && type.generic)
  )
    return undefined;
  if (isMissing(method)) unsupported(node, `${method.owner.name}.${signatureOf(method)}`);
  return { params: parametersFor(method, referent), result: name.text === 'new' ? type : method.result };
}

function readReferent(node: Node, scope: Scope): [referent: Referent, receiver?: ExpressionOf<'lambda'>['receiver']] {
  if (node.children.length > 2) unsupported(node, 'type arguments in a method reference');
  const [left, name] = node.children;
  const meaning = /Type$/.test(left.kind) ? resolveType(left, scope) : meaningOf(left, scope);
  if (typeof meaning === 'string') reject(left, `${meaning} cannot be dereferenced`);
  if ('package' in meaning) rejectUnknown(meaning, left);
  if (!('at' in meaning)) {
    if (name.text !== 'new') return [{ node, name, type: meaning, methods: methodsOn(meaning, name, scope) }];
    if (meaning instanceof ArrayType) requireReifiable(meaning, node);
    return [{ node, name, type: meaning, methods: isClass(meaning) ? constructorsOf(meaning, true, node, scope) : [] }];
  }
  const { type } = meaning;
  if (typeof type === 'string' || name.text === 'new') reject(left, `${nameOf(type)} cannot be dereferenced`);
  const variable = temporary(type, scope);
  return [
    { node, name, type, bound: localOf(variable, left), methods: methodsOn(type, name, scope) },
    { variable, value: meaning },
  ];
}

export function checkReference(node: Node, around: Scope): Pending {
  const thrown: Throw[] = [];
  const [referent, receiver] = readReferent(node, around);
  const scope = nested(around, { thrown });
  const exact = exactSignature(referent);
  let checked: { parameters: Variable[]; call: Argument } | undefined;
  const check = ({ params }: Method): NonNullable<typeof checked> => {
    const parameters = params.map((type) => temporary(type, scope));
    return {
      parameters,
      call: callWith(
        referent,
        parameters.map((variable) => localOf(variable, node)),
        scope,
      ),
    };
  };
  const takes =
    (count: number) =>
    (method: Method): boolean => {
      const { length } = parametersFor(method, referent);
      return method.varargs ? count >= length - 1 : count === length;
    };
  const constrainAtOnce = ({ params, result }: Method, inference: Inference): boolean => {
    const { isUnchecked } = inference;
    const passes = (type: Type, to: Type, context: Context): boolean =>
      constrain({ kind: 'this', type, at: node }, to, inference, context);
    const { params: wanted, result: given } = exact as Method;
    const fits =
      params.every((type, index) => passes(type, wanted[index], 'loose')) &&
      (result === 'void' || passes(given, result, 'assignment'));
    inference.isUnchecked = isUnchecked;
    return fits;
  };
  return pendingFunction(
    {
      at: node,
      description: DESCRIPTION,
      mayImplement: ({ params }) =>
        exact ? exact.params.length === params.length : referent.methods.some(takes(params.length)),
      constrainAtOnce: exact && constrainAtOnce,
      constrain(method, inference) {
        checked = check(method);
        return method.result === 'void' || requireResult(checked.call, method.result, inference, DESCRIPTION);
      },
      complete(method, inference) {
        const { parameters, call } = checked ?? check(method);
        if (!checked && method.result !== 'void') requireResult(call, method.result, inference, DESCRIPTION);
        const statements = [resultStatement(call, method, inference)];
        requireDeclared(thrown, method.throws);
        return { parameters, statements, receiver };
      },
    },
    scope,
  );
}
