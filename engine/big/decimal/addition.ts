import type { RoundingMode } from '../base/rounding-mode.js';
import { checkedScale, opposite, unscaledAt, type Decimal } from './decimal.js';
import { towardScale, withPrecision } from './rounding.js';
import { digitCount, signOf, sum } from './whole.js';

export function plus(a: Decimal, b: Decimal): Decimal {
  const places = a.places > b.places ? a.places : b.places;
  return { unscaled: sum(unscaledAt(a, places), unscaledAt(b, places)), places };
}

export function minus(a: Decimal, b: Decimal): Decimal {
  return plus(a, opposite(b));
}

/**
 * An operand far below both the other's last digit and the result's can only tip the rounding. One digit in its place
 * does the same, so that 1E+999999999 + 1 needs no billion zeros.
 */
function standIn(fine: Decimal, coarse: Decimal, precision: number): Decimal {
  const resultPlaces = coarse.places - digitCount(coarse.unscaled) + precision;
  const firstPlace = fine.places - digitCount(fine.unscaled) + 1;
  // Java adds in int here, so that next to the largest scale an addition can overflow needlessly.
  if (firstPlace <= ((coarse.places + 2) | 0) || firstPlace <= resultPlaces + 2) return fine;
  return { unscaled: signOf(fine.unscaled), places: checkedScale(Math.max(coarse.places, resultPlaces) + 3) };
}

export function plusRounded(a: Decimal, b: Decimal, precision: number, mode: RoundingMode): Decimal {
  if (precision === 0 || (a.unscaled === 0 && b.unscaled === 0)) return plus(a, b);
  if (a.unscaled === 0 || b.unscaled === 0) {
    const rounded = withPrecision(a.unscaled === 0 ? b : a, precision, mode);
    return towardScale(rounded, Math.max(a.places, b.places), precision);
  }
  const [coarse, fine] = a.places < b.places ? [a, b] : [b, a];
  return withPrecision(plus(coarse, a.places === b.places ? fine : standIn(fine, coarse, precision)), precision, mode);
}
