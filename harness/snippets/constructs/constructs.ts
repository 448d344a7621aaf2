// What is left of a shrunk program, by which one of a compiler's faults is told from another. These names are part of
// findings' ids. Values, variables and parentheses are left out, since one fault shrinks to many of those.
import { PRIMITIVE_WORDS } from '../../../engine/snippets/syntax/tokens.js';
import { BOX } from './families.js';
import { wordsOf, type Words } from './words.js';

const OPERATOR = /^([-+*/%&|^~!<>]|<<|>>>?|&&|\|\||[=!<>]=|\+\+|--)$/;
const COMPOUND = /^([-+*/%&|^]|<<|>>>?)=$/;
const KEYWORD =
  /^(if|switch|for|while|do|break|continue|try|finally|throw|instanceof|final|class|enum|record|interface|var|null)$/;
const TYPE_ARGUMENTS = /(?<=[A-Z]\w*) <[\w ,.?<>[\]]*>/g;
const SIGNS: Readonly<Record<string, string>> = { '?': '?:', '[': 'array', '::': 'method reference', '...': 'varargs' };

function constructsAt(tokens: readonly string[], index: number, { classes }: Words): string[] {
  const [owner, before, text, after] = [-2, -1, 0, 1].map((offset) => tokens[index + offset] ?? '');
  if (COMPOUND.test(text)) return [text.slice(0, -1), 'compound assignment'];
  if (text === '-' || text === '+') {
    const isCast = before === ')' && PRIMITIVE_WORDS.includes(owner);
    const isBinary = /[\w)\]"']$|\+\+|--/.test(before) && !isCast && !/^(return|case|yield)$/.test(before);
    return isBinary ? [text] : /^\.?\d/.test(after) ? [] : [`unary ${text}`];
  }
  if (OPERATOR.test(text) || KEYWORD.test(text)) return [text];
  if (Object.hasOwn(SIGNS, text)) return [SIGNS[text]];
  if (BOX.test(text) && (after !== '.' || tokens[index + 2] === 'valueOf')) return ['boxing'];
  if (before === '(' && after === ')' && (PRIMITIVE_WORDS.includes(text) || classes.has(text))) return [`(${text})`];
  if (after !== '(' || !/^\w/.test(text) || /^(print|println|main|catch|return|yield|case|else)$/.test(text)) return [];
  if (before === 'new') return classes.has(text) ? [`new ${text}`] : [];
  if (before !== '.') return ['method'];
  if (BOX.test(owner) && text === 'valueOf') return [];
  return classes.has(owner) ? [`${owner}.${text}`] : text.length > 2 && !/\d$/.test(text) ? [`.${text}`] : ['method'];
}

/** Sorted. A program with nothing else is named for its kinds of literal, so that it is no part of every other. */
export function constructsOf(source: string): string[] {
  const words = wordsOf(source);
  const tokens = words.line
    .replace(TYPE_ARGUMENTS, '')
    .replace(/ import [^;]*;/g, '')
    .replace(' ( String [ ] args )', ' ( )')
    .trim()
    .split(' ');
  const found = new Set(tokens.flatMap((_, index) => constructsAt(tokens, index, words)));
  if (found.size > 0) return [...found].sort();
  if (tokens.includes(';')) return ['declaration'];
  const { kind = 'name' } = words.tokens.at(-1) ?? {};
  return [kind === 'name' ? 'constant' : `${kind} literal`];
}
