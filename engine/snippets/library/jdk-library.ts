// The library as snippets see it: the catalogue's operations, and the bare names of what else the JDK has. The names
// let overload resolution choose as javac does, even where the method that it chooses is one that the engine lacks.
import type { Operation } from '../../catalogue/operation.js';
import type { Jdk } from '../../core/jdk.js';
import { libraryClass, libraryType, memberWords } from '../model/library-classes.js';
import { remembered } from '../model/remembered.js';
import {
  type ClassType,
  type Field,
  haveSameParameters,
  isSubtype,
  type Library,
  type Method,
} from '../model/types.js';
import { constantOf, operationsOf } from './operations.js';
import { exceptionConstructors } from './throwables.js';

function namedOnly(owner: ClassType, word: string): Method {
  const [, mark, name, list] = /^(\W?)(\w+)\((.*)\)$/.exec(word) as RegExpExecArray;
  return {
    owner,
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

function implemented(owner: ClassType, operation: Operation): Method {
  return {
    owner,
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

function listMethods(owner: ClassType, jdk: Jdk): Method[] {
  const words = memberWords(owner, jdk).filter((word) => word.endsWith(')'));
  const operations = [...operationsOf(owner.name, jdk)];
  if (isSubtype(owner, libraryClass('Throwable'))) operations.push(...exceptionConstructors(owner, words, jdk));
  const methods = words.map((word) => namedOnly(owner, word));
  for (const method of operations.map((operation) => implemented(owner, operation))) {
    const index = methods.findIndex((named) => named.name === method.name && haveSameParameters(named, method));
    if (index < 0) methods.push(method);
    else methods[index] = { ...method, isAbstract: methods[index].isAbstract, isFinal: methods[index].isFinal };
  }
  return methods;
}

class JdkLibrary implements Library {
  private readonly methods = new Map<ClassType, Method[]>();

  constructor(readonly jdk: Jdk) {}

  methodsOf(owner: ClassType): readonly Method[] {
    return remembered(this.methods, owner, () => listMethods(owner, this.jdk));
  }

  fieldOf(owner: ClassType, name: string): Field | undefined {
    const field = { owner, name, isStatic: true, isFinal: true, access: 'public' } as const;
    if (owner.enumConstants.includes(name)) return { ...field, type: owner };
    const libraryConstant = constantOf(`${owner.name}.${name}`, this.jdk);
    if (libraryConstant) return { ...field, type: libraryType(libraryConstant.type), libraryConstant };
    return memberWords(owner, this.jdk).includes(`+${name}`) ? { ...field, type: 'void' } : undefined;
  }
}

const libraries = new Map<Jdk, Library>();

export function jdkLibrary(jdk: Jdk): Library {
  return remembered(libraries, jdk, () => new JdkLibrary(jdk));
}
