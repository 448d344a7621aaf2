// Dropping digits: to a scale, to a precision, or only where they are zeros.
import { ArithmeticException } from '../../core/exceptions.js';
import { checkDivision, checkPowerForJava } from '../integer/arithmetic.js';
import { lowestSetBit } from '../integer/binary.js';
import { RoundingMode } from '../base/rounding-mode.js';
import { checkedScale, type Decimal } from './decimal.js';
import {
  appendZeros,
  compact,
  digitCount,
  digitsAtLeast,
  EXACT_TENS,
  SAFE_DIGITS,
  signOf,
  tenTo,
  widen,
  type Whole,
} from './whole.js';

/** Beyond this many digits to drop, it pays to ask first whether any will be left. */
const MANY_DIGITS = 400;

/**
 * Whether an inexact quotient, so far rounded toward zero, moves one step away from it.
 * @param pastHalf Negative, zero or positive, as the part dropped is under, at or over a half.
 */
function stepsAway(mode: RoundingMode, isNegative: boolean, pastHalf: number, quotient: Whole): boolean {
  switch (mode) {
    case RoundingMode.HALF_UP:
      return pastHalf >= 0;
    case RoundingMode.HALF_EVEN:
      return pastHalf > 0 || (pastHalf === 0 && widen(quotient) % 2n !== 0n);
    case RoundingMode.HALF_DOWN:
      return pastHalf > 0;
    case RoundingMode.DOWN:
      return false;
    case RoundingMode.UP:
      return true;
    case RoundingMode.CEILING:
      return !isNegative;
    case RoundingMode.FLOOR:
      return isNegative;
    default:
      throw new ArithmeticException('Rounding necessary');
  }
}

/** Rounds the quotient that a division toward zero gave, by the remainder, which is not zero. */
export function roundQuotient(quotient: bigint, rest: bigint, divisor: bigint, mode: RoundingMode): bigint {
  const isRestNegative = rest < 0n;
  const isNegative = isRestNegative !== divisor < 0n;
  const twice = isNegative ? rest * -2n : rest + rest;
  const pastHalf = twice > divisor ? 1 : twice < divisor ? -1 : 0;
  if (!stepsAway(mode, isNegative, isRestNegative === isNegative ? pastHalf : -pastHalf, quotient)) return quotient;
  return isNegative ? quotient - 1n : quotient + 1n;
}

export function divideRounded(dividend: Whole, divisor: Whole, mode: RoundingMode): Whole {
  if (typeof dividend === 'number' && typeof divisor === 'number') {
    // The quotient of safe integers is never so near a whole number that it rounds to it.
    const quotient = Math.trunc(dividend / divisor) + 0;
    const rest = dividend - quotient * divisor;
    const isNegative = dividend < 0 !== divisor < 0;
    if (rest === 0 || !stepsAway(mode, isNegative, 2 * Math.abs(rest) - Math.abs(divisor), quotient)) return quotient;
    return isNegative ? quotient - 1 : quotient + 1;
  }
  const top = widen(dividend);
  const bottom = widen(divisor);
  if (typeof divisor === 'bigint') checkDivision(top, bottom);
  const quotient = top / bottom;
  const rest = top - quotient * bottom;
  return compact(rest === 0n ? quotient : roundQuotient(quotient, rest, bottom, mode));
}

/** `value / 10^count`, rounded. */
export function dropDigits(value: Whole, count: number, mode: RoundingMode): Whole {
  if (count <= SAFE_DIGITS && typeof value === 'number') return divideRounded(value, EXACT_TENS[count], mode);
  if (count < MANY_DIGITS || count < digitsAtLeast(value) + 2) return divideRounded(value, tenTo(count), mode);
  // Java builds the power of ten even so, and may overflow in doing it.
  checkPowerForJava(10n, count);
  return divideRounded(signOf(value), 10, mode);
}

export function unscaledRoundedAt({ unscaled, places }: Decimal, scale: number, mode: RoundingMode): Whole {
  if (unscaled === 0) return 0;
  if (scale >= places) return appendZeros(unscaled, checkedScale(scale - places));
  return dropDigits(unscaled, checkedScale(places - scale), mode);
}

export function withScale(value: Decimal, scale: number, mode = RoundingMode.UNNECESSARY): Decimal {
  return { unscaled: unscaledRoundedAt(value, scale, mode), places: scale };
}

/** A precision of 0 keeps every digit. */
export function withPrecision(value: Decimal, precision: number, mode: RoundingMode): Decimal {
  const excess = precision === 0 ? 0 : digitCount(value.unscaled) - precision;
  if (excess <= 0) return value;
  const places = checkedScale(value.places - excess);
  // A carry, as from 999 to 1000, leaves one more digit to drop.
  return withPrecision({ unscaled: dropDigits(value.unscaled, excess, mode), places }, precision, mode);
}

/** Removes trailing zeros from a value that is not zero, while the scale stays at least `leastScale`. */
export function stripZeros(value: Decimal, leastScale: number): Decimal {
  let { unscaled, places } = value;
  if (typeof unscaled === 'bigint') {
    // Each zero needs a factor of two. Halving the step finds their number in few divisions.
    let most = Math.min(places - leastScale, lowestSetBit(unscaled));
    while (most > 0 && unscaled % 10n === 0n) {
      const step = Math.ceil(most / 2);
      const quotient: bigint = unscaled / tenTo(step);
      if (quotient * tenTo(step) === unscaled) [unscaled, places, most] = [quotient, places - step, most - step];
      else most = step - 1;
    }
    return { unscaled: compact(unscaled), places: checkedScale(places) };
  }
  for (; places > leastScale && unscaled % 10 === 0; places--) unscaled /= 10;
  return { unscaled, places: checkedScale(places) };
}

/** The same non-zero value, with its scale as near the preferred one as exactness and the precision (0: any) allow. */
export function towardScale(value: Decimal, preferred: number, precision: number): Decimal {
  if (value.places >= preferred) return stripZeros(value, preferred);
  const wanted = checkedScale(preferred - value.places);
  const room = precision === 0 ? wanted : precision - digitCount(value.unscaled);
  return withScale(value, value.places + Math.min(wanted, room));
}
