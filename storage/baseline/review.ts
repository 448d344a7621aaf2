// A run seen through a baseline, and the baseline that a run leaves.
import type { Answer, Finding, OperationTally, Run } from '../run/run.js';
import { inRunOrder } from '../run/run-order.js';
import { titleOf } from '../run/title.js';
import { abridged } from '../../support/printable.js';
import { grouped } from '../../support/quantities.js';
import { answerPair } from '../run/wording.js';
import type { KnownFinding } from './file.js';
import { ratesOf, steepestRise, updatedRates, type Rise } from './rates.js';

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

/** The baseline's example shows the old fault, so one of the kind that has risen takes its place. */
function worseFinding(finding: Finding, { kind, before, now }: Rise, tally?: OperationTally): Finding {
  const found = tally?.sample?.examples?.find(({ cause, kinds }) => cause === finding.cause && kinds.includes(kind));
  const isOfKind = found !== undefined || finding.worse?.isExampleOfKind === true;
  const [was, is] = [before, now].map((rate) => rate.map(grouped).join(' of '));
  const aside = isOfKind ? '' : '; the example may be of another kind';
  return {
    ...finding,
    // What the experiments found is of the old fault too.
    ...{ diagnosis: undefined, everyday: undefined, onlyExtreme: undefined },
    ...(found && { probes: undefined, ...found.example, shrunk: false }),
    status: 'new',
    worse: { kind, before, now, isExampleOfKind: isOfKind },
    title: `worse (${kind}: ${is} fail, was ${was}${aside}): ${titleOf(finding.cause, finding.traits)}`,
  };
}

function reviewFinding(finding: Finding, entry?: KnownFinding, tally?: OperationTally): Finding {
  const reason = entry?.reason || undefined;
  const rates = entry?.failureRates && ratesOf(finding, tally);
  const rise = rates && steepestRise(entry.failureRates ?? {}, rates);
  if (rise) return worseFinding({ ...finding, reason }, rise, tally);
  const { worse, ...plain } = finding;
  const title = worse ? titleOf(finding.cause, finding.traits, finding.diagnosis?.mistake) : finding.title;
  return { ...plain, title, status: entry ? 'known' : 'new', reason };
}

function talliesOf({ ops }: Run): Map<string, OperationTally> {
  return new Map(ops.map((tally) => [tally.id, tally]));
}

/** Marks each finding new or known, and adds as fixed the known ones that were not met and whose examples passed. */
export function reviewRun(run: Run, known: readonly KnownFinding[], hasPassed: (entry: KnownFinding) => boolean): Run {
  const entries = new Map(known.map((entry) => [entry.id, entry]));
  const tallies = talliesOf(run);
  const met = run.findings
    .filter((finding) => finding.status !== 'fixed')
    .map((finding) => reviewFinding(finding, entries.get(finding.id), tallies.get(finding.op)));
  const metIds = new Set(met.map(({ id }) => id));
  // Where answers vary, an example may have passed by chance.
  const unstableOps = new Set(met.filter(({ kind }) => kind === 'unstable').map(({ op }) => op));
  const fixedEarlier = new Set(run.findings.filter(({ status }) => status === 'fixed').map(({ id }) => id));
  const fixed = known
    .filter(({ id, op, unstable }) => !metIds.has(id) && !unstable && !unstableOps.has(op))
    .filter((entry) => fixedEarlier.has(entry.id) || hasPassed(entry));
  return { ...run, findings: inRunOrder([...met, ...fixed.map(fixedFinding)], run.ops) };
}

function entryOf(finding: Finding, earlier?: KnownFinding): KnownFinding {
  const args = finding.args.map((arg) => arg.stored);
  const unstable = finding.kind === 'unstable' || undefined;
  // An entry stays as it is while its example holds, so that an update changes only what has changed.
  if (earlier && (unstable || finding.worse || JSON.stringify(earlier.args) === JSON.stringify(args))) return earlier;
  const { op, title, id } = finding;
  const [example, java, target] = [finding.java, ...answerPair(finding)].map((text) => abridged(text, READABLE));
  return { ...earlier, op, title, reason: earlier?.reason ?? '', example, java, target, id, args, unstable };
}

/** Findings that the run did not try are kept. So are those that only one shard found fixed: another may meet them. */
export function updatedFindings(known: readonly KnownFinding[], reviewed: Run): KnownFinding[] {
  const entries = new Map(known.map((entry) => [entry.id, entry]));
  const tallies = talliesOf(reviewed);
  const isWhole = (reviewed.shard?.count ?? 1) === 1;
  for (const finding of reviewed.findings) {
    if (finding.kind === 'reference') continue;
    if (finding.status === 'fixed') {
      if (isWhole) entries.delete(finding.id);
      continue;
    }
    const entry = entryOf(finding, entries.get(finding.id));
    const failureRates = updatedRates(entry.failureRates, ratesOf(finding, tallies.get(finding.op)));
    entries.set(finding.id, { ...entry, failureRates });
  }
  return [...entries.values()];
}
