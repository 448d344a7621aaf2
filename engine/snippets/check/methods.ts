// The headers of methods and constructors.
import { haveSameErasure } from '../model/members.js';
import type { SourceClass } from '../model/source-class.js';
import { arrayOf, type Method, signatureOf, type Type } from '../model/types.js';
import { reject, unsupported } from '../outcome/problems.js';
import type { Node } from '../syntax/node.js';
import type { ClassDeclaration, MethodDeclaration, Parameter } from './declarations.js';
import { resolveException } from './exceptions.js';
import { ACCESS_WORDS, accessOf, checkModifiers, isFinalVariable, rejectCombination } from './modifiers.js';
import { declaredName, type Scope } from './scope.js';
import { resolveType, typeNodeOf, withDimensions } from './type-names.js';
import { bindTypeVariables, newTypeVariables, requireNoTypeVariables } from './type-parameters.js';

export function plainMethod(owner: SourceClass, name: string, params: readonly Type[], result: Type): Method {
  return {
    owner,
    name,
    params,
    result,
    varargs: false,
    isStatic: false,
    isFinal: false,
    isAbstract: false,
    access: 'public',
    throws: [],
  };
}

export function addMethod(method: Method, owner: SourceClass, at: Node): void {
  if (owner.methods.some((other) => other.name === method.name && haveSameErasure(other, method))) {
    reject(at, `${signatureOf(method)} is already defined`);
  }
  owner.methods.push(method);
}

/** Formal parameters, or a record's components. */
export function checkParameters(list: Node, scope: Scope): Parameter[] {
  return list.parts.map((node, index, all) => {
    if (node.kind === 'ReceiverParameter') unsupported(node, 'receiver parameters');
    const declarator = node.find('VariableDeclarator') ?? node;
    const name = declarator.get('Definition');
    const isVariadic = name.find('...') !== undefined;
    if (isVariadic && (index < all.length - 1 || name.to < node.to))
      reject(node, 'a varargs parameter must be last, and a plain name');
    const type = resolveType(typeNodeOf(node), scope);
    return {
      name,
      type: isVariadic ? arrayOf(type) : withDimensions(type, node),
      isFinal: isFinalVariable(node),
      isVariadic,
    };
  });
}

export function signatureFrom(parameters: readonly Parameter[]): Pick<Method, 'params' | 'varargs'> {
  return { params: parameters.map(({ type }) => type), varargs: parameters.some(({ isVariadic }) => isVariadic) };
}

function declare(node: Node, { type, scope }: ClassDeclaration, traits: Partial<Method>): MethodDeclaration {
  const parameters = checkParameters(node.get('FormalParameters'), scope);
  const throws =
    node
      .find('Throws')
      ?.parts.slice(1)
      .map((name) => resolveException(name, scope)) ?? [];
  const method = { ...plainMethod(type, 'new', [], 'void'), ...signatureFrom(parameters), throws, ...traits };
  addMethod(method, type, node.get('Definition'));
  return { method, at: node.get('Definition'), parameters, block: node.find('Block') ?? node.find('ConstructorBody') };
}

export function declareMethod(node: Node, around: ClassDeclaration): MethodDeclaration {
  const typeParameters = newTypeVariables(node, around.scope);
  const header = bindTypeVariables(node, typeParameters, around.scope);
  const declaration = { ...around, scope: header };
  const { type, scope } = declaration;
  const isInInterface = type.kind === 'interface';
  const own = isInInterface ? ['public', 'private', 'default'] : [...ACCESS_WORDS, 'final', 'synchronized', 'native'];
  const words = checkModifiers(node, [...own, 'abstract', 'static', 'strictfp', '@Override', '@SafeVarargs']);
  if (!declaration.node) words.add('static');
  if (isInInterface && !['default', 'static', 'private'].some((word) => words.has(word))) words.add('abstract');
  rejectCombination(words, 'abstract', 'private static synchronized strictfp', node);
  const isAbstract = words.has('abstract');
  if (isAbstract === (node.find('Block') !== undefined))
    reject(node, isAbstract ? 'an abstract method cannot have a body' : 'missing method body');
  const resultNode = typeNodeOf(node);
  const declared = declare(node, declaration, {
    name: declaredName(node.get('Definition'), scope),
    result: withDimensions(resultNode.kind === 'void' ? 'void' : resolveType(resultNode, scope), node),
    isStatic: words.has('static'),
    isFinal: words.has('final'),
    isAbstract,
    typeParameters,
    access: accessOf(words, isInInterface ? 'public' : 'package'),
  });
  if (words.has('static')) requireNoTypeVariables([declared.method.result, ...declared.method.params], type, node);
  const isSafe = declared.method.varargs && ['static', 'final', 'private'].some((word) => words.has(word));
  if (words.has('@SafeVarargs') && !isSafe)
    reject(node, '@SafeVarargs needs a varargs method that cannot be overridden');
  return { ...declared, header, saysOverride: words.has('@Override') };
}

export function constructorAccess(node: Node, type: SourceClass): Method['access'] {
  if (node.get('Definition').text !== type.name) reject(node, 'invalid method declaration; a return type is required');
  return accessOf(checkModifiers(node, type.kind === 'enum' ? ['private'] : ACCESS_WORDS));
}

export function declareConstructor(node: Node, declaration: ClassDeclaration): MethodDeclaration {
  if (node.find('TypeParameters')) unsupported(node, 'generic constructors');
  return declare(node, declaration, { access: constructorAccess(node, declaration.type) });
}
