// The lexer reads `>>` as a shift, though it may close two lists of type arguments (JLS 3.2).
import { PRIMITIVE_WORDS, type Token } from './tokens.js';

const INSIDE = new Set([...PRIMITIVE_WORDS, ...'extends super , . ? & [ ] @'.split(' ')]);

/** Whether the tokens before this `>>` or `>>>` open as many lists of type arguments. */
function closesTypeArguments(tokens: readonly Token[], index: number): boolean {
  let depth = tokens[index].text.length;
  for (let at = index - 1; at >= 0; at--) {
    const { kind, text } = tokens[at];
    if (text === '<' && --depth === 0) return true;
    if (/^>+$/.test(text)) depth += text.length;
    else if (text !== '<' && kind !== 'name' && !INSIDE.has(text)) return false;
  }
  return false;
}

/** The tokens, with each `>` that closes type arguments on its own, but for the known `shifts`, by their offsets. */
export function splitClosers(tokens: readonly Token[], shifts: ReadonlySet<number>): Token[] {
  if (!tokens.some(({ text }) => text === '>>' || text === '>>>')) return [...tokens];
  return tokens.flatMap((token, index) => {
    const isCloser =
      (token.text === '>>' || token.text === '>>>') && !shifts.has(token.from) && closesTypeArguments(tokens, index);
    return isCloser ? [...token.text].map((text) => ({ ...token, text })) : [token];
  });
}

/** Whether the name starts a declaration such as `box<T> b`, which as comparisons would be no statement. */
export function declaresWithTypeArguments(tokens: readonly Token[], index: number): boolean {
  let depth = 0;
  for (let at = index + 1; at < tokens.length; at++) {
    const { kind, text } = tokens[at];
    if (text === '<') depth++;
    else if (text === '>' && --depth === 0) return tokens[at + 1]?.kind === 'name';
    else if (text !== '>' && kind !== 'name' && !INSIDE.has(text)) return false;
  }
  return false;
}
