// Statements, and whether each can complete normally (JLS 14.22).
import type { Statement, Target } from '../model/tree.js';
import { reject, unsupported } from '../outcome/problems.js';
import type { Node } from '../syntax/node.js';
import { introduceBindings, withBindings } from './bindings.js';
import { checkLocalClass, isClassDeclaration } from './classes.js';
import { checkThrow, checkTry } from './exceptions.js';
import { checkJump, checkReturn, checkYield } from './jumps.js';
import { checkLoop, isLoop } from './loops.js';
import {
  block,
  checkBlock,
  checkCondition,
  checkStatement,
  checkStatementExpression,
  checkValue,
  completes,
} from './parts.js';
import { enclosed, type Scope } from './scope.js';
import { checkSwitchStatement } from './switches.js';
import { checkLocalVariables } from './variables.js';

export function checkSequence(nodes: readonly Node[], scope: Scope): Statement[] {
  const body: Statement[] = [];
  for (const node of nodes) {
    if (!completes(body)) reject(node, 'unreachable statement');
    if (node.kind === 'LocalVariableDeclaration') body.push(...checkLocalVariables(node, scope));
    else if (isClassDeclaration(node)) checkLocalClass(node, scope);
    else body.push(checkStatement(node, scope));
  }
  return body;
}

function checkIf(node: Node, scope: Scope): Statement {
  const [, condition, first, , second] = node.children;
  const test = checkCondition(condition, scope);
  const then = checkStatement(first, withBindings(scope, test, true));
  const otherwise = second && checkStatement(second, withBindings(scope, test, false));
  const otherwiseCompletes = otherwise?.completes ?? true;
  if (then.completes !== otherwiseCompletes) introduceBindings(scope, test, then.completes);
  return { kind: 'if', at: node, test, then, otherwise, completes: then.completes || otherwiseCompletes };
}

/** @param labels Those that stand right before it, the nearest first. */
function checkLabeled(node: Node, scope: Scope, labels: readonly string[]): Statement {
  const [{ text: label }, , inner] = node.children;
  if (scope.enclosures.some((outer) => outer.kind === 'label' && outer.label === label))
    reject(node, `label ${label} is already in use`);
  const exit: Target = { isReached: false };
  const inside = enclosed(scope, { kind: 'label', label, exit });
  const body = checkStatement(inner, inside, [label, ...labels]);
  if (inside.variables.size > 0) unsupported(node, 'a pattern variable that outlives a labeled statement');
  return { kind: 'labeled', at: node, body, exit, completes: body.completes || exit.isReached };
}

function checkAssert(node: Node, scope: Scope): Statement {
  const [, test, detail] = node.parts;
  return {
    kind: 'assert',
    at: node,
    test: checkCondition(test, scope),
    detail: detail && checkValue(detail, scope),
    completes: true,
  };
}

export function checkStatementByKind(node: Node, scope: Scope, labels: readonly string[] = []): Statement {
  if (isLoop(node)) return checkLoop(node, scope, labels);
  switch (node.kind) {
    case ';':
      return block([], node);
    case 'Block':
      return checkBlock(node, scope);
    case 'ExpressionStatement':
      return checkStatementExpression(node.children[0], scope);
    case 'IfStatement':
      return checkIf(node, scope);
    case 'LabeledStatement':
      return checkLabeled(node, scope, labels);
    case 'SwitchStatement':
      return checkSwitchStatement(node, scope);
    case 'BreakStatement':
    case 'ContinueStatement':
      return checkJump(node, scope);
    case 'YieldStatement':
      return checkYield(node.children[1], scope);
    case 'ReturnStatement':
      return checkReturn(node, scope);
    case 'ThrowStatement':
      return checkThrow(node, scope);
    case 'TryStatement':
      return checkTry(node, scope);
    case 'AssertStatement':
      return checkAssert(node, scope);
    case 'TryWithResourcesStatement':
      return unsupported(node, 'try with resources');
    case 'SynchronizedStatement':
      return unsupported(node, 'threads and synchronized blocks');
    default:
      return reject(node, 'a declaration is not allowed here');
  }
}
