// The value that the algorithms of this folder work on, and Java's rules for a scale that leaves the range of int.
import { ArithmeticException } from '../../core/exceptions.js';
import {
  appendZeros,
  compareWholes,
  digitsAtLeast,
  magnitudeOf,
  negated,
  product,
  signOf,
  type Whole,
} from './whole.js';

/** `unscaled × 10^-places`. Java calls `places` the scale. */
export interface Decimal {
  readonly unscaled: Whole;
  readonly places: number;
}

export const MAX_SCALE = 0x7fffffff;
export const MIN_SCALE = -0x80000000;

/** Up to this gap in scale, aligning two values is quicker than weighing them. */
export const SMALL_GAP = 64;

export function checkedScale(scale: number): number {
  if ((scale | 0) === scale) return scale | 0;
  throw new ArithmeticException(scale > 0 ? 'Underflow' : 'Overflow');
}

export function clampedScale(scale: number): number {
  return Math.min(Math.max(scale, MIN_SCALE), MAX_SCALE) | 0;
}

/** A zero takes the nearest scale there is; any other value overflows. */
export function scaleFor(unscaled: Whole, scale: number): number {
  if ((scale | 0) === scale) return scale | 0;
  return unscaled === 0 ? clampedScale(scale) : checkedScale(scale);
}

/** The unscaled value at a scale no smaller than its own. */
export function unscaledAt({ unscaled, places }: Decimal, scale: number): Whole {
  return appendZeros(unscaled, scale - places);
}

export function opposite({ unscaled, places }: Decimal): Decimal {
  return { unscaled: negated(unscaled), places };
}

export function absolute({ unscaled, places }: Decimal): Decimal {
  return { unscaled: magnitudeOf(unscaled), places };
}

/** Only a zero on the left is spared an overflow of scale. */
export function times(a: Decimal, b: Decimal): Decimal {
  const places = scaleFor(a.unscaled, a.places + b.places);
  return { unscaled: product(a.unscaled, b.unscaled), places };
}

export function compare(a: Decimal, b: Decimal): number {
  const gap = a.places - b.places;
  if (gap === 0) return compareWholes(a.unscaled, b.unscaled);
  const sign = signOf(a.unscaled);
  const otherSign = signOf(b.unscaled);
  if (sign !== otherSign) return sign < otherSign ? -1 : 1;
  if (sign === 0) return 0;
  if (Math.abs(gap) > SMALL_GAP) {
    const lead = digitsAtLeast(a.unscaled) - digitsAtLeast(b.unscaled) - gap;
    if (Math.abs(lead) > 1) return lead > 0 ? sign : -sign;
  }
  if (gap > 0) return compareWholes(a.unscaled, appendZeros(b.unscaled, gap));
  return compareWholes(appendZeros(a.unscaled, -gap), b.unscaled);
}
