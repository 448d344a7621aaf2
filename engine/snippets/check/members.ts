// The fields, methods and constructors of a class, before any code is checked.
import { enumStatics } from '../library/enums.js';
import { libraryClass } from '../model/library-classes.js';
import { asIntrinsics } from '../model/operations.js';
import type { Expression, Statement } from '../model/tree.js';
import { arrayOf } from '../model/types.js';
import { reject, unsupported } from '../outcome/problems.js';
import type { Node } from '../syntax/node.js';
import { checkInitializer } from './arrays.js';
import { checkArguments } from './calls.js';
import { chooseConstructor } from './construction.js';
import { addField, type ClassDeclaration, type Members } from './declarations.js';
import { addMethod, declareConstructor, declareMethod, plainMethod } from './methods.js';
import { ACCESS_WORDS, accessOf, checkModifiers } from './modifiers.js';
import { checkBlock } from './parts.js';
import { completeRecord, declareComponents } from './records.js';
import { codeScope, declaredName } from './scope.js';
import { resolveType, typeNodeOf, withDimensions } from './type-names.js';
import { requireNoTypeVariables } from './type-parameters.js';
import { initializerOf } from './variables.js';

/** Gives undefined to a call made while the first is under way: a field defined by itself is no constant. */
function once(check: () => Expression): () => Expression | undefined {
  let isStarted = false;
  let value: Expression | undefined;
  return () => {
    if (isStarted) return value;
    isStarted = true;
    return (value = check());
  };
}

function declareFields(node: Node, members: Members): void {
  const { type: owner, scope } = members;
  const isConstant = owner.kind === 'interface';
  const words = checkModifiers(node, [
    'static',
    'final',
    ...(isConstant ? ['public'] : [...ACCESS_WORDS, 'transient', 'volatile']),
  ]);
  const isStatic = isConstant || !members.node || words.has('static');
  if (owner.kind === 'record' && !isStatic) reject(node, "a record's fields must be static");
  for (const declarator of node.all('VariableDeclarator')) {
    const type = withDimensions(resolveType(typeNodeOf(node), scope), declarator);
    if (isStatic) requireNoTypeVariables([type], owner, node);
    const value = initializerOf(declarator);
    if (isConstant && !value) reject(declarator, "an interface's field needs a value");
    const initializer =
      value && once(() => checkInitializer(value, type, isStatic ? members.staticScope : members.instanceScope));
    const name = declaredName(declarator.get('Definition'), scope);
    const isFinal = isConstant || words.has('final');
    addField(
      { owner, name, type, isStatic, isFinal, access: accessOf(words), initializer, declaredAt: declarator },
      declarator,
      members,
    );
  }
}

function declareEnumConstant(node: Node, members: Members): void {
  const { type, staticScope } = members;
  if (node.find('ClassBody')) unsupported(node, 'enum constants with bodies');
  checkModifiers(node, []);
  const name = declaredName(node.get('Definition'), staticScope);
  const initializer = once(() => {
    const args = checkArguments(node.find('ArgumentList'), staticScope);
    return { kind: 'new', type, at: node, enumName: name, ...chooseConstructor(type, args, node, staticScope) };
  });
  type.enumConstants.push(name);
  addField(
    { owner: type, name, type, isStatic: true, isFinal: true, access: 'public', initializer, declaredAt: node },
    node,
    members,
  );
}

function declareEnumMethods({ type }: Members, at: Node): void {
  const [values, valueOf] = asIntrinsics(enumStatics(type.name, () => type));
  addMethod({ ...plainMethod(type, 'values', [], arrayOf(type)), isStatic: true, operation: values }, type, at);
  addMethod(
    { ...plainMethod(type, 'valueOf', [libraryClass('String')], type), isStatic: true, operation: valueOf },
    type,
    at,
  );
}

function declareInitializer(node: Node, members: Members): void {
  const isStatic = node.kind === 'StaticInitializer';
  if (!isStatic && members.type.kind === 'record') reject(node, 'a record cannot have an instance initializer');
  const check = (): Statement => {
    const body = checkBlock(
      isStatic ? node.get('Block') : node,
      isStatic ? members.staticScope : members.instanceScope,
    );
    return body.completes ? body : reject(node, 'an initializer must be able to complete normally');
  };
  members.initializers.push({ isStatic, check });
}

function declareMember(node: Node, members: Members): void {
  if (node.kind === 'FieldDeclaration' || node.kind === 'ConstantDeclaration') declareFields(node, members);
  else if (node.kind === 'EnumConstant') declareEnumConstant(node, members);
  else if (node.kind === 'MethodDeclaration') members.methods.push(declareMethod(node, members));
  else if (node.kind === 'ConstructorDeclaration') members.methods.push(declareConstructor(node, members));
  else if (node.kind === 'Block' || node.kind === 'StaticInitializer') declareInitializer(node, members);
}

export function declareMembers(declaration: ClassDeclaration): Members {
  const { type, node, scope } = declaration;
  const [staticScope, instanceScope] = [type.staticInitializer, type.instanceInitializer].map((body) =>
    codeScope(scope, { kind: 'initializer', body, isStatic: body === type.staticInitializer, result: 'void' }),
  );
  const members: Members = { ...declaration, methods: [], initializers: [], staticScope, instanceScope };
  if (node && type.kind === 'record') declareComponents(node, members);
  if (node && type.kind === 'enum') declareEnumMethods(members, node);
  for (const member of declaration.members) declareMember(member, members);
  if (node && type.kind === 'record') completeRecord(node, members);
  if (node && type.kind !== 'interface' && !type.methods.some(({ name }) => name === 'new')) {
    const method = { ...plainMethod(type, 'new', [], 'void'), access: type.access };
    addMethod(method, type, node);
    members.methods.push({ method, at: node, parameters: [] });
  }
  return members;
}
