// A snippet's syntax as the reducers need it. The parser recovers from errors, so a snippet that does not compile
// shrinks too.
import type { SyntaxNode } from '@lezer/common';
import { parser } from '@lezer/java';
import { outline } from '../../../engine/snippets/syntax/outline.js';

export interface Phrase {
  /** The grammar's name for it. */
  readonly kind: string;
  readonly from: number;
  readonly to: number;
  readonly text: string;
  readonly children: readonly Phrase[];
  readonly parent?: Phrase;
  /** Where the top-level statement or member around it starts. */
  readonly partFrom: number;
}

export interface Syntax {
  readonly source: string;
  /** The top-level members and statements, and the last expression, in order. */
  readonly parts: readonly { readonly from: number; readonly to: number }[];
  /** Every phrase that may be changed, outermost first. */
  readonly phrases: readonly Phrase[];
}

/** Gives snippets that may be simpler. Most will not compile, or not show the fault; both sides are asked. */
export type Reducer = (syntax: Syntax) => string[];

const memberParser = parser.configure({ top: 'ClassContent' });

const EXPRESSION = /Expression$|Literal$|^(Identifier|FieldAccess|ArrayAccess|MethodInvocation|TextBlock|null)$/;
const STATEMENT = /Statement$|Declaration$|^(Block|StaticInitializer|ExplicitConstructorInvocation)$/;
const LOOP = /^(For|While|Do)Statement$/;
const LOOP_GUARD = /^if \([^;]*\+\+[^;]*\) (break|throw)/;

export function isExpression({ kind, parent }: Phrase): boolean {
  return EXPRESSION.test(kind) && !(kind === 'Identifier' && /MethodName|Label$/.test(parent?.kind ?? ''));
}

export function isStatement({ kind }: Phrase): boolean {
  return STATEMENT.test(kind);
}

export function descendants(phrase: Phrase): Phrase[] {
  return phrase.children.flatMap((child) => [child, ...descendants(child)]);
}

export function replaced(source: string, { from, to }: { from: number; to: number }, text = ''): string {
  return source.slice(0, from) + text + source.slice(to);
}

/** What makes a loop end is left alone: a candidate that ran for ever would cost seconds on each side. */
function endsLoop({ kind, text, parent }: Phrase): boolean {
  if (LOOP.test(parent?.kind ?? ''))
    return kind === 'ForSpec' || kind === 'ParenthesizedExpression' || /\+\+/.test(text);
  return LOOP.test(parent?.parent?.kind ?? '') && LOOP_GUARD.test(text);
}

function changeable(phrase: Phrase): Phrase[] {
  const isBody = phrase.kind === 'Block';
  if (endsLoop(phrase) && !isBody) return [];
  return [...(endsLoop(phrase) ? [] : [phrase]), ...phrase.children.flatMap(changeable)];
}

export function readSyntax(source: string): Syntax {
  const { imports, members, statements, result } = outline(source);
  const parts = [...imports, ...members, ...statements, ...(result ? [result] : [])].sort((a, b) => a.from - b.from);
  const phrases = parts.flatMap((part) => {
    const convert = (node: SyntaxNode, parent?: Phrase): Phrase => {
      const [from, to] = [node.from, node.to].map((offset) => Math.min(part.from + offset, part.to));
      const children: Phrase[] = [];
      const phrase = { kind: node.name, from, to, text: source.slice(from, to), children, parent, partFrom: part.from };
      for (let child = node.firstChild; child; child = child.nextSibling) children.push(convert(child, phrase));
      return phrase;
    };
    const text = source.slice(part.from, part.to);
    const isMember = members.some((member) => member === part);
    const tree = isMember ? memberParser.parse(text) : parser.parse(part === result ? `${text};` : text);
    return convert(tree.topNode).children.flatMap(changeable);
  });
  return { source, parts, phrases };
}
