// An operation's tallies by size of input, laid out along the number line.
import type { OperationTally } from '../../../storage/run/run.js';

export interface Band {
  /** Its end nearest to zero: `−2³¹`, `0`, `1`, `+∞`, `NaN`. */
  readonly label: string;
  /** Orders the bands. Its sign is theirs. */
  readonly place: number;
  readonly cases: number;
  readonly mismatches: number;
}

const NAMED_RUNS = 6;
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

/** The inputs from one band to another. A band reaches away from zero, up to its neighbour. */
function stretch(bands: readonly Band[], first: number, last: number): string {
  const isRange = (band?: Band): boolean => band !== undefined && band.place !== 0 && Math.abs(band.place) < 2 * FAR;
  const outward = (index: number, step: number): string | undefined => {
    const [band, neighbour] = [bands[index], bands[index + step]];
    if (!isRange(band) || Math.sign(band.place) !== step) return band.label;
    return isRange(neighbour) ? neighbour.label : undefined;
  };
  const [from, to] = [outward(first, -1), outward(last, 1)];
  if (from === undefined) return to === undefined ? 'every finite size' : `${to} and below`;
  if (to === undefined) return `${from} and above`;
  return from === to ? from : `${from} to ${to}`;
}

/** The picture in words: each run of neighbouring bands that have a mismatch. */
export function failingBands(bands: readonly Band[]): string {
  if (bands.every((band) => band.mismatches > 0)) return 'every size';
  const runs: [number, number][] = [];
  for (const [index, { label, mismatches }] of bands.entries()) {
    if (mismatches === 0) continue;
    if (index > 0 && bands[index - 1].mismatches > 0 && label !== 'NaN') runs[runs.length - 1][1] = index;
    else runs.push([index, index]);
  }
  const named = runs.slice(0, NAMED_RUNS).map(([first, last]) => stretch(bands, first, last));
  return `${named.join(', ')}${runs.length > NAMED_RUNS ? ' and more' : ''}`;
}
