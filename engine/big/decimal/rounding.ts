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
  isOdd,
  lowBitsOf,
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
      return pastHalf === 0 ? isOdd(quotient) : pastHalf > 0;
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

/** -1, 0 or 1: what rounding adds to a quotient, by its remainder. */
function roundingStep(quotient: Whole, rest: number, divisor: number, mode: RoundingMode): number {
  const isNegative = rest < 0 !== divisor < 0;
  const pastHalf = 2 * Math.abs(rest) - Math.abs(divisor);
  // The usual case needs no call, whatever V8 chooses to inline.
  const isClear = pastHalf !== 0 && (mode === RoundingMode.HALF_UP || mode === RoundingMode.HALF_EVEN);
  const steps = isClear ? +(pastHalf > 0) : +stepsAway(mode, isNegative, pastHalf, quotient);
  return isNegative ? 0 - steps : steps;
}

/** What a division toward zero leaves, as its last 64 bits. V8 then multiplies only those. */
function lowBitsOfRest(dividend: bigint, divisor: bigint, quotient: bigint): number {
  return lowBitsOf(BigInt.asIntN(64, dividend - quotient * divisor));
}

export function isExactQuotient(dividend: bigint, divisor: bigint, quotient: bigint): boolean {
  return lowBitsOfRest(dividend, divisor, quotient) === 0 && quotient * divisor === dividend;
}

/** The rounded quotient. It never forms a long remainder, unless that may be zero. */
export function divideBigints(dividend: bigint, divisor: Whole, mode: RoundingMode): bigint {
  if (typeof divisor === 'number') {
    const wide = widen(divisor);
    const quotient = dividend / wide;
    const rest = lowBitsOfRest(dividend, wide, quotient);
    const step = rest === 0 ? 0 : roundingStep(quotient, rest, divisor, mode);
    return step === 0 ? quotient : quotient + (step > 0 ? 1n : -1n);
  }
  checkDivision(dividend, divisor);
  // Counting in halves shows which side of a half the fraction is on.
  const twice = dividend + dividend;
  const halves = twice / divisor;
  const isWholeHalves = isExactQuotient(twice, divisor, halves);
  const hasHalf = isOdd(halves);
  const quotient = halves / 2n;
  if (isWholeHalves && !hasHalf) return quotient;
  const isNegative = dividend < 0n !== divisor < 0n;
  if (!stepsAway(mode, isNegative, hasHalf ? +!isWholeHalves : -1, quotient)) return quotient;
  return isNegative ? quotient - 1n : quotient + 1n;
}

function divideNumbers(dividend: number, divisor: number, mode: RoundingMode): number {
  // The quotient of safe integers is never so near a whole number that it rounds to it.
  const quotient = Math.trunc(dividend / divisor) + 0;
  const rest = dividend - quotient * divisor;
  return rest === 0 ? quotient : quotient + roundingStep(quotient, rest, divisor, mode);
}

export function divideRounded(dividend: Whole, divisor: Whole, mode: RoundingMode): Whole {
  if (typeof dividend === 'number' && typeof divisor === 'number') return divideNumbers(dividend, divisor, mode);
  return compact(divideBigints(widen(dividend), divisor, mode));
}

/** `value / 10^count`, rounded. */
export function dropDigits(value: Whole, count: number, mode: RoundingMode): Whole {
  if (count <= SAFE_DIGITS) return divideRounded(value, EXACT_TENS[count], mode);
  if (count < MANY_DIGITS || count < digitsAtLeast(value) + 2) return divideRounded(value, tenTo(count), mode);
  // Java builds the power of ten even so, and may overflow in doing it.
  checkPowerForJava(10n, count);
  return divideRounded(signOf(value), 10, mode);
}

export function unscaledRoundedAt({ unscaled, places }: Decimal, scale: number, mode: RoundingMode): Whole {
  const count = places - scale;
  if (typeof unscaled === 'number' && count >= 0 && count <= SAFE_DIGITS)
    return divideNumbers(unscaled, EXACT_TENS[count], mode);
  if (unscaled === 0) return 0;
  if (scale >= places) return appendZeros(unscaled, checkedScale(scale - places));
  return dropDigits(unscaled, checkedScale(count), mode);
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
