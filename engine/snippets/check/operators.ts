// Unary and binary operators (JLS 15.15 to 15.24). Those on primitives are the catalogue's.

import { findOperation } from '../../catalogue/index.js';
import { ArithmeticException } from '../../core/exceptions.js';
import { erasure } from '../model/generics.js';
import { libraryClass } from '../model/library-classes.js';
import { type Callable, engineFunction } from '../model/operations.js';
import type { Expression } from '../model/tree.js';
import { type ConstantValue, isNamed, isReference, nameOf, type Type, unboxed } from '../model/types.js';
import { javac } from '../outcome/departures.js';
import { reject, type Span, unsupported } from '../outcome/problems.js';
import type { Node } from '../syntax/node.js';
import { rejectRivalBindings, withBindings } from './bindings.js';
import { areCastable, convert, promotedType } from './conversions.js';
import { checkedString, checkLiteral } from './literals.js';
import { checkValue } from './parts.js';
import type { Scope } from './scope.js';

const SHIFTS = ['<<', '>>', '>>>'];

function rejectOperands(operator: string, operands: readonly Expression[], at: Span): never {
  const types = operands.map(({ type }) => nameOf(type)).join(' and ');
  reject(at, `bad operand ${operands.length === 1 ? 'type' : 'types'} for ${operator}: ${types}`);
}

/** A division by zero is no constant: it compiles, and throws when it runs. */
function fold(apply: Callable, operands: readonly Expression[]): ConstantValue | undefined {
  if (operands.some(({ constant }) => constant === undefined)) return undefined;
  try {
    return apply(...operands.map(({ constant }) => constant)) as ConstantValue;
  } catch (error) {
    if (error instanceof ArithmeticException) return undefined;
    throw error;
  }
}

function operandType(...operands: Expression[]): Type {
  const types = operands.map(({ type }) => unboxed(type));
  return types.every((type) => type === 'boolean') ? 'boolean' : (promotedType(...types) ?? 'void');
}

function primitiveOperation(operator: string, given: Expression[], at: Span, scope: Scope): Expression {
  const types = given.map((operand) => (SHIFTS.includes(operator) ? operandType(operand) : operandType(...given)));
  const id = given.length === 1 ? operator + nameOf(types[0]) : types.map(nameOf).join(operator);
  const operation = findOperation(id) ?? rejectOperands(operator, given, at);
  const operands = given.map((operand, index) => convert(operand, types[index], 'promotion'));
  // javac folds every operator but this one, though the specification makes no exception.
  const constant =
    id === 'long>>>long' && javac('does not fold long >>> long')
      ? undefined
      : fold(operation.engine(scope.jdk) as Callable, operands);
  return { kind: 'operation', type: operation.result as Type, at, operation, operands, constant };
}

function constantText({ type, constant }: Expression, scope: Scope): string {
  if (type === 'char') return String.fromCharCode(constant as number);
  if (type !== 'float' && type !== 'double') return String(constant);
  return engineFunction(
    type === 'float' ? 'Float.toString(float)' : 'Double.toString(double)',
    scope.jdk,
  )(constant) as string;
}

function concatenation(operands: readonly Expression[], at: Span, scope: Scope): Expression {
  const isConstant = operands.every(({ constant }) => constant !== undefined);
  const constant = isConstant
    ? checkedString(operands.map((part) => constantText(part, scope)).join(''), at)
    : undefined;
  const parts = operands.flatMap((part) =>
    part.kind === 'concatenation' && part.constant === undefined ? part.parts : [part],
  );
  return { kind: 'concatenation', type: libraryClass('String'), at, parts, constant };
}

/** For `a.getClass()`, whose type is `Class<? extends A>`, that `A`. */
function classBound(value: Expression): Type {
  return value.kind === 'call' && value.receiver
    ? erasure(value.receiver.type)
    : unsupported(value.at, 'the generic type Class');
}

function identity(operator: string, left: Expression, right: Expression, at: Span): Expression {
  const areClasses = isNamed(left.type, 'Class') && isNamed(right.type, 'Class');
  const [a, b] = areClasses ? [classBound(left), classBound(right)] : [left.type, right.type];
  if (!areCastable(a, b, at)) reject(at, `incomparable types: ${nameOf(a)} and ${nameOf(b)}`);
  const isNegated = operator === '!=';
  const constant = fold((x, y) => (x === y) !== isNegated, [left, right]);
  return { kind: 'identity', type: 'boolean', at, isNegated, left, right, constant };
}

export function binary(operator: string, left: Expression, right: Expression, at: Span, scope: Scope): Expression {
  const operands = [left, right];
  if (operator === '+' && operands.some(({ type }) => isNamed(type, 'String')))
    return concatenation(operands, at, scope);
  const comparesObjects = (operator === '==' || operator === '!=') && operands.every(({ type }) => isReference(type));
  return comparesObjects ? identity(operator, left, right, at) : primitiveOperation(operator, operands, at, scope);
}

export function checkBinary(node: Node, scope: Scope): Expression {
  const [first, { text: operator }, second] = node.children;
  const left = checkValue(first, scope);
  if (operator !== '&&' && operator !== '||') return binary(operator, left, checkValue(second, scope), node, scope);
  const right = checkValue(second, withBindings(scope, left, operator === '&&'));
  if (operandType(left, right) !== 'boolean') rejectOperands(operator, [left, right], node);
  rejectRivalBindings(left, right, operator === '||');
  const [a, b] = [left, right].map((operand) => convert(operand, 'boolean', 'promotion'));
  const constant = fold((x, y) => (operator === '&&' ? x && y : x || y), [a, b]);
  return { kind: 'logical', type: 'boolean', at: node, operator, left: a, right: b, constant };
}

export function checkUnary(node: Node, scope: Scope): Expression {
  const [{ text: operator }, operand] = node.children;
  if (operator !== '-' || operand.kind !== 'Literal' || operand.first.kind !== 'number') {
    return primitiveOperation(operator, [checkValue(operand, scope)], node, scope);
  }
  // To a reader, a negative number is one literal.
  const { type, constant } = primitiveOperation(operator, [checkLiteral(operand, true)], node, scope);
  return { kind: 'literal', type, at: node, constant };
}
