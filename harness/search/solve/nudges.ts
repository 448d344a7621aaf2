import type { RandomSource } from '../../generate/random/random-source.js';
import type { Case } from '../inputs/input-space.js';
import type { Knob } from '../inputs/knobs.js';
import { BoundarySeeker } from './boundary.js';
import { measure, type Goal, type Inquiry } from './inquiry.js';

/** Positions that show what depends on a knob: a small step, then larger ones that a quotient or a rounding feels. */
export function nudgesOf(knob: Knob, args: Case, random: RandomSource): bigint[] {
  const { line } = knob;
  const position = knob.at(args);
  if (position === undefined) return [];
  const size = Math.abs(line.numberAt(position));
  const isLength = line.highest < 0x10000n;
  const sign = random.chance(0.7) ? 1 : -1;
  const changes = isLength
    ? [sign, -sign * random.between(1, 4)]
    : [
        sign * (line.isWhole ? 1 : Math.max(size / 1024, 0.01)),
        -sign * (size / 8 + 2),
        size * 3 + 10 ** (1 + random.fraction() * 5),
      ];
  return changes.flatMap((change) => {
    const positions = [change, -change].map((each) => line.shifted(position, each));
    return (
      positions.map((each) => (each === position ? each + 1n : each)).find((each) => knob.turned(args, each)) ?? []
    );
  });
}

/** Seeks the boundary from a case of which nothing is known yet. Undefined if the goal is not reached from there. */
export function* seekFrom(
  goal: Goal,
  knob: Knob,
  args: Case,
  random: RandomSource,
): Inquiry<BoundarySeeker | undefined> {
  const position = knob.at(args);
  const [gap] = position === undefined ? [] : yield* measure(goal, [args]);
  if (position === undefined || gap === undefined) return undefined;
  const seeker = new BoundarySeeker(goal, knob, args, { position, gap });
  for (const nudge of gap === 0 ? [] : nudgesOf(knob, args, random)) {
    const [other] = yield* measure(goal, [knob.turned(args, nudge)]);
    if (other === undefined || other === gap) continue;
    yield* seeker.approach({ position: nudge, gap: other });
    break;
  }
  return seeker;
}
