// Seeks the mutant that is switched on, for a given time, and stops at the first difference that is the mutant's own.
import { readdirSync, readFileSync } from 'node:fs';
import type { Operation } from '../../../engine/catalogue/operation.js';
import { differingRows } from '../../../harness/compare/differing-rows.js';
import { comparable, stepsOf } from '../../../harness/compare/sequence-verdict.js';
import { verdictOf, type Trial, type Verdict } from '../../../harness/compare/verdict.js';
import { generateBatch } from '../../../harness/generate/generate-batch.js';
import type { Sides } from '../../../harness/targets/sides.js';
import { SEARCH_CASES } from '../../../harness/tasks/guided-share.js';
import { Comparer } from '../../../harness/worker/comparer.js';
import { searchGuided } from '../../../harness/worker/guided-search.js';
import { SkipAfterHang } from '../../../harness/worker/skip-after-hang.js';
import type { Answers } from '../../../oracles/answers.js';
import { batchOf, type Batch } from '../../../oracles/batch.js';
import type { Oracle } from '../../../oracles/oracle.js';
import type { ProbedOracle } from '../../../oracles/probed-oracle.js';
import type { UserMethod } from '../../../oracles/user-method.js';

const TICKS_A_SECOND = 100;
const STOP = new Error('The hunt is over');

/** Of this process and its JVMs, as Linux counts it. */
function cpuSeconds(): number {
  const children = readdirSync('/proc/self/task').map((task) =>
    readFileSync(`/proc/self/task/${task}/children`, 'utf8'),
  );
  const ticks = ['self', ...(children.join(' ').match(/\d+/g) ?? [])].flatMap((pid) =>
    readFileSync(`/proc/${pid}/stat`, 'utf8').replace(/.*\) /s, '').split(' ').slice(11, 13),
  );
  return ticks.reduce((sum, count) => sum + Number(count), 0) / TICKS_A_SECOND;
}

/** One for each call that can be compared. */
function verdictsIn(operation: Operation, trial: Trial): Verdict[] {
  const steps = operation.caseKind === 'sequence' ? stepsOf((operation as UserMethod).api, trial) : undefined;
  return steps ? comparable(steps).map(({ verdict }) => verdict) : [verdictOf(operation, trial)];
}

export class Hunt extends SkipAfterHang {
  isFound = false;
  cases = 0;
  private readonly comparer: Comparer;
  private readonly end: number;

  /** @param sides Their target is the library as it was published. */
  constructor(
    private readonly sides: Sides,
    mutant: Oracle,
    operation: Operation,
    seconds: number,
  ) {
    super();
    const inner = mutant.probed as ProbedOracle;
    const ask: ProbedOracle['ask'] = async (...question) => {
      if (this.isOver) throw STOP;
      this.cases += question[1].size;
      return inner.ask(...question);
    };
    const target = { name: 'mutant', supports: () => true, close: async () => undefined, probed: { ...inner, ask } };
    this.comparer = new Comparer({ ...sides, target: { ...target, ask: mutant.ask.bind(mutant) } }, operation, false);
    this.end = cpuSeconds() + seconds;
  }

  private get isOver(): boolean {
    return this.isFound || cpuSeconds() >= this.end;
  }

  /** The library's own faults are not passed on, so no time goes into grouping them. */
  override async askBoth(comparer: Comparer, batch: Batch): Promise<[Answers, Answers]> {
    const { operation } = comparer;
    const [expected, actual] = await comparer.askBoth(batch);
    const trials = differingRows(expected, actual).map((row) => comparer.trialAt(batch, expected, actual, row));
    const suspects = trials.filter((trial) => verdictsIn(operation, trial).includes('mismatches'));
    if (suspects.length === 0) return [expected, expected];
    const cases = suspects.map(({ args }) => args);
    const published = await this.sides.target.ask(operation, batchOf(operation, cases));
    this.isFound ||= suspects.some((trial, row) => {
      const before = verdictsIn(operation, { ...trial, actual: published.outcome(row) });
      const isNew = (verdict: Verdict, at: number): boolean =>
        verdict === 'mismatches' && (before[at] === 'same' || before[at] === 'withinSpec');
      return verdictsIn(operation, trial).some(isNew);
    });
    return [expected, expected];
  }

  async blind(seed: string): Promise<void> {
    const { operation, source, sides } = this.comparer;
    for (let number = 0; !this.isOver; number++) {
      const batch = generateBatch({ operation, source, seed, jdk: sides.jdk }, number);
      await this.askBoth(this.comparer, batch);
      this.cases += batch.size;
    }
  }

  async search(seed: string): Promise<void> {
    const task = { kind: 'search', op: this.comparer.operation.id, seed, strict: false, cases: SEARCH_CASES } as const;
    const limits = { known: [], deadline: Number.MAX_VALUE, seconds: Infinity };
    try {
      for (let number = 0; !this.isOver; number++)
        await searchGuided(this.comparer, { ...task, ...limits, number }, this);
    } catch (error) {
      if (error !== STOP) throw error;
    }
  }
}
