// Angles at which argument reduction is hard.
import { halfPi } from '../../../compare/ulps/fixed-point.js';
import type { RandomSource } from '../../random/random-source.js';
import { two } from '../../../../values/model/powers.js';
import { around, beside } from './doubles.js';

const PI_BITS = 1300n;
const FRACTION_BITS = 192n;
const SIGNIFICAND_LIMIT = 1n << 53n;
const significandsByExponent = new Map<number, number[]>();

/**
 * Whole numbers q for which q × 2^exponent is extremely near a multiple of π/2: the denominators of the continued
 * fraction of 2^exponent / (π/2), the best last.
 */
function bestSignificands(exponent: number): number[] {
  const quarters = (1n << (PI_BITS + FRACTION_BITS + BigInt(exponent))) / halfPi(PI_BITS);
  let [above, below] = [1n << FRACTION_BITS, BigInt.asUintN(Number(FRACTION_BITS), quarters)];
  const found: number[] = [];
  for (let [previous, current] = [0n, 1n]; current < SIGNIFICAND_LIMIT; [above, below] = [below, above % below]) {
    found.push(Number(current));
    [previous, current] = [current, (above / below) * current + previous];
  }
  return found;
}

/** Up to 61 bits cancel when one of these is reduced. */
export function nearlyWholeQuarters(random: RandomSource): number {
  const exponent = random.chance(0.5) ? random.between(-52, 12) : random.between(-52, 971);
  let significands = significandsByExponent.get(exponent);
  if (significands === undefined) significandsByExponent.set(exponent, (significands = bestSignificands(exponent)));
  const best = significands[Math.max(0, significands.length - 1 - random.below(random.chance(0.7) ? 3 : 30))];
  return best * (random.chance(0.7) ? 1 : random.between(2, 7)) * two(exponent);
}

/** Where the polynomials of sin, cos and tan change form, as remainders. */
export const REMAINDER_THRESHOLDS = [two(-28), two(-27), 0.3, 0.6743354797363281, 0.78125, Math.PI / 4];

export function quartersAndThreshold(random: RandomSource): number {
  const whole = (1 + random.below(two(random.between(1, 22)))) * (Math.PI / 2);
  if (random.chance(0.4)) return around(random, whole);
  const remainder = around(random, random.pick(REMAINDER_THRESHOLDS));
  return beside(random, random.chance(0.5) ? whole + remainder : whole - remainder);
}

export function wholeDegrees(random: RandomSource): number {
  return (random.below(1441) * Math.PI) / 180;
}
