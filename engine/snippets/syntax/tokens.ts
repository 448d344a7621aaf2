// Java's lexical rules (JLS 3). The parser's own are an editor's: it knows no Unicode escapes, takes any non-ASCII
// character for a letter, and reserves words such as `to` and `with`.
import type { Span } from '../outcome/problems.js';

export type TokenKind = 'name' | 'keyword' | 'symbol' | 'number' | 'char' | 'string' | 'invalid';

export interface Token extends Span {
  readonly kind: TokenKind;
  /** With Unicode escapes translated. For an invalid token, what is wrong with it. */
  readonly text: string;
}

export const PRIMITIVE_WORDS = 'boolean byte short char int long float double'.split(' ');
export const MODIFIER_WORDS =
  'public protected private abstract static final strictfp synchronized native transient volatile'.split(' ');

const KEYWORDS = new Set([
  ...PRIMITIVE_WORDS,
  ...MODIFIER_WORDS,
  ...'assert break case catch class const continue default do else enum extends finally for goto if'.split(' '),
  ...'implements import instanceof interface new package return super switch this throw throws try void'.split(' '),
  ...'while true false null'.split(' '),
]);

const BLANK = /[ \t\f\r\n]+|\/\/[^\r\n]*|\/\*[^]*?\*\//y;
const ASCII_NAME = /[A-Za-z_$][\w$]*(?![\w$\u0080-\uffff])/y;
// Wider than Java's numerals, so that a malformed one is reported whole.
const NUMBER = /0[xX](?:[pP][+-]|[\w.])*|(?:\d|\.\d)(?:[eE][+-]|[\w.])*/y;
const SYMBOL = />>>?=?|<<=?|\.\.\.|->|::|\+\+|--|&&|\|\||[-+*/%&|^!=<>]=?|[(){}[\];,.@~?:]/y;

// Unicode classes are slow to compile, so these wait until a snippet needs them.
let unicodeName: RegExp | undefined;
const nameInAnyScript = (): RegExp =>
  (unicodeName ??= new RegExp(
    String.raw`[\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}\p{Cf}]*`,
    'uy',
  ));
const withoutIgnorables = (name: string): string => name.replace(new RegExp(String.raw`\p{Cf}`, 'gu'), '');

const LOOKALIKES: readonly (readonly [characters: string, name: string, remedy: string])[] = [
  ['\u2212', 'a Unicode minus sign', 'type -'],
  ['\u2010\u2011\u2012\u2013\u2014\u2015', 'a typographic dash', 'type -'],
  ['\u201c\u201d\u201e\u201f', 'a curly quote', 'type "'],
  ['\u2018\u2019\u201a\u201b', 'a curly quote', "type '"],
  ['\u00d7\u00b7\u22c5', 'a multiplication sign', 'type *'],
  ['\u00f7\u2215', 'a division sign', 'type /'],
  ['\u00a0\u2007\u202f', 'a no-break space', 'type a plain space'],
  ['\u2002\u2003\u2009\u200a\u3000', 'a typographic space', 'type a plain space'],
  ['\u200b\u2060\ufeff', 'a zero-width space', 'delete it'],
  ['\u037e\uff1b', 'a look-alike of the semicolon', 'type ;'],
];

function describeIllegal(character: string): string {
  const code = `U+${(character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0')}`;
  const known = LOOKALIKES.find(([characters]) => characters.includes(character));
  if (known)
    return `illegal character '${character}' (${code}), ${known[1]}: ${known[2]} instead`.replace('it instead', 'it');
  return character > ' ' ? `illegal character '${character}' (${code})` : `illegal character ${code}`;
}

interface Translated {
  readonly text: string;
  readonly sourceOffset: (offset: number) => number;
  readonly malformedAt?: number;
}

function translateEscapes(source: string): Translated {
  if (!source.includes('\\u')) return { text: source, sourceOffset: (offset) => offset };
  const offsets: number[] = [];
  let text = '';
  let malformedAt: number | undefined;
  for (const match of source.matchAll(/\\\\|\\u+([0-9a-fA-F]{4})?|[^]/g)) {
    const [piece, hex] = match;
    if (hex === undefined && piece.startsWith('\\u')) malformedAt ??= match.index;
    const translated = hex === undefined ? piece : String.fromCharCode(parseInt(hex, 16));
    for (let i = 0; i < translated.length; i++) offsets.push(match.index + i);
    text += translated;
  }
  return { text, sourceOffset: (offset) => offsets[offset] ?? source.length, malformedAt };
}

function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

type Lexeme = readonly [kind: TokenKind, length: number, text: string];

function quotedAt(text: string, start: number): Lexeme {
  const quote = text.startsWith('"""', start) ? '"""' : text[start];
  let end = start + quote.length;
  while (end < text.length && !text.startsWith(quote, end)) {
    if (quote.length === 1 && (text[end] === '\n' || text[end] === '\r')) break;
    end += text[end] === '\\' ? 2 : 1;
  }
  if (text.startsWith(quote, end)) {
    return [quote === "'" ? 'char' : 'string', end + quote.length - start, text.slice(start, end + quote.length)];
  }
  const what = quote === "'" ? 'character literal' : quote === '"' ? 'string literal' : 'text block';
  const curly = /[\u2018\u2019\u201c\u201d]/.exec(text.slice(start, end));
  return [
    'invalid',
    end - start,
    `unclosed ${what}${curly ? `: ${curly[0]} is a curly quote, which does not end it` : ''}`,
  ];
}

function lexemeAt(text: string, offset: number): Lexeme {
  if (text[offset] === '"' || text[offset] === "'") return quotedAt(text, offset);
  if (text.startsWith('/*', offset)) return ['invalid', text.length - offset, 'unclosed comment'];
  const word = matchAt(ASCII_NAME, text, offset);
  if (word) return [KEYWORDS.has(word) ? 'keyword' : 'name', word.length, word];
  const number = matchAt(NUMBER, text, offset);
  if (number) return ['number', number.length, number];
  const symbol = matchAt(SYMBOL, text, offset);
  if (symbol) return ['symbol', symbol.length, symbol];
  const name = matchAt(nameInAnyScript(), text, offset);
  if (name) {
    const spelling = withoutIgnorables(name);
    return [KEYWORDS.has(spelling) ? 'keyword' : 'name', name.length, spelling];
  }
  const character = String.fromCodePoint(text.codePointAt(offset) as number);
  return ['invalid', character.length, describeIllegal(character)];
}

/** Never fails: what is not Java becomes an `invalid` token. A leading byte-order mark is skipped. */
export function tokenize(source: string): Token[] {
  const { text, sourceOffset, malformedAt } = translateEscapes(source);
  if (malformedAt !== undefined) {
    return [{ kind: 'invalid', text: 'illegal Unicode escape', from: malformedAt, to: malformedAt + 2 }];
  }
  const tokens: Token[] = [];
  let offset = text.startsWith('\ufeff') ? 1 : 0;
  while (offset < text.length) {
    const blank = matchAt(BLANK, text, offset);
    if (blank) {
      offset += blank.length;
      continue;
    }
    const [kind, length, spelling] = lexemeAt(text, offset);
    tokens.push({ kind, text: spelling, from: sourceOffset(offset), to: sourceOffset(offset + length) });
    offset += length;
  }
  return tokens;
}
