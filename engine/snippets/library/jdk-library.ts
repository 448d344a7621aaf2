// The library as snippets see it: the catalogue's operations, and the bare names of what else the JDK has. The names
// let overload resolution choose as javac does, even where the method that it chooses is one that the engine lacks.
import type { Operation } from '../../catalogue/operation.js';
import type { Jdk } from '../../core/jdk.js';
import { type MathMode, nearestIntrinsic } from '../../math/hotspot.js';
import { libraryClass, libraryType, memberWords, pathOf, signatureTexts } from '../model/library-classes.js';
import { haveSameErasure } from '../model/members.js';
import { remembered } from '../model/remembered.js';
import { SignatureReader } from '../model/signatures.js';
import { isSubtype } from '../model/subtyping.js';
import type { ClassType, Field, Library, Method } from '../model/types.js';
import { implementationOf } from './generic/implementations.js';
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

function signed(text: string, owner: ClassType): Method {
  const method = new SignatureReader(text, libraryClass, owner.generic?.parameters).method(owner);
  return { ...method, operation: implementationOf(method) };
}

/** The methods of that name, or else all. Reading a signature takes time, and most are never asked for. */
function listMethods(owner: ClassType, jdk: Jdk, name?: string): Method[] {
  const isWanted = (text: string): boolean => name === undefined || /(\w+)\(/.exec(text)?.[1] === name;
  const words = memberWords(owner, jdk).filter((word) => word.endsWith(')') && isWanted(word));
  const methods = [
    ...words.map((word) => namedOnly(owner, word)),
    ...signatureTexts(owner, jdk)
      .filter(isWanted)
      .map((text) => signed(text, owner)),
  ];
  const operations = operationsOf(pathOf(owner), jdk).filter(
    (operation) => name === undefined || operation.name === name,
  );
  if (isSubtype(owner, libraryClass('Throwable'))) operations.push(...exceptionConstructors(owner, words, jdk));
  for (const method of operations.map((operation) => implemented(owner, operation))) {
    const index = methods.findIndex((named) => named.name === method.name && haveSameErasure(named, method));
    const named = methods[index] as Method | undefined;
    if (!named) methods.push(method);
    else if (named.typeParameters) methods[index] = { ...named, operation: named.operation ?? method.operation };
    else methods[index] = { ...method, isAbstract: named.isAbstract, isFinal: named.isFinal };
  }
  return methods;
}

/** The method, with NearestMath's function if it is one of Math's for which HotSpot has an intrinsic. */
function asOnHotSpot(method: Method, jdk: Jdk): Method {
  const { operation } = method;
  const nearest = operation?.owner === 'Math' && nearestIntrinsic(operation.name, jdk);
  return nearest ? { ...method, operation: { ...operation, engine: () => nearest } } : method;
}

class JdkLibrary implements Library {
  private readonly methods = new Map<ClassType, Map<string | undefined, Method[]>>();

  constructor(
    readonly jdk: Jdk,
    private readonly math: MathMode,
  ) {}

  methodsOf(owner: ClassType, name?: string): readonly Method[] {
    const byName = remembered(this.methods, owner, () => new Map());
    if (name !== undefined) return remembered(byName, name, () => this.methodsNamed(owner, name));
    return remembered(byName, name, () => {
      const names = new Set(listMethods(owner, this.jdk).map((method) => method.name));
      return [...names].flatMap((each) => this.methodsOf(owner, each));
    });
  }

  private methodsNamed(owner: ClassType, name: string): Method[] {
    const methods = listMethods(owner, this.jdk, name);
    return this.math === 'nearest' ? methods.map((method) => asOnHotSpot(method, this.jdk)) : methods;
  }

  fieldOf(owner: ClassType, name: string): Field | undefined {
    const field = { owner, name, isStatic: true, isFinal: true, access: 'public' } as const;
    if (owner.enumConstants.includes(name)) return { ...field, type: owner };
    const libraryConstant = constantOf(`${owner.name}.${name}`, this.jdk);
    if (libraryConstant) return { ...field, type: libraryType(libraryConstant.type), libraryConstant };
    return memberWords(owner, this.jdk).includes(`+${name}`) ? { ...field, type: 'void' } : undefined;
  }
}

const libraries = new Map<string, Library>();

export function jdkLibrary(jdk: Jdk, math: MathMode): Library {
  return remembered(libraries, `${jdk} ${math}`, () => new JdkLibrary(jdk, math));
}
