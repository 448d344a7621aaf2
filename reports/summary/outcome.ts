import type { Run } from '../../storage/run/run.js';
import { counted, grouped } from '../../support/quantities.js';
import { coverageShortfall } from './branches.js';
import { fellToOtherShards, gapsOf, type Gaps } from './gaps.js';
import { totalsOf, type Totals } from './totals.js';

export interface Outcome {
  /** The command line's exit status: 0 nothing new, 1 a new finding, 2 no verdict. */
  readonly status: 0 | 1 | 2;
  /** `3 new findings; not checked: 1 operation` */
  readonly headline: string;
  /** Why the run cannot vouch for the target, whatever it found. */
  readonly doubts: readonly string[];
  /** What was not checked, or barely, and why. */
  readonly gaps: readonly string[];
}

function isEmptyShard(run: Run): boolean {
  return run.ops.length > 0 && run.ops.every((op) => fellToOtherShards(run, op));
}

function doubtsOf(run: Run, { findings, referenceFailures, unsupported }: Totals, { unchecked }: Gaps): string[] {
  const failures = Math.max(referenceFailures, findings.reference);
  const isEmpty = run.cases === 0 && findings.new === 0 && !isEmptyShard(run);
  const isReplay = run.command === 'replay';
  return [
    run.partial && 'The run is partial: it was stopped before its end.',
    isEmpty && 'Nothing was compared.',
    failures > 0 && `The reference itself failed on ${counted(failures, 'case')}.`,
    run.declared === true && !isReplay && !isEmpty && unchecked.length > 0
      ? `No value that Java returned was compared in ${counted(unchecked.length, 'declared operation')}.`
      : false,
    isReplay && unsupported + run.unsupportedOps.length > 0 && 'Not every example could be replayed.',
    coverageShortfall(run),
    ...(run.doubts ?? []),
  ].filter((doubt) => typeof doubt === 'string');
}

function cleanHeadline(run: Run, { findings, withinSpec, unsupported }: Totals, gaps: Gaps): string {
  if (findings.known > 0) return 'Nothing new';
  if (isEmptyShard(run)) return 'No case fell to this shard';
  const isQualified = withinSpec + unsupported + gaps.unchecked.length + gaps.barelyChecked.length > 0;
  return isQualified ? 'No mismatch' : 'Same bits in every case';
}

/** A run's verdict, as the command line and every report give it. */
export function outcomeOf(run: Run): Outcome {
  const totals = totalsOf(run);
  const { findings } = totals;
  const gaps = gapsOf(run);
  const doubts = doubtsOf(run, totals, gaps);
  const status = findings.new > 0 ? 1 : doubts.length > 0 ? 2 : 0;
  const failing =
    run.command === 'replay' ? `${grouped(findings.new)} still failing` : counted(findings.new, 'new finding');
  const others = (['known', 'fixed'] as const)
    .filter((standing) => findings[standing] > 0)
    .map((standing) => `${grouped(findings[standing])} ${standing}`);
  const found = [[cleanHeadline(run, totals, gaps), failing, 'No verdict'][status], ...others].join(', ');
  return { status, headline: [found, ...gaps.clauses].join('; '), doubts, gaps: gaps.details };
}

/** 1 for a new finding; else 2 if there is any doubt; else 0. */
export function exitStatus(run: Run): 0 | 1 | 2 {
  return outcomeOf(run).status;
}
