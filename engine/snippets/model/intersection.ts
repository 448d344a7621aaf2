import { unsupported } from '../outcome/problems.js';
import {
  ANY,
  extending,
  parameterized,
  ParameterizedType,
  rawOf,
  superOf,
  supertypeAs,
  type TypeArgument,
  TypeVariable,
  variablesIn,
  Wildcard,
} from './generics.js';
import { libraryClass } from './library-classes.js';
import { contains, isSubtype, isUncheckedSubtype } from './subtyping.js';
import { ancestry, arrayOf, ArrayType, type ClassType, isClass, isReference, nameOf, type Type } from './types.js';

/** The type of an expression such as `b ? 1 : "one"`, which is several types at once (JLS 4.9). */
export class IntersectionType implements ClassType {
  readonly isLibrary = false;
  readonly binaryName = undefined;
  readonly kind = 'class';
  readonly isFinal = false;
  readonly isAbstract = true;
  readonly enumConstants = [];
  readonly name: string;
  readonly superclass: ClassType;
  readonly interfaces: readonly ClassType[];

  constructor(readonly bounds: readonly ClassType[]) {
    this.name = bounds.map(nameOf).join(' & ');
    this.superclass = bounds.find(({ kind }) => kind !== 'interface') ?? libraryClass('Object');
    this.interfaces = bounds.filter(({ kind }) => kind === 'interface');
  }

  declaredMethods(): [] {
    return [];
  }

  declaredField(): undefined {
    return undefined;
  }
}

export function intersectionOf(bounds: readonly ClassType[]): Type {
  const classesFirst = bounds.toSorted((a, b) => Number(a.kind === 'interface') - Number(b.kind === 'interface'));
  return bounds.length > 1 ? new IntersectionType(classesFirst) : (bounds[0] ?? libraryClass('Object'));
}

/** The pairs being merged further out. Meeting one again would never end, as with `Comparable<T>`. */
type Merging = readonly (readonly [ClassType, ClassType])[];

/** The least parameterization that contains two of one class. */
function merge(a: ClassType, b: ClassType, merging: Merging): ClassType {
  if (!(a instanceof ParameterizedType && b instanceof ParameterizedType)) return rawOf(a);
  const isRepeated = merging.some(([first, second]) => first === a && second === b);
  const args = a.args.map((arg, index) => {
    const pair = [arg, b.args[index]];
    const widest = pair.find((outer) => pair.every((inner) => contains(outer, inner)));
    if (widest || isRepeated) return widest ?? ANY;
    const uppers = pair.map((each) => (each instanceof Wildcard ? (each.upper ?? libraryClass('Object')) : each));
    return extending(commonSupertype(uppers, [...merging, [a, b]]));
  });
  return parameterized(a.raw, args);
}

/** The least upper bound of reference types (JLS 4.10.4). */
export function commonSupertype(types: readonly Type[], merging: Merging = []): Type {
  const coversAll = (bound: Type): boolean => types.every((type) => isSubtype(type, bound));
  const widest = types.find(coversAll);
  if (widest) return widest;
  const objects = types.filter((type) => type !== 'null');
  const elements = objects.flatMap((type) =>
    type instanceof ArrayType && isReference(type.element) ? [type.element] : [],
  );
  if (elements.length === objects.length) return arrayOf(commonSupertype(elements, merging));
  const [first] = objects;
  const ancestors = isClass(first) ? ancestry(first).map(rawOf) : ['Serializable', 'Cloneable'].map(libraryClass);
  const shared = [...new Set(ancestors)].filter((bound) => !bound.bounds && coversAll(bound));
  const least = shared.filter((bound) => !shared.some((other) => other !== bound && isSubtype(other, bound)));
  const withArguments = (raw: ClassType): ClassType =>
    objects.map((type) => supertypeAs(type, raw) ?? raw).reduce((a, b) => merge(a, b, merging));
  return intersectionOf(least.map(withArguments));
}

/** The greatest lower bound (JLS 5.1.10). Undefined if nothing can be all of these types. */
export function commonSubtype(types: readonly Type[]): Type | undefined {
  const parts = [...new Set(types.flatMap((type): readonly Type[] => (isClass(type) && type.bounds) || [type]))];
  const isBelow = (type: Type, other: Type): boolean => isSubtype(type, other) || isUncheckedSubtype(type, other);
  const narrowest =
    parts.find((type) => parts.every((other) => isSubtype(type, other))) ??
    parts.find((type) => parts.every((other) => isBelow(type, other)));
  if (narrowest) return narrowest;
  const least = parts.filter((type) => !parts.some((other) => other !== type && isSubtype(other, type)));
  if (!least.every(isClass)) return undefined;
  if (new Set(least.map(rawOf)).size < least.length || least.some((type) => type instanceof TypeVariable)) {
    unsupported(undefined, `a type that is both ${least.map(nameOf).join(' and ')}`);
  }
  return least.filter(({ kind }) => kind !== 'interface').length > 1 ? undefined : intersectionOf(least);
}

/** A supertype that mentions no captured wildcard, as the type of a `var` is (JLS 4.10.5). */
export function withoutCaptures(type: Type, open: readonly Type[] = []): Type {
  if (type instanceof ArrayType) return arrayOf(withoutCaptures(type.element, open));
  if (!variablesIn(type).some(({ isCaptured }) => isCaptured)) return type;
  if (type instanceof TypeVariable) {
    if (open.includes(type)) return libraryClass('Object');
    return intersectionOf(type.upperBounds.map((bound) => withoutCaptures(bound, [...open, type]) as ClassType));
  }
  const { raw, args } = type as ParameterizedType;
  const project = (arg: TypeArgument): TypeArgument => {
    if (!variablesIn(arg).some(({ isCaptured }) => isCaptured)) return arg;
    const upper = arg instanceof Wildcard ? arg.upper : arg;
    const bound = arg instanceof Wildcard ? (arg.lower ?? upper) : arg;
    const lower = bound instanceof TypeVariable && (bound === arg || !upper) ? bound.lowerBound : undefined;
    if (lower) return superOf(lower);
    return upper ? extending(withoutCaptures(upper, open)) : ANY;
  };
  return parameterized(raw, args.map(project));
}
