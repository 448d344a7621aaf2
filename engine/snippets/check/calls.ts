// Method calls (JLS 15.12) and `new` (JLS 15.9).
import { IntersectionType } from '../model/intersection.js';
import { hasKnownMembers, libraryClass } from '../model/library-classes.js';
import { isMissing, methodsOf } from '../model/members.js';
import { SourceClass } from '../model/source-class.js';
import type { Expression } from '../model/tree.js';
import {
  ancestry,
  ArrayType,
  type ClassType,
  isClass,
  isReference,
  isSubtype,
  type Method,
  signatureOf,
  type Type,
} from '../model/types.js';
import { reject, type Span, unsupported } from '../outcome/problems.js';
import type { Node } from '../syntax/node.js';
import { assign, boxed } from './conversions.js';
import { implicitThis, isValue, meaningOf } from './names.js';
import { type Resolution, resolveOverload } from './overloads.js';
import { checkValue } from './parts.js';
import { outwards, requireInstance, type Scope } from './scope.js';
import { isAccessible, rejectUnknown, resolveClass } from './type-names.js';

/** Object's protected methods, which the table of the JDK's names leaves out. */
const PROTECTED_METHODS = ['clone', 'finalize'];
/** Interfaces that the table leaves out, but that the common supertype of two values often has. */
const INTERFACE_METHODS: Record<string, readonly string[]> = {
  Cloneable: [],
  Comparable: ['compareTo'],
  Constable: ['describeConstable'],
  ConstantDesc: ['resolveConstantDesc'],
  Serializable: [],
};

export function checkArguments(list: Node | undefined, scope: Scope): Expression[] {
  return list ? list.parts.map((arg) => checkValue(arg, scope)) : [];
}

function choose(
  name: string,
  methods: readonly Method[],
  args: readonly Expression[],
  at: Span,
  scope: Scope,
): Resolution {
  const accessible = methods.filter(({ access, owner }) => isAccessible(access, owner, scope));
  if (accessible.length === 0) reject(at, `${signatureOf(methods[0])} has private access in ${methods[0].owner.name}`);
  const resolution = resolveOverload(name, accessible, args, at);
  const { method } = resolution;
  if (isMissing(method))
    unsupported(at, `${method.name === 'new' ? 'new ' : `${method.owner.name}.`}${signatureOf(method)}`);
  for (const type of method.throws) scope.thrown.push({ type, at });
  return resolution;
}

export function chooseConstructor(type: ClassType, args: readonly Expression[], at: Span, scope: Scope): Resolution {
  const constructors = methodsOf(type, 'new', scope.library);
  if (constructors.length > 0) return choose(type.name, constructors, args, at, scope);
  return hasKnownMembers(type)
    ? reject(at, `${type.name} has no public constructor`)
    : unsupported(at, `new ${type.name}`);
}

function mayHaveUnlisted(type: ClassType, name: string): boolean {
  if (type instanceof IntersectionType) return type.bounds.some((bound) => mayHaveUnlisted(bound, name));
  if (type.isLibrary && Object.hasOwn(INTERFACE_METHODS, type.name)) return INTERFACE_METHODS[type.name].includes(name);
  return !hasKnownMembers(type);
}

function requireMethods(type: ClassType, name: Node, scope: Scope): Method[] {
  const methods = methodsOf(type, name.text, scope.library);
  if (methods.length > 0) return methods;
  const isOpaque = type.isAbstract && name.text === 'compareTo' && isSubtype(type, libraryClass('Comparable'));
  if (isOpaque || mayHaveUnlisted(type, name.text) || PROTECTED_METHODS.includes(name.text))
    unsupported(name, `${type.name}.${name.text}`);
  reject(name, `cannot find method ${name.text} in ${type.name}`);
}

/** The few generic methods in the subset take their result's type from an argument. */
function resultType({ operation, result }: Method, [first]: readonly Expression[]): Type {
  const isGeneric = /^(Arrays\.copyOf(Range)?\(Object|Objects\.requireNonNull)/.test(operation?.id ?? '');
  if (!isGeneric) return result;
  const isPlain = first.type !== 'null' && !('isPoly' in first && first.isPoly);
  return isPlain ? boxed(first.type) : unsupported(first.at, 'the inference of a type argument');
}

function callOf(
  { method, args }: Resolution,
  given: readonly Expression[],
  at: Span,
  receiver?: Expression,
  isSuper = false,
): Expression {
  if (receiver && method.operation?.id === 'Enum.compareTo(Enum)') assign(given[0], receiver.type);
  const isVirtual = !method.isStatic && !isSuper && method.access !== 'private';
  return { kind: 'call', type: resultType(method, given), at, method, receiver, args, isVirtual };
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

function unqualifiedCall(node: Node, name: Node, scope: Scope): Expression {
  if (name.text === 'yield') reject(name, 'a method named yield must be qualified');
  const args = checkArguments(node.get('ArgumentList'), scope);
  for (const { isClassBody, owner } of outwards(scope)) {
    const methods = isClassBody ? methodsOf(owner, name.text, scope.library) : [];
    if (methods.length === 0) continue;
    const resolution = choose(name.text, methods, args, node, scope);
    const { method } = resolution;
    return callOf(
      resolution,
      args,
      node,
      method.isStatic ? undefined : implicitThis(owner, scope, name, `method ${signatureOf(method)}`),
    );
  }
  const imported = importedMethods(name.text, scope);
  if (imported.length > 0) return callOf(choose(name.text, imported, args, node, scope), args, node);
  return PROTECTED_METHODS.includes(name.text)
    ? unsupported(name, `Object.${name.text}`)
    : reject(name, `cannot find method ${name.text}`);
}

function instanceCall(node: Node, receiver: Expression, name: Node, scope: Scope): Expression {
  const { type } = receiver;
  if (!isReference(type) || type === 'null') reject(name, `${type} cannot be dereferenced`);
  const args = checkArguments(node.get('ArgumentList'), scope);
  if (type instanceof ArrayType && name.text === 'clone' && args.length === 0)
    return { kind: 'arrayClone', type, at: node, array: receiver };
  const resolution = choose(
    name.text,
    requireMethods(isClass(type) ? type : libraryClass('Object'), name, scope),
    args,
    node,
    scope,
  );
  const { method } = resolution;
  const isSuper = node.children[0].kind === 'super';
  if (isSuper && method.isAbstract) reject(name, `abstract method ${signatureOf(method)} cannot be called directly`);
  if (method.isStatic && method.owner.kind === 'interface')
    reject(name, "an interface's static method must be called by the interface's name");
  return callOf(resolution, args, node, receiver, isSuper);
}

export function checkCall(node: Node, scope: Scope): Expression {
  const name = node.get('MethodName');
  const [first, second] = node.parts;
  if (first === name) return unqualifiedCall(node, name, scope);
  if (second !== name) unsupported(second, second.kind === 'super' ? 'a qualified super' : 'type arguments');
  const qualifier = meaningOf(first, scope);
  if (isValue(qualifier)) return instanceCall(node, qualifier, name, scope);
  if ('package' in qualifier) rejectUnknown(qualifier, first);
  const args = checkArguments(node.get('ArgumentList'), scope);
  const resolution = choose(name.text, requireMethods(qualifier, name, scope), args, node, scope);
  if (resolution.method.isStatic) return callOf(resolution, args, node);
  reject(name, `non-static method ${signatureOf(resolution.method)} cannot be referenced from a static context`);
}

function requireOuterObject(type: SourceClass, at: Span, scope: Scope): void {
  const holder = [...outwards(scope)].find(({ owner }) => ancestry(owner).includes(type.outer as SourceClass));
  if (!holder) reject(at, `an enclosing instance that contains ${type.name} is required`);
  requireInstance(holder.owner, scope, at, 'variable this');
}

export function checkNew(node: Node, scope: Scope): Expression {
  const [keyword, typeNode] = node.children;
  if (node.find('ClassBody')) unsupported(node, 'anonymous classes');
  if (keyword.kind !== 'new' || node.children.length !== 3) unsupported(node, 'this form of new');
  const type = resolveClass(typeNode, scope);
  if (type.kind === 'enum') reject(node, 'an enum cannot be instantiated');
  if (type.isAbstract) reject(node, `${type.name} is abstract, and cannot be instantiated`);
  if (type instanceof SourceClass && type.isInner && !type.isLocal) requireOuterObject(type, node, scope);
  return {
    kind: 'new',
    type,
    at: node,
    ...chooseConstructor(type, checkArguments(node.get('ArgumentList'), scope), node, scope),
  };
}
