// Type variables, wildcards and parameterized types (JLS 4.4, 4.5).
import {
  arrayOf,
  ArrayType,
  type ClassKind,
  type ClassType,
  type Field,
  type GenericClass,
  isClass,
  isNamed,
  type Library,
  type Method,
  nameOf,
  type Type,
} from './types.js';

/** `? extends bound`, `? super bound`, or a bare `?`. */
export class Wildcard {
  constructor(
    readonly upper?: Type,
    readonly lower?: Type,
  ) {}

  get spelling(): string {
    if (this.upper) return `? extends ${nameOf(this.upper)}`;
    return this.lower ? `? super ${nameOf(this.lower)}` : '?';
  }
}

export type TypeArgument = Type | Wildcard;
export type Substitution = ReadonlyMap<Type, TypeArgument>;

/** A class's or a method's type parameter, or what a wildcard is captured as. */
export class TypeVariable implements ClassType {
  readonly isLibrary = false;
  readonly binaryName = undefined;
  readonly kind = 'class';
  readonly isFinal = false;
  readonly isAbstract = true;
  readonly enumConstants = [];
  /** Set once it exists, since a bound may mention it. */
  upperBounds: readonly ClassType[] = [];
  lowerBound?: Type;

  constructor(
    readonly name: string,
    readonly isCaptured = false,
  ) {}

  get superclass(): ClassType | undefined {
    return this.upperBounds.find(({ kind }) => kind !== 'interface');
  }

  get interfaces(): ClassType[] {
    return this.upperBounds.filter(({ kind }) => kind === 'interface');
  }

  declaredMethods(): [] {
    return [];
  }

  declaredField(): undefined {
    return undefined;
  }
}

/** Stands for a type that one call's inference has yet to find (JLS 18.1.1). */
export class InferenceVariable extends TypeVariable {}

export class ParameterizedType implements ClassType {
  readonly isLibrary: boolean;
  readonly name: string;
  readonly kind: ClassKind;
  readonly isFinal: boolean;
  readonly isAbstract: boolean;
  readonly binaryName = undefined;
  readonly enumConstants = [];
  readonly substitution: Substitution;

  constructor(
    readonly raw: ClassType,
    readonly args: readonly TypeArgument[],
  ) {
    ({ isLibrary: this.isLibrary, name: this.name, kind: this.kind } = raw);
    ({ isFinal: this.isFinal, isAbstract: this.isAbstract } = raw);
    this.substitution = new Map(this.declared.parameters.map((parameter, index) => [parameter, args[index]]));
  }

  private get declared(): GenericClass {
    return this.raw.generic as GenericClass;
  }

  get spelling(): string {
    return `${this.name}<${this.args.map((arg) => (arg instanceof Wildcard ? arg.spelling : nameOf(arg))).join(', ')}>`;
  }

  get superclass(): ClassType | undefined {
    const { superclass } = this.declared;
    return superclass && (substitute(superclass, this.substitution) as ClassType);
  }

  get interfaces(): ClassType[] {
    return this.declared.interfaces.map((face) => substitute(face, this.substitution) as ClassType);
  }

  declaredMethods(library: Library, name?: string): Method[] {
    return this.declared.declaredMethods(library, name).map((method) => substituteIn(method, this.substitution));
  }

  declaredField(name: string, library: Library): Field | undefined {
    return this.raw.declaredField(name, library);
  }
}

/** A tree of the types made so far, by their parts. It is weak, since a part may be one snippet's own class. */
interface Made {
  value?: TypeArgument;
  readonly next: WeakMap<object, Made>;
}

const made: Made = { next: new WeakMap() };
const [EXTENDS, SUPER] = [{}, {}];

function interned<Value extends TypeArgument>(parts: readonly unknown[], make: () => Value): Value {
  let node = made;
  for (const part of parts as object[]) {
    if (!node.next.has(part)) node.next.set(part, { next: new WeakMap() });
    node = node.next.get(part) as Made;
  }
  return (node.value ??= make()) as Value;
}

export const ANY = new Wildcard();

export function extending(bound: TypeArgument): Wildcard {
  if (bound instanceof Wildcard) return bound.upper ? bound : ANY;
  return isNamed(bound, 'Object') ? ANY : interned([EXTENDS, bound], () => new Wildcard(bound));
}

export function superOf(bound: TypeArgument): Wildcard {
  if (bound instanceof Wildcard) return bound.lower ? bound : ANY;
  return interned([SUPER, bound], () => new Wildcard(undefined, bound));
}

export function parameterized(raw: ClassType, args: readonly TypeArgument[]): ParameterizedType {
  return interned([raw, ...args], () => new ParameterizedType(raw, args));
}

/** The type of `this` in the class. */
export function selfType(type: ClassType): ClassType {
  return type.generic ? parameterized(type, type.generic.parameters) : type;
}

function substituteArgument(arg: TypeArgument, substitution: Substitution): TypeArgument {
  if (arg instanceof Wildcard) {
    if (arg.upper) return extending(substituteArgument(arg.upper, substitution));
    return arg.lower ? superOf(substituteArgument(arg.lower, substitution)) : arg;
  }
  if (arg instanceof ArrayType) return arrayOf(substitute(arg.element, substitution));
  if (!(arg instanceof ParameterizedType)) return substitution.get(arg) ?? arg;
  return parameterized(
    arg.raw,
    arg.args.map((each) => substituteArgument(each, substitution)),
  );
}

/** A wildcard may replace a variable only where that is a type argument. */
export function substitute(type: Type, substitution: Substitution): Type {
  return substituteArgument(type, substitution) as Type;
}

/** The method as the member of a parameterized type, or with its own type parameters replaced. */
export function substituteIn(method: Method, given: Substitution): Method {
  const substitution = new Map(given);
  const own = method.typeParameters?.filter((parameter) => !given.has(parameter)) ?? [];
  const copies = own.map(({ name }) => new TypeVariable(name));
  own.forEach((parameter, index) => substitution.set(parameter, copies[index]));
  const replaced = <Each extends Type>(types: readonly Each[]): Each[] =>
    types.map((type) => substitute(type, substitution) as Each);
  own.forEach((parameter, index) => (copies[index].upperBounds = replaced(parameter.upperBounds ?? [])));
  return {
    ...method,
    declaration: method.declaration ?? method,
    typeParameters: copies,
    params: replaced(method.params),
    result: substitute(method.result, substitution),
    throws: replaced(method.throws),
  };
}

/** JLS 4.6. */
export function erasure<Given extends Type>(type: Given): Given {
  if (typeof type === 'string') return type;
  if (type instanceof ArrayType) return arrayOf(erasure(type.element)) as Given;
  if (type instanceof ParameterizedType) return type.raw as Given;
  const bounds = type.upperBounds ?? type.bounds;
  return bounds ? (erasure(bounds[0]) as Given) : type;
}

/** The method as the member of a raw type (JLS 4.8). */
export function erasedMethod(method: Method): Method {
  if (method.isStatic) return method;
  const { params, result, throws } = method;
  const erased = { params: params.map(erasure), result: erasure(result), throws: throws.map(erasure) };
  return { ...method, ...erased, declaration: method, typeParameters: [] };
}

/** The variables that a type mentions, but not those in their bounds. */
export function variablesIn(type: TypeArgument | undefined): TypeVariable[] {
  if (type instanceof TypeVariable) return [type];
  if (type instanceof ParameterizedType) return type.args.flatMap(variablesIn);
  if (type instanceof Wildcard) return variablesIn(type.upper ?? type.lower);
  return type instanceof ArrayType ? variablesIn(type.element) : [];
}

export function unknownsIn(type: TypeArgument): InferenceVariable[] {
  return variablesIn(type).filter((variable) => variable instanceof InferenceVariable);
}

/** Whether it mentions no inference variable. */
export function isProper(type: TypeArgument): boolean {
  return unknownsIn(type).length === 0;
}

export function hasWildcards(type: Type): type is ParameterizedType {
  return type instanceof ParameterizedType && type.args.some((arg) => arg instanceof Wildcard);
}

/** The class that a parameterized type applies; any other type unchanged. */
export function rawOf<Given extends Type>(type: Given): Given {
  return type instanceof ParameterizedType ? (type.raw as Given) : type;
}

/** The supertype that is the class `raw`, with its type arguments unless it is inherited raw. */
export function supertypeAs(type: Type, raw: ClassType): ClassType | undefined {
  if (!isClass(type)) return undefined;
  if (rawOf(type) === raw) return type;
  const inherited = type.superclass && supertypeAs(type.superclass, raw);
  if (inherited || raw.kind !== 'interface') return inherited;
  for (const face of type.interfaces) {
    const found = supertypeAs(face, raw);
    if (found) return found;
  }
  return undefined;
}

/** Whether erasure loses nothing of it (JLS 4.7). */
export function isReifiable(type: Type): boolean {
  if (type instanceof ArrayType) return isReifiable(type.element);
  return type instanceof ParameterizedType ? type.args.every((arg) => arg === ANY) : !(type instanceof TypeVariable);
}
