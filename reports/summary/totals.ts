import type { Finding, Run } from '../../storage/run/run.js';

/** A reference's failure says nothing about the target, so it is neither new nor known. */
export type Standing = Finding['status'] | 'reference';

export const STANDINGS: readonly Standing[] = ['new', 'reference', 'known', 'fixed'];

export function standingOf(finding: Finding): Standing {
  return finding.kind === 'reference' ? 'reference' : finding.status;
}

export interface Totals {
  readonly same: number;
  readonly withinSpec: number;
  readonly mismatches: number;
  readonly unsupported: number;
  readonly referenceFailures: number;
  /** Undefined in a run that did not count them. */
  readonly answers?: { readonly returned: number; readonly threw: number };
  readonly findings: Readonly<Record<Standing, number>>;
}

export function totalsOf(run: Run): Totals {
  const sum = (verdict: Exclude<keyof Totals, 'findings' | 'answers'> | 'threw'): number =>
    run.ops.reduce((total, op) => total + (op[verdict] ?? 0), 0);
  const findings = { new: 0, known: 0, fixed: 0, reference: 0 };
  for (const finding of run.findings) findings[standingOf(finding)]++;
  return {
    same: sum('same'),
    withinSpec: sum('withinSpec'),
    mismatches: sum('mismatches'),
    unsupported: sum('unsupported'),
    referenceFailures: sum('referenceFailures'),
    answers: run.ops.some((op) => op.threw !== undefined)
      ? { returned: run.cases - sum('threw'), threw: sum('threw') }
      : undefined,
    findings,
  };
}

/** Looks up how many cases of a finding's operation were compared. */
export function casesByOperation(run: Run): (finding: Finding) => number {
  const cases = new Map(run.ops.map((op) => [op.id, op.cases - op.unsupported]));
  return (finding) => cases.get(finding.op) ?? 0;
}

/** The findings in the order to read them: new ones first, then as the run lists them. */
export function inReadingOrder<Item extends Finding>(findings: readonly Item[]): Item[] {
  const rank = (finding: Finding): number => STANDINGS.indexOf(standingOf(finding));
  return findings.toSorted((a, b) => rank(a) - rank(b));
}

/** When only some can be shown: each operation's first, then each one's second, so that none crowds out the rest. */
export function variedFirst<Item extends Finding>(findings: readonly Item[]): Item[] {
  const seen = new Map<string, number>();
  const ranked = findings.map((finding) => {
    const key = `${standingOf(finding)} ${finding.op}`;
    const turn = seen.get(key) ?? 0;
    seen.set(key, turn + 1);
    return { finding, turn };
  });
  return inReadingOrder(ranked.sort((a, b) => a.turn - b.turn).map(({ finding }) => finding));
}
