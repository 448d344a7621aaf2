import type { Limits } from '../outcome/limits.js';
import { exceed } from '../outcome/problems.js';
import type { Token } from './tokens.js';

/** The parser gives up some way beyond this many unfinished phrases, and calls that a syntax error. */
const PARSER_DEPTH = 250;

export function checkBrackets(tokens: readonly Token[], limits: Limits): void {
  let depth = 0;
  for (const token of tokens) {
    if (token.kind !== 'symbol') continue;
    if ('([{'.includes(token.text) && ++depth > limits.nesting) exceed('nesting', limits, token);
    if (')]}'.includes(token.text)) depth--;
  }
}

/** Whether the parser may have failed at the end of these tokens from depth alone. It overestimates the depth. */
export function mayBeTooDeep(tokens: readonly Token[]): boolean {
  const starts = [0];
  let depth = 0;
  return tokens.some(({ text }, index) => {
    if ('([{'.includes(text)) starts.push(depth + 1);
    if (')]}'.includes(text)) depth = Math.max((starts.pop() ?? 0) - 1, 0);
    const endsPhrase = ';,}'.includes(text) && tokens[index + 1]?.text !== 'else';

    depth = endsPhrase ? (starts.at(-1) ?? 0) : depth + 1;
    return depth > PARSER_DEPTH;
  });
}
