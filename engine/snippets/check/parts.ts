// How one construct checks the expressions and statements inside it. The grammar is recursive, so these reach the
// checkers of all the other constructs through the scope.
import type { Expression, Statement } from '../model/tree.js';
import { reject, type Span } from '../outcome/problems.js';
import { isStatementExpression, type Node } from '../syntax/node.js';
import { assign } from './conversions.js';
import { type Argument, settled } from './poly.js';
import { nested, type Scope } from './scope.js';

/** An expression that may be a call of a void method. */
export function checkExpression(node: Node, scope: Scope): Expression {
  return settled(scope.checker.expression(node, scope));
}

/** A value that is about to get a target type, by an assignment, a call or a `return`. */
export function checkArgument(node: Node, scope: Scope): Argument {
  const argument = scope.checker.expression(node, scope);
  return argument.kind !== 'pending' && argument.type === 'void'
    ? reject(node, 'a void method gives no value')
    : argument;
}

export function checkValue(node: Node, scope: Scope): Expression {
  return settled(checkArgument(node, scope));
}

export function checkCondition(node: Node, scope: Scope): Expression {
  return assign(checkArgument(node, scope), 'boolean');
}

/** @param label The one that stands right before it, by which `continue` can name a loop. */
export function checkStatement(node: Node, scope: Scope, labels?: readonly string[]): Statement {
  return scope.checker.statement(node, scope, labels);
}

/** Statements in a row, which declare their variables in `scope` itself. */
export function checkStatements(nodes: readonly Node[], scope: Scope): Statement[] {
  return scope.checker.sequence(nodes, scope);
}

export function completes(body: readonly Statement[]): boolean {
  return body.at(-1)?.completes ?? true;
}

export function block(body: readonly Statement[], at: Span): Statement {
  return { kind: 'block', at, body, completes: completes(body) };
}

export function evaluation(expression: Expression): Statement {
  return { kind: 'evaluate', at: expression.at, expression, completes: true };
}

export function checkStatementExpression(node: Node, scope: Scope): Statement {
  return isStatementExpression(node) ? evaluation(checkExpression(node, scope)) : reject(node, 'not a statement');
}

export function checkBlock(node: Node, scope: Scope): Statement {
  return block(checkStatements(node.children.slice(1, -1), nested(scope)), node);
}
