// `=`, the compound assignments, `++` and `--` (JLS 15.26, 15.14).
import { TypeVariable } from '../model/generics.js';
import type { Expression, Place } from '../model/tree.js';
import { isNumeric, nameOf, unboxed } from '../model/types.js';
import { reject, unsupported } from '../outcome/problems.js';
import { type Node, withoutParentheses } from '../syntax/node.js';
import { areCastable, assign, convert, isCompatible, rejectConversion } from './conversions.js';
import { literal } from './literals.js';
import { checkName } from './names.js';
import { binary } from './operators.js';
import { checkArgument, checkValue } from './parts.js';
import type { Argument } from './poly.js';
import { type Scope, temporary } from './scope.js';

/** Whether a blank final may be assigned here at all. The flow analysis sees to it that that happens once. */
function isAssignable(place: Place, { owner, code }: Scope): boolean {
  if (place.kind === 'element') return true;
  if (place.kind === 'local') return !place.variable.isFinal || place.variable.isBlank === true;
  const { field, isBare } = place;
  const isInitializing =
    (code.kind === 'constructor' || code.kind === 'initializer') && code.isStatic === field.isStatic;
  return !field.isFinal || (isBare && isInitializing && field.owner === owner && !field.initializer);
}

function checkPlace(node: Node, scope: Scope, isPlain: boolean): Place {
  const inner = withoutParentheses(node);
  const place = inner.kind === 'Identifier' ? checkName(inner, scope, isPlain) : checkValue(inner, scope);
  if (place.kind === 'length') reject(node, 'cannot assign a value to final variable length');
  if (place.kind !== 'local' && place.kind !== 'field' && place.kind !== 'element')
    reject(node, 'a variable is required here, not a value');
  if (!isAssignable(place, scope)) reject(node, `cannot assign a value to final variable ${inner.last.text}`);
  // javac 17 lets a lambda assign it, which later ones and the specification do not.
  if (scope.lambda && place.kind === 'field' && place.field.isFinal)
    unsupported(node, 'assigning a final field in a lambda');
  return place;
}

function update(
  place: Place,
  node: Node,
  scope: Scope,
  compute: (old: Expression) => Expression,
  isPostfix = false,
): Expression {
  const { type } = place;
  const old = place.kind === 'local' ? place.variable : temporary(type, scope);
  const value = convert(compute({ kind: 'local', type, at: place.at, variable: old }), type, 'compound', node);
  return { kind: 'update', type, at: node, place, old, value, isPostfix };
}

function valueFor(place: Place, given: Argument): Expression {
  const value = assign(given, place.type);
  const isErased = place.kind === 'field' && place.field.type instanceof TypeVariable;
  // javac boxes the 0 of `box.item = 0` as an Integer even in a `Box<Short>`, which then fails when it is read.
  if (isErased && given.kind !== 'pending' && !isCompatible(given, place.type, 'loose')) {
    unsupported(given.at, 'narrowing a constant for a field whose type is a type variable');
  }
  return value;
}

export function checkAssignment(node: Node, scope: Scope): Expression {
  const [left, { text: operator }, right] = node.children;
  const place = checkPlace(left, scope, operator === '=');
  if (operator === '=')
    return {
      kind: 'assignment',
      type: place.type,
      at: node,
      place,
      value: valueFor(place, checkArgument(right, scope)),
    };
  const value = checkValue(right, scope);
  return update(place, node, scope, (old) => {
    const result = binary(operator.slice(0, -1), old, value, node, scope);
    return areCastable(result.type, place.type, node) ? result : rejectConversion(result, place.type);
  });
}

export function checkIncrement(node: Node, scope: Scope): Expression {
  const isPostfix = node.children[1].kind === 'UpdateOp';
  const operator = node.get('UpdateOp');
  const place = checkPlace(node.children[isPostfix ? 0 : 1], scope, false);
  if (!isNumeric(unboxed(place.type))) reject(node, `bad operand type for ${operator.text}: ${nameOf(place.type)}`);
  return update(
    place,
    node,
    scope,
    (old) => binary(operator.text[0], old, literal('int', 1, operator), node, scope),
    isPostfix,
  );
}
