// Subtyping (JLS 4.10). The same rules reduce a constraint on inference variables to their bounds (JLS 18.2).
import type { PrimitiveType } from '../../catalogue/types.js';
import { unsupported } from '../outcome/problems.js';
import {
  erasure,
  hasWildcards,
  InferenceVariable,
  isProper,
  parameterized,
  ParameterizedType,
  substitute,
  supertypeAs,
  type TypeArgument,
  TypeVariable,
  Wildcard,
} from './generics.js';
import { libraryClass } from './library-classes.js';
import { ArrayType, type ClassType, isClass, isNamed, isPrimitive, isReference, type Type } from './types.js';

export type Relation = 'equal' | 'lower' | 'upper';

/** Takes each bound that an inference variable must have for the answer to be yes, and says whether it can. */
export interface Bounds {
  add(variable: InferenceVariable, relation: Relation, type: Type): boolean;
}

const WIDENING_ORDER: readonly Type[] = ['byte', 'short', 'int', 'long', 'float', 'double'];

function widens(from: PrimitiveType, to: Type): boolean {
  if (from === 'boolean') return false;
  return WIDENING_ORDER.indexOf(to) > WIDENING_ORDER.indexOf(from === 'char' ? 'short' : from);
}

/** The type with a fresh variable for each wildcard (JLS 5.1.10). */
export function capture(type: Type): Type {
  if (!hasWildcards(type)) return type;
  const args = type.args.map((arg) =>
    arg instanceof Wildcard ? new TypeVariable(`capture of ${arg.spelling}`, true) : arg,
  );
  const captured = parameterized(type.raw, args);
  for (const [parameter, arg] of type.substitution) {
    if (!(arg instanceof Wildcard)) continue;
    const { upper = libraryClass('Object'), lower } = arg;
    const declared = ((parameter as ClassType).upperBounds ?? []).map(
      (bound) => substitute(bound, captured.substitution) as ClassType,
    );
    const further = declared.filter((bound) => !isSubtype(upper, erasure(bound)));
    // Elsewhere strings, enums and arrays are recognized by what they are, not by their bounds.
    const isSpecial = !isClass(upper) || isNamed(upper, 'String') || upper.kind === 'enum';
    if (isSpecial || !isProper(arg) || (arg.upper && further.length > 0))
      unsupported(undefined, `the wildcard ${arg.spelling}`);
    const variable = captured.substitution.get(parameter) as TypeVariable;
    variable.upperBounds = further.length > 0 ? further : (upper.bounds ?? [upper]);
    variable.lowerBound = lower;
  }
  return captured;
}

export function isSameType(a: TypeArgument | undefined, b: TypeArgument | undefined, bounds?: Bounds): boolean {
  if (a === b) return true;
  if (a instanceof Wildcard && b instanceof Wildcard) {
    const [first, second] = [a, b].map(({ upper }) => upper ?? libraryClass('Object'));
    return isSameType(first, second, bounds) && isSameType(a.lower, b.lower, bounds);
  }
  if (typeof a !== 'object' || typeof b !== 'object' || a instanceof Wildcard || b instanceof Wildcard) return false;
  if (bounds && a instanceof InferenceVariable) return bounds.add(a, 'equal', b);
  if (bounds && b instanceof InferenceVariable) return bounds.add(b, 'equal', a);
  if (a instanceof ArrayType || b instanceof ArrayType) {
    return a instanceof ArrayType && b instanceof ArrayType && isSameType(a.element, b.element, bounds);
  }
  if (a instanceof ParameterizedType && b instanceof ParameterizedType) {
    return a.raw === b.raw && a.args.every((arg, index) => isSameType(arg, b.args[index], bounds));
  }
  const [mine, others] = [a, b].map((type: ClassType) => type.bounds ?? []);
  return (
    mine.length > 0 &&
    mine.length === others.length &&
    mine.every((bound) => others.some((other) => isSameType(bound, other)))
  );
}

/** JLS 4.5.1. */
export function contains(outer: TypeArgument, inner: TypeArgument, bounds?: Bounds): boolean {
  if (!(outer instanceof Wildcard)) return isSameType(inner, outer, bounds);
  const { upper = libraryClass('Object'), lower } = inner instanceof Wildcard ? inner : { upper: inner, lower: inner };
  if (outer.lower) return lower !== undefined && isSubtype(outer.lower, lower, bounds);
  return !outer.upper || isSubtype(upper, outer.upper, bounds);
}

function isParameterizedSubtype(type: ClassType, of: ParameterizedType, bounds?: Bounds): boolean {
  const inherited = supertypeAs(type, of.raw);
  const isBound =
    inherited &&
    type instanceof TypeVariable &&
    type.isCaptured &&
    isProper(inherited) &&
    !isProper(of) &&
    !hasWildcards(of);
  const found = isBound ? capture(inherited) : inherited;
  return found instanceof ParameterizedType && of.args.every((arg, index) => contains(arg, found.args[index], bounds));
}

/** A primitive is a subtype of those that it widens to. */
export function isSubtype(type: Type, of: Type, bounds?: Bounds): boolean {
  if (type === of) return true;
  if (type === 'void') return false;
  if (isPrimitive(type)) return widens(type, of);
  if (type === 'null' || typeof of === 'string') return type === 'null' && isReference(of);
  if (bounds && type instanceof InferenceVariable) return bounds.add(type, 'upper', of);
  if (bounds && of instanceof InferenceVariable) return bounds.add(of, 'lower', type);
  if (isNamed(of, 'Object')) return true;
  if (isClass(of) && of.bounds) return of.bounds.every((bound) => isSubtype(type, bound, bounds));
  if (of instanceof TypeVariable && of.lowerBound && isSubtype(type, of.lowerBound, bounds)) return true;
  if (type instanceof ArrayType) {
    if (!(of instanceof ArrayType)) return isNamed(of, 'Serializable') || isNamed(of, 'Cloneable');
    return isReference(type.element) && isSubtype(type.element, of.element, bounds);
  }
  if (of instanceof ArrayType) return false;
  return of instanceof ParameterizedType
    ? isParameterizedSubtype(type, of, bounds)
    : supertypeAs(type, of) !== undefined;
}

/** Whether a raw type is given for a parameterized one (JLS 5.1.9). */
export function isUncheckedSubtype(type: Type, of: Type): boolean {
  if (type instanceof ArrayType && of instanceof ArrayType) return isUncheckedSubtype(type.element, of.element);
  return of instanceof ParameterizedType && supertypeAs(type, of.raw) === of.raw;
}
