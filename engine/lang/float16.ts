// IEEE 754 binary16: a sign, five exponent bits and ten fraction bits.
import { asFloat, asShort } from '../core/arguments.js';
import { floatBits, powerOfTwo } from '../core/bits.js';

const INFINITY_BITS = 0x7c00;
const NAN_BITS = 0x7e00;
/** Midway between the largest finite value and 2^16. */
const OVERFLOW_THRESHOLD = 65520;
/** Adding and subtracting this rounds to a whole number, with ties to even. */
const TWO_TO_52 = 0x10000000000000;

/** The float equal to the binary16 value with these bits. */
export function float16ToFloat(floatBinary16: number): number {
  const biased = (asShort(floatBinary16) >> 10) & 0x1f;
  const fraction = floatBinary16 & 0x3ff;
  let magnitude = (biased === 0 ? 2 * fraction : 0x400 + fraction) * powerOfTwo(biased - 25);
  if (biased === 0x1f) magnitude = fraction === 0 ? Infinity : NaN;
  return floatBinary16 < 0 ? -magnitude : magnitude;
}

/** The bits, as a short, of the nearest binary16 value. A tie goes to even. */
export function floatToFloat16(f: number): number {
  const magnitude = Math.abs(asFloat(f));
  if (Number.isNaN(magnitude)) return NAN_BITS;
  const sign = floatBits(f) < 0 ? -0x8000 : 0;
  if (magnitude >= OVERFLOW_THRESHOLD) return sign | INFINITY_BITS;
  const exponent = Math.max((floatBits(magnitude) >>> 23) - 127, -14);
  const significand = magnitude * powerOfTwo(10 - exponent) + TWO_TO_52 - TWO_TO_52;
  // The leading bit, and any carry out of it, adds to the exponent field.
  return sign | (((exponent + 14) << 10) + significand);
}
