// Decimal numerals: a sign, digits of any script around at most one point, and an exponent. Messages are Java's.
import * as has from '../../core/behaviours.js';
import { NumberFormatException } from '../../core/exceptions.js';
import type { Jdk } from '../../core/jdk.js';
import { digitValue } from '../../lang/digit.js';
import { readMagnitude } from '../integer/text.js';
import type { Decimal } from './decimal.js';
import { compact, negated, SAFE_DIGITS, tenTo, widen, type Whole } from './whole.js';

const PLUS = 0x2b;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const NINE = 0x39;
const LOWER_E = 0x65;
const LOWER_CASE_BIT = 0x20;
/** Java words some complaints differently for a numeral of up to this length. */
const SHORT_NUMERAL = 18;
/** Up to this length, gathering digits by hand is quicker than the host's conversion of text to bigint. */
const GATHERED_LENGTH = 120;

function decimalDigit(char: number): number {
  const digit = char >= ZERO && char <= NINE ? char - ZERO : digitValue(char);
  return digit < 10 ? digit : -1;
}

function readExponent(text: string, from: number, jdk: Jdk): number {
  const sign = text.charCodeAt(from);
  let index = sign === PLUS || sign === MINUS ? from + 1 : from;
  if (index >= text.length) throw new NumberFormatException();
  while (text.length - index > 10 && decimalDigit(text.charCodeAt(index)) === 0) index++;
  if (text.length - index > 10) throw new NumberFormatException('Too many nonzero exponent digits.');
  let magnitude = 0;
  for (; index < text.length; index++) {
    const digit = decimalDigit(text.charCodeAt(index));
    if (digit < 0) throw new NumberFormatException('Not a digit.');
    magnitude = magnitude * 10 + digit;
  }
  const exponent = sign === MINUS ? -magnitude : magnitude;
  // So JDK 17 cannot read all that it prints.
  if (!has.wideDecimalExponents(jdk) && (exponent | 0) !== exponent)
    throw new NumberFormatException('Exponent overflow.');
  return exponent;
}

function strayCharacter(char: number, numeralLength: number): NumberFormatException {
  if (char === POINT) return new NumberFormatException('Character array contains more than one decimal point.');
  return new NumberFormatException(
    numeralLength > SHORT_NUMERAL
      ? 'Character array is missing "e" notation exponential mark.'
      : `Character ${String.fromCharCode(char)} is neither a decimal digit number, decimal point, nor "e" notation exponential mark.`,
  );
}

/** The quick way, for a numeral of ordinary length with only a minus sign, ASCII digits and a point. */
export function parsePlainDecimal(text: string): Decimal | undefined {
  const { length } = text;
  if (length === 0 || length > GATHERED_LENGTH) return undefined;
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  let point = -1;
  let magnitude: Whole = 0;
  // Digits gather in a number, which spills into a bigint when it is full.
  for (let at = start; at < length;) {
    const from = at;
    let gathered = 0;
    for (const end = Math.min(at + SAFE_DIGITS, length); at < end; at++) {
      const digit = text.charCodeAt(at) - ZERO;
      if (digit >= 0 && digit <= 9) gathered = gathered * 10 + digit;
      else if (digit === POINT - ZERO && point < 0) point = at;
      else return undefined;
    }
    magnitude =
      from === start ? gathered : widen(magnitude) * tenTo(at - from - (point >= from ? 1 : 0)) + widen(gathered);
  }
  if (length - start === (point < 0 ? 0 : 1)) return undefined;
  if (typeof magnitude === 'bigint') magnitude = compact(magnitude);
  return { unscaled: start === 0 ? magnitude : negated(magnitude), places: point < 0 ? 0 : length - point - 1 };
}

/** The scale may be outside the range of int. */
export function parseDecimal(text: string, jdk: Jdk): Decimal {
  const first = text.charCodeAt(0);
  const start = first === MINUS || first === PLUS ? 1 : 0;
  let point = -1;
  let end = start;
  for (; end < text.length; end++) {
    const char = text.charCodeAt(end);
    if (char === POINT && point < 0) point = end;
    else if ((char | LOWER_CASE_BIT) === LOWER_E) break;
    else if (decimalDigit(char) < 0) throw strayCharacter(char, text.length - start);
  }
  const places = (point < 0 ? 0 : end - point - 1) - (end < text.length ? readExponent(text, end + 1, jdk) : 0);
  const numeral = text.slice(start, end);
  if (numeral === '' || numeral === '.') throw new NumberFormatException(text === '' ? undefined : 'No digits found.');
  const magnitude = parsePlainDecimal(numeral)?.unscaled ?? compact(readMagnitude(numeral.replace('.', ''), 10));
  return { unscaled: first === MINUS ? negated(magnitude) : magnitude, places };
}
