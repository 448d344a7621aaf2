// Between decimals and floats or doubles.
import { decompose, DOUBLE_FORMAT, roundToFormat, type BinaryFormat } from '../../core/binary-format.js';
import { NumberFormatException } from '../../core/exceptions.js';
import { divide } from '../integer/arithmetic.js';
import { abs, lowestSetBit, shift, sizeInBits } from '../integer/binary.js';
import type { Decimal } from './decimal.js';
import { compact, digitsAtLeast, EXACT_TENS, signOf, tenTo, widen } from './whole.js';

/** Every double that is finite and not zero lies between 10^-330 and 10^330. */
const DECIMAL_RANGE = 330;
const SPARE_BITS = 3;

/** Every digit of a double, at the smallest scale that is not negative. */
export function exactDecimal(x: number): Decimal {
  if (Number.isSafeInteger(x)) return { unscaled: x + 0, places: 0 };
  if (!Number.isFinite(x)) throw new NumberFormatException('Infinite or NaN');
  const { significand, exponent } = decompose(x);
  const places = Math.max(-exponent - lowestSetBit(significand), 0);
  return { unscaled: compact(shift(significand * tenTo(places), exponent)), places };
}

/** The nearest float or double, with ties to even. */
export function nearestFloating({ unscaled, places }: Decimal, format: BinaryFormat): number {
  if (unscaled === 0) return 0;
  if (format === DOUBLE_FORMAT && typeof unscaled === 'number' && Math.abs(places) < EXACT_TENS.length) {
    // Both operands are exact, so there is one rounding.
    return places < 0 ? unscaled * EXACT_TENS[-places] : unscaled / EXACT_TENS[places];
  }
  const sign = signOf(unscaled);
  const exponent = digitsAtLeast(unscaled) - places;
  if (Math.abs(exponent) > DECIMAL_RANGE) return sign * (exponent > 0 ? Infinity : 0);
  const magnitude = abs(widen(unscaled));
  if (places <= 0) return sign * roundToFormat(magnitude * tenTo(-places), 0, format);

  const lift = format.precision + SPARE_BITS + sizeInBits(tenTo(places)) - sizeInBits(magnitude);
  const top = shift(magnitude, Math.max(lift, 0));
  const bottom = shift(tenTo(places), Math.max(-lift, 0));
  const quotient = divide(top, bottom);
  return sign * roundToFormat(quotient * bottom === top ? quotient : quotient | 1n, -lift, format);
}
