// Reading doubles and floats. ECMAScript rounds a numeral of up to 20 significant digits correctly, so those are left
// to the host; longer ones, hexadecimal ones and floats that would be rounded twice use exact arithmetic.
import { DOUBLE_FORMAT, FLOAT_FORMAT, roundToFormat, type BinaryFormat } from '../core/binary-format.js';
import { NumberFormatException } from '../core/exceptions.js';
import { withoutTrailingZeros } from '../decimal/binary.js';
import { badNumeral, nonNull } from './parse-whole.js';

const DECIMAL = /^(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?[fFdD]?$/;
const HEXADECIMAL = /^0[xX](?=\.?[\da-fA-F])([\da-fA-F]*)(?:\.([\da-fA-F]*))?[pP]([+-]?\d+)[fFdD]?$/;
const HOST_DIGITS = 20;
/** No midpoint between doubles has more digits than this, so the rest matter only in not being all zeros. */
const DECISIVE_DIGITS = 770;

/** Rounds `0.digits × 10^point`, where `digits` has no zero at either end. */
function roundDecimal(digits: string, point: number, format: BinaryFormat): number {
  if (digits === '' || point < -330) return 0;
  if (point > 310) return Infinity;
  if (digits.length <= HOST_DIGITS && format === DOUBLE_FORMAT) return Number(`0.${digits}e${point}`);
  const kept = digits.length > DECISIVE_DIGITS ? `${digits.slice(0, DECISIVE_DIGITS)}1` : digits;
  const exponent = point - kept.length;
  if (exponent >= 0) return roundToFormat(BigInt(kept) * 5n ** BigInt(exponent), exponent, format);
  const divisor = 5n ** BigInt(-exponent);
  const spareBits = 64 - 3 * exponent;
  const dividend = BigInt(kept) << BigInt(spareBits);
  const sticky = dividend % divisor === 0n ? 0n : 1n;
  return roundToFormat((dividend / divisor) | sticky, exponent - spareBits, format);
}

function readMagnitude(text: string, format: BinaryFormat): number | undefined {
  const decimal = DECIMAL.exec(text);
  if (decimal !== null) {
    const [, whole, fraction = '', exponent = '0'] = decimal;
    const digits = (whole + fraction).replace(/^0+/, '');
    return roundDecimal(withoutTrailingZeros(digits), digits.length - fraction.length + Number(exponent), format);
  }
  const hexadecimal = HEXADECIMAL.exec(text);
  if (hexadecimal !== null) {
    const [, whole, fraction = '', exponent] = hexadecimal;
    return roundToFormat(BigInt(`0x${whole}${fraction}`), Number(exponent) - 4 * fraction.length, format);
  }
  return text === 'Infinity' || text === 'NaN' ? Number(text) : undefined;
}

/** Java's `trim`, which removes control characters too, but no blank beyond ASCII. */
function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= 0x20) start++;
  while (end > start && text.charCodeAt(end - 1) <= 0x20) end--;
  return text.slice(start, end);
}

function readExactly(numeral: string, format: BinaryFormat): number {
  const text = trim(numeral);
  const magnitude = readMagnitude(text[0] === '-' || text[0] === '+' ? text.slice(1) : text, format);
  if (magnitude !== undefined) return text[0] === '-' ? -magnitude : magnitude;
  if (text === '') throw new NumberFormatException('empty String');
  throw /^[+-]?\d*\.\d*\./.test(text) ? new NumberFormatException('multiple points') : badNumeral(text);
}

function isAsciiDigit(char: number): boolean {
  return char >= 0x30 && char <= 0x39;
}

function hasFewDigits(text: string): boolean {
  if (text.length <= HOST_DIGITS) return true;
  let digits = 0;
  for (let index = 0; index < text.length && text.charCodeAt(index) <= 0x39; index++) {
    const char = text.charCodeAt(index);
    if (char > 0x30 || (char === 0x30 && digits > 0)) digits++;
  }
  return digits <= HOST_DIGITS;
}

/** The host's reading where that must be Java's too, else NaN. The tests keep out blanks, `0x`, `0o` and `0b`. */
function readQuickly(text: string): number {
  const first = text.charCodeAt(0);
  const startsPlainly = first === 0x30 ? !(text.charCodeAt(1) > 0x39) : first === 0x2d || isAsciiDigit(first);
  return startsPlainly && isAsciiDigit(text.charCodeAt(text.length - 1)) && hasFewDigits(text) ? Number(text) : NaN;
}

export function readDouble(numeral: string | null): number {
  const text = nonNull(numeral);
  const quick = readQuickly(text);
  return Number.isNaN(quick) ? readExactly(text, DOUBLE_FORMAT) : quick;
}

export function readFloat(numeral: string | null): number {
  const text = nonNull(numeral);
  const wide = readQuickly(text);
  const narrow = Math.fround(wide);
  // Rounding twice goes wrong only by way of a double that is midway between two floats.
  const mirrored = 2 * wide - narrow;
  const safe = wide === narrow || (Number.isFinite(narrow) && Math.fround(mirrored) !== mirrored);
  return safe ? narrow : readExactly(text, FLOAT_FORMAT);
}
