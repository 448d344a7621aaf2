// The parser is given a stand-in for each token rather than the source. That keeps its lexer out of the way, and
// settles the phrases that its grammar tells apart by capital letters alone, such as `(N) - 1`.
import type { Tree, TreeCursor } from '@lezer/common';
import { parser } from '@lezer/java';
import * as has from '../../core/behaviours.js';
import { type Jdk, NEWEST_JDK } from '../../core/jdk.js';
import { javac } from '../outcome/departures.js';
import type { Limits } from '../outcome/limits.js';
import { CompileError, exceed, reject, unsupported } from '../outcome/problems.js';
import { checkBrackets, mayBeTooDeep } from './nesting.js';
import { Node } from './node.js';
import { PRIMITIVE_WORDS, type Token } from './tokens.js';
import { declaresWithTypeArguments, splitClosers } from './type-arguments.js';

/** Statements, or the members of a class. */
export type Goal = 'Program' | 'ClassContent';

const parsers = {
  Program: parser.configure({ strict: true }),
  ClassContent: parser.configure({ strict: true, top: 'ClassContent' }),
};

const BEFORE_STATEMENT = new Set([';', '{', '}', ':', ')', 'else', 'do']);

/** javac reads `yield (…, …)` as a call even if the comma is within braces, unless JDK 25's sees an open `<`. */
function looksLikeArguments(tokens: readonly Token[], open: number, jdk: Jdk): boolean {
  let depth = 0;
  let isAfterLess = false;
  for (const { text } of tokens.slice(open)) {
    if (text === '(') depth++;
    if (text === ')' && --depth === 0) break;
    if (text === '<' || text === '>') isAfterLess = text === '<' && has.typeArgumentsInPatternLookahead(jdk);
    if (text === ',' && depth === 1 && !isAfterLess) return true;
  }
  return false;
}

function startsYield(tokens: readonly Token[], index: number, jdk: Jdk): boolean {
  if (tokens[index].text !== 'yield' || !BEFORE_STATEMENT.has(tokens[index - 1]?.text)) return false;
  const next = tokens[index + 1];
  if (next?.text === '(' && looksLikeArguments(tokens, index + 1, jdk) && javac('reads yield as a call')) {
    reject(tokens[index], 'javac takes this for a call of a method named yield; drop the parentheses');
  }
  if (next?.text === '++' || next?.text === '--') return tokens[index + 2]?.text !== ';';
  return next !== undefined && (next.kind !== 'symbol' || '+-(!~'.includes(next.text));
}

/** A name before the arrow of `case A, B ->`, which would also read as a lambda's parameter. */
function endsCaseLabel(tokens: readonly Token[], index: number): boolean {
  if (tokens[index + 1]?.text !== '->' || tokens[index - 1]?.text === '.') return false;
  let start = index;
  while (start > 0 && !['case', ';', '{', '}', '->', '('].includes(tokens[start].text)) start--;
  const between = (text: string): number => tokens.slice(start, index).filter((token) => token.text === text).length;
  return tokens[start].text === 'case' && between(':') <= between('?');
}

function isContextualKeyword(tokens: readonly Token[], index: number): boolean {
  const { text } = tokens[index];
  const next = tokens[index + 1];
  if (text === 'record') return next?.kind === 'name' && ['(', '<'].includes(tokens[index + 2]?.text);
  if (text === 'non') return tokens[index + 2]?.text === 'sealed';
  if (text === 'sealed') return next?.kind === 'keyword';
  return text === 'permits' && next?.kind === 'name';
}

function standIn(tokens: readonly Token[], index: number, jdk: Jdk): string {
  const { kind, text } = tokens[index];
  if (kind === 'invalid') reject(tokens[index], text);
  if (text === 'goto' || text === 'const') reject(tokens[index], `${text} is a reserved word`);
  if (kind === 'keyword' || kind === 'symbol') return text;
  if (kind !== 'name' || endsCaseLabel(tokens, index)) return '0';
  if (startsYield(tokens, index, jdk)) return 'throw';
  if (isContextualKeyword(tokens, index)) return text;
  return tokens[index + 1]?.text === '<' && (/^[A-Z]/.test(text) || declaresWithTypeArguments(tokens, index))
    ? 'X'
    : 'x';
}

function trueKind(kind: string, first: Token): string {
  if (kind === 'IntegerLiteral') return first.kind === 'name' ? 'Identifier' : 'Literal';
  return kind === 'ThrowStatement' && first.text === 'yield' ? 'YieldStatement' : kind;
}

function rejectAt(tokens: readonly Token[], token: Token | undefined): never {
  const last = tokens[tokens.length - 1];
  if (!token || token.from === token.to) reject({ from: last.to, to: last.to }, 'the source ends too soon');
  const previous = tokens[tokens.indexOf(token) - 1];
  const endsOperand =
    previous && (previous.kind === 'symbol' ? ')]'.includes(previous.text) : previous.kind !== 'keyword');
  if (endsOperand && (token.kind !== 'symbol' || token.text === '}')) {
    reject(token, `';' or an operator expected before ${token.text}`);
  }
  reject(token, `unexpected ${token.text}`);
}

/** The grammar predates JDK 21's patterns, so source that has one must not be called malformed. */
function refusePatterns(tokens: readonly Token[]): void {
  const shape = (token: Token): string =>
    token.kind === 'name' || PRIMITIVE_WORDS.includes(token.text) ? 'x' : token.text;
  tokens.forEach((token, index) => {
    if (token.text !== 'case' && token.text !== 'instanceof') return;
    const ahead = tokens
      .slice(index + 1, index + 16)
      .map(shape)
      .join('');
    if (/^x(\.x)*(<.*>)?\(/.test(ahead)) unsupported(token, 'record patterns');
    if (token.text === 'case' && /^(null,default|final|x(\.x)*(<.*>)?(\[\])*x)/.test(ahead))
      unsupported(token, 'patterns in a switch');
  });
}

function toNodes(tree: Tree, tokenAt: readonly Token[], limits: Limits): readonly Node[] {
  const convert = (cursor: TreeCursor, depth: number): Node => {
    const first = tokenAt[cursor.from];
    const last = tokenAt[Math.max(cursor.from, cursor.to - 1)];
    // A strict parse has error nodes only where the parser itself gave up on depth.
    if (depth > 2 * limits.nesting || cursor.type.isError) exceed('nesting', limits, first);
    const kind = trueKind(cursor.name, first);
    const children: Node[] = [];
    if (cursor.firstChild()) {
      do children.push(convert(cursor, depth + 1));
      while (cursor.nextSibling());
      cursor.parent();
    }
    // The grammar leaves no node for an ellipsis.
    const before = kind === 'Definition' ? tokenAt[cursor.from - 1] : undefined;
    return new Node(kind, first, last, before?.text === '...' ? [new Node('...', before, before, [])] : children);
  };
  return convert(tree.cursor(), 0).children;
}

function parseTokens(tokens: readonly Token[], goal: Goal, limits: Limits, jdk: Jdk): readonly Node[] {
  const tokenAt: Token[] = [];
  let text = '';
  tokens.forEach((token, index) => {
    text += `${standIn(tokens, index, jdk)} `;
    while (tokenAt.length < text.length) tokenAt.push(token);
  });
  let tree: Tree;
  try {
    tree = parsers[goal].parse(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    if (has.patternSwitches(jdk)) refusePatterns(tokens);
    const offset = Number(/\d+/.exec(error.message)?.[0]);
    const culprit = tokenAt.at(text[offset] === ' ' ? offset + 1 : offset);
    if (mayBeTooDeep(tokens.filter(({ from }) => !culprit || from < culprit.from))) exceed('nesting', limits, culprit);
    rejectAt(tokens, culprit);
  }
  return toNodes(tree, tokenAt, limits);
}

export function parse(tokens: readonly Token[], goal: Goal, limits: Limits, jdk: Jdk = NEWEST_JDK): readonly Node[] {
  if (tokens.length === 0) return [];
  checkBrackets(tokens, limits);
  // The arguments `a < b, c < d >> e` look like a type. Such a shift shows itself by not parsing when it is split.
  for (const shifts = new Set<number>(); ;) {
    try {
      return parseTokens(splitClosers(tokens, shifts), goal, limits, jdk);
    } catch (error) {
      const index = error instanceof CompileError ? tokens.findIndex(({ from }) => from === error.at.from) : -1;
      const shift = tokens
        .slice(Math.max(index - 1, 0), index + 1)
        .find(({ text, from }) => /^>>>?$/.test(text) && !shifts.has(from));
      if (!shift) throw error;
      shifts.add(shift.from);
    }
  }
}

/** The tokens with a semicolon after them, which makes an expression parse as a statement. */
export function terminated(tokens: readonly Token[]): Token[] {
  const { to } = tokens[tokens.length - 1];
  return [...tokens, { kind: 'symbol', text: ';', from: to, to }];
}
