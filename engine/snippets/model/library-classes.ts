// The JDK's classes as types. Their members come from a `Library`.
import { findClass } from '../../catalogue/index.js';
import { BOX_OF, isPrimitive as isPrimitiveName } from '../../catalogue/types.js';
import type { Jdk } from '../../core/jdk.js';
import { MEMBERS, PACKAGES, SHAPES } from './jdk-names.generated.js';
import {
  arrayOf,
  type ClassKind,
  type ClassType,
  type Field,
  type Library,
  type Method,
  type PrimitiveType,
  type Type,
} from './types.js';

const entry = (table: Record<string, string>, key: string): string | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;

function wordsFor(jdk: Jdk, text = ''): string[] {
  return text.split(' ').flatMap((word) => {
    const [name, jdks] = word.split('@');
    return name !== '' && (jdks === undefined || jdks.includes(String(jdk))) ? [name] : [];
  });
}

export function isKnownPackage(name: string): boolean {
  return Object.hasOwn(PACKAGES, name);
}

export function packageHas(packageName: string, className: string, jdk: Jdk): boolean {
  const names = ` ${entry(PACKAGES, packageName) ?? ''} `;
  const start = names.indexOf(` ${className}@`);
  if (start < 0) return names.includes(` ${className} `) || findClass(className)?.package === packageName;
  return wordsFor(jdk, names.slice(start, names.indexOf(' ', start + 1))).length > 0;
}

class LibraryClass implements ClassType {
  readonly isLibrary = true;
  readonly kind: ClassKind;
  readonly isFinal: boolean;
  readonly isAbstract: boolean;
  readonly superclass: ClassType | undefined;
  readonly interfaces: readonly ClassType[];
  readonly enumConstants: readonly string[];

  constructor(readonly name: string) {
    const declared = findClass(name);
    const presumed = declared
      ? `${declared.constants ? '!enum Enum' : `class ${declared.extends ?? 'Object'}`}`
      : '?interface';
    const [shape, ...supertypes] = (entry(SHAPES, name) ?? presumed).split(' ');
    this.kind = shape.replace(/\W/, '') as ClassKind;
    this.isFinal = shape.startsWith('!');
    this.isAbstract = shape.startsWith('?');
    const parents = supertypes.map(libraryClass);
    this.superclass = this.kind === 'interface' ? undefined : parents.shift();
    this.interfaces = parents;
    this.enumConstants = declared?.constants ?? [];
  }

  get binaryName(): string {
    return `${Object.keys(PACKAGES).find((name) => packageHas(name, this.name, 25))}.${this.name}`;
  }

  declaredMethods(library: Library): readonly Method[] {
    return library.methodsOf(this);
  }

  declaredField(name: string, library: Library): Field | undefined {
    return library.fieldOf(this, name);
  }
}

const classes = new Map<string, ClassType>();

export function libraryClass(name: string): ClassType {
  let type = classes.get(name);
  if (!type) classes.set(name, (type = new LibraryClass(name)));
  return type;
}

/** The type that a catalogue id spells. */
export function libraryType(name: string): Type {
  if (name.endsWith('[]')) return arrayOf(libraryType(name.slice(0, -2)));
  return name === 'void' || isPrimitiveName(name) ? name : libraryClass(name);
}

export function boxOf(type: PrimitiveType): ClassType {
  return libraryClass(BOX_OF[type]);
}

/** Whether every member of the class is known by name, so that any other name is an error. */
export function hasKnownMembers(type: ClassType): boolean {
  return !type.isLibrary || Object.hasOwn(SHAPES, type.name);
}

/** Whether a snippet may name the class. */
export function isInSubset(name: string): boolean {
  if (name === 'List' || name === 'Class' || name === 'Enum') return false;
  return Object.hasOwn(SHAPES, name) || findClass(name) !== undefined;
}

/** The public members that the JDK's class declares, as the generated table spells them. */
export function memberWords(type: ClassType, jdk: Jdk): string[] {
  return wordsFor(jdk, entry(MEMBERS, type.name));
}

/** Whether the JDK's class declares the member, such as `equals(Object)`, itself. */
export function jdkDeclares(type: ClassType, member: string, jdk: Jdk): boolean {
  return memberWords(type, jdk).some((word) => word.replace(/^\W/, '') === member);
}
