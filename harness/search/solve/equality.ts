// When no one knob gives equality, as with `width * height == 86_400` or a total of priced lines, the other knobs are
// set to values that leave room for it: ones, factors of the constant, round numbers, or just the next along.
import type { RandomSource } from '../../generate/random/random-source.js';
import type { Case } from '../inputs/input-space.js';
import type { Knob } from '../inputs/knobs.js';
import type { Goal, Inquiry } from './inquiry.js';
import { seekFrom } from './nudges.js';
import { elsewhere } from './restore.js';

const LARGEST_TRIAL_DIVISOR = 200_000;
const factorsFound = new Map<number, number[]>();

/** Of the constant's digits, without its point. What is left after trial division counts as one factor. */
function factorsOf(constant: number): number[] {
  const known = factorsFound.get(constant);
  if (known) return known;
  let rest = Number(
    Math.abs(constant)
      .toFixed(6)
      .replace(/\.?0*$/, '')
      .replace('.', ''),
  );
  const factors: number[] = [];
  if (!Number.isSafeInteger(rest)) return factors;
  for (let divisor = 2; divisor * divisor <= rest && divisor < LARGEST_TRIAL_DIVISOR; divisor++) {
    for (; rest % divisor === 0; rest /= divisor) factors.push(divisor);
  }
  if (rest > 1) factors.push(rest);
  if (factorsFound.size > 1000) factorsFound.clear();
  factorsFound.set(constant, factors);
  return factors;
}

/** Deals the factors out among the partners, and keeps a share for the knob that will be solved for. */
function withFactors(args: Case, partners: readonly Knob[], constant: number, random: RandomSource): Case {
  const shares = [...partners, undefined].map(() => 1);
  for (const factor of factorsOf(constant)) shares[random.below(shares.length)] *= factor;
  return partners.reduce((changed, knob, index) => {
    const position = knob.line.shifted(0n, shares[index] / random.pick(knob.line.isWhole ? [1] : [1, 100]));
    return knob.turned(changed, position) ?? changed;
  }, args);
}

function withRoom(args: Case, partners: readonly Knob[], random: RandomSource): Case {
  const way = random.below(6);
  const chosen = random.chance(0.6) ? [random.pick(partners)] : partners.filter(() => random.chance(0.5));
  return chosen.reduce((changed, knob) => {
    const step = (knob.at(changed) ?? 0n) + BigInt(random.between(-9, 9) * (way < 4 ? 1 : random.between(1, 9)));
    const round = way === 0 ? 1 : random.pick([0, 1, 2, 4, 5, 10, 100, 1000, 10_000]);
    return knob.turned(changed, way < 2 ? knob.line.shifted(0n, round) : step) ?? changed;
  }, args);
}

export interface Chase {
  readonly goal: Goal;
  /** Those on which the goal depends. */
  readonly knobs: readonly Knob[];
  /** The operand that they do not move. */
  readonly constant: number;
  readonly tries: number;
}

export function* chaseEquality({ goal, knobs, constant, tries }: Chase, from: Case, random: RandomSource): Inquiry {
  let best = { args: from, distance: Infinity };
  let latest = from;
  let isImproving = knobs.length > 1;
  for (let count = 0; count < tries; count++) {
    const knob = random.pick(knobs);
    const partners = knobs.filter((other) => other !== knob);
    let start = isImproving || random.chance(0.4) ? best.args : latest;
    // While each knob in turn brings it nearer, as when each stops at the end of its range, nothing is disturbed.
    if (partners.length === 0) start = elsewhere(start, knob, random);
    else if (!isImproving) {
      const dealt = partners.length <= 3 ? partners : [random.pick(partners)];
      start = random.chance(0.3) ? withFactors(start, dealt, constant, random) : withRoom(start, partners, random);
    }
    const seeker = yield* seekFrom(goal, knob, start, random);
    const distance = Math.abs(seeker?.best.gap ?? Infinity);
    isImproving = distance < best.distance;
    if (seeker === undefined) continue;
    if (distance === 0) return yield* seeker.leaveEquality();
    // Wandering along the boundary tries new pairs, where staying by the best would try the same again.
    if (seeker.hasCrossed || isImproving) latest = knob.turned(start, seeker.best.position) ?? start;
    if (isImproving) best = { args: latest, distance };
  }
}
