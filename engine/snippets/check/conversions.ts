// Which conversions each context allows (JLS 5), and the nodes that make them.
import {
  erasure,
  isProper,
  ParameterizedType,
  rawOf,
  supertypeAs,
  type TypeArgument,
  TypeVariable,
  variablesIn,
  Wildcard,
} from '../model/generics.js';
import { javac } from '../outcome/departures.js';
import { IntersectionType } from '../model/intersection.js';
import { boxOf } from '../model/library-classes.js';
import { engineFunction } from '../model/operations.js';
import { capture, contains, isSubtype, isUncheckedSubtype } from '../model/subtyping.js';
import type { Arm, Expression, Reason } from '../model/tree.js';
import {
  ancestry,
  ArrayType,
  type ClassType,
  type ConstantValue,
  isNamed,
  isNumeric,
  isPrimitive,
  isReference,
  nameOf,
  type Type,
  unboxed,
} from '../model/types.js';
import { reject, type Span, unsupported } from '../outcome/problems.js';
import { Inference } from './inference.js';
import type { Argument, Context, Pending } from './poly.js';

const RANGES = new Map<Type, readonly [number, number]>([
  ['byte', [-128, 127]],
  ['short', [-32768, 32767]],
  ['char', [0, 65535]],
]);

export function boxed(type: Type): Type {
  return isPrimitive(type) ? boxOf(type) : type;
}

export function isNarrowableConstant({ type, constant }: Expression, to: Type): boolean {
  const range = RANGES.get(to);
  if (!range || typeof constant !== 'number' || !isSubtype(type, 'int')) return false;
  return constant >= range[0] && constant <= range[1];
}

function isLooselyConvertible(from: Type, to: Type): boolean {
  return isSubtype(isPrimitive(to) ? unboxed(from) : boxed(from), to);
}

function polyArms(expression: Expression): readonly Arm[] | undefined {
  return (expression.kind === 'conditional' || expression.kind === 'switch') && expression.isPoly
    ? expression.arms
    : undefined;
}

export function isCompatible(expression: Expression, to: Type, context: Context): boolean {
  const arms = polyArms(expression);
  if (arms) return arms.every((arm) => isCompatible(arm.original, to, context));
  if (isUncheckedSubtype(expression.type, to)) return true;
  if (context === 'strict') return isSubtype(expression.type, to);
  return (
    isLooselyConvertible(expression.type, to) ||
    (context === 'assignment' && isNarrowableConstant(expression, unboxed(to)))
  );
}

/** As `isCompatible`, for a target that may mention the inference's unknowns (JLS 18.2.1). */
export function constrain(argument: Argument, to: Type, inference: Inference, context: Context): boolean {
  if (argument.kind === 'pending') return argument.constrain(to, inference, context);
  const arms = polyArms(argument);
  if (arms) return arms.every((arm) => constrain(arm.original, to, inference, context));
  const { type } = argument;
  if (isUncheckedSubtype(type, to)) return (inference.isUnchecked = true);
  if (isProper(type) && isProper(to)) return isCompatible(argument, to, context);
  if (context === 'strict' && (isPrimitive(type) || isPrimitive(to))) return false;
  return isSubtype(isProper(type) ? capture(boxed(type)) : type, boxed(to), inference);
}

/** Whether no object can have both types, by their type arguments alone (JLS 4.5). */
function areProvablyDistinct(from: ClassType, to: ClassType, at: Span): boolean {
  const differ = (a: TypeArgument, b: TypeArgument): boolean => {
    if (contains(a, b) || contains(b, a)) return false;
    const [plain, other] = a instanceof Wildcard ? [b, a] : [a, b];
    const isSimple = !(plain instanceof Wildcard) && [a, b].flatMap(variablesIn).length === 0;
    if (isSimple && !(other instanceof Wildcard)) return true;
    const isOpen = (each: TypeArgument): boolean => each instanceof TypeVariable && isNamed(erasure(each), 'Object');
    if (isOpen(a) || isOpen(b)) return false;
    const bound = other instanceof Wildcard ? other.upper : undefined;
    return (
      (isSimple && bound !== undefined && !isUncheckedSubtype(plain, bound)) ||
      unsupported(at, `a cast between ${nameOf(from)} and ${nameOf(to)}`)
    );
  };
  return ancestry(from).some((mine) => {
    const theirs = mine instanceof ParameterizedType && supertypeAs(to, mine.raw);
    return (
      theirs instanceof ParameterizedType &&
      (mine as ParameterizedType).args.some((arg, index) => differ(arg, theirs.args[index]))
    );
  });
}

export function areCastable(from: Type, to: Type, at: Span): boolean {
  if (from === 'void' || to === 'void') return false;
  if (isPrimitive(from) && isPrimitive(to)) return isNumeric(from) === isNumeric(to);
  if (isLooselyConvertible(from, to)) return true;
  if (isPrimitive(from)) return false;
  if (from instanceof TypeVariable) return from.upperBounds.every((bound) => areCastable(bound, to, at));
  if (isSubtype(boxed(to), from)) return true;
  if (to instanceof TypeVariable) return to.upperBounds.every((bound) => areCastable(from, bound, at));
  if (typeof from === 'string' || typeof to === 'string') return false;
  if (from instanceof ArrayType || to instanceof ArrayType) {
    if (!(from instanceof ArrayType && to instanceof ArrayType)) return false;
    return isReference(from.element) && isReference(to.element) && areCastable(from.element, to.element, at);
  }
  const areRelated = isSubtype(rawOf(from), rawOf(to)) || isSubtype(rawOf(to), rawOf(from));
  if (!areRelated && (from.isFinal || to.isFinal)) return false;
  if (from instanceof IntersectionType) return isEachBoundCastable(from, to, at);
  if (to instanceof IntersectionType) return isEachBoundCastable(to, from, at);
  return (areRelated || from.kind === 'interface' || to.kind === 'interface') && !areProvablyDistinct(from, to, at);
}

/** For a type that is neither a subtype nor a supertype of the intersection. */
function isEachBoundCastable({ name, bounds }: IntersectionType, other: ClassType, at: Span): boolean {
  const has = (face: string): boolean => bounds.some((bound) => isNamed(bound, face));
  if (!bounds.every((bound) => (other.bounds ? isNamed(bound, 'Comparable') : false) || areCastable(bound, other, at)))
    return false;
  // That interface is sealed, and JDKs disagree on the classes that this rules out.
  const mayBeRuledOut = (type: ClassType): boolean => type.kind === 'class' && !isNamed(type, 'Number');
  if (has('ConstantDesc') && (other.bounds ?? [other]).some(mayBeRuledOut)) {
    unsupported(at, `a cast between ${name} and ${other.name}`);
  }
  return true;
}

function foldConversion({ type, constant }: Expression, to: Type): ConstantValue | undefined {
  if (constant === undefined || type === to) return constant;
  // Casts between primitives are the same on every JDK.
  return isPrimitive(type) && isPrimitive(to)
    ? (engineFunction(`(${to})${nameOf(type)}`, 17)(constant) as ConstantValue)
    : undefined;
}

/** The types that a value passes through on its way to `to`. */
function route(from: Type, to: Type): Type[] {
  if (isPrimitive(from) === isPrimitive(to)) return [to];
  if (isPrimitive(from)) return isPrimitive(unboxed(to)) ? [unboxed(to), to] : [boxed(from), to];
  return isPrimitive(unboxed(from)) ? [unboxed(from), to] : [boxed(to), to];
}

/**
 * Against JLS 15.25, javac converts each arm of a bare `?:` or switch straight to the primitive that the context wants.
 * So in `double d = test ? aLong : aFloat` the long is never rounded to float. JDK 17, 21 and 25 all do this.
 */
function convertArmsDirectly(expression: Expression, to: Type, reason: Reason): Expression | undefined {
  if (expression.kind !== 'conditional' && expression.kind !== 'switch') return undefined;
  const mayHaveRounded = expression.type === 'float' || expression.type === 'double';
  if (!mayHaveRounded || !isPrimitive(to) || expression.isParenthesised || expression.constant !== undefined)
    return undefined;
  if (!javac('converts arms directly')) return undefined;
  // Under a constant test only an arm is left, with a cast if its type is another.
  const isFolded = expression.kind === 'conditional' && expression.test.constant !== undefined;
  for (const arm of expression.arms) {
    arm.value = convert(isFolded && arm.original.type !== expression.type ? arm.value : arm.original, to, reason);
  }
  return { ...expression, type: to };
}

/** Makes a conversion that is known to be allowed. */
export function convert(expression: Expression, to: Type, reason: Reason, at: Span = expression.at): Expression {
  const step = (operand: Expression, type: Type): Expression => ({
    kind: 'conversion',
    type,
    at,
    operand,
    reason,
    constant: foldConversion(operand, type),
  });
  // Even a cast to the same type makes a value of a variable, and a standalone expression of a poly one.
  if (expression.type === to) return reason === 'cast' ? step(expression, to) : expression;
  const choice = convertArmsDirectly(expression, to, reason);
  if (choice) return convert(choice, to, reason, at);
  return route(expression.type, to).reduce(
    (value, type) => (value.type === type ? value : step(value, type)),
    expression,
  );
}

/** As `convert`, but the arms of a poly expression are each converted, rather than the whole. */
export function convertInContext(expression: Expression, to: Type, reason: Reason): Expression {
  const arms = polyArms(expression);
  if (!arms) return convert(expression, to, reason);
  for (const arm of arms) arm.value = convertInContext(arm.original, to, reason);
  return { ...expression, type: to, constant: isNamed(to, 'String') ? expression.constant : undefined } as Expression;
}

export function rejectConversion({ type, at }: Expression, to: Type): never {
  const [from, target] = [nameOf(type), nameOf(to)];
  if (isNumeric(type) && isNumeric(to))
    reject(at, `incompatible types: possible lossy conversion from ${from} to ${target}`);
  reject(at, `incompatible types: ${from} cannot be converted to ${target}`);
}

/** Converts an argument that is known to fit, once the inference is solved. */
export function completeAs(argument: Argument, to: Type, solved: Inference, reason: Reason): Expression {
  const type = solved.instantiate(to);
  return convertInContext(argument.kind === 'pending' ? argument.complete(type, solved) : argument, type, reason);
}

function assignPending(pending: Pending, to: Type): Expression {
  const inference = new Inference();
  if (pending.constrain(to, inference, 'assignment') && inference.solve())
    return completeAs(pending, to, inference, 'assignment');
  reject(pending.at, `incompatible types: ${pending.description} cannot be converted to ${nameOf(to)}`);
}

export function assign(expression: Argument, to: Type): Expression {
  if (expression.kind === 'pending') return assignPending(expression, to);
  if (isCompatible(expression, to, 'assignment')) return convertInContext(expression, to, 'assignment');
  for (const arm of polyArms(expression) ?? []) assign(arm.original, to);
  rejectConversion(expression, to);
}

/** Unary or binary numeric promotion (JLS 5.6). Undefined unless every type is a number or a number's box. */
export function promotedType(...types: Type[]): Type | undefined {
  const primitives = types.map(unboxed);
  if (!primitives.every(isNumeric)) return undefined;
  return (['double', 'float', 'long'] as const).find((wide) => primitives.includes(wide)) ?? 'int';
}
