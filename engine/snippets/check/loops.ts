import { ParameterizedType, supertypeAs } from '../model/generics.js';
import { withoutCaptures } from '../model/intersection.js';
import { libraryClass } from '../model/library-classes.js';
import { capture } from '../model/subtyping.js';
import type { Expression, Statement, Target } from '../model/tree.js';
import { ArrayType, nameOf, type Type } from '../model/types.js';
import { reject } from '../outcome/problems.js';
import type { Node } from '../syntax/node.js';
import { introduceBindings, withBindings } from './bindings.js';
import { assign } from './conversions.js';
import { isFinalVariable } from './modifiers.js';
import { block, checkCondition, checkStatement, checkStatementExpression, checkValue } from './parts.js';
import { declare, enclosed, nested, type Scope, temporary } from './scope.js';
import { isVar, resolveType, typeNodeOf, withDimensions } from './type-names.js';
import { checkLocalVariables } from './variables.js';

interface LoopBody {
  readonly body: Statement;
  readonly exit: Target;
  readonly next: Target;
}

export function isLoop({ kind }: Node): boolean {
  return ['WhileStatement', 'DoStatement', 'ForStatement', 'EnhancedForStatement'].includes(kind);
}

function checkBody(node: Node, scope: Scope, labels: readonly string[]): LoopBody {
  const [exit, next] = [{ isReached: false }, { isReached: false }];
  return { body: checkStatement(node, enclosed(scope, { kind: 'loop', exit, next, labels })), exit, next };
}

function elementOf({ type, at }: Expression): Type {
  if (type instanceof ArrayType) return type.element;
  const iterable =
    supertypeAs(capture(type), libraryClass('Iterable')) ?? reject(at, `for-each is not applicable to ${nameOf(type)}`);
  return iterable instanceof ParameterizedType
    ? ((capture(iterable) as ParameterizedType).args[0] as Type)
    : libraryClass('Object');
}

function checkForEach(node: Node, scope: Scope, labels: readonly string[]): Statement {
  const [, header, bodyNode] = node.children;
  const source = checkValue(header.parts.at(-1) as Node, scope);
  const element = elementOf(source);
  const typeNode = typeNodeOf(header);
  const type =
    isVar(typeNode) && !header.find('Dimension')
      ? withoutCaptures(element)
      : withDimensions(resolveType(typeNode, scope), header);
  const inner = nested(scope);
  const item = temporary(element, inner);
  const name = header.get('Definition');
  const variable = declare(name, type, inner, { isFinal: isFinalVariable(header) });
  const value = assign({ kind: 'local', type: element, at: source.at, variable: item }, type);
  const loop = checkBody(bodyNode, inner, labels);
  const body = block([{ kind: 'declare', at: name, variable, value, completes: true }, loop.body], bodyNode);
  return { kind: 'forEach', at: node, ...loop, body, source, item, completes: true };
}

function checkDo(node: Node, scope: Scope, labels: readonly string[]): Statement {
  const loop = checkBody(node.children[1], scope, labels);
  const test = checkCondition(node.children[3], scope);
  if (!loop.exit.isReached) introduceBindings(scope, test, false);
  const completes = ((loop.body.completes || loop.next.isReached) && test.constant !== true) || loop.exit.isReached;
  return { kind: 'loop', at: node, ...loop, test, testsFirst: false, update: [], completes };
}

/** The three clauses of a `for`. A `while` has only the second. */
function clausesOf(header: Node): Node[][] {
  if (header.kind !== 'ForSpec') return [[], [header], []];
  const clauses: Node[][] = [[]];
  for (const child of header.children.slice(1, -1)) {
    if (child.kind !== ';' && child.kind !== ',') clauses[clauses.length - 1].push(child);
    if (child.kind === ';' || child.kind === 'LocalVariableDeclaration') clauses.push([]);
  }
  return clauses;
}

function checkWhileOrFor(node: Node, scope: Scope, labels: readonly string[]): Statement {
  const [, header, bodyNode] = node.children;
  const [initializers, [condition], updates] = clausesOf(header);
  const outer = nested(scope);
  const start = initializers.flatMap((part) =>
    part.kind === 'LocalVariableDeclaration' ? checkLocalVariables(part, outer) : checkStatementExpression(part, outer),
  );
  const test: Expression | undefined = condition && checkCondition(condition, outer);
  if (test?.constant === false) reject(bodyNode, 'unreachable statement');
  const inner = test ? withBindings(outer, test, true) : outer;
  const update = updates.map((part) => checkStatementExpression(part, inner));
  const loop = checkBody(bodyNode, inner, labels);
  if (test && !loop.exit.isReached) introduceBindings(scope, test, false);
  const completes = (test !== undefined && test.constant !== true) || loop.exit.isReached;
  return block([...start, { kind: 'loop', at: node, ...loop, test, testsFirst: true, update, completes }], node);
}

export function checkLoop(node: Node, scope: Scope, labels: readonly string[]): Statement {
  if (node.kind === 'EnhancedForStatement') return checkForEach(node, scope, labels);
  return node.kind === 'DoStatement' ? checkDo(node, scope, labels) : checkWhileOrFor(node, scope, labels);
}
