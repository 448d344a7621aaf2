// Tallies by size of input, laid out along the number line.
import type { OperationTally } from '../../../storage/run/run.js';

export interface Band {
  /** Its end nearest to zero: `−2³¹`, `0`, `1`, `+∞`, `NaN`. */
  readonly label: string;
  /** Orders the bands. Its sign is theirs. */
  readonly place: number;
  readonly cases: number;
  readonly mismatches: number;
  /** The finding's example lies in it. Shrinking may have taken it where no counted case failed. */
  readonly hasExample?: boolean;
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

const SMALLEST = powerOfTwo(-1074);

function locate(key: string): { label: string; place: number } | undefined {
  const [, sign, exponent] = /^([+-])(-?\d{1,5})$/.exec(key) ?? [];
  if (sign === undefined) return SPECIAL.get(key);
  const [label, place] = [powerOfTwo(Number(exponent)), FAR + Number(exponent)];
  return sign === '-' ? { label: `−${label}`, place: -place } : { label, place };
}

/** A range that holds `x` and starts as near to it as any can. */
function rangeOf(x: number): string {
  if (x === 0 || Number.isNaN(x)) return String(Math.abs(x));
  const [size, near] = [Math.abs(x), Math.floor(Math.log2(Math.abs(x)))];
  return `${x < 0 ? '-' : '+'}${size < 2 ** near ? near - 1 : near}`;
}

/** Where no band holds the example, it gets one. */
function withExample(bands: readonly Band[], example: number): Band[] {
  const own = locate(rangeOf(example)) as Band;
  const reaches = ({ place }: Band): boolean =>
    place === own.place || (isRange(own) && place / own.place > 0 && place / own.place < 1);
  const home = own.place < 0 ? bands.find(reaches) : bands.findLast(reaches);
  const marked: Band = { ...(home ?? { ...own, cases: 0, mismatches: 0 }), hasExample: true };
  return [...bands.filter((band) => band !== home), marked].sort((a, b) => a.place - b.place);
}

export function bandsOf(ranges: OperationTally['ranges'], example?: number): Band[] {
  const bands = Object.entries(ranges)
    .flatMap(([key, tally]) => {
      const located = locate(key);
      return located && tally.cases > 0 ? [{ ...located, ...tally }] : [];
    })
    .sort((a, b) => a.place - b.place);
  return example === undefined ? bands : withExample(bands, example);
}

function isRange(band?: Band): boolean {
  return band !== undefined && band.place !== 0 && Math.abs(band.place) < 2 * FAR;
}

function fails({ mismatches, hasExample = false }: Band): boolean {
  return mismatches > 0 || hasExample;
}

/** The inputs from one band to another. A band reaches away from zero, up to its neighbour. */
function stretch(bands: readonly Band[], first: number, last: number): string {
  const outward = (index: number, step: number): string | undefined => {
    const [band, neighbour] = [bands[index], bands[index + step]];
    if (!isRange(band) || Math.sign(band.place) !== step) return band.label;
    return isRange(neighbour) ? neighbour.label : undefined;
  };
  const [from, to] = [outward(first, -1), outward(last, 1)];
  if (from === undefined && to === `−${SMALLEST}`) return 'negative numbers';
  if (from === SMALLEST && to === undefined) return 'positive numbers';
  if (from === undefined) return to === undefined ? 'every finite size' : `${to} and below`;
  if (to === undefined) return `${from} and above`;
  return from === to ? from : `${from} to ${to}`;
}

/** The picture in words: each run of neighbouring bands that have a mismatch. */
export function failingBands(bands: readonly Band[]): string {
  if (bands.every(fails)) return 'every size';
  const runs: [number, number][] = [];
  for (const [index, band] of bands.entries()) {
    if (!fails(band)) continue;
    if (index > 0 && fails(bands[index - 1]) && band.label !== 'NaN') runs[runs.length - 1][1] = index;
    else runs.push([index, index]);
  }
  const example = bands.findIndex(({ hasExample }) => hasExample);
  const named = runs.filter(([first, last], index) => index < NAMED_RUNS || (first <= example && example <= last));
  const stretches = named.map(([first, last]) => stretch(bands, first, last));
  return `${stretches.join(', ')}${runs.length > named.length ? ' and more' : ''}`;
}
