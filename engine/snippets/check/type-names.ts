import {
  ANY,
  extending,
  parameterized,
  rawOf,
  substitute,
  superOf,
  type TypeArgument,
  TypeVariable,
  Wildcard,
} from '../model/generics.js';
import { isKnownPackage, isNestedInSubset, libraryClass, pathOf } from '../model/library-classes.js';
import { SourceClass } from '../model/source-class.js';
import { isSubtype } from '../model/subtyping.js';
import {
  type Access,
  ancestry,
  arrayOf,
  type ClassType,
  isClass,
  isPrimitive,
  nameOf,
  type PrimitiveType,
  type Type,
} from '../model/types.js';
import { reject, type Span, unsupported } from '../outcome/problems.js';
import type { Node } from '../syntax/node.js';
import { outwards, requireInstance, type Scope } from './scope.js';

/** What stands before a dot and is neither a value nor a class. */
export interface PackageName {
  readonly package: string;
}

const PLATFORM_PACKAGE = /^(javax?|jdk|sun|com|org)\./;
const MOST_DIMENSIONS = 255;

export function isAccessible(access: Access, owner: ClassType, scope: Scope): boolean {
  return access !== 'private' || (owner instanceof SourceClass && owner.outermost === scope.owner.outermost);
}

export function memberClass(owner: ClassType, name: string): SourceClass | undefined {
  for (const ancestor of ancestry(owner).map(rawOf)) {
    const found = ancestor instanceof SourceClass ? ancestor.nested.get(name) : undefined;
    if (found && (ancestor === owner || found.access !== 'private')) return found;
  }
  return undefined;
}

export function classOrPackage(name: Node, scope: Scope): ClassType | PackageName {
  for (const { isClassBody, owner, classes } of outwards(scope)) {
    const parameter = isClassBody ? owner.generic?.parameters.find((each) => each.name === name.text) : undefined;
    if (parameter) requireInstance(owner, scope, name, `type variable ${name.text}`);
    const found = isClassBody ? (parameter ?? memberClass(owner, name.text)) : classes.get(name.text);
    if (found instanceof TypeVariable && owner !== scope.owner)
      unsupported(name, "an inner class's use of a type variable");
    if (found) return found;
  }
  return scope.imports.findClass(name.text, name) ?? { package: name.text };
}

export function memberOf(qualifier: ClassType | PackageName, name: Node, scope: Scope): ClassType | PackageName {
  if ('package' in qualifier) {
    const found = scope.imports.qualifiedClass(qualifier.package, name.text, name);
    return found ?? { package: `${qualifier.package}.${name.text}` };
  }
  const inherited = ancestry(qualifier)
    .filter(({ isLibrary }) => isLibrary)
    .map((owner) => `${pathOf(owner)}.${name.text}`);
  const path = inherited.find((each) => isNestedInSubset(each));
  if (path) return libraryClass(path);
  if (qualifier.isLibrary && qualifier.declaredField(name.text, scope.library)?.type === 'void') {
    unsupported(name, `${qualifier.name}.${name.text}`);
  }
  const found = memberClass(qualifier, name.text) ?? reject(name, `cannot find ${name.text} in ${qualifier.name}`);
  if (!isAccessible(found.access, found, scope)) reject(name, `${found.name} has private access in ${qualifier.name}`);
  return found;
}

export function rejectUnknown({ package: name }: PackageName, at: Span): never {
  if (PLATFORM_PACKAGE.test(name) && !isKnownPackage(name.slice(0, name.lastIndexOf('.')))) unsupported(at, name);
  reject(at, `cannot find symbol ${name}`);
}

export function resolveTypeArgument(node: Node, scope: Scope): TypeArgument {
  if (node.kind !== 'Wildcard') {
    const type = resolveType(node, scope);
    return isPrimitive(type) ? reject(node, `a type argument must be a reference type, not ${type}`) : type;
  }
  if (node.children.length === 0) return ANY;
  if (node.children[0].kind.endsWith('Annotation')) unsupported(node, 'type annotations');
  return (node.children[0].kind === 'super' ? superOf : extending)(resolveTypeArgument(node.children[1], scope));
}

function resolveParameterized(node: Node, scope: Scope): ClassType {
  const raw = resolveClass(node.children[0], scope);
  const args = node.get('TypeArguments').parts.map((arg) => resolveTypeArgument(arg, scope));
  const count = raw.generic?.parameters.length ?? reject(node, `${raw.name} does not take type arguments`);
  if (args.length !== count) reject(node, `wrong number of type arguments: ${raw.name} takes ${count}`);
  const type = parameterized(raw, args);
  for (const [parameter, arg] of type.substitution) {
    const bounds = ((parameter as ClassType).upperBounds ?? []).map((bound) => substitute(bound, type.substitution));
    const given = arg instanceof Wildcard ? (arg.upper ?? arg.lower) : arg;
    if (!given || bounds.every((bound) => isSubtype(given, bound))) continue;
    // The supertypes of the snippet's own types may not all be known yet.
    const isSure = given === arg && isClass(given) && given.isLibrary && !given.generic;
    if (!isSure) unsupported(node, `the bounds of ${nameOf(type)}`);
    reject(node, `the type argument ${nameOf(given)} is not within the bounds of ${nameOf(parameter)}`);
  }
  return type;
}

function resolveName(node: Node, scope: Scope): ClassType | PackageName {
  if (node.kind === 'TypeName') return classOrPackage(node, scope);
  if (node.kind === 'GenericType') return resolveParameterized(node, scope);
  if (node.kind === 'AnnotatedType' || node.parts.length > 2) unsupported(node, 'type annotations');
  if (node.kind !== 'ScopedTypeName') reject(node, 'a class is required here');
  if (node.parts[0].kind === 'GenericType') unsupported(node, 'a class nested in a parameterized type');
  return memberOf(resolveName(node.parts[0], scope), node.parts[1], scope);
}

export function resolveClass(node: Node, scope: Scope): ClassType {
  const found = resolveName(node, scope);
  return 'package' in found ? rejectUnknown(found, node) : found;
}

/** The type, with a dimension for each `[]` among the node's children. */
export function withDimensions(type: Type, node: Node): Type {
  const dimensions = node.all('Dimension');
  if (dimensions.length > MOST_DIMENSIONS) reject(node, 'the array type has too many dimensions');
  if (dimensions.length > 0 && type === 'void') reject(node, 'void is not allowed here');
  return dimensions.reduce<Type>((element) => arrayOf(element), type);
}

export function resolveType(node: Node, scope: Scope): Type {
  if (node.kind === 'void') reject(node, 'void is not allowed here');
  if (node.kind === 'PrimitiveType') return node.text as PrimitiveType;
  if (isVar(node)) reject(node, 'var is not allowed here');
  if (node.kind === 'ArrayType') return withDimensions(resolveType(node.children[0], scope), node);
  return resolveClass(node, scope);
}

export function isVar(node: Node): boolean {
  return node.kind === 'TypeName' && node.text === 'var';
}

/** The type that a declaration starts with, after any modifiers. */
export function typeNodeOf(declaration: Node): Node {
  return declaration.parts.find((part) => part.kind !== 'Modifiers' && part.kind !== 'TypeParameters') as Node;
}
