import { ArithmeticException } from '../../core/exceptions.js';
import type { RoundingMode } from '../base/rounding-mode.js';
import { MAX_SCALE, opposite, unscaledAt, type Decimal } from './decimal.js';
import { towardScale, withPrecision } from './rounding.js';
import { digitCount, signOf, sum } from './whole.js';

export function plus(a: Decimal, b: Decimal): Decimal {
  const places = a.places > b.places ? a.places : b.places;
  return { unscaled: sum(unscaledAt(a, places), unscaledAt(b, places)), places };
}

export function minus(a: Decimal, b: Decimal): Decimal {
  return plus(a, opposite(b));
}

/** The n for which a value is at least 10^(n - 1) and under 10^n. */
function orderOf({ unscaled, places }: Decimal): number {
  return digitCount(unscaled) - places;
}

/**
 * A value that rounds as `major + minor` does, and is short even for 1E+999999999 + 1.
 *
 * Picture a grid that has `major` on it, and every value near it at which the rounding changes. Those end half a unit
 * after the last digit that is kept, which moves one place right if the sum falls below a power of ten. A `minor` under
 * one step of the grid leaves the sum between two neighbours on it, where all values round alike. So a tenth of a step
 * in the same direction will do.
 */
function sumForRounding(major: Decimal, minor: Decimal, precision: number): Decimal {
  const lastKept = precision - orderOf(major);
  const grid = Math.max(major.places, lastKept + 2);
  const isBelowDigitsKept = -orderOf(minor) >= lastKept + 2;
  // At the largest scale, every JDK refuses such a sum, though it could be rounded.
  if (isBelowDigitsKept && major.places === MAX_SCALE - 1 && minor.places === MAX_SCALE)
    throw new ArithmeticException('Underflow');
  return plus(major, -orderOf(minor) >= grid ? { unscaled: signOf(minor.unscaled), places: grid + 1 } : minor);
}

/** The exact sum, rounded. Where digits are to spare, its scale is the nearest to the larger of the two. */
export function plusRounded(a: Decimal, b: Decimal, precision: number, mode: RoundingMode): Decimal {
  if (precision === 0 || a.places === b.places) return withPrecision(plus(a, b), precision, mode);
  if (a.unscaled !== 0 && b.unscaled !== 0) {
    const total = orderOf(a) >= orderOf(b) ? sumForRounding(a, b, precision) : sumForRounding(b, a, precision);
    return withPrecision(total, precision, mode);
  }
  const other = a.unscaled === 0 ? b : a;
  if (other.unscaled === 0) return plus(a, b);
  return towardScale(withPrecision(other, precision, mode), Math.max(a.places, b.places), precision);
}
