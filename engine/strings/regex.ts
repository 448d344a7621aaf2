// Java's regular expressions, as far as JavaScript's mean the same. Any other pattern is refused, never approximated.
import { IllegalArgumentException, IndexOutOfBoundsException } from '../core/exceptions.js';
import { UserError } from '../../support/user-error.js';

const SPACES = String.raw` \t\n\v\f\r`;
const ESCAPE = String.raw`\\[dDwWsStnrf]|\\[^\w\u0080-\uffff]`;
const PIECE = new RegExp(
  String.raw`(?<set>\[\^?(?:${ESCAPE}|&(?!&)|[^[\]\\&])+\])|(?<escape>${ESCAPE}|\\[bB])|(?<open>\((?:\?[:=!]|\?<[=!]|(?!\?)))` +
    String.raw`|(?<repeat>(?:[*+?]|\{\d+(?:,\d*)?\})\??)|(?<plain>[^\\[{(])`,
  'y',
);
// Matching may take time polynomial in this length, and cannot be interrupted.
const LONGEST_INPUT = 10_000;

function refuse(pattern: string): never {
  throw new UserError(`the regular expression ${pattern}`);
}

function translateSet(set: string, pattern: string): string {
  if (set.includes('\\S')) refuse(pattern);
  return set.replace(/\\./g, (escape) => (escape === '\\s' ? SPACES : escape));
}

function translate(pattern: string): string {
  /** For each open group, whether it can match one text in several ways. Repeating such a group can take for ever. */
  const ambiguous = [false];
  let repeatable: 'no' | 'yes' | 'once' = 'no';
  let result = '';
  for (let offset = 0; offset < pattern.length;) {
    PIECE.lastIndex = offset;
    const match = PIECE.exec(pattern) ?? refuse(pattern);
    const [piece] = match;
    const { set, open, repeat } = match.groups as Record<string, string | undefined>;
    if (repeat && (repeatable === 'no' || (repeatable === 'once' && repeat[0] !== '?'))) refuse(pattern);
    if (open?.startsWith('(?<') && /^[^)]*[*+{]/.test(pattern.slice(offset))) refuse(pattern);
    repeatable = open || repeat || '|^$'.includes(piece) ? 'no' : 'yes';
    if (open) ambiguous.push(false);
    if (piece === ')' && ambiguous.pop()) repeatable = 'once';
    if (piece === '|' || (repeat && !/^\{\d+\}/.test(repeat))) ambiguous.fill(true);
    if (set) result += translateSet(set, pattern);
    else result += piece === '\\s' ? `[${SPACES}]` : piece === '\\S' ? `[^${SPACES}]` : piece;
    offset += piece.length;
  }
  return result;
}

function compile(pattern: string, text: string, wrap = (source: string): string => source): RegExp {
  const dependsOnLines = /[$.]/.test(pattern.replace(/\\./g, '')) && /[\n\r\x85\u2028\u2029]/.test(text);
  const dependsOnScript = /\\[bB]/.test(pattern) && /[\u0080-\uffff]/.test(text);
  if (dependsOnLines || dependsOnScript || /[\ud800-\udfff]/.test(pattern + text)) refuse(pattern);
  if (text.length > LONGEST_INPUT && pattern.length > 4) refuse(`${pattern} on so long a text`);
  const source = translate(pattern);
  try {
    new RegExp(source);
    return new RegExp(wrap(source), 'g');
  } catch {
    refuse(pattern);
  }
}

export function matches(text: string, pattern: string): boolean {
  return compile(pattern, text, (source) => `^(?:${source})$`).test(text);
}

export function split(text: string, pattern: string, limit = 0): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const match of text.matchAll(compile(pattern, text))) {
    if (parts.length === limit - 1) break;
    if (match.index === 0 && match[0] === '') continue;
    parts.push(text.slice(start, match.index));
    start = match.index + match[0].length;
  }
  if (parts.length === 0) return [text];
  parts.push(text.slice(start));
  while (limit === 0 && parts.at(-1) === '') parts.pop();
  return parts;
}

function expand(replacement: string, match: RegExpMatchArray): string {
  return replacement.replace(/\\([^]?)|\$(\d*)(\{?)/g, (_, escaped?: string, digits?: string, brace?: string) => {
    if (escaped) return escaped;
    if (brace && !digits) refuse(replacement);
    if (!digits) throw new IllegalArgumentException();
    if (Number(digits[0]) >= match.length) throw new IndexOutOfBoundsException(`No group ${digits[0]}`);
    let used = 1;
    while (used < digits.length && Number(digits.slice(0, used + 1)) < match.length) used++;
    return (match[Number(digits.slice(0, used))] ?? '') + digits.slice(used) + brace;
  });
}

export function replace(text: string, pattern: string, replacement: string, count: number): string {
  let result = '';
  let start = 0;
  for (const match of [...text.matchAll(compile(pattern, text))].slice(0, count)) {
    result += text.slice(start, match.index) + expand(replacement, match);
    start = match.index + match[0].length;
  }
  return result + text.slice(start);
}
