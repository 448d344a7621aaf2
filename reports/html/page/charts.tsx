import type { ComponentChildren, JSX } from 'preact';
import type { OperationTally } from '../../../storage/run/run.js';
import { counted, grouped, share } from '../../../support/quantities.js';
import { encodingPair, ulpsBetween } from '../values/encoding.js';
import type { Entry } from '../values/entry.js';
import type { PageData } from '../values/page-data.js';
import { bandsOf, failingBands, powerOfTwo } from '../values/ranges.js';
import { sizeOf } from '../values/spread.js';

const TICKS = 5;
const FARTHEST_POWER = 64;

interface Bar {
  readonly label: string;
  /** From 0 to 1. */
  readonly height: number;
  readonly hint: string;
  readonly hasExample?: boolean;
}

interface ChartProps {
  readonly title: ComponentChildren;
  readonly caption: string;
  readonly tone: string;
  readonly bars: readonly Bar[];
}

function Chart({ title, caption, tone, bars }: ChartProps): JSX.Element {
  const ticks = bars.length <= 8 ? bars.length : TICKS;
  const places = Array.from({ length: ticks }, (_, tick) => Math.round((tick * (bars.length - 1)) / (ticks - 1 || 1)));
  return (
    <figure class={`chart ${tone}`}>
      <h3>{title}</h3>
      <div class="bars" aria-hidden="true">
        {bars.map(({ height, hint, hasExample }) => (
          <span
            title={hint}
            class={hasExample ? 'has-example' : undefined}
            style={height > 0 ? `--bar:${Math.max(5, Math.round(100 * height))}%` : undefined}
          />
        ))}
      </div>
      <div class="ticks" aria-hidden="true">
        {places.map((place) => (
          <span style={`left:${((100 * (place + 0.5)) / bars.length).toFixed(1)}%`}>{bars[place].label}</span>
        ))}
      </div>
      <figcaption>{caption}</figcaption>
    </figure>
  );
}

interface FindingProps {
  readonly entry: Entry;
  readonly tally: OperationTally;
  readonly data: PageData;
}

/** The finding's own failures where the run has a sample of them, and else those of its whole operation. */
function RangeChart({ entry: { args, spread, count }, tally }: FindingProps): JSX.Element | null {
  if (spread === undefined) return null;
  const bands = bandsOf(spread.ranges ?? tally.ranges, sizeOf(args[spread.argument]));
  const rates = bands.map(({ cases, mismatches }) => mismatches / (cases || 1));
  const worst = Math.max(...rates);
  if (bands.length < 2 || worst === 0) return null;
  const bars = bands.map(({ label, cases, mismatches, hasExample }, index) => ({
    label,
    height: rates[index] / worst,
    hint: `${label}: ${grouped(mismatches)} of ${grouped(cases)}`,
    hasExample,
  }));
  const isOwn = spread.ranges !== undefined || count === tally.mismatches;
  const caption = [
    `By ${args.length > 1 ? `argument ${spread.argument + 1}` : 'the argument'}${isOwn ? '' : ', with the operation’s other findings'}.`,
    `Seen to fail at ${failingBands(bands)}; the tallest bar is ${share(worst, 1)} of cases.`,
    bands.some(({ hasExample }) => hasExample) ? '▼ is the example.' : '',
  ].join(' ');
  return (
    <Chart title={isOwn ? 'Where it fails' : 'Where the operation fails'} caption={caption} tone="bad" bars={bars} />
  );
}

interface UlpProps {
  readonly tally: OperationTally;
  readonly title: ComponentChildren;
  /** Ends the caption. */
  readonly remark?: string;
}

export function UlpChart({ tally, title, remark = '' }: UlpProps): JSX.Element | null {
  const counts = Array.from({ length: FARTHEST_POWER + 1 }, (_, power) => tally.ulps[power] ?? 0);
  const farthest = counts.findLastIndex((count) => count > 0);
  if (farthest < 0) return null;
  const [most, total] = [Math.max(...counts), counts.reduce((sum, count) => sum + count)];
  const bars = counts.slice(0, Math.max(farthest + 1, 6)).map((count, power) => ({
    label: powerOfTwo(power),
    height: count / most,
    hint: `from ${powerOfTwo(power)} ulps: ${grouped(count)}`,
  }));
  const spread =
    farthest === 0
      ? `${total > 1 ? 'all are ' : ''}1 ulp away`
      : `${share(counts[0], total)} are 1 ulp away, and all under ${powerOfTwo(farthest + 1)}`;
  const caption = `${counted(total, 'differing result')}, by distance in ulps: ${spread}. ${remark}`;
  return <Chart title={title} caption={caption} tone="calm" bars={bars} />;
}

/** The operation's distances say something about a finding only if its example's is among them. */
function isAmongDistances({ expected, actual }: Entry, { ulps }: OperationTally): boolean {
  const pair = expected.kind === 'value' && actual.kind === 'value' && encodingPair(expected, actual);
  const distance = pair && ulpsBetween(...pair);
  return distance ? ulps[distance.toString(2).replace('-', '').length - 1] > 0 : false;
}

export function FindingCharts(props: FindingProps): JSX.Element {
  const { entry, tally, data } = props;
  const isAlone = entry.count === tally.mismatches + tally.withinSpec;
  const title = `Distance from ${data.sides.reference}’s result${isAlone ? '' : ', in the whole operation'}`;
  return (
    <div class="charts">
      <RangeChart {...props} />
      {isAmongDistances(entry, tally) && <UlpChart tally={tally} title={title} />}
    </div>
  );
}
