// What a name means (JLS 6.5): a variable, a field, a class or a package, in that order.
import { selfType } from '../model/generics.js';
import { isNestedInSubset, pathOf } from '../model/library-classes.js';
import { fieldsOf, fieldTypeIn } from '../model/members.js';
import type { Expression } from '../model/tree.js';
import {
  ancestry,
  ArrayType,
  type ClassType,
  type ConstantValue,
  type Field,
  isClass,
  isNamed,
  isPrimitive,
  nameOf,
} from '../model/types.js';
import { reject, type Span, unsupported } from '../outcome/problems.js';
import type { Node } from '../syntax/node.js';
import { checkValue } from './parts.js';
import { outwards, requireInstance, type Scope } from './scope.js';
import { classOrPackage, isAccessible, memberOf, type PackageName, rejectUnknown } from './type-names.js';

export type Meaning = Expression | ClassType | PackageName;

export function isValue(meaning: Meaning): meaning is Expression {
  return 'at' in meaning;
}

/** `this`, as the object that has a member found in the enclosing class `holder`. */
export function implicitThis(holder: ClassType, scope: Scope, at: Span, what: string): Expression {
  requireInstance(holder, scope, at, what);
  if (holder !== scope.owner) unsupported(at, "an inner class's use of its outer object");
  return { kind: 'this', type: selfType(holder), at };
}

export function checkSuper(node: Node, scope: Scope): Expression {
  const self = implicitThis(scope.owner, scope, node, 'variable super');
  return { ...self, type: selfType(scope.owner).superclass ?? reject(node, 'an interface has no super') } as Expression;
}

function constantOf(field: Field, scope: Scope): ConstantValue | undefined {
  if (!field.isFinal || !(isPrimitive(field.type) || isNamed(field.type, 'String'))) return undefined;
  return (field.libraryConstant?.value(scope.jdk) as ConstantValue | undefined) ?? field.initializer?.()?.constant;
}

function onlyField(fields: readonly Field[], name: Node, scope: Scope): Field | undefined {
  if (fields.length > 1) reject(name, `reference to ${name.text} is ambiguous`);
  const [field] = fields as readonly (Field | undefined)[];
  if (field?.type === 'void') unsupported(name, `${field.owner.name}.${field.name}`);
  if (field && !isAccessible(field.access, field.owner, scope))
    reject(name, `${field.name} has private access in ${field.owner.name}`);
  return field;
}

/** JLS 8.3.3, and 8.9.2 for enums. */
function rejectEarlyUse(field: Field, name: Node, scope: Scope, isAssigned: boolean): void {
  const { code, owner } = scope;
  if (field.owner !== owner || code.kind === 'method' || code.kind === 'snippet') return;
  const isEarly = field.declaredAt !== undefined && name.from < field.declaredAt.to;
  if (isEarly && !isAssigned && code.kind === 'initializer' && code.isStatic === field.isStatic) {
    reject(name, `illegal forward reference to ${field.name}`);
  }
  rejectEnumStatic(field, name, scope);
}

function rejectEnumStatic(field: Field, name: Node, scope: Scope): void {
  const { code, owner } = scope;
  const isConstructing = owner.kind === 'enum' && !code.isStatic && code.kind !== 'method';
  if (isConstructing && field.owner === owner && field.isStatic && constantOf(field, scope) === undefined) {
    reject(name, `illegal reference to static field ${field.name} from an enum's constructor or initializer`);
  }
}

function findVariable(name: Node, scope: Scope, isAssigned: boolean): Expression | undefined {
  for (const { isClassBody, owner, variables, lambda } of outwards(scope)) {
    const variable = variables.get(name.text);
    if (variable) {
      if (variable.type === 'void') reject(name, `cannot use var for ${name.text}, whose initializer refers to it`);
      if (owner !== scope.owner) unsupported(name, "a local class's use of a local variable");
      if (lambda !== scope.lambda) variable.isCaptured = true;
      return { kind: 'local', type: variable.type, at: name, variable, constant: variable.constant };
    }
    const field = isClassBody ? onlyField(fieldsOf(owner, name.text, scope.library), name, scope) : undefined;
    if (!field) continue;
    rejectEarlyUse(field, name, scope, isAssigned);
    const receiver = field.isStatic ? undefined : implicitThis(owner, scope, name, `variable ${field.name}`);
    return {
      kind: 'field',
      type: fieldTypeIn(selfType(owner), field),
      at: name,
      field,
      receiver,
      isBare: true,
      constant: constantOf(field, scope),
    };
  }
  for (const owners of scope.imports.staticOwners(name.text)) {
    const field = onlyField(
      owners.flatMap((owner) => fieldsOf(owner, name.text, scope.library)),
      name,
      scope,
    );
    if (field)
      return { kind: 'field', type: field.type, at: name, field, isBare: true, constant: constantOf(field, scope) };
  }
  return undefined;
}

function instanceField(receiver: Expression, name: Node, at: Node, scope: Scope): Expression {
  const { type } = receiver;
  if (type instanceof ArrayType && name.text === 'length') return { kind: 'length', type: 'int', at, array: receiver };
  if (typeof type === 'string') reject(name, `${type} cannot be dereferenced`);
  const found = isClass(type) ? onlyField(fieldsOf(type, name.text, scope.library), name, scope) : undefined;
  const field = found ?? reject(name, `cannot find field ${name.text} in ${nameOf(type)}`);
  rejectEnumStatic(field, name, scope);
  const isBare = at.children[0].kind === 'this' && !field.isStatic;
  return { kind: 'field', type: fieldTypeIn(type, field), at, field, receiver, isBare };
}

function selected(node: Node, scope: Scope): Meaning {
  const [left, name] = node.parts;
  if (name.kind !== 'Identifier') unsupported(node, `a qualified ${name.text}`);
  const qualifier = meaningOf(left, scope);
  if (isValue(qualifier)) return instanceField(qualifier, name, node, scope);
  const isClassName =
    'package' in qualifier ||
    ancestry(qualifier).some((owner) => owner.isLibrary && isNestedInSubset(`${pathOf(owner)}.${name.text}`));
  const field = isClassName ? undefined : onlyField(fieldsOf(qualifier, name.text, scope.library), name, scope);
  if (!field) return memberOf(qualifier, name, scope);
  if (!field.isStatic) reject(name, `non-static variable ${field.name} cannot be referenced from a static context`);
  rejectEnumStatic(field, name, scope);
  return { kind: 'field', type: field.type, at: node, field, isBare: false, constant: constantOf(field, scope) };
}

/** What stands before a dot. */
export function meaningOf(node: Node, scope: Scope): Meaning {
  if (node.kind === 'super') return checkSuper(node, scope);
  if (node.kind === 'Identifier') return findVariable(node, scope, false) ?? classOrPackage(node, scope);
  return node.kind === 'FieldAccess' ? selected(node, scope) : checkValue(node, scope);
}

/** @param isAssigned Whether the name is the left side of a plain assignment. */
export function checkName(node: Node, scope: Scope, isAssigned = false): Expression {
  if (node.kind === 'Identifier')
    return findVariable(node, scope, isAssigned) ?? reject(node, `cannot find variable ${node.text}`);
  const meaning = selected(node, scope);
  if (isValue(meaning)) return meaning;
  return 'package' in meaning ? rejectUnknown(meaning, node) : reject(node, `${meaning.name} is a class, not a value`);
}
