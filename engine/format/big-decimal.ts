// %e, %f and %g of a BigDecimal, whose scale shows through in ways that a double has no room for.
import * as has from '../core/behaviours.js';
import { ArithmeticException } from '../core/exceptions.js';
import type { Jdk } from '../core/jdk.js';
import type { Digits } from '../decimal/binary.js';
import { formatDecimal, precisionOf, rounded, scientific, ZERO } from './decimal.js';
import type { Notation } from './notation.js';
import { signed } from './padding.js';
import type { Specifier } from './specifier.js';

/** What is needed of a BigDecimal, so that formatting does not bundle that class. */
export interface Scaled {
  unscaledValue(): { toString(): string };
  scale(): number;
}

const LOWEST_SCALE = -0x80000000;

/** To drop digits Java computes a power of ten, which it refuses from this exponent on. Before 25 it overestimates. */
const firstRefusedPower = (jdk: Jdk): number => (has.exactPowerOfTenLimit(jdk) ? 646_456_993 : 536_870_920);

/** A zero keeps its exponent in scientific notation, and %g takes one whose scale is not 0 for a number below 10^-4. */
function zeroOf(number: Digits, specifier: Specifier, notation: Notation): string {
  if (specifier.conversion === 'g' && number.point !== 1) {
    return scientific(number, precisionOf(specifier) - 1, specifier, notation);
  }
  return formatDecimal(specifier.conversion === 'f' ? ZERO : number, specifier, notation);
}

function magnitudeOf(number: Digits, specifier: Specifier, notation: Notation, jdk: Jdk): string {
  if (number.digits === '0') return zeroOf(number, specifier, notation);
  if (specifier.conversion === 'f') {
    const dropped = number.digits.length - number.point - precisionOf(specifier);
    if (dropped >= firstRefusedPower(jdk)) throw new ArithmeticException('BigInteger would overflow supported range');
    return formatDecimal(number, specifier, notation);
  }
  const kept = Math.min(precisionOf(specifier) + (specifier.conversion === 'e' ? 1 : 0), number.digits.length);
  const scale = kept - rounded(number, kept).point;
  if (scale < LOWEST_SCALE) throw new ArithmeticException('Underflow');
  // Every JDK gives e+9, against its Javadoc, for a value that rounds to ten digits and a scale of 0.
  if (specifier.conversion === 'e' && scale === 0 && kept === 10) {
    return scientific(number, precisionOf(specifier), specifier, notation, 1);
  }
  return formatDecimal(number, specifier, notation);
}

export function formatBigDecimal(value: Scaled, specifier: Specifier, notation: Notation, jdk: Jdk): string {
  const unscaled = value.unscaledValue().toString();
  const negative = unscaled[0] === '-';
  const digits = negative ? unscaled.slice(1) : unscaled;
  const magnitude = magnitudeOf({ digits, point: digits.length - value.scale() }, specifier, notation, jdk);
  return signed(magnitude, negative, specifier, notation.zero);
}
