// %e, %f and %g of a BigDecimal, whose scale shows through in ways that a double has no room for.
import { ArithmeticException } from '../core/exceptions.js';
import type { Digits } from '../decimal/binary.js';
import { formatDecimal, precisionOf, rounded, scientific } from './decimal.js';
import type { Notation } from './notation.js';
import { signed } from './padding.js';
import type { Specifier } from './specifier.js';

/** What is needed of a BigDecimal, so that formatting does not bundle that class. */
export interface Scaled {
  unscaledValue(): { toString(): string };
  scale(): number;
}

const LOWEST_SCALE = -0x80000000;

function magnitudeOf(number: Digits, specifier: Specifier, notation: Notation): string {
  const precision = precisionOf(specifier);
  if (specifier.conversion !== 'f') {
    const kept = specifier.conversion === 'e' ? precision + 1 : precision;
    const overflows = kept < number.digits.length && kept - rounded(number, kept).point < LOWEST_SCALE;
    if (overflows) throw new ArithmeticException('Underflow');
  }
  // %g takes only the zero of scale 0 for zero, and any other for a number below 10^-4.
  if (specifier.conversion === 'g' && number.digits === '0' && number.point !== 1) {
    return scientific(number, precision - 1, specifier, notation);
  }
  return formatDecimal(number, specifier, notation);
}

export function formatBigDecimal(value: Scaled, specifier: Specifier, notation: Notation): string {
  const unscaled = value.unscaledValue().toString();
  const negative = unscaled[0] === '-';
  const digits = negative ? unscaled.slice(1) : unscaled;
  const magnitude = magnitudeOf({ digits, point: digits.length - value.scale() }, specifier, notation);
  return signed(magnitude, negative, specifier, notation.zero);
}
