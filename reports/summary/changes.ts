// What `report --since` shows: two runs, finding by finding.
import type { Finding, Run } from '../../storage/run/run.js';

export interface Changes {
  readonly earlier: Run;
  /** Found now, and not before. */
  readonly appeared: readonly Finding[];
  /** Found before, and not now although their operation was tried. */
  readonly gone: readonly Finding[];
  /** Found before, in operations that this run did not try. */
  readonly untried: readonly Finding[];
  /** Found by both. */
  readonly remaining: readonly Finding[];
}

export function changesSince(earlier: Run, run: Run): Changes {
  const failing = ({ findings }: Run): Finding[] => findings.filter((finding) => finding.status !== 'fixed');
  const idsOf = (findings: readonly Finding[]): Set<string> => new Set(findings.map((finding) => finding.id));
  const [before, now] = [failing(earlier), failing(run)];
  const [idsBefore, idsNow, idsAsked] = [idsOf(before), idsOf(now), idsOf(run.findings)];
  const tried = new Set(run.ops.filter((op) => op.same + op.withinSpec + op.mismatches > 0).map((op) => op.id));
  const wasTried = (finding: Finding): boolean => tried.has(finding.op) || idsAsked.has(finding.id);
  const missing = before.filter((finding) => !idsNow.has(finding.id));
  return {
    earlier,
    appeared: now.filter((finding) => !idsBefore.has(finding.id)),
    gone: missing.filter(wasTried),
    untried: missing.filter((finding) => !wasTried(finding)),
    remaining: now.filter((finding) => idsBefore.has(finding.id)),
  };
}

/** `2 appeared, 1 gone, 14 unchanged` */
export function changesInBrief({ appeared, gone, untried, remaining }: Changes): string {
  const skipped = untried.length > 0 ? `, ${untried.length} not tried again` : '';
  return `${appeared.length} appeared, ${gone.length} gone, ${remaining.length} unchanged${skipped}`;
}
