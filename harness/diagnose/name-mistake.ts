// Holds the models to a finding's failing cases. A wrong diagnosis costs its reader more than none, so a model must
// explain many of them, must not foresee failures that did not happen, and counts only if the port is otherwise sound:
// among arbitrary answers, some always look like one mistake or another.

import { lazy } from '../../values/model/define-type.js';
import type { Finding } from '../../storage/run/run.js';
import type { Step } from '../compare/sequence-verdict.js';
import type { Trial } from '../compare/verdict.js';
import type { Laboratory } from './laboratory.js';
import { differenceOf, type Difference } from './models/difference.js';
import { MODELS } from './models/index.js';
import type { Suspect } from './models/model.js';

export interface Naming extends NonNullable<Finding['diagnosis']> {
  /** Whether a case shows this mistake. */
  shows(trial: Trial): boolean;
}

const MANY_CASES = 4;
const NEARLY_ALL = 0.85;
const MOST = 0.6;
/** A finding may have several mistakes in it. It is then filed under its example's, if that one has this share. */
const A_GOOD_PART = 0.3;
/** Shares of the answers that are right or explained: for any diagnosis, and for one from a few cases. */
const SOUND = { usually: 0.6, forFewCases: 0.9 };
const JUDGED_FOR_SOUNDNESS = 100;

export class MistakeNamer {
  private readonly suspects: (Suspect & { readonly mistake: string })[];
  /** Of each case in the survey, the call that counts. */
  private readonly calls: readonly Trial[];
  private readonly soundness = lazy(() => this.measureSoundness());

  /** @param survey Cases of the operation that were not chosen for failing. */
  constructor(
    private readonly laboratory: Laboratory,
    private readonly survey: readonly Trial[],
  ) {
    const { operation, sides } = laboratory;
    const all = MODELS.flatMap(({ mistake, suspects }) =>
      suspects(operation, sides.jdk).map((each) => ({ ...each, mistake })),
    );
    this.suspects = [...all.filter(({ isWeak }) => !isWeak), ...all.filter(({ isWeak }) => isWeak)];
    this.calls = survey.map((trial) => ({ ...laboratory.deciding(trial).trial, byMath: trial.byMath }));
  }

  /** @param failing The finding's example, and then other cases of it. */
  name(failing: readonly Trial[]): Naming | undefined {
    const differences = failing.map((trial) => this.differenceIn(trial));
    const tried = differences.length;
    const scores = this.suspects.map((suspect) => ({ suspect, explained: differences.filter(suspect.explains) }));
    type Score = (typeof scores)[number];
    const stands = ({ suspect, explained }: Score): boolean =>
      explained.length > 0 &&
      !suspect.isRefuted?.(explained, this.calls) &&
      this.soundness() >= (explained.length >= MANY_CASES ? SOUND.usually : SOUND.forFewCases);
    const having = (share: number) => (score: Score) => score.explained.length >= tried * share;
    const withExample = scores.filter(({ explained }) => explained[0] === differences[0]);
    const largest = scores
      .filter(({ suspect, explained }) => !suspect.isWeak && explained.length >= MANY_CASES)
      .sort((a, b) => b.explained.length - a.explained.length);
    const best = [
      ...withExample.filter(having(NEARLY_ALL)),
      ...largest.filter((score) => withExample.includes(score)).filter(having(A_GOOD_PART)),
      ...scores.filter(having(NEARLY_ALL)),
      ...largest.filter(having(MOST)),
    ].find(stands);
    if (best === undefined) return undefined;
    const { suspect, explained } = best;
    const shows = (trial: Trial): boolean => suspect.explains(this.differenceIn(trial));
    return { mistake: suspect.mistake, explained: explained.length, tried, shows };
  }

  private differenceIn(whole: Trial): Difference {
    const { operation, trial } = this.laboratory.deciding(whole);
    // An object is known to be wrong by what one of its getters gives.
    const { shownBy } = trial as Partial<Step>;
    return shownBy ? differenceOf(shownBy.call, shownBy) : differenceOf(operation, { ...trial, byMath: whole.byMath });
  }

  /** Of the cases in which both sides gave a value, the share that agree or that a model reproduces. */
  private measureSoundness(): number {
    const answered = this.survey.filter(
      (_, at) => this.calls[at].expected.kind === 'value' && this.calls[at].actual.kind === 'value',
    );
    const wrong = answered.filter((trial) => this.laboratory.causeOf(trial) !== undefined);
    const step = Math.ceil(wrong.length / JUDGED_FOR_SOUNDNESS);
    const judged: Difference[] = wrong.filter((_, at) => at % step === 0).map((trial) => this.differenceIn(trial));
    const strong = this.suspects.filter(({ isWeak }) => !isWeak);
    const unexplained = judged.filter((difference) => !strong.some(({ explains }) => explains(difference)));
    return answered.length === 0
      ? 0
      : 1 - (unexplained.length / (judged.length || 1)) * (wrong.length / answered.length);
  }
}
