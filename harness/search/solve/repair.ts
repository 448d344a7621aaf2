// Moving a value to a boundary can break a condition on the way there, such as a checksum. This finds the comparison
// at which the changed case left the path, and solves that one too.
import { Form, sideOf, Watch } from '../../../oracles/feedback/events.js';
import type { RandomSource } from '../../generate/random/random-source.js';
import type { Case } from '../inputs/input-space.js';
import type { Knob } from '../inputs/knobs.js';
import { isOffer, measure, type Goal, type Inquiry, type Trace } from './inquiry.js';
import { seekFrom } from './nudges.js';

const KNOBS_TRIED = 4;
const NEIGHBOURS = 10;

/** The last comparison that came out otherwise before the two traces part. */
function brokenGuard(path: Trace, changed: Trace): { goal: Goal; wanted: number } | undefined {
  const [before, after] = [path, changed].map((trace) => trace.filter((event) => !isOffer(event)));
  let guard: number | undefined;
  for (let index = 0; before[index] && before[index].site === after[index]?.site; index++) {
    if (before[index].form === Form.number && sideOf(before[index].gap) !== sideOf(after[index].gap)) guard = index;
  }
  if (guard === undefined) return undefined;
  const { site, gap } = before[guard];
  return { goal: { site, visit: before.slice(0, guard).filter((event) => event.site === site).length }, wanted: gap };
}

export interface Repair {
  readonly goal: Goal;
  /** The trace of the case that reached the goal. */
  readonly path: Trace;
  readonly knob: Knob;
  /** Where the knob should stand. */
  readonly position: bigint;
  knobsFor(guard: Goal): readonly Knob[];
}

export function* repair({ goal, path, knob, position, knobsFor }: Repair, args: Case, random: RandomSource): Inquiry {
  for (const offset of [0n, 1n, -1n]) {
    const changed = knob.turned(args, position + offset);
    const [trace] = yield [{ args: changed, watch: Watch.everyComparison }];
    const guard = brokenGuard(path, trace);
    if (changed === undefined || guard === undefined) continue;
    const all = knobsFor(guard.goal);
    const others = all.filter((other) => other !== knob);
    // A check digit is usually the last thing.
    const tried = new Set([others.at(-1), ...Array.from({ length: KNOBS_TRIED - 1 }, () => random.pick(others))]);
    for (const other of [...tried, knob]) {
      const seeker = other && (yield* seekFrom(guard.goal, other, changed, random));
      if (other === undefined || seeker === undefined) continue;
      const steps = guard.wanted === 0 ? [0n] : [-1n, 0n, 1n];
      yield* measure(
        goal,
        steps.map((step) => other.turned(changed, seeker.best.position + step)),
      );
    }
    if (offset !== 0n || guard.wanted !== 0 || !all.includes(knob)) continue;
    const around = Array.from({ length: 2 * NEIGHBOURS }, (_, index) => position + BigInt(index - NEIGHBOURS));
    yield* measure(
      goal,
      around.map((each) => knob.turned(args, each)),
    );
  }
}
