// `new` (JLS 15.9), and the calls of constructors that stand for it.
import { hasWildcards, parameterized, rawOf } from '../model/generics.js';
import { hasKnownMembers } from '../model/library-classes.js';
import { methodsOf } from '../model/members.js';
import { SourceClass } from '../model/source-class.js';
import type { ExpressionOf } from '../model/tree.js';
import { ancestry, type ClassType, type Method } from '../model/types.js';
import { reject, type Span, unsupported } from '../outcome/problems.js';
import type { Node } from '../syntax/node.js';
import { checkAnonymousFunction } from './anonymous.js';
import { accessible, checkArguments } from './calls.js';
import { invocation } from './invocations.js';
import { resolveOverload } from './overloads.js';
import { type Argument, settled } from './poly.js';
import { outwards, requireInstance, type Scope } from './scope.js';
import { resolveClass } from './type-names.js';

function requireOuterObject(type: SourceClass, at: Span, scope: Scope): void {
  const holder = [...outwards(scope)].find(({ owner }) =>
    ancestry(owner)
      .map(rawOf)
      .includes(type.outer as SourceClass),
  );
  if (!holder) reject(at, `an enclosing instance that contains ${type.name} is required`);
  requireInstance(holder.owner, scope, at, 'variable this');
}

function declaredConstructors(type: ClassType, at: Span, scope: Scope): Method[] {
  const constructors = methodsOf(type, 'new', scope.library);
  if (constructors.length > 0) return accessible(constructors, at, scope);
  return hasKnownMembers(type)
    ? reject(at, `${type.name} has no public constructor`)
    : unsupported(at, `new ${type.name}`);
}

/** Each as a method that returns the new object. With a diamond, the class's type parameters are the method's. */
export function constructorsOf(type: ClassType, infersArguments: boolean, at: Span, scope: Scope): Method[] {
  if (type.kind === 'enum') reject(at, 'an enum cannot be instantiated');
  if (type.isAbstract) reject(at, `${type.name} is abstract, and cannot be instantiated`);
  if (hasWildcards(type)) reject(at, 'the type arguments of a new object cannot be wildcards');
  const raw = rawOf(type);
  if (raw instanceof SourceClass && raw.isInner && !raw.isLocal) requireOuterObject(raw, at, scope);
  const parameters = (infersArguments && type.generic?.parameters) || [];
  const result = parameters.length > 0 ? parameterized(type, parameters) : type;
  return declaredConstructors(result, at, scope).map((method) => ({
    ...method,
    result,
    declaration: method.declaration ?? method,
    typeParameters: [...parameters, ...(method.typeParameters ?? [])],
  }));
}

export function newOf(
  type: ClassType,
  constructors: readonly Method[],
  given: readonly Argument[],
  at: Span,
  scope: Scope,
): Argument {
  const resolution = resolveOverload(type.name, constructors, given, at);
  // A raw argument erases an inferred type, but not one that is written out.
  return invocation(resolution, at, scope, (method, args, result) => ({
    kind: 'new',
    type: type.generic && result !== 'void' ? result : type,
    at,
    method,
    args,
  }));
}

/** For `this(...)`, `super(...)` and an enum's constants. */
export function chooseConstructor(
  type: ClassType,
  given: readonly Argument[],
  at: Span,
  scope: Scope,
): Pick<ExpressionOf<'new'>, 'method' | 'args'> {
  const { method, args } = settled(
    newOf(type, declaredConstructors(type, at, scope), given, at, scope),
  ) as ExpressionOf<'new'>;
  return { method, args };
}

export function checkNew(node: Node, scope: Scope): Argument {
  const [keyword, typeNode] = node.children;
  if (node.find('ClassBody')) return checkAnonymousFunction(node, scope);
  if (keyword.kind !== 'new' || node.children.length !== 3) unsupported(node, 'this form of new');
  const isDiamond = typeNode.find('TypeArguments')?.parts.length === 0;
  const type = resolveClass(isDiamond ? typeNode.children[0] : typeNode, scope);
  if (isDiamond && !type.generic) reject(typeNode, `${type.name} does not take type arguments`);
  const constructors = constructorsOf(type, isDiamond, node, scope);
  return newOf(type, constructors, checkArguments(node.get('ArgumentList'), scope), node, scope);
}
