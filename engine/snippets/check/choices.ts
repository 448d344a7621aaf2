// The type of `?:` (JLS 15.25) and of a switch expression (JLS 15.28.1).
import { commonSupertype, IntersectionType } from '../model/intersection.js';
import type { Arm, Expression } from '../model/tree.js';
import { isNamed, isPrimitive, isReference, isSubtype, type Type, unboxed } from '../model/types.js';
import type { Node } from '../syntax/node.js';
import { withBindings } from './bindings.js';
import { boxed, convert, isNarrowableConstant } from './conversions.js';
import { checkCondition, checkValue } from './parts.js';
import type { Scope } from './scope.js';

const NARROWEST_FIRST = ['byte', 'char', 'short', 'int', 'long', 'float', 'double', 'boolean'] as const;

/** The type of a byte, short or char arm, if the others are int constants that it can hold. */
function narrowType(values: readonly Expression[]): Type | undefined {
  // To javac each constant has a type of its own, so two char constants are not of the same type here.
  const areAlike = (a: Expression, b: Expression): boolean =>
    a === b || (unboxed(a.type) === unboxed(b.type) && a.constant === undefined && b.constant === undefined);
  const fits = (value: Expression, narrow: Expression): boolean =>
    areAlike(value, narrow) || (value.type === 'int' && isNarrowableConstant(value, unboxed(narrow.type)));
  const narrow = values.find(
    (candidate) => isPrimitive(unboxed(candidate.type)) && values.every((value) => fits(value, candidate)),
  );
  return narrow && unboxed(narrow.type);
}

function standaloneType(values: readonly Expression[]): Type {
  const types = values.map(({ type }) => type);
  if (types.every((type) => type === types[0])) return types[0];
  const primitive =
    narrowType(values) ?? NARROWEST_FIRST.find((wide) => types.every((type) => isSubtype(unboxed(type), wide)));
  return primitive ?? commonSupertype(types.map(boxed));
}

export function armOf(value: Expression): Arm {
  return { original: value, value };
}

/** Converts the arms to the type that they have together, and gives that type. */
export function unifyArms(arms: readonly Arm[]): Type {
  const type = standaloneType(arms.map((arm) => arm.original));
  for (const arm of arms) arm.value = convert(arm.original, type, 'choice');
  return type;
}

/**
 * Where a primitive switch is to be boxed as a whole, javac 17 casts its boxed arms to that type before it unboxes them.
 * So a Short arm under a cast to Float throws.
 */
export function castArmsOnJdk17(value: Expression, to: Type, scope: Scope): void {
  if (scope.jdk !== 17 || value.kind !== 'switch' || !isPrimitive(value.type) || !isReference(to)) return;
  const erased = to instanceof IntersectionType ? to.superclass : to;
  for (const arm of value.arms) {
    if (isReference(arm.original.type) && !isSubtype(arm.original.type, erased))
      arm.value = convert(convert(arm.original, erased, 'cast'), value.type, 'choice');
  }
}

/** javac counts the literal `null` among these, though the specification does not. */
function isBooleanOrNumeric(value: Expression): boolean {
  if (value.kind === 'conditional') return !value.isPoly;
  return isPrimitive(unboxed(value.type)) || (value.kind === 'literal' && value.type === 'null');
}

export function checkConditional(node: Node, scope: Scope): Expression {
  const [condition, , first, second] = node.parts;
  const test = checkCondition(condition, scope);
  const values = [
    checkValue(first, withBindings(scope, test, true)),
    checkValue(second, withBindings(scope, test, false)),
  ];
  const arms = values.map(armOf);
  const type = unifyArms(arms);
  for (const value of values) castArmsOnJdk17(value, type, scope);
  const isConstant =
    (isPrimitive(type) || isNamed(type, 'String')) && [test, ...values].every((part) => part.constant !== undefined);
  const constant = isConstant ? arms[test.constant ? 0 : 1].value.constant : undefined;
  return { kind: 'conditional', type, at: node, test, arms, isPoly: !values.every(isBooleanOrNumeric), constant };
}
