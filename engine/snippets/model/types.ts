// Java's static types. Each is one object or one string, so `===` compares them.
import type { Constant, Operation } from '../../catalogue/operation.js';
import { BOX_OF, type PrimitiveType } from '../../catalogue/types.js';
import type { Jdk } from '../../core/jdk.js';
import type { Span } from '../outcome/problems.js';

export type { PrimitiveType };
export type Type = PrimitiveType | 'void' | 'null' | ClassType | ArrayType;

export type ConstantValue = boolean | number | bigint | string;

export type Access = 'private' | 'package' | 'protected' | 'public';

export interface Member {
  readonly owner: ClassType;
  readonly name: string;
  readonly isStatic: boolean;
  readonly isFinal: boolean;
  readonly access: Access;
}

export interface Field extends Member {
  readonly type: Type;
  /** Set for a library class's field that the engine has. */
  readonly libraryConstant?: Constant;
  /** Its name and initializer in the source. */
  readonly declaredAt?: Span;
  /** Its initializer, checked on first use, since a constant may be used before it is declared. */
  readonly initializer?: () => { readonly constant?: ConstantValue } | undefined;
}

/** A method, or a constructor, whose name is `new`. */
export interface Method extends Member {
  readonly typeParameters?: readonly ClassType[];
  /** The method as its class declares it, if this is that with other types in place of its variables. */
  readonly declaration?: Method;
  /** Without the receiver. A varargs parameter is an array. */
  readonly params: readonly Type[];
  readonly varargs: boolean;
  readonly result: Type;
  readonly isAbstract: boolean;
  readonly throws: readonly ClassType[];
  /** What runs it, for a library method. One that the engine lacks has none. */
  readonly operation?: Operation;
}

/** The members of one JDK's classes. */
export interface Library {
  readonly jdk: Jdk;
  methodsOf(type: ClassType, name?: string): readonly Method[];
  fieldOf(type: ClassType, name: string): Field | undefined;
}

export type ClassKind = 'class' | 'interface' | 'enum' | 'record';

export interface ClassType {
  readonly isLibrary: boolean;
  readonly name: string;
  /** As `Class.getName` gives it. Undefined where that depends on how the JVM side wraps the snippet. */
  readonly binaryName: string | undefined;
  readonly kind: ClassKind;
  readonly isFinal: boolean;
  readonly isAbstract: boolean;
  readonly superclass: ClassType | undefined;
  readonly interfaces: readonly ClassType[];
  readonly enumConstants: readonly string[];
  /** The types that an intersection is made of. */
  readonly bounds?: readonly ClassType[];
  /** A type variable's. */
  readonly upperBounds?: readonly ClassType[];
  /** Set for a generic class, which as a type is its own erasure. */
  readonly generic?: GenericClass;
  /** The name with its type arguments. */
  readonly spelling?: string;
  /** Those of that name, or else all. */
  declaredMethods(library: Library, name?: string): readonly Method[];
  declaredField(name: string, library: Library): Field | undefined;
}

/** What a generic class declares, in terms of its type parameters. */
export interface GenericClass extends Pick<ClassType, 'superclass' | 'interfaces' | 'declaredMethods'> {
  readonly parameters: readonly ClassType[];
}

export class ArrayType {
  readonly kind = 'array';

  constructor(readonly element: Type) {}
}

const primitiveArrays = new Map<Type, ArrayType>();
const referenceArrays = new WeakMap<ClassType | ArrayType, ArrayType>();

export function arrayOf(element: Type): ArrayType {
  const known = typeof element === 'string' ? primitiveArrays.get(element) : referenceArrays.get(element);
  if (known) return known;
  const array = new ArrayType(element);
  if (typeof element === 'string') primitiveArrays.set(element, array);
  else referenceArrays.set(element, array);
  return array;
}

export function isPrimitive(type: Type): type is PrimitiveType {
  return typeof type === 'string' && type !== 'void' && type !== 'null';
}

/** A class, an array or the type of `null`. */
export function isReference(type: Type): type is ClassType | ArrayType | 'null' {
  return typeof type !== 'string' || type === 'null';
}

export function isClass(type: Type): type is ClassType {
  return typeof type !== 'string' && !(type instanceof ArrayType);
}

/** Whether it is the library's class of that name, and not a snippet's own. */
export function isNamed(type: Type, name: string): boolean {
  return isClass(type) && type.isLibrary && type.name === name;
}

export function isNumeric(type: Type): type is Exclude<PrimitiveType, 'boolean'> {
  return isPrimitive(type) && type !== 'boolean';
}

export function isIntegral(type: Type): boolean {
  return isNumeric(type) && type !== 'float' && type !== 'double';
}

const PRIMITIVE_OF = new Map<string, PrimitiveType>(
  Object.entries(BOX_OF).map(([primitive, box]) => [box, primitive as PrimitiveType]),
);

/** The primitive that a box holds; any other type unchanged. */
export function unboxed(type: Type): Type {
  if (!isClass(type)) return type;
  const inherited = (type.upperBounds ?? type.bounds) && type.superclass && unboxed(type.superclass);
  return (type.isLibrary ? PRIMITIVE_OF.get(type.name) : inherited && isPrimitive(inherited) && inherited) || type;
}

export function nameOf(type: Type): string {
  if (typeof type === 'string') return type;
  return type instanceof ArrayType ? `${nameOf(type.element)}[]` : (type.spelling ?? type.name);
}

export function signatureOf(method: Method): string {
  return `${method.name === 'new' ? method.owner.name : method.name}(${method.params.map(nameOf).join(', ')})`;
}

/** A class and all its supertypes: the superclasses, nearest first, and then the interfaces. */
export function ancestry(type: ClassType): ClassType[] {
  const found = new Set<ClassType>();
  for (let next: ClassType | undefined = type; next; next = next.superclass) found.add(next);
  for (const ancestor of found) for (const face of ancestor.interfaces) found.add(face);
  return [...found];
}
