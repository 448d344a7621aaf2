// Functional interfaces, and the types of the functions that they stand for (JLS 9.8, 9.9).
import { unsupported } from '../outcome/problems.js';
import { erasure, hasWildcards, parameterized, rawOf, Wildcard } from './generics.js';
import { libraryClass } from './library-classes.js';
import { haveSameParameters, methodsOf } from './members.js';
import { ancestry, type ClassType, isClass, isNamed, type Library, type Method, nameOf, type Type } from './types.js';

/** Its one abstract method, as a member of the type, if it is a functional interface. */
export function functionalMethod(type: Type, library: Library): Method | undefined {
  if (!isClass(type) || type.kind !== 'interface') return undefined;
  const site = withoutWildcards(type);
  const abstractNames = ancestry(rawOf(type)).flatMap((face) =>
    face.declaredMethods(library).flatMap(({ isAbstract, name }) => (isAbstract ? [name] : [])),
  );
  const isObjects = (method: Method): boolean =>
    libraryClass('Object')
      .declaredMethods(library, method.name)
      .some((other) => haveSameParameters(other, method));
  const methods = [...new Set(abstractNames)]
    .flatMap((name) => methodsOf(site, name, library))
    .filter((method) => method.isAbstract && !isObjects(method));
  return methods.length === 1 ? methods[0] : undefined;
}

/** The parameterization that a lambda has where this one is wanted. */
export function withoutWildcards(type: ClassType): ClassType {
  if (!hasWildcards(type)) return type;
  const isBounded = type.raw.generic?.parameters.some((parameter) => !isNamed(erasure(parameter), 'Object'));
  if (isBounded) unsupported(undefined, `a function of the type ${nameOf(type)}`);
  const boundOf = (arg: Wildcard): Type => arg.upper ?? arg.lower ?? libraryClass('Object');
  return parameterized(
    type.raw,
    type.args.map((arg) => (arg instanceof Wildcard ? boundOf(arg) : arg)),
  );
}
