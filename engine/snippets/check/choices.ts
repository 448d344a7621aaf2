// The type of `?:` (JLS 15.25) and of a switch expression (JLS 15.28.1).
import * as has from '../../core/behaviours.js';
import { TypeVariable } from '../model/generics.js';
import { javac } from '../outcome/departures.js';
import { commonSupertype, IntersectionType } from '../model/intersection.js';
import { isSubtype } from '../model/subtyping.js';
import type { Arm, Expression } from '../model/tree.js';
import { isNamed, isPrimitive, isReference, type Type, unboxed } from '../model/types.js';
import type { Span } from '../outcome/problems.js';
import type { Node } from '../syntax/node.js';
import { withBindings } from './bindings.js';
import { boxed, completeAs, constrain, convert, isNarrowableConstant } from './conversions.js';
import { checkArgument, checkCondition } from './parts.js';
import { type Argument, settled } from './poly.js';
import type { Alternative, Scope } from './scope.js';

const NARROWEST_FIRST = ['byte', 'char', 'short', 'int', 'long', 'float', 'double', 'boolean'] as const;

/** The type of a byte, short or char arm, if the others are int constants that it can hold. */
function narrowType(values: readonly Expression[]): Type | undefined {
  // To javac each constant has a type of its own, so two char constants are not of the same type here.
  const areAlike = (a: Expression, b: Expression): boolean =>
    a === b ||
    (unboxed(a.type) === unboxed(b.type) &&
      ((a.constant ?? b.constant) === undefined || !javac('types narrow arms apart')));
  const fits = (value: Expression, narrow: Expression): boolean =>
    areAlike(value, narrow) ||
    // Beside an int constant, the specification has a byte and a short make a short.
    (values.length > 2 &&
      unboxed(value.type) === 'byte' &&
      unboxed(narrow.type) === 'short' &&
      !javac('types narrow arms apart')) ||
    (value.type === 'int' && isNarrowableConstant(value, unboxed(narrow.type)));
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

export function alternativeOf(value: Argument): Alternative {
  return { value, arm: { original: value, value } as Arm };
}

/** The choice that `build` makes of the arms, which waits for a target if any of them does. */
export function choiceAmong(
  alternatives: readonly Alternative[],
  at: Span,
  build: (type: Type) => Expression,
): Argument {
  const arms = alternatives.map(({ arm }) => arm);
  const fill = (complete: (value: Argument) => Expression): void => {
    for (const { value, arm } of alternatives) arm.value = arm.original = complete(value);
  };
  if (alternatives.every(({ value }) => value.kind !== 'pending')) return build(unifyArms(arms));
  return {
    kind: 'pending',
    at,
    description: 'a conditional expression',
    isExplicit: alternatives.some(({ value }) => value.kind === 'pending' && value.isExplicit),
    constrain: (target, inference, context) =>
      alternatives.every(({ value }) => constrain(value, target, inference, context)),
    complete(target, inference) {
      fill((value) => completeAs(value, target, inference, 'choice'));
      return build(target);
    },
    standalone: () => (fill(settled), build(unifyArms(arms))),
  };
}

/** Converts the arms to the type that they have together, and gives that type. */
function unifyArms(arms: readonly Arm[]): Type {
  const type = standaloneType(arms.map((arm) => arm.original));
  for (const arm of arms) arm.value = convert(arm.original, type, 'choice');
  return type;
}

/**
 * Where a primitive switch is to be boxed as a whole, javac 17 casts its boxed arms to that type before it unboxes them.
 * So a Short arm under a cast to Float throws.
 */
export function castArmsOnJdk17(value: Expression, to: Type, scope: Scope): void {
  if (!has.castSwitchArms(scope.jdk) || value.kind !== 'switch' || !isPrimitive(value.type) || !isReference(to)) return;
  const erased = to instanceof IntersectionType ? to.superclass : to;
  for (const arm of value.arms) {
    if (isReference(arm.original.type) && !isSubtype(arm.original.type, erased) && javac('casts boxed arms'))
      arm.value = convert(convert(arm.original, erased, 'cast'), value.type, 'choice');
  }
}

/** javac counts the literal `null` among these, though the specification does not. */
function isBooleanOrNumeric(value: Expression): boolean {
  if (value.kind === 'conditional') return !value.isPoly;
  return (
    (isPrimitive(unboxed(value.type)) && !(value.type instanceof TypeVariable)) ||
    (value.kind === 'literal' && value.type === 'null' && javac('takes null for a number'))
  );
}

export function checkConditional(node: Node, scope: Scope): Argument {
  const [condition, , first, second] = node.parts;
  const test = checkCondition(condition, scope);
  const alternatives = [first, second].map((part) =>
    alternativeOf(checkArgument(part, withBindings(scope, test, part === first))),
  );
  const arms = alternatives.map(({ arm }) => arm);
  return choiceAmong(alternatives, node, (type) => {
    const values = arms.map(({ original }) => original);
    for (const value of values) castArmsOnJdk17(value, type, scope);
    const isConstant =
      (isPrimitive(type) || isNamed(type, 'String')) && [test, ...values].every((part) => part.constant !== undefined);
    const constant = isConstant ? arms[test.constant ? 0 : 1].value.constant : undefined;
    const isPoly = alternatives.some(({ value }) => value.kind === 'pending' || !isBooleanOrNumeric(value));
    return { kind: 'conditional', type, at: node, test, arms, isPoly, constant };
  });
}
