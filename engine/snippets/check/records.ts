// What a record has without declaring it, and the rules for what it declares instead (JLS 8.10).
import { haveSameParameters } from '../model/members.js';
import type { Expression } from '../model/tree.js';
import type { Field } from '../model/types.js';
import { reject } from '../outcome/problems.js';
import type { Node } from '../syntax/node.js';
import { addField, type Members, type MethodDeclaration } from './declarations.js';
import { addMethod, checkParameters, constructorAccess, plainMethod, signatureFrom } from './methods.js';
import { checkModifiers, isWeaker } from './modifiers.js';

const RESERVED = ['clone', 'finalize', 'getClass', 'hashCode', 'notify', 'notifyAll', 'toString', 'wait'];

export function declareComponents(node: Node, members: Members): void {
  const header = node.get('RecordHeader');
  for (const component of header.parts) checkModifiers(component, []);
  for (const { name, type } of checkParameters(header, members.scope)) {
    if (RESERVED.includes(name.text)) reject(name, `${name.text} cannot be the name of a record component`);
    const field: Field = {
      owner: members.type,
      name: name.text,
      type,
      isStatic: false,
      isFinal: true,
      access: 'private',
    };
    addField(field, name, members);
    members.type.components.push(field);
  }
}

function completeAccessor(field: Field, at: Node, { type, methods }: Members): void {
  const own = methods.find(({ method }) => method.name === field.name && method.params.length === 0);
  if (own) {
    const { access, result, isStatic, throws } = own.method;
    if (access === 'public' && result === field.type && !isStatic && throws.length === 0) return;
    reject(own.at, `the accessor ${field.name} must be public, return its component's type and declare no exception`);
  }
  const value: Expression = {
    kind: 'field',
    type: field.type,
    at,
    field,
    receiver: { kind: 'this', type, at },
    isBare: true,
  };
  const body = { statements: [{ kind: 'return', at, value, completes: false } as const], size: 1 };
  const accessor = plainMethod(type, field.name, [], field.type);
  addMethod(accessor, type, at);
  type.bodies.set(accessor, body);
}

export function callsConstructor({ block }: MethodDeclaration): string | undefined {
  return block?.find('ExplicitConstructorInvocation')?.text;
}

function checkCanonical(declaration: MethodDeclaration, varargs: boolean, { type }: Members): void {
  const { method, parameters, at } = declaration;
  if (isWeaker(method.access, type.access)) reject(at, 'the canonical constructor must be as accessible as its record');
  if (method.throws.length > 0 || callsConstructor(declaration))
    reject(at, 'a canonical constructor cannot declare exceptions or call another constructor');
  if (method.varargs !== varargs || parameters.some(({ name }, index) => name.text !== type.components[index].name)) {
    reject(at, "the canonical constructor's parameters must be the record's components");
  }
}

export function completeRecord(node: Node, members: Members): void {
  const { type, methods } = members;
  const parameters = checkParameters(node.get('RecordHeader'), members.scope);
  const canonical = { ...plainMethod(type, 'new', [], 'void'), ...signatureFrom(parameters), access: type.access };
  const addCompact = (at: Node, block?: Node): void => {
    const method = block ? { ...canonical, access: constructorAccess(at, type) } : canonical;
    addMethod(method, type, at);
    methods.push({ method, at, parameters, block, isCompact: true });
  };
  for (const member of members.members)
    if (member.kind === 'CompactConstructorDeclaration') addCompact(member, member.get('Block'));
  if (!type.methods.some((method) => method.name === 'new' && haveSameParameters(method, canonical))) addCompact(node);
  for (const declaration of methods.filter(({ method }) => method.name === 'new')) {
    if (haveSameParameters(declaration.method, canonical)) checkCanonical(declaration, canonical.varargs, members);
    else if (callsConstructor(declaration) !== 'this')
      reject(declaration.at, "a record's other constructors must call this(...)");
  }
  for (const field of type.components) completeAccessor(field, node, members);
}
