// Classes are checked in stages, since each may refer to those declared after it: names, supertypes, members, code.
import { functionalMethod } from '../model/functional.js';
import { hasWildcards, parameterized, rawOf, selfType, TypeVariable } from '../model/generics.js';
import { isLibraryFunction, libraryClass } from '../model/library-classes.js';
import { SourceClass } from '../model/source-class.js';
import { isSubtype } from '../model/subtyping.js';
import { ancestry, type ClassKind, type ClassType, isNamed, nameOf } from '../model/types.js';
import { reject, unsupported } from '../outcome/problems.js';
import type { Node } from '../syntax/node.js';
import { checkBodies } from './bodies.js';
import type { ClassDeclaration, Members } from './declarations.js';
import { declareMembers } from './members.js';
import { ACCESS_WORDS, accessOf, checkModifiers } from './modifiers.js';
import { checkInheritance } from './overriding.js';
import { declaredName, nested, outwards, type Scope } from './scope.js';
import { resolveClass } from './type-names.js';
import { bindTypeVariables, newTypeVariables } from './type-parameters.js';

/** Where a class is declared. The snippet's own classes are members of the wrapper, unless it is a whole program. */
export type Placement = 'top' | 'wrapper' | 'member' | 'local';

const KINDS = new Map<string, ClassKind>([
  ['ClassDeclaration', 'class'],
  ['InterfaceDeclaration', 'interface'],
  ['EnumDeclaration', 'enum'],
  ['RecordDeclaration', 'record'],
]);
const KIND_MODIFIERS = {
  class: ['abstract', 'final'],
  interface: ['abstract', '@FunctionalInterface'],
  enum: [],
  record: ['final'],
};
const RESTRICTED_NAMES = ['var', 'yield', 'record', 'sealed', 'permits'];

export function isClassDeclaration(node: Node): boolean {
  if (node.kind === 'AnnotationTypeDeclaration') unsupported(node, 'annotation types');
  return KINDS.has(node.kind);
}

function newClass(node: Node, scope: Scope, placement: Placement): SourceClass {
  const kind = KINDS.get(node.kind) as ClassKind;
  const outer = placement === 'top' ? undefined : scope.owner;
  const isInInterface = placement === 'member' && scope.owner.kind === 'interface';
  const access = placement === 'top' || isInInterface ? ['public'] : ACCESS_WORDS;
  const placed = placement === 'local' ? [] : [...access, ...(outer ? ['static'] : [])];
  const words = checkModifiers(node, [...KIND_MODIFIERS[kind], ...placed, 'strictfp']);
  if (node.find('Permits')) reject(node, 'only a sealed class has permits');
  const name = declaredName(node.get('Definition'), scope);
  if (RESTRICTED_NAMES.includes(name)) reject(node, `${name} cannot be the name of a class`);
  for (let next = outer; next; next = next.outer)
    if (next.name === name) reject(node, `class ${name} is already defined`);
  const prefix = placement === 'top' ? '' : placement === 'member' ? outer?.binaryName?.concat('$') : undefined;
  const type = new SourceClass(name, kind, outer, prefix?.concat(name));
  type.access = accessOf(words);
  type.isAbstract = kind === 'interface' || words.has('abstract');
  type.isFinal = kind === 'enum' || kind === 'record' || words.has('final');
  type.isLocal = placement === 'local';
  type.isInner =
    kind === 'class' && (type.isLocal || (placement === 'member' && !isInInterface && !words.has('static')));
  if (kind !== 'class')
    type.superclass =
      kind === 'interface'
        ? undefined
        : kind === 'enum'
          ? parameterized(libraryClass('Enum'), [type])
          : libraryClass('Record');
  type.define(newTypeVariables(node, scope));
  return type;
}

/** Enters the class, and those inside it, by name alone. */
export function enterClass(node: Node, outer: Scope, placement: Placement): ClassDeclaration[] {
  const type = newClass(node, outer, placement);
  const siblings = placement === 'local' ? outer.classes : outer.owner.nested;
  if (siblings.has(type.name)) reject(node, `class ${type.name} is already defined`);
  siblings.set(type.name, type);
  const scope = nested(outer, { owner: type, isClassBody: true });
  const body = (node.children.at(-1) as Node).parts;
  const members = body.flatMap((member) => (member.kind === 'EnumBodyDeclarations' ? member.parts : [member]));
  const inner = members.filter(isClassDeclaration).flatMap((member) => enterClass(member, scope, 'member'));
  return [{ type, node, members, scope }, ...inner];
}

function resolveSuperclass(node: Node, scope: Scope): ClassType {
  const parent = resolveClass(node, scope);
  if (parent instanceof TypeVariable || hasWildcards(parent)) reject(node, `cannot inherit from ${nameOf(parent)}`);
  const raw = rawOf(parent);
  if (parent.kind === 'interface')
    reject(node, `${parent.name} is an interface, which a class implements rather than extends`);
  if (parent.isFinal || isNamed(parent, 'Record')) reject(node, `cannot inherit from ${parent.name}`);
  if (raw instanceof SourceClass && raw.isInner && !raw.isLocal) unsupported(node, 'extending an inner class');
  const isOpen = isNamed(parent, 'Object') || isNamed(parent, 'Number') || isSubtype(parent, libraryClass('Throwable'));
  return !parent.isLibrary || isOpen ? parent : unsupported(node, `extending ${parent.name}`);
}

function resolveInterface(node: Node, type: SourceClass, scope: Scope): ClassType {
  const isLibrary =
    node.kind === 'TypeName' &&
    scope.imports.has(node.text) &&
    ![...outwards(scope)].some(({ owner, classes }) => owner.nested.has(node.text) || classes.has(node.text));
  if (isLibrary && ['Serializable', 'Cloneable'].includes(node.text)) return libraryClass(node.text);
  const face = resolveClass(node, scope);
  if (face.kind !== 'interface') reject(node, `${face.name} is not an interface`);
  if (hasWildcards(face)) reject(node, 'the type arguments of a supertype cannot be wildcards');
  const isOpen = !face.isLibrary || isLibraryFunction(face) || (isNamed(face, 'Comparable') && type.kind !== 'enum');
  return isOpen ? face : unsupported(node, `implementing ${face.name}`);
}

function resolveSupertypes({ type, node, scope }: ClassDeclaration): void {
  if (!node) return;
  const parameters = type.generic?.parameters ?? [];
  const outer = bindTypeVariables(node, parameters, scope.parent as Scope);
  const acyclic = (parent: ClassType): ClassType => {
    const dependencies = ancestry(parent)
      .map(rawOf)
      .flatMap((next) => (next instanceof SourceClass ? [next, next.outer] : []));
    return dependencies.includes(type) ? reject(node, `cyclic inheritance involving ${type.name}`) : parent;
  };
  const superclass = node.find('Superclass');
  const parent = superclass && acyclic(resolveSuperclass(superclass.children[1], outer));
  if (parent && type.generic && isSubtype(parent, libraryClass('Throwable')))
    reject(node, 'a generic class cannot be an exception');
  const list = (node.find('SuperInterfaces') ?? node.find('ExtendsInterfaces'))?.get('InterfaceTypeList').parts ?? [];
  type.define(
    parameters,
    parent,
    list.map((face) => acyclic(resolveInterface(face, type, outer))),
  );
  if (new Set(type.interfaces.map(rawOf)).size < list.length) reject(node, 'repeated interface');
}

function requireOneParameterization({ type, node }: ClassDeclaration): void {
  const supertypes = ancestry(selfType(type));
  if (node && new Set(supertypes.map(rawOf)).size < supertypes.length)
    reject(node, `${type.name} inherits one interface with different type arguments`);
}

function requireFunctional({ type, node, scope }: ClassDeclaration): void {
  const saysSo = node?.find('Modifiers')?.children.some(({ last }) => last.text === 'FunctionalInterface');
  if (node && saysSo && !functionalMethod(selfType(type), scope.library))
    reject(node, `${type.name} is not a functional interface`);
}

export function checkClasses(declarations: readonly ClassDeclaration[]): void {
  declarations.forEach(resolveSupertypes);
  const members: Members[] = declarations.map(declareMembers);
  declarations.forEach(requireOneParameterization);
  members.forEach(checkInheritance);
  declarations.forEach(requireFunctional);
  members.forEach(checkBodies);
}

export function checkLocalClass(node: Node, scope: Scope): void {
  const name = node.get('Definition').text;
  for (const { isClassBody, classes } of outwards(scope)) {
    if (isClassBody) break;
    if (classes.has(name)) reject(node, `class ${name} is already defined`);
  }
  checkClasses(enterClass(node, scope, 'local'));
}
