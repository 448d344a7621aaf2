// The JDK's classes as types. Their members come from a `Library`.
import { findClass } from '../../catalogue/index.js';
import { BOX_OF } from '../../catalogue/types.js';
import { type Jdk, NEWEST_JDK } from '../../core/jdk.js';
import { erasedMethod, erasure, rawOf, TypeVariable } from './generics.js';
import { MEMBERS, PACKAGES, SHAPES, SIGNATURES } from './jdk-names.generated.js';
import { remembered } from './remembered.js';
import { SignatureReader } from './signatures.js';
import {
  type ClassKind,
  type ClassType,
  type Field,
  type GenericClass,
  isClass,
  type Library,
  type Method,
  type PrimitiveType,
  type Type,
} from './types.js';

const entry = (table: Record<string, string>, key: string): string | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;

function wordsFor(jdk: Jdk, text = '', separator = ' '): string[] {
  return text.split(separator).flatMap((word) => {
    const [name, jdks] = word.split('@');
    return name !== '' && (jdks === undefined || jdks.includes(String(jdk))) ? [name] : [];
  });
}

export function isKnownPackage(name: string): boolean {
  return Object.hasOwn(PACKAGES, name);
}

const packageClasses = /* @__PURE__ */ new Map<string, Set<string>>();

export function packageHas(packageName: string, className: string, jdk: Jdk): boolean {
  const text = entry(PACKAGES, packageName);
  const listed = text && remembered(packageClasses, `${jdk} ${packageName}`, () => new Set(wordsFor(jdk, text)));
  if (listed && listed.has(className)) return true;
  return findClass(className)?.package === packageName && !` ${text}`.includes(` ${className}@`);
}

/** The catalogue has no nested classes. */
const NESTED_ENUMS = { 'NumberFormat.Style': 'SHORT LONG' };

class LibraryClass implements ClassType {
  readonly isLibrary = true;
  readonly name: string;
  readonly kind: ClassKind;
  readonly isFinal: boolean;
  readonly isAbstract: boolean;
  readonly enumConstants: readonly string[];
  superclass: ClassType | undefined;
  interfaces: readonly ClassType[] = [];
  generic?: GenericClass;

  /** @param path Its name, after those of any classes that it is nested in. */
  constructor(readonly path: string) {
    this.name = path.slice(path.lastIndexOf('.') + 1);
    const declared = findClass(path);
    const presumed = declared
      ? `${declared.constants ? `!enum Enum<${path}>` : `class ${declared.extends ?? 'Object'}`}`
      : '?interface';
    const [shape, ...supertypes] = (entry(SHAPES, path) ?? presumed).split(' ');
    const [kind, ...variables] = shape.match(/\w+/g) as string[];
    this.kind = kind as ClassKind;
    this.isFinal = shape.startsWith('!');
    this.isAbstract = shape.startsWith('?');
    this.enumConstants = declared?.constants ?? entry(NESTED_ENUMS, path)?.split(' ') ?? [];
    // Its supertypes may mention it, as in `Integer implements Comparable<Integer>`.
    classes.set(path, this);
    this.inherit(supertypes, variables);
  }

  get binaryName(): string {
    const [outer] = this.path.split('.');
    const home = Object.keys(PACKAGES).find((name) => packageHas(name, outer, NEWEST_JDK)) ?? 'java.util';
    return `${home}.${this.path.replaceAll('.', '$')}`;
  }

  declaredMethods(library: Library, name?: string): readonly Method[] {
    const methods = library.methodsOf(this, name);
    return this.generic ? methods.map(erasedMethod) : methods;
  }

  declaredField(name: string, library: Library): Field | undefined {
    return library.fieldOf(this, name);
  }

  private inherit(supertypes: readonly string[], variables: readonly string[]): void {
    const parameters = variables.map((name) =>
      Object.assign(new TypeVariable(name), { upperBounds: [libraryClass('Object')] }),
    );
    const declaredMethods = (library: Library, name?: string): readonly Method[] => library.methodsOf(this, name);
    const declared = {
      parameters,
      superclass: undefined as ClassType | undefined,
      interfaces: [] as ClassType[],
      declaredMethods,
    };
    if (parameters.length > 0) this.generic = declared;
    declared.interfaces = supertypes.map(
      (text) => new SignatureReader(text, libraryClass, parameters).type() as ClassType,
    );
    if (this.kind !== 'interface') declared.superclass = declared.interfaces.shift();
    this.superclass = this.generic ? declared.superclass && erasure(declared.superclass) : declared.superclass;
    this.interfaces = this.generic ? declared.interfaces.map(erasure) : declared.interfaces;
  }
}

const classes = new Map<string, ClassType>();

/** @param path `Integer`, or `Map.Entry`. */
export function libraryClass(path: string): ClassType {
  return classes.get(path) ?? new LibraryClass(path);
}

export function pathOf(type: ClassType): string {
  const raw = rawOf(type);
  return raw instanceof LibraryClass ? raw.path : raw.name;
}

/** The type that a catalogue id spells. */
export function libraryType(name: string): Type {
  return classes.get(name) ?? new SignatureReader(name, libraryClass).type();
}

export function boxOf(type: PrimitiveType): ClassType {
  return libraryClass(BOX_OF[type]);
}

/** Whether every member of the class is known by name, so that any other name is an error. */
export function hasKnownMembers(type: ClassType): boolean {
  return !type.isLibrary || Object.hasOwn(SHAPES, pathOf(type));
}

/** Whether a snippet may name the class. */
export function isInSubset(name: string): boolean {
  if (['Class', 'Enum', 'BaseStream'].includes(name)) return false;
  return Object.hasOwn(SHAPES, name) || findClass(name) !== undefined;
}

const membersByClass = /* @__PURE__ */ new Map<string, readonly string[]>();

/** The public members that the JDK's class declares, as the generated table spells them. */
export function memberWords(type: ClassType, jdk: Jdk): readonly string[] {
  const path = pathOf(type);
  return remembered(membersByClass, `${jdk} ${path}`, () => wordsFor(jdk, entry(MEMBERS, path)));
}

/** The class's methods that have to do with generic types, as Java would declare them. */
export function signatureTexts(type: ClassType, jdk: Jdk): string[] {
  return wordsFor(jdk, entry(SIGNATURES, pathOf(type)), '; ');
}

/** Whether the JDK's class declares the member, such as `equals(Object)`, itself. */
export function jdkDeclares(type: ClassType, member: string, jdk: Jdk): boolean {
  return memberWords(type, jdk).some((word) => word.replace(/^\W/, '') === member);
}

/** Whether a snippet may name the nested class, such as `Map.Entry`. */
export function isNestedInSubset(path: string): boolean {
  return Object.hasOwn(SIGNATURES, path);
}

/** Whether it is one of the JDK's functional interfaces that the engine lets a snippet implement. */
export function isLibraryFunction(type: Type): boolean {
  if (!isClass(type) || !type.isLibrary) return false;
  return (
    ['Comparator', 'Runnable', 'Callable'].includes(type.name) ||
    packageHas('java.util.function', type.name, NEWEST_JDK)
  );
}
