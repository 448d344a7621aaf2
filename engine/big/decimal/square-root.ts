import * as has from '../../core/behaviours.js';
import { ArithmeticException } from '../../core/exceptions.js';
import type { Jdk } from '../../core/jdk.js';
import { squareRoot } from '../integer/arithmetic.js';
import { RoundingMode } from '../base/rounding-mode.js';
import { checkedScale, type Decimal } from './decimal.js';
import { newtonRoot } from './newton-root.js';
import { stripZeros, towardScale, withPrecision } from './rounding.js';
import { appendZeros, compact, digitCount, widen } from './whole.js';

/** The root to at least so many digits. An inexact one gains a final 1, which then rounds as the true tail would. */
function rootDigits(value: Decimal, digits: number): { root: Decimal; isExact: boolean } {
  const wanted = Math.max(2 * digits - digitCount(value.unscaled), 0);
  const zeros = wanted + Math.abs((value.places + wanted) % 2);
  const square = widen(appendZeros(value.unscaled, zeros));
  const floor = squareRoot(square);
  const places = (value.places + zeros) / 2;
  if (floor * floor === square) return { root: { unscaled: compact(floor), places }, isExact: true };
  return { root: { unscaled: compact(floor * 10n + 1n), places: places + 1 }, isExact: false };
}

function correctRoot(value: Decimal, precision: number, mode: RoundingMode): Decimal {
  const mustBeExact = precision === 0 || mode === RoundingMode.UNNECESSARY;
  // Stripping changes nothing, except that it can overflow the scale, as it does in Java.
  const first = rootDigits(mustBeExact ? stripZeros(value, -Infinity) : value, 0);
  if (mustBeExact && !first.isExact) throw new ArithmeticException('Computed square root not exact.');
  return withPrecision((first.isExact ? first : rootDigits(value, precision + 1)).root, precision, mode);
}

export function decimalRoot(value: Decimal, precision: number, mode: RoundingMode, jdk: Jdk): Decimal {
  if (value.unscaled < 0) throw new ArithmeticException('Attempted square root of negative BigDecimal');
  const preferred = checkedScale(Math.trunc(value.places / 2));
  if (value.unscaled === 0) return { unscaled: 0, places: preferred };
  if (has.correctlyRoundedDecimalRoot(jdk))
    return towardScale(correctRoot(value, precision, mode), preferred, precision);

  const root = newtonRoot(stripZeros(value, -Infinity), precision, mode);
  if (root.places === preferred) return root;
  return towardScale(
    withPrecision(stripZeros(root, -Infinity), precision, RoundingMode.UNNECESSARY),
    preferred,
    precision,
  );
}
