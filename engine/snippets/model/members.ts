// What a class has, by declaring or inheriting it (JLS 8.2).
import { erasure, hasWildcards, ParameterizedType, rawOf, selfType, substitute, supertypeAs } from './generics.js';
import { isLibraryFunction, libraryClass } from './library-classes.js';
import { capture, isSubtype } from './subtyping.js';
import { ancestry, type ClassType, type Field, type Library, type Member, type Method, type Type } from './types.js';

function isInheritedBy(member: Member, type: ClassType): boolean {
  return member.owner === rawOf(type) || member.access !== 'private';
}

/** A library method that is known by name only. */
export function isMissing(method: Method): boolean {
  const isFunction = method.isAbstract && method.name !== 'equals' && isLibraryFunction(method.owner);
  return method.owner.isLibrary && !method.operation && !isFunction;
}

/** Whether one overrides the other, or would if it were inherited (JLS 8.4.2). */
export function haveSameParameters(a: Method, b: Method): boolean {
  if (a.params.length !== b.params.length) return false;
  const [mine, theirs] = [a, b].map(({ typeParameters = [] }) => typeParameters);
  const renamed = new Map(theirs.map((parameter, index) => [parameter, mine[index] ?? erasure(parameter)]));
  const isAlike = (type: Type, other: Type): boolean =>
    type === substitute(other, renamed) || type === erasure(other) || erasure(type) === other;
  return a.params.every((type, index) => isAlike(type, b.params[index]));
}

export function haveSameErasure(a: Method, b: Method): boolean {
  return (
    a.params.length === b.params.length && a.params.every((type, index) => erasure(type) === erasure(b.params[index]))
  );
}

function supersedes(method: Method, earlier: Method): boolean {
  // The catalogue declares a method once, though the JDK may declare it again in a subclass.
  if (isMissing(earlier) || isMissing(method)) return isMissing(earlier) && !isMissing(method);
  return earlier.owner.kind === 'interface' && isSubtype(method.owner, earlier.owner);
}

/** The methods of that name, one for each list of parameters. */
export function methodsOf(type: ClassType, name: string, library: Library): Method[] {
  if (name === 'new') return [...type.declaredMethods(library, name)];
  const found: Method[] = [];
  for (const owner of new Set([...ancestry(type), libraryClass('Object')])) {
    // The bound of a type variable may have wildcards, as in `T extends Comparable<? super T>`.
    const isWild = hasWildcards(owner) && owner.raw.declaredMethods(library, name).length > 0;
    for (const method of (isWild ? (capture(owner) as ClassType) : owner).declaredMethods(library, name)) {
      if (!isInheritedBy(method, type)) continue;
      if (method.isStatic && owner.kind === 'interface' && owner !== type) continue;
      const rival = found.findIndex((earlier) => haveSameParameters(earlier, method));
      if (rival < 0) found.push(method);
      else if (supersedes(method, found[rival])) found[rival] = method;
    }
  }
  return found;
}

/** The method that an object of the class runs when `method` is called on it. */
export function overrideIn(type: ClassType, method: Method, library: Library): Method {
  const inherited = supertypeAs(selfType(type), method.owner)?.declaredMethods(library, method.name) ?? [];
  const member = inherited.find(({ declaration }) => declaration === method) ?? method;
  const found = methodsOf(selfType(type), method.name, library).find((other) => haveSameParameters(other, member));
  return found && !isMissing(found) ? found : method;
}

/** The fields of that name. There are several if it is inherited twice, which is ambiguous. */
export function fieldsOf(type: ClassType, name: string, library: Library): Field[] {
  const declared = type.declaredField(name, library);
  if (declared) return [declared];
  const supertypes = type.superclass ? [type.superclass, ...type.interfaces] : type.interfaces;
  const inherited = new Set(supertypes.flatMap((supertype) => fieldsOf(supertype, name, library)));
  return [...inherited].filter((field) => isInheritedBy(field, type));
}

/** The field's type as a member of `site`, which gives its class's type arguments. */
export function fieldTypeIn(site: Type, { type, owner, isStatic }: Field): Type {
  if (isStatic || !owner.generic) return type;
  const holder = capture(supertypeAs(capture(site), owner) ?? owner);
  return holder instanceof ParameterizedType ? substitute(type, holder.substitution) : erasure(type);
}
