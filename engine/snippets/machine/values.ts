// References at run time. Boxes, BigDecimal and the rest of the library are the engine's own objects.
import type { JavaObject } from '../../core/java-object.js';
import { libraryClass } from '../model/library-classes.js';
import type { Callable } from '../model/operations.js';
import { isSubtype } from '../model/subtyping.js';
import { type ArrayType, type ClassType, isClass, nameOf, type Type } from '../model/types.js';
import { unsupported } from '../outcome/problems.js';

/** An interned string is a JavaScript string, so that `===` is Java's `==`. Any other is a `JavaString`. */
export type Reference = string | JavaObject;

export class JavaString implements JavaObject {
  readonly javaClass = 'String';

  /** @param isFresh Whether it is surely a new object. A library method might return a shared one. */
  constructor(
    readonly text: string,
    readonly isFresh: boolean,
  ) {}
}

export function stringText(value: Reference): string {
  return typeof value === 'string' ? value : (value as JavaString).text;
}

export class JavaArray implements JavaObject {
  constructor(
    readonly type: ArrayType,
    readonly items: unknown[],
  ) {}

  get javaClass(): string {
    return nameOf(this.type);
  }
}

/** An object of the snippet's own classes, an exception, an enum constant or a bare `Object`. */
export class Instance implements JavaObject {
  /** An exception's. Undefined if the JVM would word one, and the engine does not know how. */
  declare message: Reference | null | undefined;
  declare cause: Instance | null;
  declare enumName: string;

  constructor(
    readonly type: ClassType,
    readonly fields: unknown[],
  ) {}

  get javaClass(): string {
    return this.type.name;
  }
}

/** What `getClass()` returns. */
export class ClassValue implements JavaObject {
  private static readonly known = new WeakMap<object, ClassValue>();
  readonly javaClass = 'Class';

  private constructor(readonly type: ClassType | ArrayType) {}

  static of(type: ClassType | ArrayType): ClassValue {
    if (!this.known.has(type)) this.known.set(type, new ClassValue(type));
    return this.known.get(type) as ClassValue;
  }
}

export function classOf(value: Reference): ClassType | ArrayType {
  if (value instanceof Instance || value instanceof JavaArray) return value.type;
  return libraryClass(typeof value === 'string' ? 'String' : value.javaClass);
}

export function defaultValue(type: Type): unknown {
  if (typeof type !== 'string') return null;
  return type === 'boolean' ? false : type === 'long' ? 0n : 0;
}

/** Carries a Java exception up the JavaScript stack. It is no Error, since a stack trace is slow to make. */
export class Thrown {
  constructor(readonly exception: Instance) {}
}

/** `System.exit`, which passes every `catch` and `finally`. */
export class Exit {
  constructor(readonly status: number) {}
}

export type Value = Reference | null;

/** A lambda, a method reference, or a function that the library made, such as a `Comparator`. */
export class Lambda extends Instance {
  constructor(
    type: ClassType,
    readonly call: Callable,
  ) {
    super(type, []);
  }
}

/** The object's class. That of a lambda, an iterator or a stream is the JDK's secret: only a supertype is known. */
export function exactClassOf(value: Reference): ClassType | ArrayType {
  const type = classOf(value);
  return isClass(type) && type.isAbstract && type.kind !== 'enum'
    ? unsupported(undefined, `the class of this ${type.name}`)
    : type;
}

/** @param type An erased type. */
export function isInstance(value: Reference, type: Type): boolean {
  if (isSubtype(classOf(value), type)) return true;
  if (isClass(type) && !type.isFinal) exactClassOf(value);
  return false;
}
