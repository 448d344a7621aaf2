// Every candidate is simpler than the snippet by one measure, so shrinking ends.
import { tokenize } from '../../../engine/snippets/syntax/tokens.js';
import { hoist } from './hoist.js';
import { remove } from './remove.js';
import { readSyntax, type Reducer } from './syntax.js';
import { simplifyValues } from './values.js';
import { inline, rename, withoutUnused } from './variables.js';

const REDUCERS: readonly Reducer[] = [remove, hoist, inline, simplifyValues, rename];
const LINE_BREAK_COST = 20;
const TOKEN_COST = 3;

/** Mostly its tokens; then its length; then its digits' values. */
function complexity(source: string): number {
  const count = (pattern: RegExp): number => source.match(pattern)?.length ?? 0;
  const digits = count(/[1-9]/g) + count(/[2-9]/g);
  return TOKEN_COST * count(/[\w$]+|\S/g) + source.length + LINE_BREAK_COST * count(/\n/g) + digits / 1000;
}

/** Without comments and Unicode escapes, and with single spaces. */
function onOneLine(source: string): string {
  const tokens = tokenize(source);
  const texts = tokens.map(({ kind, text, from, to }, index) => {
    const gap = index > 0 && tokens[index - 1].to < from ? ' ' : '';
    return gap + (kind === 'name' || kind === 'keyword' || kind === 'symbol' ? text : source.slice(from, to));
  });
  return texts.join('');
}

/** Snippets that are one step simpler than this one, the simplest first. */
export function simplerSnippets(source: string): string[] {
  const syntax = readSyntax(source);
  const steps = new Set(REDUCERS.flatMap((reduce) => reduce(syntax)));
  const pruned = [source, ...steps].map((step) => withoutUnused(readSyntax(step)));
  const candidates = new Set([source, ...steps, ...pruned].map(onOneLine));
  // The fault may lie in the very comment or escape that tidying takes out.
  if (onOneLine(source) !== source) for (const step of steps) candidates.add(step.trim());
  const limit = complexity(source);
  return [...candidates]
    .map((candidate) => ({ candidate, cost: complexity(candidate) }))
    .filter(({ candidate, cost }) => candidate !== '' && cost < limit)
    .sort((a, b) => a.cost - b.cost)
    .map(({ candidate }) => candidate);
}
