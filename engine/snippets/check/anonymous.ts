// An anonymous class that is a lambda in all but its spelling, as comparators in older code are.
import { functionalMethod } from '../model/functional.js';
import { hasWildcards, parameterized, selfType } from '../model/generics.js';
import { isLibraryFunction } from '../model/library-classes.js';
import { fieldsOf, methodsOf } from '../model/members.js';
import type { Expression } from '../model/tree.js';
import type { ClassType, Type } from '../model/types.js';
import { reject, unsupported } from '../outcome/problems.js';
import type { Node } from '../syntax/node.js';
import { assign } from './conversions.js';
import { requireDeclared } from './exceptions.js';
import { mayGive } from './lambdas.js';
import { checkParameters } from './methods.js';
import { checkStatements, completes } from './parts.js';
import { declare, type LambdaReturn, nested, type Scope, type Throw } from './scope.js';
import { resolveClass, resolveType, typeNodeOf } from './type-names.js';

/** Whether the code may mean the object itself, or one of its own members. */
function usesItself(node: Node, type: ClassType, scope: Scope): boolean {
  if (node.kind === 'this' || node.kind === 'super') return true;
  if (node.kind === 'Identifier' && fieldsOf(type, node.text, scope.library).length > 0) return true;
  // Unlike a lambda, it may use a field that is not initialized yet.
  const isEarly = scope.code.kind !== 'method' && scope.code.kind !== 'snippet';
  if (node.kind === 'Identifier' && isEarly && scope.owner.fields.has(node.text)) return true;
  const isBareCall = node.kind === 'MethodInvocation' && node.children[0].kind === 'MethodName';
  return (
    (isBareCall && methodsOf(type, node.text, scope.library).length > 0) ||
    node.children.some((child) => usesItself(child, type, scope))
  );
}

/** With a diamond, the method's own types say what the type arguments must be. */
function withArgumentsFrom(raw: ClassType, own: readonly Type[], scope: Scope): ClassType | undefined {
  const method = functionalMethod(selfType(raw), scope.library);
  const args = raw.generic?.parameters.map(
    (parameter) => own[[...(method?.params ?? []), method?.result].indexOf(parameter)],
  );
  return args?.every((arg) => typeof arg === 'object') ? parameterized(raw, args) : undefined;
}

export function checkAnonymousFunction(node: Node, outer: Scope): Expression {
  const refuse = (): never => unsupported(node, 'anonymous classes, other than those that could be lambdas');
  const [, typeNode, args, body] = node.children;
  const [declaration, ...others] = node.children.length === 4 && args.parts.length === 0 ? body.parts : refuse();
  if (
    declaration?.kind !== 'MethodDeclaration' ||
    others.length > 0 ||
    ['TypeParameters', 'Throws', 'Dimension'].some((kind) => declaration.find(kind))
  )
    refuse();
  const declared = checkParameters(declaration.get('FormalParameters'), outer);
  const resultNode = typeNodeOf(declaration);
  const own = [
    ...declared.map(({ type }) => type),
    resultNode.kind === 'void' ? 'void' : resolveType(resultNode, outer),
  ];
  const isDiamond = typeNode.find('TypeArguments')?.parts.length === 0;
  const type =
    (isDiamond
      ? withArgumentsFrom(resolveClass(typeNode.children[0], outer), own, outer)
      : resolveClass(typeNode, outer)) ?? refuse();
  const method =
    ((!type.isLibrary || isLibraryFunction(type)) && !hasWildcards(type) && functionalMethod(type, outer.library)) ||
    refuse();
  const block = declaration.find('Block') ?? refuse();
  const words =
    declaration
      .find('Modifiers')
      ?.children.map(({ last }) => last.text)
      .join(' ') ?? '';
  const isSame =
    declaration.get('Definition').text === method.name &&
    own.length === method.params.length + 1 &&
    [...method.params, method.result].every((each, index) => each === own[index]);
  if (!isSame || !/^(Override )?public$/.test(words) || usesItself(block, type, outer)) refuse();

  const [returns, thrown]: [LambdaReturn[], Throw[]] = [[], []];
  const scope = nested(outer, { lambda: { returns, isMethod: true }, enclosures: [], thrown });
  const parameters = declared.map(({ name, type: each, isFinal }) => declare(name, each, scope, { isFinal }));
  const statements = checkStatements(block.children.slice(1, -1), scope);
  if (!mayGive(block, method.result) || (method.result !== 'void' && completes(statements)))
    reject(block.last, 'a return statement is missing, or does not suit the method');
  for (const { value, statement } of returns) statement.value = assign(value, method.result);
  requireDeclared(thrown, []);
  return { kind: 'lambda', type, at: node, parameters, statements };
}
