// Shrinks to a pattern that a person would write. Left to the general shrinker, most would end as the empty pattern.
import type { Operation } from '../../../../engine/catalogue/operation.js';
import type { Call, Recipe, Value } from '../../../../engine/catalogue/types.js';
import { typesOf } from '../../../../values/operation-types.js';
import { wholeDomains } from '../../domains/domains.js';
import { simplerLists, totalComplexity } from '../../domains/lists.js';
import { EVERYDAY_PATTERNS } from './patterns.js';

const BARE = 'new DecimalFormat(String)';

function patternOf(args: readonly Value[]): string | undefined {
  const [{ op, args: given }] = (args[0] as Recipe).calls;
  return op.startsWith('new DecimalFormat(String') ? (given[0] as string) : undefined;
}

function withCreation(args: readonly Value[], creation: Call): Value[] {
  return args.with(0, { calls: (args[0] as Recipe).calls.with(0, creation) });
}

/** One place fewer in the pattern and the number moved to match, which keeps a tie a tie. */
function withFewerPlaces(args: readonly Value[], pattern: string): Value[][] {
  const [{ op, args: given }] = (args[0] as Recipe).calls;
  const shorter = pattern.replace(/(\.[0#]*)[0#]/, '$1').replace(/\.(?![0#])/, '');
  if (shorter === pattern || typeof args[1] !== 'number' || !Number.isFinite(args[1])) return [];
  const [digits, exponent] = args[1].toExponential().split('e');
  const moved = Number(`${digits}e${Number(exponent) + 1}`);
  return [withCreation(args, { op, args: given.with(0, shorter) }).with(1, moved)];
}

/** How many of its characters a reader would stumble over. */
function oddity(pattern = '0'): number {
  const isUsual = /^[^#0,.]*([#0][#0,]*(\.[#0]+)?|\.[#0]+)(E0+)?[^#0,.]*(;.+)?$/.test(pattern);
  return (isUsual ? 0 : 1) + (/[#0]/.test(pattern) ? 0 : 1) + pattern.replace(/[^1-9]/g, '').length;
}

export function simplerFormatCases(args: readonly Value[], operation: Operation): Value[][] {
  const params = wholeDomains.ofEach(typesOf(operation).params);
  const pattern = patternOf(args);
  const bare = (text: string): Value[] => withCreation(args, { op: BARE, args: [text] });
  const own =
    pattern === undefined ? [] : [...[pattern, ...EVERYDAY_PATTERNS].map(bare), ...withFewerPlaces(args, pattern)];
  const rank = (candidate: readonly Value[]): [number, number] => [
    oddity(patternOf(candidate)),
    totalComplexity(params, candidate),
  ];
  const compare = (a: [number, number], b: [number, number]): number => a[0] - b[0] || a[1] - b[1];
  const present = rank(args);
  return [...own, ...simplerLists(params, args)]
    .map((candidate) => ({ candidate, order: rank(candidate) }))
    .filter(({ order }) => compare(order, present) < 0)
    .sort((a, b) => compare(a.order, b.order))
    .map(({ candidate }) => candidate);
}
