// A run's findings as cases to ask again, and what the answers say about them.
import { UserError } from '../../support/user-error.js';
import type { Finding, Run } from '../../storage/run/run.js';
import { abridged, printable } from '../../support/printable.js';
import type { ListedCase } from '../tasks/tasks.js';
import { ExampleVerdicts, type ExampleCase } from './example-verdicts.js';

function findingNamed(run: Run, id: string, location: string): Finding {
  const matches = run.findings.filter((finding) => finding.id.startsWith(id));
  if (matches.length === 1) return matches[0];
  const ids = printable(abridged((matches.length > 0 ? matches : run.findings).map((each) => each.id).join(', '), 200));
  throw new UserError(
    matches.length > 0
      ? `"${id}" is the start of several findings' ids: ${ids}.`
      : `${location} has no finding "${id}". It has ${ids || 'none'}.`,
  );
}

function recordedAnswer({ expected, status }: Finding): ListedCase['expected'] {
  if (status === 'fixed') return undefined;
  if (expected.kind === 'value') return { result: expected.stored };
  return expected.kind === 'throws' ? { throws: expected.name } : undefined;
}

export class Replay {
  readonly findings: readonly Finding[];
  readonly cases: readonly ExampleCase[];
  readonly verdicts: ExampleVerdicts;

  /**
   * @param ids None means all that were failing.
   * @param isRecorded Java's answers are to be taken from the run, not from a JVM.
   */
  constructor(run: Run, location: string, ids: readonly string[], isRecorded: boolean) {
    const named = [...new Set(ids.map((id) => findingNamed(run, id, location)))];
    this.findings = ids.length > 0 ? named : run.findings.filter(({ status }) => status !== 'fixed');
    this.cases = this.findings.map((finding) => ({
      id: finding.id,
      op: finding.op,
      args: finding.args.map((arg) => arg.stored),
      expected: isRecorded ? recordedAnswer(finding) : undefined,
      place: `${location}, finding ${printable(finding.id)}`,
    }));
    this.verdicts = new ExampleVerdicts(this.cases);
  }

  /** Adds the findings whose examples have passed, as fixed. */
  readonly review = (run: Run): Run => {
    const failing = new Set(run.findings.map(({ id }) => id));
    const fixed = this.findings
      .filter(({ id }, index) => !failing.has(id) && this.verdicts.hasPassed(this.cases[index]))
      .map((finding): Finding => ({ ...finding, status: 'fixed', count: 0 }));
    return { ...run, findings: [...run.findings, ...fixed] };
  };

  /** An example that could not be asked is not fixed. */
  checkAllCompared(): void {
    const skipped = new Set(this.cases.filter((each) => !this.verdicts.wasCompared(each)).map(({ op }) => op));
    if (skipped.size === 0) return;
    const names = printable(abridged([...skipped].join(', '), 400));
    throw new UserError(`Not replayed, because the target or this JDK does not support the example: ${names}.`);
  }
}
