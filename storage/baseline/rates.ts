// Whether a known finding fails more often than its baseline entry allows. docs/nightly-ci.md gives the method.
import type { Finding, OperationTally } from '../run/run.js';
import { ANY_INPUT } from '../run/sample.js';
import type { KnownFinding } from './file.js';

export type Rates = NonNullable<KnownFinding['failureRates']>;
/** Failures, and cases. */
type Rate = Rates[string];

export interface Rise {
  readonly kind: string;
  readonly before: Rate;
  readonly now: Rate;
}

/** Odds that differ by less than this factor count as the same: the generators are only nearly uniform over a run. */
const MARGIN = 1.5;
/** Chance alone gives such a log-likelihood ratio less than once in 10^9 comparisons. A run may make 10^5. */
const CONCLUSIVE = 20;

/** Undefined where the run says nothing of them: it drew no cases, or the failures depend on more than the input. */
export function ratesOf({ kind, cause }: Finding, tally?: OperationTally): Rates | undefined {
  const sample = tally?.sample;
  if (!sample?.cases[ANY_INPUT] || kind !== 'mismatch' || cause === 'hang' || cause === 'crash') return undefined;
  const kinds = Object.keys(sample.cases).sort();
  return Object.fromEntries(kinds.map((name) => [name, [sample.failures[cause]?.[name] ?? 0, sample.cases[name]]]));
}

function logLikelihood(failures: number, cases: number): number {
  const term = (count: number): number => (count > 0 ? count * Math.log(count / cases) : 0);
  return term(failures) + term(cases - failures);
}

/** A G-test: how much better two rates explain the counts than one does. Zero unless the second is the higher. */
function evidenceOfRise([failed, tried]: Rate, [failures, cases]: Rate): number {
  const allowed = (tried * MARGIN * failed) / (MARGIN * failed + tried - failed);
  if (!(failures / cases > allowed / tried)) return 0;
  return (
    logLikelihood(allowed, tried) + logLikelihood(failures, cases) - logLikelihood(allowed + failures, tried + cases)
  );
}

/** The kind of input that best shows a rise, if any does. Kinds that never failed before come first. */
export function steepestRise(before: Rates, now: Rates): Rise | undefined {
  const rises = Object.keys(now)
    .filter((kind) => Object.hasOwn(before, kind))
    .map((kind) => ({ kind, before: before[kind], now: now[kind], evidence: evidenceOfRise(before[kind], now[kind]) }))
    .filter(({ evidence }) => evidence > CONCLUSIVE);
  // The more of a kind's failures are new, the likelier that its example shows the new fault.
  const oldShare = (rise: Rise): number => rise.before[0] / rise.before[1] / (rise.now[0] / rise.now[1]);
  return rises.sort((a, b) => oldShare(a) - oldShare(b) || b.evidence - a.evidence)[0];
}

/** They change only for a reason, so that an update's diff stays small: a real difference, or twice the cases. */
export function updatedRates(before?: Rates, now?: Rates): Rates | undefined {
  if (before === undefined || now === undefined) return now ?? before;
  const isLarger = now[ANY_INPUT][1] >= 2 * (before[ANY_INPUT]?.[1] ?? 0);
  return isLarger || steepestRise(before, now) || steepestRise(now, before) ? now : before;
}
