// Counts failures by kind of input, for a baseline to hold later runs to. The counts must mean the same in a run of
// any length, so only a sample of the blindly generated cases is counted: see `independentRows`.
import { readCase, type Batch } from '../../oracles/batch.js';
import { ANY_INPUT, type Sample } from '../../storage/run/sample.js';
import { visitKinds } from '../compare/input-kinds.js';
import type { Trial } from '../compare/verdict.js';
import { independentRows } from '../generate/batch-plan.js';
import type { Stretch } from '../tasks/tasks.js';
import type { Comparer } from './comparer.js';

/** What became of a case on which the sides did not agree. It has no cause if it could not be compared. */
export interface Disagreement {
  readonly trial: Trial;
  readonly cause?: string;
}

interface Counter {
  readonly name: string;
  cases: number;
  /** The last case that was counted, since an array may have many elements of one kind. */
  last: number;
}

export class Sampler {
  private readonly counters = new Map<string, Map<string, Counter>>();
  private readonly failures: Sample['failures'] = {};
  private readonly examples: NonNullable<Sample['examples']> = [];
  private cases = 0;

  constructor(
    private readonly comparer: Comparer,
    private readonly keepsExamples: boolean,
  ) {}

  /** @param start Where the first case stands: this may be a slice of a batch. */
  count(start: Stretch, batch: Batch, disagreements: ReadonlyMap<number, Disagreement>): void {
    const { operation, source } = this.comparer;
    const places = batch.columns.map((_, index) => `argument ${index + 1}`);
    const { first, step } = independentRows(operation, source, start.batch);
    let kinds: string[] | undefined;
    const visit = (place: string, kind: string): void => {
      const counter = this.counterOf(place, kind);
      if (counter.last === this.cases) return;
      counter.last = this.cases;
      counter.cases++;
      kinds?.push(counter.name);
    };
    for (let row = (((first - start.row) % step) + step) % step; row < batch.size; row += step) {
      const { trial, cause } = disagreements.get(row) ?? {};
      if (trial && cause === undefined) continue;
      this.cases++;
      kinds = trial && [ANY_INPUT];
      const args = trial?.args ?? readCase(operation, batch, row);
      for (let index = 0; index < args.length; index++) visitKinds(args[index], places[index], visit);
      if (trial && cause && kinds) this.countFailure(trial, cause, kinds, { batch: start.batch, row: start.row + row });
    }
  }

  result(): Sample {
    const counters = [...this.counters.values()].flatMap((own) => [...own.values()]);
    const cases = { [ANY_INPUT]: this.cases, ...Object.fromEntries(counters.map(({ name, cases }) => [name, cases])) };
    return { cases, failures: this.failures, ...(this.keepsExamples && { examples: this.examples }) };
  }

  private counterOf(place: string, kind: string): Counter {
    let own = this.counters.get(place);
    if (own === undefined) this.counters.set(place, (own = new Map()));
    let counter = own.get(kind);
    if (counter === undefined) own.set(kind, (counter = { name: `${place}: ${kind}`, cases: 0, last: 0 }));
    return counter;
  }

  private countFailure(trial: Trial, cause: string, kinds: string[], origin: { batch: number; row: number }): void {
    const counts = (this.failures[cause] ??= {});
    if (this.keepsExamples && kinds.some((kind) => counts[kind] === undefined)) {
      this.examples.push({ cause, kinds, origin, example: this.comparer.exampleOf(trial) });
    }
    for (const kind of kinds) counts[kind] = (counts[kind] ?? 0) + 1;
  }
}
