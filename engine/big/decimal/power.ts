import { ArithmeticException, IllegalArgumentException } from '../../core/exceptions.js';
import { power } from '../integer/arithmetic.js';
import { checkLimit, MAX_ITERATED_DIGITS } from '../base/limits.js';
import type { RoundingMode } from '../base/rounding-mode.js';
import { MAX_SCALE, scaleFor, times, type Decimal } from './decimal.js';
import { divideToPrecision } from './division.js';
import { withPrecision } from './rounding.js';
import { compact, digitCount, magnitudeOf, widen } from './whole.js';

const MAX_EXPONENT = 999_999_999;
const ONE: Decimal = { unscaled: 1, places: 0 };

function checkOperation(isValid: boolean): void {
  if (!isValid) throw new ArithmeticException('Invalid operation');
}

export function exactPower(base: Decimal, exponent: number): Decimal {
  checkOperation(exponent >= 0 && exponent <= MAX_EXPONENT);
  const places = scaleFor(base.unscaled, base.places * exponent);
  return { unscaled: compact(power(widen(base.unscaled), exponent)), places };
}

/** The algorithm of ANSI X3.274, which Java specifies. It rounds at every step, and may be off by two ulps. */
export function roundedPower(base: Decimal, exponent: number, precision: number, mode: RoundingMode): Decimal {
  if (precision === 0) return exactPower(base, exponent);
  checkOperation(Math.abs(exponent) <= MAX_EXPONENT);
  if (exponent === 0) return ONE;
  checkOperation(digitCount(exponent) <= precision);
  const working = precision + digitCount(exponent) + 1;
  if (working > MAX_SCALE) throw new IllegalArgumentException('Digits < 0');
  const exactDigits = magnitudeOf(base.unscaled) <= 1 ? 1 : digitCount(base.unscaled) * Math.abs(exponent);
  checkLimit(Math.min(working, exactDigits), MAX_ITERATED_DIGITS, 'digits');

  let result = ONE;
  for (const bit of Math.abs(exponent).toString(2)) {
    result = withPrecision(times(result, result), working, mode);
    if (bit === '1') result = withPrecision(times(result, base), working, mode);
  }
  return withPrecision(exponent < 0 ? divideToPrecision(ONE, result, working, mode) : result, precision, mode);
}
