// Turns both sides' answers to an operation's batches into counts and groups of mismatches.
import { isFloating } from '../../engine/catalogue/types.js';
import { createAnswers, type Answers } from '../../oracles/answers.js';
import { batchOf, type Batch } from '../../oracles/batch.js';
import { ABANDONED } from '../../oracles/process/limits.js';
import { isUserMethod, type UserMethod } from '../../oracles/user-method.js';
import type { OperationTally } from '../../storage/run/run.js';
import { addByMath, addReason, emptyTally, returnedIn } from '../../storage/run/tallies.js';
import { abridged } from '../../support/printable.js';
import { typesOf } from '../../values/operation-types.js';
import { differences } from '../../values/structure.js';
import { gapOf } from '../compare/allowance.js';
import { differingRows } from '../compare/differing-rows.js';
import { InputCensus } from '../compare/input-census.js';
import type { Trial, Verdict } from '../compare/verdict.js';
import { BatchGroups, type BatchGroup } from '../group/batch-groups.js';
import type { Comparer } from './comparer.js';
import { countRows, countThrows } from './count-throws.js';
import type { Disagreement, Sampler } from './sampler.js';
import type { TaskResult, Group, Stretch } from '../tasks/tasks.js';

const REASON_LIMIT = 200;
const OTHERS_BATCHES = 2 ** 24;
const MOST_ULPS = 2 ** 64 - 2048;

function reasonOf({ expected, actual }: Trial): string {
  const declined = expected.kind === 'unsupported' ? expected : actual;
  return (declined.kind === 'unsupported' && abridged(declined.name, REASON_LIMIT)) || 'no reason given';
}

export class ResultBuilder {
  isAbandoned = false;
  private readonly tally: OperationTally;
  private readonly census: InputCensus;
  private readonly groups = new Map<string, Omit<Group, 'example'>>();
  private readonly others = new Map<string, ResultBuilder>();
  private readonly startedAt = performance.now();

  /** @param sampler Only for blindly generated cases: those of any other strategy have other rates. */
  constructor(
    private readonly comparer: Comparer,
    private readonly sampler?: Sampler,
  ) {
    this.tally = emptyTally(comparer.operation.id);
    this.census = new InputCensus(comparer.operation);
  }

  /** Whether a value that Java returned has been compared. */
  get hasReturned(): boolean {
    return returnedIn(this.tally) > 0;
  }

  /** Batches come in order; `start` is where this one's first case stands. `verdicts` gets those other than "same". */
  async add(start: Stretch, batch: Batch, expected: Answers, actual: Answers, verdicts?: Verdict[]): Promise<void> {
    const { comparer, tally } = this;
    const threwIn = comparer.kind.threw?.bind(undefined, comparer.operation);
    const rows = differingRows(expected, actual);
    const mismatched: number[] = [];
    const groups = new BatchGroups();
    let threw = threwIn ? countRows(expected.size, (row) => threwIn(expected.outcome(row))) : countThrows(expected);
    const disagreements = new Map<number, Disagreement>();
    const trials = await comparer.trialsAt(batch, expected, actual, rows);
    const shown = (await comparer.kind.representatives?.(comparer, trials)) ?? trials;
    for (const [place, row] of rows.entries()) {
      const trial = shown[place];
      if (trial.byMath) addByMath(tally, { cases: 1, functions: trial.byMath.map((name) => `Math.${name}`) });
      const { verdict, diagnosis } = comparer.assess(trial);
      tally[verdict]++;
      if (verdict === 'unsupported') {
        addReason(tally, reasonOf(comparer.deciding(trial).trial), 1);
        if (threwIn?.(trial.expected) ?? trial.expected.kind === 'throws') threw--;
      }
      if (verdicts) verdicts[row] = verdict;
      if (verdict === 'mismatches') mismatched.push(row);
      if (diagnosis) groups.add(diagnosis, row, trial);
      if (diagnosis || verdict === 'unsupported')
        disagreements.set(row, { trial: trials[place], cause: diagnosis?.cause });
      this.countUlps(trial);
    }
    tally.cases += batch.size;
    tally.threw = (tally.threw ?? 0) + threw;
    tally.same += batch.size - rows.length;
    this.census.count(batch, mismatched);
    this.sampler?.count(start, batch, disagreements);
    this.isAbandoned ||= [...expected.failures, ...actual.failures].some(({ name }) => name === ABANDONED.name);
    for (const group of await groups.settle(comparer)) this.record(group, start);
    await this.passOn(start, rows, trials);
  }

  result(): TaskResult {
    return {
      tally: {
        ...this.tally,
        ...this.census.tables(),
        sample: this.sampler?.result(),
        seconds: (performance.now() - this.startedAt) / 1000,
      },
      groups: [...this.groups.values()].map((group) => ({
        ...group,
        example: this.comparer.exampleOf(group.trial),
      })),
      others: [...this.others.values()].map((other) => other.result()),
      isAbandoned: this.isAbandoned,
    };
  }

  /** Counts each difference that belongs to another member as a case of that one. */
  private async passOn(start: Stretch, rows: readonly number[], trials: readonly Trial[]): Promise<void> {
    const { operation } = this.comparer;
    for (const op of new Set(trials.flatMap(({ belongsTo }) => belongsTo?.op ?? []))) {
      const other = this.others.get(op) ?? new ResultBuilder(this.comparer.comparerOf(op));
      this.others.set(op, other);
      const places = [...trials.keys()].filter((place) => trials[place].belongsTo?.op === op);
      const own = places.map((place) => trials[place].belongsTo?.trial as Trial);
      const { operation: its } = other.comparer;
      const [expected, actual] = (['expected', 'actual'] as const).map((side) => {
        const answers = createAnswers(its, own.length);
        own.forEach((trial, row) => answers.set(row, trial[side]));
        return answers;
      });
      // They come after the member's own cases, in an order that no schedule changes. A stored input stays one.
      const offset =
        start.batch < 0
          ? 0
          : OTHERS_BATCHES * (1 + (operation as UserMethod).api.operations.indexOf(operation as UserMethod));
      const origin = { batch: start.batch + offset, row: start.row + rows[places[0]] };
      await other.add(
        origin,
        batchOf(
          its,
          own.map(({ args }) => args),
        ),
        expected,
        actual,
      );
    }
  }

  private record({ cause, traits, count, first: [{ row, trial }] }: BatchGroup, start: Stretch): void {
    const origin = { batch: start.batch, row: start.row + row };
    const group = this.groups.get(cause) ?? { cause, traits: [], count: 0, origin, trial };
    this.groups.set(cause, {
      ...group,
      traits: [...new Set([...group.traits, ...traits])],
      count: group.count + count,
    });
  }

  private countUlps(whole: Trial): void {
    const { operation, trial } = this.comparer.deciding(whole);
    const { expected, actual } = trial;
    if (expected.kind !== 'value' || actual.kind !== 'value') return;
    if (!isUserMethod(operation) && !isFloating(operation.result)) return;
    let distance = 0;
    for (const each of differences(typesOf(operation).answer, expected.value, actual.value)) {
      distance = Math.max(distance, Math.min(Math.ceil(gapOf(each)?.ulps ?? 0), MOST_ULPS));
    }
    if (distance === 0) return;
    const bucket = distance < 0x100000000 ? 31 - Math.clz32(distance) : 63 - Math.clz32(distance / 0x100000000);
    this.tally.ulps[bucket] = (this.tally.ulps[bucket] ?? 0) + 1;
  }
}
