import type { JSX } from 'preact';
import type { OperationTally } from '../../../storage/run/run.js';
import { counted, grouped, share } from '../../../support/quantities.js';
import { bandsOf, failingBands, powerOfTwo } from '../values/ranges.js';

const TICKS = 5;
const FARTHEST_POWER = 64;

interface Bar {
  readonly label: string;
  /** From 0 to 1. */
  readonly height: number;
  readonly hint: string;
}

interface ChartProps {
  readonly title: string;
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
        {bars.map(({ height, hint }) => (
          <span title={hint} style={height > 0 ? `--bar:${Math.max(5, Math.round(100 * height))}%` : undefined} />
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

export function RangeChart({ tally }: { tally: OperationTally }): JSX.Element | null {
  const bands = bandsOf(tally);
  const worst = bands.reduce((most, band) => Math.max(most, band.mismatches / band.cases), 0);
  if (bands.length < 2 || worst === 0) return null;
  const bars = bands.map(({ label, cases, mismatches }) => ({
    label,
    height: mismatches / cases / worst,
    hint: `${label}: ${grouped(mismatches)} of ${grouped(cases)}`,
  }));
  const caption = `By the first numeric argument. It fails at ${failingBands(bands)}; the tallest bar is ${share(worst, 1)} of cases.`;
  return <Chart title="Where the operation fails" caption={caption} tone="bad" bars={bars} />;
}

export function UlpChart({ tally, title }: { tally: OperationTally; title: string }): JSX.Element | null {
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
      ? 'all are 1 ulp away'
      : `${share(counts[0], total)} are 1 ulp away, the farthest ${powerOfTwo(farthest)} or more`;
  const caption = `${counted(total, 'differing result')}, by distance in ulps: ${spread}.`;
  return <Chart title={title} caption={caption} tone="calm" bars={bars} />;
}
