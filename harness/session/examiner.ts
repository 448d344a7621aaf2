// Turns both sides' answers to an operation's batches into counts and groups of mismatches.
import type { Operation } from '../../engine/catalogue/operation.js';
import { isFloating } from '../../engine/catalogue/types.js';
import type { Answers } from '../../oracles/answers.js';
import { readCase, type Batch } from '../../oracles/batch.js';
import { ABANDONED } from '../../oracles/process/supervisor.js';
import type { OperationTally } from '../../reports/run.js';
import { emptyTally } from '../../reports/tallies.js';
import { differingRows } from '../compare/differing-rows.js';
import { InputCensus } from '../compare/input-census.js';
import { ulpDistance } from '../compare/ulp-distance.js';
import { verdictOf, type Trial, type Verdict } from '../compare/verdict.js';
import { diagnose, type Diagnosis } from '../group/cause.js';
import type { Example } from '../group/example.js';
import type { Evidence, Group } from './tasks.js';

const MAX_TRAITS = 12;

/** The verdict, and for a finding its cause. */
export function assess(
  operation: Operation,
  trial: Trial,
  strict: boolean,
  release?: number,
): { verdict: Verdict } & Partial<Diagnosis> {
  const verdict = verdictOf(operation, trial, release);
  if (verdict === 'withinSpec' && strict) return { verdict: 'mismatches', cause: 'within-spec' };
  return verdict === 'mismatches' || verdict === 'referenceFailures'
    ? { verdict, ...diagnose(operation, trial) }
    : { verdict };
}

export function trialAt(operation: Operation, batch: Batch, expected: Answers, actual: Answers, row: number): Trial {
  return { args: readCase(operation, batch, row), expected: expected.outcome(row), actual: actual.outcome(row) };
}

export class Examiner {
  isAbandoned = false;
  private readonly tally: OperationTally;
  private readonly census: InputCensus;
  private readonly groups = new Map<string, Omit<Group, 'example'>>();
  private readonly startedAt = performance.now();

  constructor(
    private readonly operation: Operation,
    private readonly strict: boolean,
    private readonly release?: number,
  ) {
    this.tally = emptyTally(operation.id);
    this.census = new InputCensus(operation);
  }

  /** Batches come in order. `verdicts` gets those other than "same". */
  examine(number: number, batch: Batch, expected: Answers, actual: Answers, verdicts?: Verdict[]): void {
    const { operation, tally } = this;
    const rows = differingRows(expected, actual);
    const mismatched: number[] = [];
    for (const row of rows) {
      const trial = trialAt(operation, batch, expected, actual, row);
      const { verdict, cause, traits } = assess(operation, trial, this.strict, this.release);
      tally[verdict]++;
      if (verdicts) verdicts[row] = verdict;
      if (verdict === 'mismatches') mismatched.push(row);
      if (cause !== undefined) this.record(cause, traits ?? [], trial, number, row);
      this.countUlps(trial);
    }
    tally.cases += batch.size;
    tally.same += batch.size - rows.length;
    this.census.count(batch, mismatched);
    this.isAbandoned ||= [...expected.failures, ...actual.failures].some(({ name }) => name === ABANDONED.name);
  }

  evidence(exampleOf: (trial: Trial) => Example): Evidence {
    const seconds = (performance.now() - this.startedAt) / 1000;
    return {
      tally: { ...this.tally, ...this.census.tables(), seconds },
      groups: [...this.groups.values()].map((group) => ({ ...group, example: exampleOf(group.trial) })),
      isAbandoned: this.isAbandoned,
    };
  }

  private record(cause: string, traits: readonly string[], trial: Trial, batch: number, row: number): void {
    let group = this.groups.get(cause);
    if (group === undefined)
      this.groups.set(cause, (group = { cause, traits: [], count: 0, origin: { batch, row }, trial }));
    group.count++;
    for (const trait of traits) {
      if (!group.traits.includes(trait) && group.traits.length < MAX_TRAITS) group.traits.push(trait);
    }
  }

  private countUlps({ expected, actual }: Trial): void {
    const { result } = this.operation;
    if (!isFloating(result) || expected.kind !== 'value' || actual.kind !== 'value') return;
    if (!Number.isFinite(expected.value) || !Number.isFinite(actual.value)) return;
    const distance = Math.abs(ulpDistance(result, expected.value as number, actual.value as number));
    if (distance === 0) return;
    const bucket = distance < 0x100000000 ? 31 - Math.clz32(distance) : 63 - Math.clz32(distance / 0x100000000);
    this.tally.ulps[bucket] = (this.tally.ulps[bucket] ?? 0) + 1;
  }
}
