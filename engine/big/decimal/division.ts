// Java's four divisions: to a scale, to a precision, exact, and to a whole number.
import { ArithmeticException } from '../../core/exceptions.js';
import { checkPowerForJava } from '../integer/arithmetic.js';
import { RoundingMode } from '../base/rounding-mode.js';
import { minus } from './addition.js';
import { absolute, checkedScale, clampedScale, compare, scaleFor, times, unscaledAt, type Decimal } from './decimal.js';
import {
  divideBigints,
  divideRounded,
  dropDigits,
  isExactQuotient,
  stripZeros,
  towardScale,
  withPrecision,
  withScale,
} from './rounding.js';
import {
  appendZeros,
  compact,
  compareWholes,
  digitCount,
  digitsAtLeast,
  magnitudeOf,
  signOf,
  tenTo,
  widen,
  type Whole,
} from './whole.js';

/** Beyond this many zeros, it pays to look for a way around writing them. */
const MANY_ZEROS = 400;

function checkDivisor(dividend: Decimal, divisor: Decimal): void {
  if (divisor.unscaled !== 0) return;
  throw new ArithmeticException(dividend.unscaled === 0 ? 'Division undefined' : 'Division by zero');
}

function zeroQuotient(dividend: Decimal, divisor: Decimal): Decimal {
  return { unscaled: 0, places: clampedScale(dividend.places - divisor.places) };
}

export function divideToScale(dividend: Decimal, divisor: Decimal, scale: number, mode: RoundingMode): Decimal {
  const [top, bottom] = [dividend.unscaled, divisor.unscaled];
  if (bottom === 0) throw new ArithmeticException(typeof top === 'number' ? '/ by zero' : 'BigInteger divide by zero');
  // Java counts the zeros in an int. Where that wraps to a negative count it appends none, and answers wrongly.
  if (scaleFor(top, scale + divisor.places) > dividend.places) {
    const zeros = Math.max((scale + divisor.places - dividend.places) | 0, 0);
    if (zeros > MANY_ZEROS) checkPowerForJava(10n, zeros);
    return { unscaled: divideRounded(appendZeros(top, zeros), bottom, mode), places: scale };
  }
  const zeros = Math.max((checkedScale(dividend.places - scale) - divisor.places) | 0, 0);
  if (zeros > MANY_ZEROS && zeros > digitsAtLeast(top) + 1) {
    return { unscaled: dropDigits(signOf(top) * signOf(bottom) + 0, zeros, mode), places: scale };
  }
  return { unscaled: divideRounded(top, appendZeros(bottom, zeros), mode), places: scale };
}

/** Compares two magnitudes as if their first digits stood in the same place. */
function compareDigits(a: Whole, b: Whole, extraDigitsOfB: number): number {
  if (extraDigitsOfB >= 0) return compareWholes(appendZeros(magnitudeOf(a), extraDigitsOfB), magnitudeOf(b));
  return compareWholes(magnitudeOf(a), appendZeros(magnitudeOf(b), -extraDigitsOfB));
}

/** @param extraDigits How many more digits the divisor has, for a caller that remembers. */
export function divideToPrecision(
  dividend: Decimal,
  divisor: Decimal,
  precision: number,
  mode: RoundingMode,
  extraDigits = digitCount(divisor.unscaled) - digitCount(dividend.unscaled),
): Decimal {
  if (precision === 0) return divideExactly(dividend, divisor);
  checkDivisor(dividend, divisor);
  if (dividend.unscaled === 0) return zeroQuotient(dividend, divisor);

  const preferred = checkedScale(dividend.places - divisor.places);
  const zeros = precision + extraDigits - (compareDigits(dividend.unscaled, divisor.unscaled, extraDigits) > 0 ? 1 : 0);
  const places = checkedScale(preferred + zeros);
  const top = widen(zeros > 0 ? appendZeros(dividend.unscaled, zeros) : dividend.unscaled);
  const bottom = zeros < 0 ? appendZeros(divisor.unscaled, -zeros) : divisor.unscaled;
  const rounded = divideBigints(top, bottom, mode);
  const result = { unscaled: compact(rounded), places };
  if (isExactQuotient(top, widen(bottom), rounded))
    return withPrecision(stripZeros(result, preferred), precision, mode);
  const hasCarried = (rounded < 0n ? -rounded : rounded) === tenTo(precision);
  return hasCarried ? withPrecision(result, precision, mode) : result;
}

/** A divisor of n digits has under 10n/3 factors of two or five, and each lengthens a finite quotient by a digit at most. */
function digitsOfFiniteQuotient(dividend: Decimal, divisor: Decimal): number {
  return digitCount(dividend.unscaled) + Math.ceil((10 * digitCount(divisor.unscaled)) / 3);
}

export function divideExactly(dividend: Decimal, divisor: Decimal): Decimal {
  checkDivisor(dividend, divisor);
  if (dividend.unscaled === 0) return zeroQuotient(dividend, divisor);
  try {
    return divideToPrecision(dividend, divisor, digitsOfFiniteQuotient(dividend, divisor), RoundingMode.UNNECESSARY);
  } catch (error) {
    if (!(error instanceof ArithmeticException)) throw error;
    throw new ArithmeticException('Non-terminating decimal expansion; no exact representable decimal result.');
  }
}

function isSmaller(a: Decimal, b: Decimal): boolean {
  return compare(absolute(a), absolute(b)) < 0;
}

/** The whole part of the quotient, which must fit the precision unless that is 0. */
export function divideToIntegral(dividend: Decimal, divisor: Decimal, precision: number): Decimal {
  checkDivisor(dividend, divisor);
  if (isSmaller(dividend, divisor)) return zeroQuotient(dividend, divisor);
  const preferred = checkedScale(dividend.places - divisor.places);
  if (precision === 0) {
    const common = Math.max(dividend.places, divisor.places);
    const whole = divideRounded(unscaledAt(dividend, common), unscaledAt(divisor, common), RoundingMode.DOWN);
    return towardScale({ unscaled: whole, places: 0 }, preferred, 0);
  }
  const leading = divideToPrecision(dividend, divisor, precision, RoundingMode.DOWN);
  if (leading.places < 0 && !isSmaller(minus(dividend, times(leading, divisor)), divisor)) {
    throw new ArithmeticException('Division impossible');
  }
  return towardScale(leading.places > 0 ? withScale(leading, 0, RoundingMode.DOWN) : leading, preferred, precision);
}
