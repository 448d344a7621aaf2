// Decimal numerals: a sign, digits of any script around at most one point, and an exponent. Messages are Java's.
import * as has from '../../core/behaviours.js';
import { NumberFormatException } from '../../core/exceptions.js';
import type { Jdk } from '../../core/jdk.js';
import { digitValue } from '../../lang/digit.js';
import { readMagnitude } from '../integer/text.js';
import type { Decimal } from './decimal.js';
import { compact, negated, SAFE_DIGITS, tenTo, type Whole } from './whole.js';

const PLUS = 0x2b;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const LOWER_E = 0x65;
const LOWER_CASE_BIT = 0x20;
/** Java words some complaints differently for a numeral of up to this length. */
const SHORT_NUMERAL = 18;
/** Up to this length, gathering digits by hand is quicker than the host's conversion of text to bigint. */
const GATHERED_LENGTH = 120;

function decimalDigit(char: number): number {
  const digit = char >= ZERO && char <= ZERO + 9 ? char - ZERO : digitValue(char);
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

/** The scale may be outside the range of int. */
export function parseDecimal(text: string, jdk: Jdk): Decimal {
  const first = text.charCodeAt(0);
  const start = first === MINUS || first === PLUS ? 1 : 0;
  const isGathered = text.length <= GATHERED_LENGTH;
  let point = -1;
  // The latest digits gather in `low`, which spills into `high` when it is full.
  let high: bigint | undefined;
  let low = 0;
  let lowDigits = 0;
  let end = start;
  for (; end < text.length; end++) {
    const char = text.charCodeAt(end);
    if (char === POINT && point < 0) {
      point = end;
      continue;
    }
    const digit = decimalDigit(char);
    if (digit < 0) {
      if ((char | LOWER_CASE_BIT) === LOWER_E) break;
      throw strayCharacter(char, text.length - start);
    }
    if (lowDigits === SAFE_DIGITS) {
      if (isGathered) high = high === undefined ? BigInt(low) : high * tenTo(SAFE_DIGITS) + BigInt(low);
      low = lowDigits = 0;
    }
    low = low * 10 + digit;
    lowDigits++;
  }
  const places = (point < 0 ? 0 : end - point - 1) - (end < text.length ? readExponent(text, end + 1, jdk) : 0);
  if (lowDigits === 0) throw new NumberFormatException(text === '' ? undefined : 'No digits found.');

  let magnitude: Whole = low;
  if (!isGathered) magnitude = compact(readMagnitude(text.slice(start, end).replace('.', ''), 10));
  else if (high !== undefined) magnitude = compact(high * tenTo(lowDigits) + BigInt(low));
  return { unscaled: first === MINUS ? negated(magnitude) : magnitude, places };
}
