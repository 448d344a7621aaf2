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

/** A port that fails only now and then must not pass by luck. */
const REPEATS = 64;
const MOST_CASES_AGAIN = 1_000_000;
/** A search this much longer than the one that met a fault once misses it less than once in 20,000 times. */
const LONGER = 10;

export class Replay {
  readonly findings: readonly Finding[];
  readonly cases: readonly ExampleCase[];
  /** The examples again, but for those that cost a time-out or a process each. */
  readonly repeats: readonly ExampleCase[];
  readonly verdicts: ExampleVerdicts;
  /** By operation: whether a new search found its answers right and steady. */
  private readonly isSteady = new Map<string, boolean>();

  /**
   * @param ids None means all that were failing.
   * @param isRecorded Java's answers are to be taken from the run, not from a JVM.
   */
  constructor(
    private readonly original: Run,
    location: string,
    ids: readonly string[],
    isRecorded: boolean,
  ) {
    const named = [...new Set(ids.map((id) => findingNamed(original, id, location)))];
    this.findings = ids.length > 0 ? named : original.findings.filter(({ status }) => status !== 'fixed');
    this.cases = this.findings.map((finding) => ({
      id: finding.id,
      op: finding.op,
      args: finding.args.map((arg) => arg.stored),
      expected: isRecorded ? recordedAnswer(finding) : undefined,
      place: `${location}, finding ${printable(finding.id)}`,
    }));
    this.repeats = this.cases
      .filter(
        (_, index) =>
          !['hang', 'crash'].includes(this.findings[index].actual.kind) && this.findings[index].kind !== 'reference',
      )
      .flatMap((example) => Array<ExampleCase>(REPEATS).fill(example));
    this.verdicts = new ExampleVerdicts(this.cases);
  }

  /** What made an answer vary may be the calls before it, so only a search can clear an unstable finding. */
  get searches(): { op: string; cases: number }[] {
    return this.findings
      .filter(({ kind }) => kind === 'unstable')
      .map(({ op, count }) => {
        const tried = this.original.ops.find(({ id }) => id === op)?.cases ?? 0;
        const needed = Math.max(tried, Math.ceil((LONGER * Math.max(tried, 1000)) / Math.max(1, count)));
        return { op, cases: Math.min(MOST_CASES_AGAIN, needed) };
      });
  }

  /** The run's other findings of that operation say nothing of the unstable one. */
  observeSearch(op: string, { findings, partial, cases }: Run): void {
    const others = new Set(this.original.findings.filter(({ kind }) => kind === 'mismatch').map(({ id }) => id));
    const isFailing = findings.some(({ id }) => !others.has(id));
    if (isFailing || (!partial && cases > 0)) this.isSteady.set(op, !isFailing);
  }

  /** Adds the findings whose examples have passed: as fixed, unless a search shows that they are still unstable. */
  readonly review = (run: Run): Run => {
    const failing = new Set(run.findings.map(({ id }) => id));
    const passed = this.findings
      .filter(({ id }, index) => !failing.has(id) && this.verdicts.hasPassed(this.cases[index]))
      .flatMap((finding): Finding[] => {
        const isFixed = finding.kind !== 'unstable' || this.isSteady.get(finding.op);
        return isFixed === undefined
          ? []
          : [isFixed ? { ...finding, status: 'fixed', count: 0 } : { ...finding, status: 'new' }];
      });
    const doubts = this.searches
      .filter(({ op }) => !this.isSteady.has(op))
      .map(({ op }) => `The answers of ${op} varied, so a pass proves no fix. Fuzz it against a JDK.`);
    return { ...run, findings: [...run.findings, ...passed], doubts: [...(run.doubts ?? []), ...doubts] };
  };

  /** An example that could not be asked is not fixed. */
  checkAllCompared(): void {
    const skipped = new Set(this.cases.filter((each) => !this.verdicts.wasCompared(each)).map(({ op }) => op));
    if (skipped.size === 0) return;
    const names = printable(abridged([...skipped].join(', '), 400));
    throw new UserError(`Not replayed, because the target or this JDK does not support the example: ${names}.`);
  }
}
