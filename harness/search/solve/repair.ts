// Turning a knob can break a condition on the way to a goal, such as a checksum. This finds the comparison at which
// the changed case left the path, and solves that one too.
import { Form, sideOf, Watch } from '../../../oracles/feedback/events.js';
import type { RandomSource } from '../../generate/random/random-source.js';
import type { Case } from '../inputs/input-space.js';
import type { Knob } from '../inputs/knobs.js';
import { BoundarySeeker, type Point } from './boundary.js';
import { isOffer, measure, type Goal, type Inquiry, type Trace } from './inquiry.js';
import { nudgesOf, seekFrom } from './nudges.js';

const KNOBS_TRIED = 3;
const AROUND = Array.from({ length: 22 }, (_, index) => BigInt((index >> 1) + 1) * (index % 2 === 0 ? 1n : -1n));
const MOST_REPAIRS = 24;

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

export interface Blocked {
  readonly goal: Goal;
  readonly args: Case;
  readonly gap: number;
  /** The trace of `args`, which reach the goal. */
  readonly path: Trace;
  readonly knob: Knob;
  knobsFor(guard: Goal): readonly Knob[];
}

/** Seeks a boundary as ever, and repairs each case that does not get there. */
export class RepairingSeeker extends BoundarySeeker {
  private repairs = 0;
  private failures = 0;
  /** The knob that mended it last. */
  private mender?: Knob;

  constructor(
    private readonly blocked: Blocked,
    private readonly random: RandomSource,
  ) {
    super(blocked.goal, blocked.knob, blocked.args, {
      position: blocked.knob.at(blocked.args) as bigint,
      gap: blocked.gap,
    });
  }

  *seek(): Inquiry {
    const { knob, args, gap } = this.blocked;
    for (const nudge of nudgesOf(knob, args, this.random).reverse()) {
      const second = yield* this.at(nudge);
      if (second === undefined || second.gap === gap) continue;
      yield* this.approach(second);
      // A checksum of the very same number leaves only every so many of its values.
      yield* measure(
        this.blocked.goal,
        AROUND.map((step) => knob.turned(args, this.best.position + step)),
      );
      for (const step of [1n, -1n]) yield* this.at(this.best.position + step);
      return;
    }
  }

  protected override *at(position: bigint): Inquiry<Point | undefined> {
    const changed = this.blocked.knob.turned(this.blocked.args, position);
    const direct = yield* super.at(position);
    if (direct || changed === undefined || this.repairs++ >= MOST_REPAIRS || this.failures > 3) return direct;
    const point = yield* this.repaired(changed);
    if (point === undefined) this.failures++;
    return point && this.note(point);
  }

  private *repaired(changed: Case): Inquiry<Point | undefined> {
    const { goal, path, knob, knobsFor } = this.blocked;
    const [trace] = yield [{ args: changed, watch: Watch.everyComparison }];
    const guard = brokenGuard(path, trace);
    if (guard === undefined) return undefined;
    const others = knobsFor(guard.goal).filter((other) => other !== knob);
    // A check digit is usually the last thing.
    const tried = [
      this.mender,
      others.at(-1),
      ...Array.from({ length: KNOBS_TRIED - 1 }, () => this.random.pick(others)),
      knob,
    ];
    for (const other of new Set(tried)) {
      const seeker = other && (yield* seekFrom(guard.goal, other, changed, this.random));
      if (other === undefined || seeker === undefined) continue;
      // A remainder jumps, which misleads a secant, but it soon comes round.
      const steps = seeker.best.gap === 0 && guard.wanted === 0 ? [0n] : guard.wanted === 0 ? AROUND : [0n, -1n, 1n];
      const cases = steps.map((step) => other.turned(changed, seeker.best.position + step));
      const gaps = yield* measure(goal, cases);
      const index = gaps.findIndex((gap) => gap !== undefined);
      const position = index < 0 ? undefined : knob.at(cases[index] as Case);
      if (position === undefined) continue;
      this.mender = other;
      return { position, gap: gaps[index] as number };
    }
    return undefined;
  }
}
