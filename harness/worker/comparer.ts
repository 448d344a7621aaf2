// Questions about single cases of one operation, put to both sides.
import type { Operation } from '../../engine/catalogue/operation.js';
import type { Value } from '../../engine/catalogue/types.js';
import type { Answers } from '../../oracles/answers.js';
import { batchOf, readCase, type Batch } from '../../oracles/batch.js';
import type { UserMethod } from '../../oracles/user-method.js';
import type { CaseKind } from '../cases/case-kind.js';
import { kindOf } from '../cases/kinds.js';
import { type Trial, type Verdict } from '../compare/verdict.js';
import type { CaseSource } from '../generate/random/source.js';
import type { Diagnosis } from '../group/diagnosis.js';
import type { CaseAsker } from '../group/luck.js';
import type { Example } from '../reproducers/example.js';
import type { Sides } from '../targets/sides.js';
import { MathLatitude } from './math-latitude.js';

function kindBetween(sides: Sides, operation: Operation): CaseKind {
  const kind = kindOf(operation);
  return kind.between?.(sides) ?? kind;
}

export function sourceOf(sides: Sides, operation: Operation): CaseSource | undefined {
  return sides.sourceOf?.(operation) ?? kindBetween(sides, operation).source(operation);
}

/** The reference's feature version, which may be later than the engine's profile. */
export function releaseOf({ jdk, reference }: Sides): number {
  return Math.max(jdk, parseInt(reference.version ?? '', 10) || jdk);
}

export class Comparer implements CaseAsker {
  readonly source?: CaseSource;
  readonly kind: CaseKind;
  private readonly release: number;
  private readonly latitude: MathLatitude;

  constructor(
    readonly sides: Sides,
    readonly operation: Operation,
    private readonly strict: boolean,
  ) {
    this.kind = kindBetween(sides, operation);
    this.source = sourceOf(sides, operation);
    this.release = releaseOf(sides);
    this.latitude = new MathLatitude(sides, operation, (trial) => this.verdictOf(trial));
  }

  /** The reference is asked first, so that it works while a target in this thread does. */
  askBoth(batch: Batch, recorded?: Answers): Promise<[Answers, Answers]> {
    const { reference, target } = this.sides;
    return Promise.all([recorded ?? reference.ask(this.operation, batch), target.ask(this.operation, batch)]);
  }

  async ask(cases: readonly (readonly Value[])[]): Promise<Trial[]> {
    return this.examine(await this.askOnly(cases));
  }

  trialsAt(batch: Batch, expected: Answers, actual: Answers, rows: readonly number[]): Promise<Trial[]> {
    return this.examine(rows.map((row) => this.trialAt(batch, expected, actual, row)));
  }

  /** The same trials, with whatever else has to be asked before they can be assessed. */
  async examine(trials: Trial[]): Promise<Trial[]> {
    const attributed = await this.kind.attribute?.(this.operation, trials, (cases) => this.askOnly(cases));
    return this.latitude.mark(attributed ?? trials);
  }

  /** For a difference that a sequence meets in another member. */
  comparerOf(op: string): Comparer {
    const operation = (this.operation as UserMethod).api.operations.find(({ id }) => id === op);
    return new Comparer(this.sides, operation as Operation, this.strict);
  }

  /** The one call whose answers decide the verdict. */
  deciding(trial: Trial): { operation: Operation; trial: Trial } {
    return this.kind.deciding?.(this.operation, trial) ?? { operation: this.operation, trial };
  }

  trialAt(batch: Batch, expected: Answers, actual: Answers, row: number): Trial {
    return { args: readCase(this.operation, batch, row), expected: expected.outcome(row), actual: actual.outcome(row) };
  }

  /** The verdict, and for a finding what its symptom says. */
  assess(trial: Trial): { verdict: Verdict; diagnosis?: Diagnosis } {
    const verdict = trial.byMath ? 'withinSpec' : this.verdictOf(trial);
    if (verdict === 'withinSpec' && this.strict) return { verdict: 'mismatches', diagnosis: { cause: 'within-spec' } };
    const isFinding = verdict === 'mismatches' || verdict === 'referenceFailures';
    return { verdict, diagnosis: isFinding ? this.kind.diagnose(this.operation, trial) : undefined };
  }

  causeOf(trial: Trial): string | undefined {
    return this.assess(trial).diagnosis?.cause;
  }

  exampleOf(trial: Trial): Example {
    return this.kind.example(this.operation, trial, this.sides.jdk);
  }

  private async askOnly(cases: readonly (readonly Value[])[]): Promise<Trial[]> {
    if (cases.length === 0) return [];
    const batch = batchOf(this.operation, cases);
    const [expected, actual] = await this.askBoth(batch);
    return cases.map((_, row) => this.trialAt(batch, expected, actual, row));
  }

  private verdictOf(trial: Trial): Verdict {
    return this.kind.verdict(this.operation, trial, this.release);
  }
}
