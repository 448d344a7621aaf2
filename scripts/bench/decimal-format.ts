// DecimalFormat.format against java-decimal-format, each with a format that is made once.
import { DecimalFormat as PeerFormat } from 'java-decimal-format';
import seedrandom from 'seedrandom';
import { DecimalFormat } from '../../engine/index.js';
import { atLeast, type Figure, race } from './measure.js';

const VALUES = 2000;

interface Workload {
  readonly name: string;
  readonly pattern: string;
  readonly draw: (random: () => number) => number;
}

const price = (random: () => number): number => Math.floor(random() * 1e7) / 100;

const WORKLOADS: Workload[] = [
  { name: 'prices', pattern: '#,##0.00', draw: price },
  { name: 'prices', pattern: '0.00', draw: price },
  {
    name: 'three decimals, a tenth of them ties',
    pattern: '0.00',
    draw: (random) => Math.floor(random() * 1e7) / 1000,
  },
  { name: 'computed values', pattern: '#,##0.###', draw: (random) => (random() - 0.3) * 1e6 },
  { name: 'ratios', pattern: '0.0%', draw: (random) => random() },
  { name: 'computed values', pattern: '0.###E0', draw: (random) => random() * 1e6 },
  { name: '40-digit values', pattern: '#,##0.00', draw: (random) => (1 + 9 * random()) * 1e39 },
];

function compare({ name, pattern, draw }: Workload): Figure {
  const random = seedrandom(name);
  const values = Array.from({ length: VALUES }, () => draw(random));
  const [ours, theirs] = [new DecimalFormat(pattern), new PeerFormat(pattern)];
  // Reading a character makes V8 join the pieces of a string, so neither side leaves that work undone.
  const [ourTime, theirTime] = race(
    () => values.reduce((sum, x) => sum + ours.format(x).charCodeAt(0), 0),
    () => values.reduce((sum, x) => sum + theirs.format(x).charCodeAt(0), 0),
  );
  return atLeast(`DecimalFormat ${pattern} on ${name}, against java-decimal-format`, theirTime / ourTime, 2, '×');
}

export function decimalFormat(): Figure[] {
  return WORKLOADS.map(compare);
}
