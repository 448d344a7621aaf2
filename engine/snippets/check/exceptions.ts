// `throw`, `try`, and the checking of exceptions (JLS 11.2).
import { TypeVariable } from '../model/generics.js';
import { commonSupertype } from '../model/intersection.js';
import { libraryClass } from '../model/library-classes.js';
import { isSubtype } from '../model/subtyping.js';
import type { Catch, Statement } from '../model/tree.js';
import { type ClassType, isClass, isNamed, nameOf, type Type } from '../model/types.js';
import { reject, unsupported } from '../outcome/problems.js';
import { type Node, withoutParentheses } from '../syntax/node.js';
import { assign } from './conversions.js';
import { isFinalVariable } from './modifiers.js';
import { checkBlock, checkValue } from './parts.js';
import { declare, enclosed, nested, type Scope, type Throw } from './scope.js';
import { resolveType } from './type-names.js';

function isAmong(type: Type, handlers: readonly ClassType[]): boolean {
  return handlers.some((handler) => isSubtype(type, handler));
}

export function isUnchecked(type: ClassType): boolean {
  return isAmong(type, [libraryClass('RuntimeException'), libraryClass('Error')]);
}

export function requireDeclared(thrown: readonly Throw[], declared: readonly ClassType[]): void {
  for (const { type, at } of thrown) {
    if (!isUnchecked(type) && !isAmong(type, declared))
      reject(at, `unreported exception ${type.name}; it must be caught or declared to be thrown`);
  }
}

export function resolveException(node: Node, scope: Scope): ClassType {
  const type = resolveType(node, scope);
  if (type instanceof TypeVariable) unsupported(node, 'a type variable as an exception');
  return isClass(type) && isSubtype(type, libraryClass('Throwable'))
    ? type
    : reject(node, `incompatible types: ${nameOf(type)} cannot be converted to Throwable`);
}

export function checkThrow(node: Node, scope: Scope): Statement {
  const value = checkValue(node.children[1], scope);
  assign({ ...value, isPoly: false } as typeof value, libraryClass('Throwable'));
  const types = (value.kind === 'local' && value.variable.rethrows) || (isClass(value.type) ? [value.type] : []);
  for (const type of types) scope.thrown.push({ type, at: node });
  return { kind: 'throw', at: node, value, completes: false };
}

function assigns(node: Node, name: string): boolean {
  const place = node.kind === 'AssignmentExpression' ? withoutParentheses(node.children[0]) : undefined;
  return (place?.kind === 'Identifier' && place.text === name) || node.children.some((child) => assigns(child, name));
}

function checkCaughtTypes(
  nodes: readonly Node[],
  thrown: readonly ClassType[],
  earlier: readonly ClassType[],
  scope: Scope,
): ClassType[] {
  const types = nodes.map((node) => resolveException(node, scope));
  types.forEach((type, index) => {
    if (isAmong(type, types.toSpliced(index, 1)))
      reject(nodes[index], 'the alternatives of a catch cannot be subclasses of each other');
    if (isAmong(type, earlier)) reject(nodes[index], `exception ${type.name} has already been caught`);
    const isAlwaysPossible = isUnchecked(type) || isNamed(type, 'Exception') || isNamed(type, 'Throwable');
    if (!isAlwaysPossible && !thrown.some((other) => isSubtype(other, type) || isSubtype(type, other))) {
      reject(nodes[index], `exception ${type.name} is never thrown in the body of this try`);
    }
  });
  return types;
}

function checkCatch(clause: Node, thrown: readonly ClassType[], earlier: readonly ClassType[], scope: Scope): Catch {
  const [, parameter, body] = clause.children;
  if (parameter.find('Dimension')) reject(parameter, 'an array cannot be caught');
  const types = checkCaughtTypes(parameter.get('CatchType').children, thrown, earlier, scope);
  const name = parameter.get('Definition');
  const inner = nested(scope);
  const variable = declare(name, commonSupertype(types), inner, {
    isFinal: isFinalVariable(parameter) || types.length > 1,
  });
  if (!assigns(body, name.text)) {
    const arriving = thrown.filter((type) => !isAmong(type, earlier));
    variable.rethrows = [
      ...arriving.filter((type) => isAmong(type, types)),
      ...types.filter((type) => isAmong(type, arriving)),
    ];
  }
  return { types, variable, body: checkBlock(body, inner) };
}

export function checkTry(node: Node, scope: Scope): Statement {
  const clauses = node.all('CatchClause');
  const last = node.find('FinallyClause');
  if (clauses.length === 0 && !last) reject(node, 'try without catch or finally');
  const cleanup = last && checkBlock(last.get('Block'), scope);
  // A `finally` that cannot complete swallows every jump and exception that would pass it.
  const guarded = cleanup?.completes === false ? { ...enclosed(scope, { kind: 'abrupt finally' }), thrown: [] } : scope;
  const thrown: Throw[] = [];
  const body = checkBlock(node.get('Block'), nested(guarded, { thrown }));
  const catches: Catch[] = [];
  const caught = (): ClassType[] => catches.flatMap(({ types }) => types);
  for (const clause of clauses)
    catches.push(
      checkCatch(
        clause,
        thrown.map(({ type }) => type),
        caught(),
        guarded,
      ),
    );
  guarded.thrown.push(...thrown.filter(({ type }) => !isAmong(type, caught())));
  const completes = (body.completes || catches.some((clause) => clause.body.completes)) && cleanup?.completes !== false;
  return { kind: 'try', at: node, body, catches, cleanup, completes };
}
