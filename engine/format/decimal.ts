// %e, %f and %g, on decimal digits. Java rounds half up, and what it rounds is a double's printed digits, not its exact
// value: that is why %.2f of 1.005 is 1.01.
import type { Digits } from '../decimal/binary.js';
import { localDigits, wholeDigits, type Notation } from './notation.js';
import { joined, repeated } from './padding.js';
import { ABSENT, ALTERNATE, GROUP, type Specifier } from './specifier.js';

export const ZERO: Digits = { digits: '0', point: 1 };

const DEFAULT_PRECISION = 6;
const FIVE = 0x35;
const NINE = 0x39;

/** Keeps so many digits, rounding half up. If nothing is left, `digits` is empty. */
export function rounded(number: Digits, kept: number): Digits {
  const { digits, point } = number;
  if (kept >= digits.length) return number;
  if (kept < 0 || digits.charCodeAt(kept) < FIVE) return { digits: digits.slice(0, Math.max(kept, 0)), point };
  let last = kept - 1;
  while (last >= 0 && digits.charCodeAt(last) === NINE) last--;
  if (last < 0) return { digits: '1', point: point + 1 };
  return { digits: digits.slice(0, last) + String.fromCharCode(digits.charCodeAt(last) + 1), point };
}

/** The digits after the point for `%e` and `%f`; all the digits for `%g`. */
export function precisionOf({ conversion, precision }: Specifier): number {
  if (precision === ABSENT) return DEFAULT_PRECISION;
  return conversion === 'g' ? Math.max(precision, 1) : precision;
}

/** The separator, then `places` digits: so many zeros, `digits`, and zeros again. */
function fraction(zeros: number, digits: string, places: number, { flags }: Specifier, notation: Notation): string {
  if (places === 0) return flags & ALTERNATE ? notation.decimalSeparator : '';
  const start = notation.decimalSeparator + repeated(notation.zero, zeros) + localDigits(digits, notation);
  return joined(start, repeated(notation.zero, places - zeros - digits.length));
}

function plain(number: Digits, places: number, specifier: Specifier, notation: Notation): string {
  const { digits, point } = rounded(number, number.point + places);
  if (point <= 0) return notation.zero + fraction(digits === '' ? 0 : -point, digits, places, specifier, notation);
  const grouped = (specifier.flags & GROUP) !== 0;
  const whole = wholeDigits(digits.slice(0, point), Math.max(point - digits.length, 0), grouped, notation);
  return joined(whole, fraction(0, digits.slice(point), places, specifier, notation));
}

export function scientific(
  number: Digits,
  places: number,
  specifier: Specifier,
  notation: Notation,
  exponentDigits = 2,
): string {
  const { digits, point } = rounded(number, places + 1);
  const mantissa = localDigits(digits[0], notation) + fraction(0, digits.slice(1), places, specifier, notation);
  const exponent = localDigits(`${Math.abs(point - 1)}`.padStart(exponentDigits, '0'), notation);
  return `${mantissa}${specifier.upperCase ? 'E' : 'e'}${point < 1 ? '-' : '+'}${exponent}`;
}

/** A magnitude under `%e`, `%f` or `%g`. The last is plain if the rounded value is from 10^-4 up to 10^precision. */
export function formatDecimal(number: Digits, specifier: Specifier, notation: Notation): string {
  const precision = precisionOf(specifier);
  if (specifier.conversion === 'f') return plain(number, precision, specifier, notation);
  if (specifier.conversion === 'e') return scientific(number, precision, specifier, notation);
  const shown = rounded(number, precision);
  if (shown.point < -3 || shown.point > precision) return scientific(shown, precision - 1, specifier, notation);
  return plain(shown, precision - shown.point, specifier, notation);
}
