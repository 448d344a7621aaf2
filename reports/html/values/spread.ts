// Where one finding's failures lie, by the sign and size of an argument.
import type { Finding, OperationTally, ShownValue } from '../../../storage/run/run.js';

export interface Spread {
  /** The place of the argument, from 0. */
  readonly argument: number;
  /** The finding's own counts. Without them, there are only those of its whole operation. */
  readonly ranges?: OperationTally['ranges'];
}

type Counts = Record<string, number>;

const NUMERIC = /^(byte|short|char(acter)?|int(eger)?|long|float|double|BigInteger|BigDecimal)$/i;
const SPECIAL_KINDS = new Map([
  ['zero', '0'],
  ['negative zero', '0'],
  ['NaN', 'NaN'],
  ['Infinity', '+Infinity'],
  ['-Infinity', '-Infinity'],
]);

/** Near enough to place it on a chart. Undefined for what is no number. */
export function sizeOf({ type, text, bits }: ShownValue): number | undefined {
  if (!NUMERIC.test(type) || text === 'null') return undefined;
  if (/^char/i.test(type)) return parseInt(bits ?? '', 16);
  if (!type.startsWith('Big')) return /^float/i.test(type) ? Math.fround(Number(text)) : Number(text);
  const size = /^[^E]*[1-9]/.test(text) ? Math.abs(Number(text.replace(/ … /, ''))) || Number.MIN_VALUE : 0;
  return (text.startsWith('-') ? -1 : 1) * Math.min(size, Number.MAX_VALUE);
}

/** The key in `ranges` for a kind of input: `-8` for `negative, 2^8 to 2^16`. */
function rangeOfKind(kind: string): string | undefined {
  const [, sign, below, exponent = '0'] = /^(positive|negative), (below )?(?:1|2\^(-?\d+))/.exec(kind) ?? [];
  return sign === undefined ? SPECIAL_KINDS.get(kind) : `${sign === 'negative' ? '-' : '+'}${below ? -1074 : exponent}`;
}

function sampledRanges(cases: Counts, failures: Counts, argument: number): OperationTally['ranges'] {
  const prefix = `argument ${argument + 1}: `;
  const ranges: OperationTally['ranges'] = {};
  for (const [kind, count] of Object.entries(cases)) {
    const key = kind.startsWith(prefix) ? rangeOfKind(kind.slice(prefix.length)) : undefined;
    if (key === undefined) continue;
    const sum = (ranges[key] ??= { cases: 0, mismatches: 0 });
    sum.cases += count;
    sum.mismatches += failures[kind] ?? 0;
  }
  return ranges;
}

function failingShare({ ranges = {} }: Spread): number {
  const bands = Object.values(ranges);
  return bands.filter(({ mismatches }) => mismatches > 0).length / bands.length;
}

/** By the argument that confines the failures most. Undefined if no argument is a number. */
export function spreadOf({ args, cause }: Finding, { sample }: OperationTally): Spread | undefined {
  const numeric = [...args.keys()].filter((argument) => NUMERIC.test(args[argument].type));
  if (numeric.length === 0) return undefined;
  const failures = sample?.failures[cause];
  const own = numeric
    .map((argument) => ({ argument, ranges: failures && sampledRanges(sample.cases, failures, argument) }))
    .filter((spread) => failingShare(spread) > 0);
  return own.sort((a, b) => failingShare(a) - failingShare(b))[0] ?? { argument: numeric[0] };
}
