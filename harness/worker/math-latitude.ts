// `Math.pow` and its kin may differ from `StrictMath`'s in the last digit, and a user's method can make any difference
// of that. So before a target is blamed, the JVMs are asked again with `StrictMath`'s functions in their place.
import type { Operation } from '../../engine/catalogue/operation.js';
import type { Answers } from '../../oracles/answers.js';
import { batchOf } from '../../oracles/batch.js';
import { MATH_FUNCTIONS, type MathFunction } from '../../oracles/jvm/strict-math.js';
import type { Oracle } from '../../oracles/oracle.js';
import { isUserMethod } from '../../oracles/user-method.js';
import type { Outcome } from '../../values/model/failure.js';
import { isSameOutcome, type Trial, type Verdict } from '../compare/verdict.js';
import type { Sides } from '../targets/sides.js';

/** Naming the functions costs a JVM for each, so it is done again only when there are far more cases to go by. */
const STUDY_GROWTH = 8;
const LARGEST_STUDY = 512;

const studies = new WeakMap<Sides, Map<Operation, { size: number; functions: readonly MathFunction[] }>>();

const isAnswer = ({ kind }: Outcome): boolean => kind === 'value' || kind === 'throws';

export class MathLatitude {
  constructor(
    private readonly sides: Sides,
    private readonly operation: Operation,
    private readonly verdictOf: (trial: Trial) => Verdict,
  ) {}

  /** The same trials, with `byMath` on the mismatches that only `Math`'s latitude explains. */
  async mark(trials: Trial[]): Promise<Trial[]> {
    if (!isUserMethod(this.operation) || !this.sides.reference.askWithStrictMath) return trials;
    const suspects = trials.filter(
      (trial) => isAnswer(trial.expected) && isAnswer(trial.actual) && this.verdictOf(trial) === 'mismatches',
    );
    const strict = await this.again(suspects, MATH_FUNCTIONS);
    const mended = suspects.filter((_, row) => this.agrees(strict[row]));
    // A method with state, or one that goes by chance, also answers otherwise on another JVM, whatever its `Math`.
    const control = await this.again(mended, []);
    const explained = mended.filter(
      ({ expected, actual }, row) =>
        isSameOutcome(expected, control[row].expected) && isSameOutcome(actual, control[row].actual),
    );
    if (explained.length === 0) return trials;
    const byMath = await this.functionsBehind(explained);
    const marked = new Set(byMath.length > 0 ? explained : []);
    return trials.map((trial) => (marked.has(trial) ? { ...trial, byMath } : trial));
  }

  private agrees(trial: Trial): boolean {
    return ['same', 'withinSpec'].includes(this.verdictOf(trial));
  }

  /** A side that is no JVM keeps its answers. */
  private async again(trials: readonly Trial[], strict: readonly MathFunction[]): Promise<Trial[]> {
    if (trials.length === 0) return [];
    const { operation, sides } = this;
    const cases = trials.map(({ args }) => args);
    const ask = async (side: Oracle): Promise<Answers | undefined> =>
      side.askWithStrictMath?.(operation, batchOf(operation, cases), strict);
    const [expected, actual] = await Promise.all([ask(sides.reference), ask(sides.target)]);
    return trials.map((trial, row) => ({
      args: trial.args,
      expected: expected?.outcome(row) ?? trial.expected,
      actual: actual?.outcome(row) ?? trial.actual,
    }));
  }

  private async functionsBehind(trials: readonly Trial[]): Promise<readonly MathFunction[]> {
    const known = studies.get(this.sides) ?? new Map<Operation, { size: number; functions: readonly MathFunction[] }>();
    studies.set(this.sides, known);
    const sample = trials.slice(0, LARGEST_STUDY);
    const last = known.get(this.operation);
    if (last && sample.length < last.size * STUDY_GROWTH) return last.functions;
    const functions = await this.study(sample, last?.functions ?? []);
    known.set(this.operation, { size: sample.length, functions });
    return functions;
  }

  /** A function is behind the differences if one of them remains while all the others are `StrictMath`'s. */
  private async study(sample: readonly Trial[], known: readonly MathFunction[]): Promise<MathFunction[]> {
    const suffice = async (functions: readonly MathFunction[]): Promise<boolean> =>
      (await this.again(sample, functions)).every((trial) => this.agrees(trial));
    const found = [...known];
    if (found.length > 0 && (await suffice(found))) return found;
    for (const name of MATH_FUNCTIONS.filter((each) => !known.includes(each))) {
      if (await suffice(MATH_FUNCTIONS.filter((other) => other !== name))) continue;
      found.push(name);
      if (await suffice(found)) break;
    }
    return found;
  }
}
