import type { Span } from '../outcome/problems.js';
import type { Token } from './tokens.js';

/** A node of the syntax tree. Kinds are @lezer/java's node names; a keyword's or a bracket's kind is its text. */
export class Node implements Span {
  constructor(
    readonly kind: string,
    readonly first: Token,
    readonly last: Token,
    readonly children: readonly Node[],
  ) {}

  get from(): number {
    return this.first.from;
  }

  get to(): number {
    return this.last.to;
  }

  /** The text of a node that is one token. */
  get text(): string {
    return this.first.text;
  }

  find(kind: string): Node | undefined {
    return this.children.find((child) => child.kind === kind);
  }

  /** A child that the grammar guarantees. */
  get(kind: string): Node {
    const child = this.find(kind);
    if (!child) throw new Error(`${this.kind} has no ${kind}`);
    return child;
  }

  all(kind: string): Node[] {
    return this.children.filter((child) => child.kind === kind);
  }

  /** The children that are not punctuation. */
  get parts(): Node[] {
    return this.children.filter((child) => !PUNCTUATION.has(child.kind));
  }
}

const PUNCTUATION = new Set('(){}[].,;:');

const STATEMENT_EXPRESSIONS = new Set([
  'AssignmentExpression',
  'UpdateExpression',
  'MethodInvocation',
  'ObjectCreationExpression',
]);

/** Whether the expression may stand alone as a statement (JLS 14.8). */
export function isStatementExpression(expression: Node): boolean {
  return STATEMENT_EXPRESSIONS.has(expression.kind);
}

export function withoutParentheses(expression: Node): Node {
  return expression.kind === 'ParenthesizedExpression' ? withoutParentheses(expression.parts[0]) : expression;
}
