// Method calls (JLS 15.12).
import { selfType, substitute, substituteIn, Wildcard } from '../model/generics.js';
import { hasKnownMembers, libraryClass } from '../model/library-classes.js';
import { methodsOf } from '../model/members.js';
import { capture, isSubtype, isUncheckedSubtype } from '../model/subtyping.js';
import type { Expression } from '../model/tree.js';
import { ArrayType, type ClassType, isClass, type Method, signatureOf, type Type } from '../model/types.js';
import { reject, type Span, unsupported } from '../outcome/problems.js';
import type { Node } from '../syntax/node.js';
import { invocation } from './invocations.js';
import { implicitThis, isValue, meaningOf } from './names.js';
import { type Resolution, resolveOverload } from './overloads.js';
import { checkArgument } from './parts.js';
import type { Argument } from './poly.js';
import { outwards, type Scope } from './scope.js';
import { isAccessible, rejectUnknown, resolveTypeArgument } from './type-names.js';

/** Object's protected methods, which the table of the JDK's names leaves out. */
const PROTECTED_METHODS = ['clone', 'finalize'];
/** Interfaces that the table leaves out, but that the common supertype of two values often has. */
const INTERFACE_METHODS: Record<string, readonly string[]> = {
  Cloneable: [],
  Constable: ['describeConstable'],
  ConstantDesc: ['resolveConstantDesc'],
  Serializable: [],
};

export function checkArguments(list: Node | undefined, scope: Scope): Argument[] {
  return list ? list.parts.map((arg) => checkArgument(arg, scope)) : [];
}

export function accessible(methods: readonly Method[], at: Span, scope: Scope): Method[] {
  const found = methods.filter(({ access, owner }) => isAccessible(access, owner, scope));
  return found.length > 0
    ? found
    : reject(at, `${signatureOf(methods[0])} has private access in ${methods[0].owner.name}`);
}

function mayHaveUnlisted(type: ClassType, name: string): boolean {
  const bounds = type.bounds ?? type.upperBounds;
  if (bounds) return bounds.some((bound) => mayHaveUnlisted(bound, name));
  if (type.isLibrary && Object.hasOwn(INTERFACE_METHODS, type.name)) return INTERFACE_METHODS[type.name].includes(name);
  return !hasKnownMembers(type);
}

function requireMethods(type: ClassType, name: Node, scope: Scope): Method[] {
  const methods = methodsOf(type, name.text, scope.library);
  if (methods.length > 0) return methods;
  if (mayHaveUnlisted(type, name.text) || PROTECTED_METHODS.includes(name.text))
    unsupported(name, `${type.name}.${name.text}`);
  reject(name, `cannot find method ${name.text} in ${type.name}`);
}

/** The methods of that name that the code may call on the type. */
export function methodsOn(type: ClassType | ArrayType, name: Node, scope: Scope): Method[] {
  const site = isClass(type) ? (capture(type) as ClassType) : libraryClass('Object');
  return accessible(requireMethods(site, name, scope), name, scope);
}

export function callOf(
  resolution: Resolution,
  at: Span,
  scope: Scope,
  receiver?: Expression,
  isSuper = false,
): Argument {
  return invocation(resolution, at, scope, (method, args, type) => {
    const isVirtual = !method.isStatic && !isSuper && method.access !== 'private';
    return { kind: 'call', type, at, method, receiver, args, isVirtual };
  });
}

/** The methods with the type arguments that are written before their name, as in `List.<Long>of()`. */
function withTypeArguments(methods: readonly Method[], list: Node | undefined, scope: Scope): readonly Method[] {
  if (!list) return methods;
  const args = list.parts.map((arg) => resolveTypeArgument(arg, scope));
  if (args.length === 0 || args.some((arg) => arg instanceof Wildcard))
    reject(list, "a method's type arguments must be types");
  const fitting = methods.flatMap((method) => {
    const { typeParameters = [] } = method;
    if (typeParameters.length === 0) return [method];
    const substitution = new Map(typeParameters.map((parameter, index) => [parameter, args[index]]));
    const isWithin =
      (arg: Type) =>
      (bound: Type): boolean =>
        [substitute(bound, substitution)].some((upper) => isSubtype(arg, upper) || isUncheckedSubtype(arg, upper));
    const fits =
      typeParameters.length === args.length &&
      typeParameters.every(({ upperBounds = [] }, index) => upperBounds.every(isWithin(args[index] as Type)));
    return fits ? [substituteIn(method, substitution)] : [];
  });
  return fitting.length > 0 ? fitting : reject(list, `${methods[0].name} does not take these type arguments`);
}

function importedMethods(name: string, scope: Scope): Method[] {
  const [named, starred] = scope.imports
    .staticOwners(name)
    .map((owners) =>
      owners.flatMap((owner) => methodsOf(owner, name, scope.library)).filter(({ isStatic }) => isStatic),
    );
  if (named.length > 0 && starred.some((method) => !named.includes(method)))
    unsupported(undefined, `${name}, imported from several classes`);
  return named.length > 0 ? named : starred;
}

function unqualifiedCall(node: Node, name: Node, scope: Scope): Argument {
  if (name.text === 'yield') reject(name, 'a method named yield must be qualified');
  const args = checkArguments(node.get('ArgumentList'), scope);
  for (const { isClassBody, owner } of outwards(scope)) {
    const methods = isClassBody ? methodsOf(selfType(owner), name.text, scope.library) : [];
    if (methods.length === 0) continue;
    const resolution = resolveOverload(name.text, accessible(methods, node, scope), args, node);
    const { method } = resolution;
    return callOf(
      resolution,
      node,
      scope,
      method.isStatic ? undefined : implicitThis(owner, scope, name, `method ${signatureOf(method)}`),
    );
  }
  const imported = importedMethods(name.text, scope);
  if (imported.length > 0) return callOf(resolveOverload(name.text, imported, args, node), node, scope);
  return PROTECTED_METHODS.includes(name.text)
    ? unsupported(name, `Object.${name.text}`)
    : reject(name, `cannot find method ${name.text}`);
}

function resolveOn(type: ClassType | ArrayType, node: Node, scope: Scope): Resolution {
  const name = node.get('MethodName');
  const args = checkArguments(node.get('ArgumentList'), scope);
  return resolveOverload(
    name.text,
    withTypeArguments(methodsOn(type, name, scope), node.find('TypeArguments'), scope),
    args,
    node,
  );
}

function instanceCall(node: Node, receiver: Expression, name: Node, scope: Scope): Argument {
  const { type } = receiver;
  if (typeof type === 'string') reject(name, `${type} cannot be dereferenced`);
  if (type instanceof ArrayType && name.text === 'clone' && node.get('ArgumentList').parts.length === 0)
    return { kind: 'arrayClone', type, at: node, array: receiver };
  const resolution = resolveOn(type, node, scope);
  const { method } = resolution;
  const isSuper = node.children[0].kind === 'super';
  if (isSuper && method.isAbstract) reject(name, `abstract method ${signatureOf(method)} cannot be called directly`);
  if (method.isStatic && method.owner.kind === 'interface')
    reject(name, "an interface's static method must be called by the interface's name");
  return callOf(resolution, node, scope, receiver, isSuper);
}

export function checkCall(node: Node, scope: Scope): Argument {
  const name = node.get('MethodName');
  const [first, second] = node.parts;
  if (first === name) return unqualifiedCall(node, name, scope);
  if (second.kind === 'super') unsupported(second, 'a qualified super');
  const qualifier = meaningOf(first, scope);
  if (isValue(qualifier)) return instanceCall(node, qualifier, name, scope);
  if ('package' in qualifier) rejectUnknown(qualifier, first);
  const resolution = resolveOn(qualifier, node, scope);
  if (resolution.method.isStatic) return callOf(resolution, node, scope);
  reject(name, `non-static method ${signatureOf(resolution.method)} cannot be referenced from a static context`);
}
