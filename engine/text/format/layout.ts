// From rounded digits to the text between the prefix and the suffix.
import type { Digits } from '../../decimal/binary.js';
import { checkDigitCount, MAX_INT } from '../settings/limits.js';
import { decimalSeparatorOf, type DigitLimits, groupingSeparatorOf, type Settings } from '../settings/settings.js';
import { BLOCK, groupDigits, localizeDigits } from './digit-text.js';

const KEPT_BUFFERS = 80;
/** An array of character codes for each usual length, to spare making one for every number. */
const buffers = /* @__PURE__ */ new Array<number[] | undefined>(KEPT_BUFFERS);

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

/** The places from `high` down to `low`, where the units are place 0, each with the separator that follows it. */
function writePlaces(
  { digits, point }: Digits,
  high: number,
  low: number,
  hasPoint: boolean,
  settings: Settings,
): string {
  const zero = settings.symbols.zeroDigit.charCodeAt(0);
  const size = settings.groupingUsed ? settings.groupingSize : 0;
  const separator = groupingSeparatorOf(settings).charCodeAt(0);
  const separators = size === 0 || high < 1 ? 0 : Math.floor(high / size) - Math.floor((Math.max(low, 1) - 1) / size);
  const writesPoint = hasPoint && high >= 0 && low <= 0;
  const count = high - low + 1 + separators + (writesPoint ? 1 : 0);
  const codes = count < KEPT_BUFFERS ? (buffers[count] ??= new Array<number>(count)) : new Array<number>(count);
  const { length } = digits;
  let groupEnd = separators === 0 ? 0 : high - (high % size);
  for (let place = high, filled = 0; place >= low; place--) {
    const index = point - 1 - place;
    codes[filled++] = index >= 0 && index < length ? digits.charCodeAt(index) - 0x30 + zero : zero;
    if (place !== groupEnd) continue;
    if (place > 0) {
      codes[filled++] = separator;
      groupEnd -= size;
    } else if (writesPoint) {
      codes[filled++] = decimalSeparatorOf(settings).charCodeAt(0);
    }
  }
  return String.fromCharCode.apply(null, codes);
}

/** An integer part that is too long loses its leading digits. */
export function layOutFixed(number: Digits, limits: DigitLimits, settings: Settings): string {
  const integerDigits = Math.min(Math.max(number.point, limits.minInteger), limits.maxInteger);
  const fractionDigits = Math.max(number.digits.length - number.point, limits.minFraction);
  checkDigitCount(integerDigits + fractionDigits);
  if (integerDigits + fractionDigits === 0) return joinParts('', '', settings);
  const hasPoint = fractionDigits > 0 || settings.separatorAlwaysShown;
  // All but the longest numbers are one block, and so a flat string that V8 need not join later.
  let text = integerDigits === 0 ? decimalSeparatorOf(settings) : '';
  for (let top = integerDigits - 1; top >= -fractionDigits; top -= BLOCK)
    text += writePlaces(number, top, Math.max(top - BLOCK + 1, 0 - fractionDigits), hasPoint, settings);
  return text;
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
  const padded = shown.length < minExponentDigits ? shown.padStart(minExponentDigits, '0') : shown;
  return symbols.exponentSeparator + sign + localizeDigits(padded, symbols.zeroDigit);
}

export function layOutScientific({ digits, point }: Digits, limits: DigitLimits, settings: Settings): string {
  const { minInteger, maxInteger, minFraction } = limits;
  const isEngineering = maxInteger > 1 && maxInteger > minInteger;
  const exponent = digits === '' ? 0 : exponentFor(point, limits, isEngineering);
  const integerDigits = digits !== '' ? (point - exponent) | 0 : isEngineering ? 1 : minInteger;
  const total = Math.max(digits.length, integerDigits, minInteger + minFraction);
  checkDigitCount(total);
  const mantissa = localizeDigits(
    digits.length < total ? digits.padEnd(total, '0') : digits,
    settings.symbols.zeroDigit,
  );
  const hasSeparator = integerDigits >= 0 && (total > integerDigits || settings.separatorAlwaysShown);
  const text = hasSeparator
    ? mantissa.slice(0, integerDigits) + decimalSeparatorOf(settings) + mantissa.slice(integerDigits)
    : mantissa;
  return text + exponentText(exponent, settings);
}
