// A slip at a boundary shows only if what comes after it still holds. When the knob that was turned has upset a later
// comparison, this brings that back with another knob.
import { Form, sideOf, Watch } from '../../../oracles/feedback/events.js';
import type { RandomSource } from '../../generate/random/random-source.js';
import type { Case } from '../inputs/input-space.js';
import type { Knob } from '../inputs/knobs.js';
import { measure, visitsOf, type Goal, type Inquiry, type Trace } from './inquiry.js';
import { seekFrom } from './nudges.js';

const MOST_UPSET = 2;
const TRIES = 12;

export interface Upset {
  /** The trace from before the knob was turned. */
  readonly path: Trace;
  /** The knobs that move a comparison, and leave the boundary where it is. */
  freeKnobsFor(goal: Goal): readonly Knob[];
}

export function* restore({ path, freeKnobsFor }: Upset, solved: Case, random: RandomSource): Inquiry {
  const [trace] = yield [{ args: solved, watch: Watch.everyComparison }];
  const before = visitsOf(path);
  const upset = [...visitsOf(trace)].flatMap(([site, [now]]) => {
    const old = before.get(site)?.[0];
    const knobs =
      old && now.form === Form.number && sideOf(old.gap) !== sideOf(now.gap) ? freeKnobsFor({ site, visit: 0 }) : [];
    return old && knobs.length > 0 ? [{ goal: { site, visit: 0 }, knobs, needsEquality: old.gap === 0 }] : [];
  });
  for (const { goal, knobs, needsEquality } of upset.slice(-MOST_UPSET)) {
    for (let count = 0, start = solved; count < (needsEquality ? TRIES : 1); count++) {
      const knob = random.pick(knobs);
      const seeker = yield* seekFrom(goal, knob, start, random);
      if (seeker)
        yield* measure(
          goal,
          [1n, -1n].map((step) => knob.turned(start, seeker.best.position + step)),
        );
      if (seeker?.best.gap === 0) break;
      start = elsewhere(solved, knob, random);
    }
  }
}

/** A remainder that one stretch of a knob's values cannot give, another may. */
export function elsewhere(args: Case, knob: Knob, random: RandomSource): Case {
  return knob.turned(args, knob.line.shifted(0n, 10 ** (random.fraction() * 8))) ?? args;
}
