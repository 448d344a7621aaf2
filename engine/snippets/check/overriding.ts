// Overriding and hiding (JLS 8.4.8), and the duty to implement abstract methods.
import { rawOf, selfType } from '../model/generics.js';
import { libraryClass } from '../model/library-classes.js';
import { haveSameErasure, haveSameParameters, isMissing, methodsOf } from '../model/members.js';
import { isSubtype, isUncheckedSubtype } from '../model/subtyping.js';
import { ancestry, type ClassType, isNamed, isReference, type Method, signatureOf } from '../model/types.js';
import { reject, type Span, unsupported } from '../outcome/problems.js';
import type { Members } from './declarations.js';
import { isUnchecked } from './exceptions.js';
import { isWeaker } from './modifiers.js';

/** Every method that the class's supertypes declare for it to inherit, implement or override. */
function inheritedMethods({ type, scope }: Members): Method[] {
  const ancestors = new Set([...ancestry(selfType(type)), libraryClass('Object')]);
  return [...ancestors].flatMap((ancestor) => {
    const declared = rawOf(ancestor) === type ? [] : ancestor.declaredMethods(scope.library);
    const isInherited = ({ name, access, isStatic }: Method): boolean =>
      name !== 'new' && access !== 'private' && !(isStatic && ancestor.kind === 'interface');
    return declared.filter(isInherited);
  });
}

function objection(method: Method, inherited: Method): string | undefined {
  if (inherited.isFinal) return 'it is final';
  if (method.isStatic !== inherited.isStatic) return 'only one of them is static';
  if (isWeaker(method.access, inherited.access)) return `it is ${inherited.access}, and access cannot be weakened`;
  const returnsSubtype =
    isReference(method.result) &&
    (isSubtype(method.result, inherited.result) || isUncheckedSubtype(method.result, inherited.result));
  if (method.result !== inherited.result && !returnsSubtype) return 'the return types differ';
  const isAllowed = (type: ClassType): boolean =>
    isUnchecked(type) || inherited.throws.some((other) => isSubtype(type, other));
  return method.throws.every(isAllowed) ? undefined : 'it does not throw that exception';
}

function checkOverride(method: Method, inherited: Method, at: Span): void {
  const name = `${inherited.owner.name}.${signatureOf(inherited)}`;
  if (isMissing(inherited) && !inherited.isFinal && !inherited.isAbstract) unsupported(at, `overriding ${name}`);
  if (method.typeParameters?.length || inherited.typeParameters?.length)
    unsupported(at, `overriding the generic method ${name}`);
  const reason = objection(method, inherited);
  if (reason) reject(at, `${signatureOf(method)} cannot override ${name}: ${reason}`);
}

function checkImplemented(inherited: Method, { type, scope }: Members, at: Span): void {
  const method = methodsOf(selfType(type), inherited.name, scope.library).find((other) =>
    haveSameParameters(other, inherited),
  );
  const isLacking = !method || (method.isAbstract && !isNamed(method.owner, 'Record'));
  if (isLacking && !type.isAbstract)
    reject(at, `${type.name} is not abstract, and does not implement ${signatureOf(inherited)}`);
  if (
    !method ||
    (method.declaration ?? method) === (inherited.declaration ?? inherited) ||
    method.owner === type ||
    inherited.owner.kind !== 'interface'
  )
    return;
  if (method.owner.kind !== 'interface')
    return method.isAbstract || method.owner.isLibrary ? undefined : checkOverride(method, inherited, at);
  if (!isSubtype(method.owner, inherited.owner))
    unsupported(at, `inheriting ${signatureOf(method)} from two interfaces`);
}

export function checkInheritance(members: Members): void {
  const { type, node, methods } = members;
  const inherited = inheritedMethods(members);
  for (const { method, at, saysOverride } of methods) {
    const overridden = inherited.filter((other) => other.name === method.name && haveSameParameters(other, method));
    if (['clone', 'finalize'].includes(method.name) && method.params.length === 0)
      unsupported(at, `overriding Object.${method.name}`);
    if (type.kind === 'interface' && !method.isAbstract && overridden.some(({ owner }) => isNamed(owner, 'Object'))) {
      reject(at, "an interface cannot implement Object's methods");
    }
    for (const other of overridden) checkOverride(method, other, at);
    const clashes = (other: Method): boolean =>
      other.name === method.name && haveSameErasure(other.declaration ?? other, method);
    const isExact = (other: Method): boolean => method.params.every((param, index) => param === other.params[index]);
    if (inherited.some((other) => clashes(other) && !overridden.includes(other)))
      reject(at, `name clash: ${signatureOf(method)} has the erasure of a method that it does not override`);
    if (!overridden.every(isExact)) unsupported(at, `overriding ${method.name} with raw types`);
    const isAccessor = method.params.length === 0 && type.components.some(({ name }) => name === method.name);
    if (saysOverride && (method.isStatic || (overridden.length === 0 && !isAccessor)))
      reject(at, `${signatureOf(method)} overrides nothing`);
    if (method.isAbstract && !type.isAbstract)
      reject(at, `${type.name} is not abstract, but ${signatureOf(method)} is`);
  }
  for (const method of inherited) {
    if (node && (method.isAbstract || method.owner.kind === 'interface'))
      checkImplemented(method, members, node.get('Definition'));
  }
}
