import { isReifiable } from '../model/generics.js';
import type { Expression } from '../model/tree.js';
import { ArrayType, nameOf, type Type } from '../model/types.js';
import { reject, type Span, unsupported } from '../outcome/problems.js';
import type { Node } from '../syntax/node.js';
import { assign } from './conversions.js';
import { checkArgument, checkValue } from './parts.js';
import type { Scope } from './scope.js';
import { resolveType, withDimensions } from './type-names.js';

export function requireReifiable(type: Type, at: Span): void {
  if (type instanceof ArrayType) return requireReifiable(type.element, at);
  if (!isReifiable(type)) reject(at, `generic array creation: an array of ${nameOf(type)} cannot be made`);
}

/** What follows the `=` of a declaration: an expression, or braces around an array's elements. */
export function checkInitializer(node: Node, type: Type, scope: Scope): Expression {
  if (node.kind !== 'ArrayInitializer') return assign(checkArgument(node, scope), type);
  if (!(type instanceof ArrayType)) reject(node, `illegal initializer for ${nameOf(type)}`);
  requireReifiable(type, node);
  const doubled = node.children.find((child, index) => child.kind === ',' && node.children[index - 1].kind === ',');
  if (doubled) reject(doubled, 'unexpected ,');
  return {
    kind: 'arrayLiteral',
    type,
    at: node,
    elements: node.parts.map((part) => checkInitializer(part, type.element, scope)),
  };
}

export function checkNewArray(node: Node, scope: Scope): Expression {
  if (node.children[1].kind.endsWith('Annotation')) unsupported(node, 'type annotations');
  const type = withDimensions(resolveType(node.children[1], scope), node) as ArrayType;
  requireReifiable(type, node);
  const sizes = node.all('Dimension').map((dimension) => dimension.parts.at(-1));
  const given = sizes.filter((size) => size !== undefined);
  const elements = node.find('ArrayInitializer');
  if (elements && given.length > 0) reject(node, 'an array cannot have both a length and an initializer');
  if (elements) return checkInitializer(elements, type, scope);
  if (given.length === 0 || sizes.slice(0, given.length).includes(undefined)) reject(node, 'array dimension missing');
  return { kind: 'newArray', type, at: node, lengths: given.map((size) => assign(checkValue(size, scope), 'int')) };
}

export function checkElement(node: Node, scope: Scope): Expression {
  const [array, index] = node.parts.map((part) => checkValue(part, scope));
  if (!(array.type instanceof ArrayType)) reject(node, `array required, but ${nameOf(array.type)} found`);
  return { kind: 'element', type: array.type.element, at: node, array, index: assign(index, 'int') };
}
