import type { Run } from '../../storage/run/run.js';
import { counted, grouped } from '../../support/quantities.js';
import { totalsOf } from './totals.js';

export interface Outcome {
  readonly status: 0 | 1 | 2;
  /** `3 new findings` */
  readonly headline: string;
  /** Why the run cannot vouch for the target, whatever it found. */
  readonly doubts: readonly string[];
}

export function outcomeOf(run: Run): Outcome {
  const { findings, referenceFailures, withinSpec } = totalsOf(run);
  const failures = Math.max(referenceFailures, findings.reference);
  const doubts = [
    run.partial && 'The run is partial: it was stopped before its end.',
    run.cases === 0 && findings.new === 0 && 'Nothing was compared.',
    failures > 0 && `The reference itself failed on ${counted(failures, 'case')}.`,
  ].filter((doubt) => doubt !== false);

  const others = (['known', 'fixed'] as const)
    .filter((standing) => findings[standing] > 0)
    .map((standing) => `, ${grouped(findings[standing])} ${standing}`)
    .join('');
  const failing =
    run.command === 'replay' ? `${grouped(findings.new)} still failing` : counted(findings.new, 'new finding');
  if (findings.new > 0) return { status: 1, headline: `${failing}${others}`, doubts };
  if (doubts.length > 0) return { status: 2, headline: `No verdict${others}`, doubts };
  const clean = findings.known > 0 ? 'Nothing new' : withinSpec > 0 ? 'No mismatch' : 'Same bits in every case';
  return { status: 0, headline: `${clean}${others}`, doubts };
}

/** 1 for a new finding; else 2 if the run compared nothing, was partial, or its reference failed; else 0. */
export function exitStatus(run: Run): 0 | 1 | 2 {
  return outcomeOf(run).status;
}
