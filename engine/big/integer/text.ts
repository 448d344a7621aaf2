// Numerals in any radix. Messages are Java's, since programs print them.
import { NumberFormatException } from '../../core/exceptions.js';
import { digitValue, isRadix } from '../../lang/digit.js';
import { badNumeral } from '../../lang/parse-whole.js';
import { checkLimit, MAX_ARITHMETIC_BITS } from '../base/limits.js';
import { isShort } from './arithmetic.js';
import { sizeInBits } from './binary.js';

/** This many digits of any radix are exact in a double. */
const DIGITS_AT_ONCE = 10;

/** How many digits of the radix always fit an int. */
function digitsPerInt(radix: number): number {
  let digits = 0;
  for (let reach = radix; reach <= 0x7fffffff; reach *= radix) digits++;
  return digits;
}

/** Java reads digits in groups, counted from the right, and quotes the group at fault. */
function badDigit(digits: string, index: number, radix: number): NumberFormatException {
  const size = digitsPerInt(radix);
  const end = index + 1 + ((digits.length - index - 1) % size);
  return badNumeral(digits.slice(Math.max(end - size, 0), end), radix);
}

/** Joins halves, so that the work is that of a few long multiplications. */
function valueOfDigits(digits: string, radix: number): bigint {
  const powers = new Map<number, bigint>();
  const read = (from: number, to: number): bigint => {
    if (to - from <= DIGITS_AT_ONCE) {
      let value = 0;
      for (let index = from; index < to; index++) value = value * radix + digitValue(digits.charCodeAt(index));
      return BigInt(value);
    }
    const low = (to - from) >> 1;
    const weight = powers.get(low) ?? BigInt(radix) ** BigInt(low);
    powers.set(low, weight);
    return read(from, to - low) * weight + read(to - low, to);
  };
  return read(0, digits.length);
}

/** The value of digits of any script, with no sign. */
export function readMagnitude(numeral: string, radix: number): bigint {
  let start = 0;
  while (start < numeral.length && digitValue(numeral.charCodeAt(start)) === 0) start++;
  const digits = numeral.slice(start);
  let isAscii = true;
  for (let index = 0; index < digits.length; index++) {
    const char = digits.charCodeAt(index);
    const digit = digitValue(char);
    if (digit < 0 || digit >= radix) throw badDigit(digits, index, radix);
    if (char > 0x7f) isAscii = false;
  }
  if (digits.length > 1000) checkLimit((digits.length * sizeInBits(BigInt(radix) ** 100n)) / 101, MAX_ARITHMETIC_BITS);
  if (isAscii && radix === 10) return BigInt(digits);
  return isAscii && radix === 16 ? BigInt(`0x0${digits}`) : valueOfDigits(digits, radix);
}

export function parseInteger(text: string, radix: number): bigint {
  if (!isRadix(radix)) throw new NumberFormatException('Radix out of range');
  if (text.includes('-', 1) || text.includes('+', 1))
    throw new NumberFormatException('Illegal embedded sign character');
  const digits = text[0] === '-' || text[0] === '+' ? text.slice(1) : text;
  if (digits === '') throw new NumberFormatException('Zero length BigInteger');
  const magnitude = readMagnitude(digits, radix);
  return text[0] === '-' ? -magnitude : magnitude;
}

export function printInteger(value: bigint, radix: number): string {
  if (!isShort(value)) checkLimit(sizeInBits(value), MAX_ARITHMETIC_BITS);
  return radix === 10 || !isRadix(radix) ? `${value}` : value.toString(radix);
}
