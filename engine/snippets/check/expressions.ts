import * as has from '../../core/behaviours.js';
import { isReifiable } from '../model/generics.js';
import { isSubtype } from '../model/subtyping.js';
import type { Expression } from '../model/tree.js';
import { isNamed, isPrimitive, isReference, nameOf } from '../model/types.js';
import { reject, unsupported } from '../outcome/problems.js';
import { type Node, withoutParentheses } from '../syntax/node.js';
import { checkElement, checkNewArray } from './arrays.js';
import { checkAssignment, checkIncrement } from './assignments.js';
import { checkCall } from './calls.js';
import { castArmsOnJdk17, checkConditional } from './choices.js';
import { checkNew } from './construction.js';
import { areCastable, assign, convert, rejectConversion } from './conversions.js';
import { checkLambda } from './lambdas.js';
import { checkLiteral } from './literals.js';
import { isFinalVariable } from './modifiers.js';
import { checkName, implicitThis } from './names.js';
import { checkBinary, checkUnary } from './operators.js';
import { checkArgument, checkValue } from './parts.js';
import type { Argument } from './poly.js';
import { checkReference } from './references.js';
import { newVariable, type Scope } from './scope.js';
import { checkSwitchExpression } from './switches.js';
import { resolveType, typeNodeOf } from './type-names.js';

function checkCast(node: Node, scope: Scope): Expression {
  if (node.parts.length > 2) unsupported(node, 'casts to several types');
  const [typeNode, operandNode] = node.parts;
  const type = resolveType(typeNode, scope);
  if (!isPrimitive(type) && /^[+-]/.test(operandNode.text))
    reject(operandNode, `unexpected ${operandNode.text} after a cast to ${nameOf(type)}`);
  const isFunction = ['LambdaExpression', 'MethodReference'].includes(withoutParentheses(operandNode).kind);
  const operand = isFunction ? assign(checkArgument(operandNode, scope), type) : checkValue(operandNode, scope);
  if (!areCastable(operand.type, type, node)) rejectConversion(operand, type);
  castArmsOnJdk17(operand, type, scope);
  return convert(operand, type, 'cast', node);
}

function checkInstanceof(node: Node, scope: Scope): Expression {
  const [left, , right] = node.children;
  const operand = checkValue(left, scope);
  const name = right.kind === 'TypePattern' ? right.get('Definition') : undefined;
  const tested = resolveType(name ? typeNodeOf(right) : right, scope);
  if (!isReference(operand.type) || !isReference(tested)) reject(node, 'instanceof needs references, not primitives');
  if (!areCastable(operand.type, tested, node)) rejectConversion(operand, tested);
  if (!isReifiable(tested)) {
    if (isNamed(operand.type, 'Object')) reject(node, `Object cannot be safely cast to ${nameOf(tested)}`);
    unsupported(node, 'instanceof with type arguments');
  }
  if (name && !has.unconditionalPatterns(scope.jdk) && isSubtype(operand.type, tested)) {
    reject(node, `the pattern always matches a ${nameOf(operand.type)}, which JDK 17 does not allow`);
  }
  const binding = name && newVariable(name, tested, scope, { isFinal: isFinalVariable(right) });
  return { kind: 'instanceof', type: 'boolean', at: node, operand, tested, binding };
}

export function checkExpressionByKind(node: Node, scope: Scope): Argument {
  switch (node.kind) {
    case 'Literal':
    case 'BooleanLiteral':
    case 'null':
      return checkLiteral(node);
    case 'Identifier':
    case 'FieldAccess':
      return checkName(node, scope);
    case 'this':
      return implicitThis(scope.owner, scope, node, 'variable this');
    case 'ParenthesizedExpression': {
      const inner = checkArgument(node.parts[0], scope);
      if (inner.kind === 'conditional' || inner.kind === 'switch') inner.isParenthesised = true;
      return inner;
    }
    case 'UnaryExpression':
      return checkUnary(node, scope);
    case 'BinaryExpression':
      return checkBinary(node, scope);
    case 'TernaryExpression':
      return checkConditional(node, scope);
    case 'CastExpression':
      return checkCast(node, scope);
    case 'InstanceofExpression':
      return checkInstanceof(node, scope);
    case 'AssignmentExpression':
      return checkAssignment(node, scope);
    case 'UpdateExpression':
      return checkIncrement(node, scope);
    case 'MethodInvocation':
      return checkCall(node, scope);
    case 'ObjectCreationExpression':
      return checkNew(node, scope);
    case 'ArrayCreationExpression':
      return checkNewArray(node, scope);
    case 'ArrayAccess':
      return checkElement(node, scope);
    case 'SwitchExpression':
    case 'SwitchStatement':
      return checkSwitchExpression(node, scope);
    case 'LambdaExpression':
      return checkLambda(node, scope);
    case 'MethodReference':
      return checkReference(node, scope);
    case 'ClassLiteral':
      return unsupported(node, 'class literals');
    default:
      return unsupported(node, node.kind);
  }
}
