import type { AnyNode } from 'acorn';
import { childrenOf } from './syntax.js';

const LONGEST_TEXT = 200;

/** The literals of some code, and the keys of its tables. */
export class Constants {
  readonly numbers = new Set<string>();
  readonly texts = new Set<string>();

  add(value: unknown): void {
    if (typeof value === 'number' || typeof value === 'bigint') this.numbers.add(String(value));
    else if (typeof value === 'string' && value.length <= LONGEST_TEXT) this.texts.add(value);
  }

  addFrom(node: AnyNode): void {
    if (node.type === 'ImportDeclaration' || (node.type === 'ExpressionStatement' && node.directive)) return;
    if (node.type === 'Literal') this.add(node.regex?.pattern ?? node.value);
    if (node.type === 'TemplateElement') this.add(node.value.cooked);
    if (node.type === 'Property' && node.key.type === 'Identifier' && /^[A-Z]/.test(node.key.name))
      this.add(node.key.name);
    for (const child of childrenOf(node)) this.addFrom(child);
  }
}
