// An operation's tallies by size of input, laid out along the number line.
import type { OperationTally } from '../../run.js';

export interface Band {
  /** Its end nearest to zero: `−2³¹`, `0`, `1`, `+∞`, `NaN`. */
  readonly label: string;
  readonly cases: number;
  readonly mismatches: number;
}

const FAR = 1e6;
const SPECIAL = new Map([
  ['-Infinity', { label: '−∞', place: -2 * FAR }],
  ['0', { label: '0', place: 0 }],
  ['+Infinity', { label: '+∞', place: 2 * FAR }],
  ['NaN', { label: 'NaN', place: 3 * FAR }],
]);

export function powerOfTwo(exponent: number): string {
  if (exponent >= 0 && exponent <= 6) return String(2 ** exponent);
  return `2${String(exponent).replace(/./g, (sign) => '⁰¹²³⁴⁵⁶⁷⁸⁹⁻'['0123456789-'.indexOf(sign)])}`;
}

function locate(key: string): { label: string; place: number } | undefined {
  const [, sign, exponent] = /^([+-])(-?\d{1,5})$/.exec(key) ?? [];
  if (sign === undefined) return SPECIAL.get(key);
  const [label, place] = [powerOfTwo(Number(exponent)), FAR + Number(exponent)];
  return sign === '-' ? { label: `−${label}`, place: -place } : { label, place };
}

export function bandsOf({ ranges }: OperationTally): Band[] {
  return Object.entries(ranges)
    .flatMap(([key, tally]) => {
      const located = locate(key);
      return located && tally.cases > 0 ? [{ ...located, ...tally }] : [];
    })
    .sort((a, b) => a.place - b.place);
}

/** The picture in words: each run of neighbouring bands that have a mismatch. */
export function failingBands(bands: readonly Band[]): string {
  if (bands.every((band) => band.mismatches > 0)) return 'every band';
  const runs: string[][] = [];
  for (const [index, { label, mismatches }] of bands.entries()) {
    if (mismatches === 0) continue;
    if (index > 0 && bands[index - 1].mismatches > 0 && label !== 'NaN') runs[runs.length - 1][1] = label;
    else runs.push([label]);
  }
  const named = runs.slice(0, 6).map((ends) => ends.join(' to '));
  return `the bands at ${named.join(', ')}${runs.length > named.length ? ' and more' : ''}`;
}
