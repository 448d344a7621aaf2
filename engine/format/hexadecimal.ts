// %a
import { powerOfTwo } from '../core/bits.js';
import { significantBits, splitDouble } from '../decimal/binary.js';
import { hexMagnitude } from '../lang/hex-string.js';
import { repeated, signed } from './padding.js';
import { ABSENT, type Specifier } from './specifier.js';

const FRACTION_DIGITS = 13;
const TWO_TO_52 = 0x10000000000000;

/** Rounding, which takes ties to even, also normalises a subnormal. */
function roundedMagnitude(magnitude: number, places: number): string {
  const { significand, exponent } = splitDouble(magnitude);
  if (magnitude === 0 || places === ABSENT || places >= FRACTION_DIGITS)
    return hexMagnitude(significand, exponent + 52);
  const lead = significantBits(significand) - 1;
  const whole = significand * powerOfTwo(4 * places - lead) + TWO_TO_52 - TWO_TO_52;
  const carry = whole === powerOfTwo(4 * places + 1) ? 1 : 0;
  return hexMagnitude(whole * powerOfTwo(52 - 4 * places - carry), exponent + lead + carry);
}

export function formatHexadecimal(magnitude: number, negative: boolean, specifier: Specifier): string {
  const { precision, width, upperCase } = specifier;
  const places = precision === 0 ? 1 : precision;
  const text = roundedMagnitude(magnitude, places);
  const [mantissa, exponent] = (upperCase ? text.toUpperCase() : text).split(/(?=p)/i);
  const zeros = repeated('0', places - (mantissa.length - '1.'.length));
  // Java pads with zeros before it fills the precision, so the result is wider than asked by that fill.
  const widened = { ...specifier, width: width + zeros.length };
  return signed(mantissa + zeros + exponent, negative, widened, '0', upperCase ? '0X' : '0x');
}
