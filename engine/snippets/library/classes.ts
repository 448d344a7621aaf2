// The library as snippets see it: the catalogue's operations, and the bare names of what else the JDK has. The names
// let overload resolution choose as javac does, even where the method that it chooses is one that the engine lacks.
import { findClass } from '../../catalogue/index.js';
import type { Operation } from '../../catalogue/operation.js';
import { BOX_OF, isPrimitive as isPrimitiveName } from '../../catalogue/types.js';
import type { Jdk } from '../../core/jdk.js';
import { arrayOf, type ClassKind, type ClassType, type Field, haveSameParameters, isSubtype } from '../model/types.js';
import type { Method, PrimitiveType, Type } from '../model/types.js';
import { MEMBERS, PACKAGES, SHAPES } from './jdk-names.generated.js';
import { constantOf, operationsOf } from './operations.js';
import { exceptionConstructors } from './throwables.js';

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
  private readonly methods = new Map<Jdk, Method[]>();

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

  declaredMethods(jdk: Jdk): readonly Method[] {
    let methods = this.methods.get(jdk);
    if (!methods) this.methods.set(jdk, (methods = this.listMethods(jdk)));
    return methods;
  }

  declaredField(name: string, jdk: Jdk): Field | undefined {
    const field = { owner: this, name, isStatic: true, isFinal: true, access: 'public' } as const;
    if (this.enumConstants.includes(name)) return { ...field, type: this };
    const libraryConstant = constantOf(`${this.name}.${name}`, jdk);
    if (libraryConstant) return { ...field, type: libraryType(libraryConstant.type), libraryConstant };
    const members = entry(MEMBERS, this.name) ?? '';
    const isNamed = members.includes(`+${name}`) && wordsFor(jdk, members).includes(`+${name}`);
    return isNamed ? { ...field, type: 'void' } : undefined;
  }

  private listMethods(jdk: Jdk): Method[] {
    const words = wordsFor(jdk, entry(MEMBERS, this.name)).filter((word) => word.endsWith(')'));
    const operations = [...operationsOf(this.name, jdk)];
    if (isSubtype(this, libraryClass('Throwable'))) operations.push(...exceptionConstructors(this, words, jdk));
    const methods = words.map((word) => this.namedOnly(word));
    for (const method of operations.map((operation) => this.implemented(operation))) {
      const index = methods.findIndex((named) => named.name === method.name && haveSameParameters(named, method));
      if (index < 0) methods.push(method);
      else methods[index] = { ...method, isAbstract: methods[index].isAbstract, isFinal: methods[index].isFinal };
    }
    return methods;
  }

  private namedOnly(word: string): Method {
    const [, mark, name, list] = /^(\W?)(\w+)\((.*)\)$/.exec(word) as RegExpExecArray;
    return {
      owner: this,
      name,
      params: list === '' ? [] : list.replace('...', '[]').split(',').map(libraryType),
      varargs: list.endsWith('...'),
      result: 'void',
      isStatic: mark === '+',
      isAbstract: mark === '?',
      isFinal: mark === '!',
      access: 'public',
      throws: [],
    };
  }

  private implemented(operation: Operation): Method {
    return {
      owner: this,
      name: operation.name,
      params: operation.params.slice(operation.kind === 'instance' ? 1 : 0).map(libraryType),
      varargs: operation.varargs,
      result: libraryType(operation.result),
      isStatic: operation.kind === 'static',
      isAbstract: false,
      isFinal: false,
      access: 'public',
      throws: operation.throws === undefined ? [] : [libraryClass(operation.throws)],
      operation,
    };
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

/** Whether the JDK's class declares the member, such as `equals(Object)`, itself. */
export function jdkDeclares(type: ClassType, member: string, jdk: Jdk): boolean {
  return wordsFor(jdk, entry(MEMBERS, type.name)).some((word) => word.replace(/^\W/, '') === member);
}
