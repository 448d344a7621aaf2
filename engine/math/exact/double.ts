// The double overloads of Math whose results Java fixes exactly.
import { asDouble, asInt } from '../../core/arguments.js';
import { fromWords, highWord, lowWord, powerOfTwo } from '../../core/bits.js';
import { IllegalArgumentException } from '../../core/exceptions.js';
import * as long from '../../primitives/long.js';

const TWO_TO_52 = 0x10000000000000;
const RADIANS_PER_DEGREE = 0.017453292519943295;
const DEGREES_PER_RADIAN = 57.29577951308232;

export function abs(a: number): number {
  return Math.abs(asDouble(a));
}

export function min(a: number, b: number): number {
  return Math.min(asDouble(a), asDouble(b));
}

export function max(a: number, b: number): number {
  return Math.max(asDouble(a), asDouble(b));
}

/** `show` gives Java's text for a bound, for the exception's message. */
export function clampShowing(value: number, low: number, high: number, show: (bound: number) => string): number {
  if (Number.isNaN(low)) throw new IllegalArgumentException('min is NaN');
  if (Number.isNaN(high)) throw new IllegalArgumentException('max is NaN');
  if (!Object.is(Math.min(low, high), low)) throw new IllegalArgumentException(`${show(low)} > ${show(high)}`);
  return Math.min(high, Math.max(value, low));
}

export function clamp(value: number, low: number, high: number): number {
  return clampShowing(asDouble(value), asDouble(low), asDouble(high), String);
}

export function signum(a: number): number {
  return Math.sign(asDouble(a));
}

/** A NaN counts as positive, as StrictMath demands and Math allows. */
export function copySign(magnitude: number, sign: number): number {
  const negative = asDouble(sign) < 0 || Object.is(sign, -0);
  return negative ? -abs(magnitude) : abs(magnitude);
}

/** The largest whole number that is not above `a`. */
export function floor(a: number): number {
  return Math.floor(asDouble(a));
}

/** The smallest whole number that is not below `a`. */
export function ceil(a: number): number {
  return Math.ceil(asDouble(a));
}

/** The nearest whole number, with ties going to the even one. */
export function rint(a: number): number {
  const magnitude = abs(a);
  // From 2^52 up a double has no fraction bits, so the addition does the rounding.
  return magnitude < TWO_TO_52 ? copySign(magnitude + TWO_TO_52 - TWO_TO_52, a) : a;
}

export function round(a: number): bigint {
  return long.fromDouble(Math.round(asDouble(a)));
}

/** The square root, correctly rounded. */
export function sqrt(a: number): number {
  return Math.sqrt(asDouble(a));
}

/** An angle in radians, from degrees. */
export function toRadians(degrees: number): number {
  return asDouble(degrees) * RADIANS_PER_DEGREE;
}

/** An angle in degrees, from radians. */
export function toDegrees(radians: number): number {
  return asDouble(radians) * DEGREES_PER_RADIAN;
}

export function getExponent(a: number): number {
  return ((highWord(asDouble(a)) >>> 20) & 0x7ff) - 1023;
}

export function ulp(a: number): number {
  const exponent = getExponent(a);
  return exponent > 1023 ? Math.abs(a) : powerOfTwo(Math.max(exponent, -1022) - 52);
}

export function nextUp(a: number): number {
  if (!(asDouble(a) < Infinity)) return a;
  if (a === 0) return Number.MIN_VALUE;
  // Encodings are ordered by magnitude.
  const low = (lowWord(a) >>> 0) + (a > 0 ? 1 : -1);
  return fromWords(highWord(a) + Math.floor(low / 0x100000000), low | 0);
}

export function nextDown(a: number): number {
  return -nextUp(-asDouble(a));
}

export function nextAfter(start: number, direction: number): number {
  if (asDouble(start) === asDouble(direction)) return direction;
  if (start < direction) return nextUp(start);
  return start > direction ? nextDown(start) : NaN;
}

export function scalb(a: number, scaleFactor: number): number {
  asDouble(a);
  if (asInt(scaleFactor) > 1023) return scalb(a * powerOfTwo(1023), Math.min(scaleFactor - 1023, 1100));
  if (scaleFactor >= -1074) return a * powerOfTwo(scaleFactor);
  // The small step goes first: if it rounds at all, the last one gives zero, so nothing is rounded twice.
  return a * powerOfTwo(Math.max(scaleFactor + 1074, -1074)) * Number.MIN_VALUE;
}

/** What remains after taking away the nearest multiple of `divisor`; of two as near, the even one. */
export function IEEEremainder(dividend: number, divisor: number): number {
  const x = abs(dividend);
  const y = abs(divisor);
  const below = x % y;
  const above = y - below;
  const takesNextMultiple = below > above || (below === above && x % (2 * y) >= y);
  const rest = takesNextMultiple ? -above : below;
  return copySign(1, dividend) * rest;
}
