// A run seen through a baseline, and the baseline that a run leaves.
import type { Answer, Finding, Run } from '../run/run.js';
import { inRunOrder } from '../run/run-order.js';
import { abridged } from '../../support/printable.js';
import { answerPair } from '../run/wording.js';
import type { KnownFinding } from './file.js';

const READABLE = 300;

/** A fixed finding has no case in the run, so it is shown as the baseline remembers it. */
function fixedFinding({ id, op, title, reason, example, java, target, args }: KnownFinding): Finding {
  const remembered = (text: string): Answer => ({ kind: 'value', type: '', text, stored: null });
  return {
    ...{ id, op, cause: '', traits: [], title, kind: 'mismatch', status: 'fixed', reason: reason || undefined },
    ...{ count: 0, origin: { batch: -1, row: 0 }, shrunk: true, java: example },
    args: args.map((stored) => ({ type: '', text: '', stored })),
    expected: remembered(java),
    actual: remembered(target),
  };
}

/** Marks each finding new or known, and adds as fixed the known ones that were not met and whose examples passed. */
export function reviewRun(run: Run, known: readonly KnownFinding[], hasPassed: (entry: KnownFinding) => boolean): Run {
  const entries = new Map(known.map((entry) => [entry.id, entry]));
  const met = run.findings
    .filter((finding) => finding.status !== 'fixed')
    .map((finding): Finding => {
      const entry = entries.get(finding.id);
      return { ...finding, status: entry ? 'known' : 'new', reason: entry?.reason || undefined };
    });
  const metIds = new Set(met.map(({ id }) => id));
  const fixedEarlier = new Set(run.findings.filter(({ status }) => status === 'fixed').map(({ id }) => id));
  const fixed = known.filter(
    (entry) => !metIds.has(entry.id) && !entry.unstable && (fixedEarlier.has(entry.id) || hasPassed(entry)),
  );
  return { ...run, findings: inRunOrder([...met, ...fixed.map(fixedFinding)], run.ops) };
}

function entryOf(finding: Finding, earlier?: KnownFinding): KnownFinding {
  const args = finding.args.map((arg) => arg.stored);
  const unstable = finding.kind === 'unstable' || undefined;
  // An entry stays as it is while its example holds, so that an update changes only what has changed.
  if (earlier && (unstable || JSON.stringify(earlier.args) === JSON.stringify(args))) return earlier;
  const { op, title, id } = finding;
  const [example, java, target] = [finding.java, ...answerPair(finding)].map((text) => abridged(text, READABLE));
  return { ...earlier, op, title, reason: earlier?.reason ?? '', example, java, target, id, args, unstable };
}

/** Findings that the run did not try are kept. So are those that only one shard found fixed: another may meet them. */
export function updatedFindings(known: readonly KnownFinding[], reviewed: Run): KnownFinding[] {
  const entries = new Map(known.map((entry) => [entry.id, entry]));
  const isWhole = (reviewed.shard?.count ?? 1) === 1;
  for (const finding of reviewed.findings) {
    if (finding.kind === 'reference') continue;
    if (finding.status !== 'fixed') entries.set(finding.id, entryOf(finding, entries.get(finding.id)));
    else if (isWhole) entries.delete(finding.id);
  }
  return [...entries.values()];
}
