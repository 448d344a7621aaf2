// From rounded digits to the text between the prefix and the suffix.
import type { Digits } from '../../decimal/binary.js';
import { checkDigitCount, MAX_INT } from '../limits.js';
import { decimalSeparatorOf, type DigitLimits, groupingSeparatorOf, type Settings } from '../settings.js';
import { groupDigits, localizeDigits } from './digit-text.js';

/** The digits from one place to another, counted from the first digit, with zeros wherever there is none. */
function span(digits: string, from: number, to: number): string {
  if (from >= 0 && to <= digits.length) return digits.slice(from, to);
  const before = '0'.repeat(Math.max(Math.min(to, 0) - from, 0));
  return (before + digits.slice(Math.max(from, 0), Math.max(to, 0))).padEnd(to - from, '0');
}

/** Joins ASCII digits that are already padded. */
export function joinParts(integer: string, fraction: string, settings: Settings): string {
  const { zeroDigit } = settings.symbols;
  const shown = localizeDigits(integer === '' && fraction === '' ? '0' : integer, zeroDigit);
  const grouped = settings.groupingUsed
    ? groupDigits(shown, settings.groupingSize, groupingSeparatorOf(settings))
    : shown;
  if (fraction === '' && !settings.separatorAlwaysShown) return grouped;
  return grouped + decimalSeparatorOf(settings) + localizeDigits(fraction, zeroDigit);
}

/** An integer part that is too long loses its leading digits. */
export function layOutFixed({ digits, point }: Digits, limits: DigitLimits, settings: Settings): string {
  const integerDigits = Math.min(Math.max(point, limits.minInteger), limits.maxInteger);
  const fractionDigits = Math.max(digits.length - point, limits.minFraction);
  checkDigitCount(integerDigits + fractionDigits);
  return joinParts(span(digits, point - integerDigits, point), span(digits, point, point + fractionDigits), settings);
}

/** The exponent is a Java int, and wraps at a BigDecimal's extreme scales. */
function exponentFor(point: number, { minInteger, maxInteger }: DigitLimits, isEngineering: boolean): number {
  if (!isEngineering) return (point - minInteger) | 0;
  const towardZero = (point - (point >= 1 ? 1 : maxInteger)) | 0;
  return towardZero - (towardZero % maxInteger);
}

function exponentText(exponent: number, { symbols, minExponentDigits }: Settings): string {
  const digits = exponent === 0 ? '' : `${Math.abs(exponent)}`;
  const sign = exponent < 0 ? symbols.minusText : '';
  // Java cannot negate the least int, and then finds no digits in it.
  const shown = exponent < -MAX_INT ? '' : digits;
  return symbols.exponentSeparator + sign + localizeDigits(shown.padStart(minExponentDigits, '0'), symbols.zeroDigit);
}

export function layOutScientific({ digits, point }: Digits, limits: DigitLimits, settings: Settings): string {
  const { minInteger, maxInteger, minFraction } = limits;
  const isEngineering = maxInteger > 1 && maxInteger > minInteger;
  const exponent = digits === '' ? 0 : exponentFor(point, limits, isEngineering);
  const integerDigits = digits !== '' ? (point - exponent) | 0 : isEngineering ? 1 : minInteger;
  const total = Math.max(digits.length, integerDigits, minInteger + minFraction);
  checkDigitCount(total);
  const mantissa = localizeDigits(digits.padEnd(total, '0'), settings.symbols.zeroDigit);
  const hasSeparator = integerDigits >= 0 && (total > integerDigits || settings.separatorAlwaysShown);
  const text = hasSeparator
    ? mantissa.slice(0, integerDigits) + decimalSeparatorOf(settings) + mantissa.slice(integerDigits)
    : mantissa;
  return text + exponentText(exponent, settings);
}
