// The float overloads of Math.
import { asDouble, asFloat, asInt } from '../../core/arguments.js';
import { floatBits, floatFromBits, powerOfTwo } from '../../core/bits.js';
import * as int from '../../primitives/int.js';
import { twoTo } from './pieces.js';
import * as double from './double.js';

/** Scaling any float by more than this overflows or vanishes, and by this much is exact in a double. */
const WIDEST_SCALE = 300;

export function abs(a: number): number {
  return Math.abs(asFloat(a));
}

export function min(a: number, b: number): number {
  return Math.min(asFloat(a), asFloat(b));
}

export function max(a: number, b: number): number {
  return Math.max(asFloat(a), asFloat(b));
}

export function clamp(value: number, low: number, high: number): number {
  return double.clampShowing(asFloat(value), asFloat(low), asFloat(high), String);
}

export function signum(a: number): number {
  return Math.sign(asFloat(a));
}

export function copySign(magnitude: number, sign: number): number {
  return double.copySign(asFloat(magnitude), asFloat(sign));
}

export function round(a: number): number {
  return int.fromDouble(Math.round(asFloat(a)));
}

export function getExponent(a: number): number {
  return ((floatBits(asFloat(a)) >>> 23) & 0xff) - 127;
}

export function ulp(a: number): number {
  const exponent = getExponent(a);
  return exponent > 127 ? abs(a) : twoTo(exponent < -126 ? -149 : exponent - 23);
}

export function nextUp(a: number): number {
  const start = asFloat(a);
  if (!(start < Infinity)) return start;
  return floatFromBits(start === 0 ? 1 : floatBits(start) + (start > 0 ? 1 : -1));
}

export function nextDown(a: number): number {
  return -nextUp(-asFloat(a));
}

export function nextAfter(start: number, direction: number): number {
  const from = asFloat(start);
  if (from === asDouble(direction)) return direction;
  if (from < direction) return nextUp(from);
  return from > direction ? nextDown(from) : NaN;
}

export function scalb(a: number, scaleFactor: number): number {
  return Math.fround(asFloat(a) * powerOfTwo(Math.max(-WIDEST_SCALE, Math.min(asInt(scaleFactor), WIDEST_SCALE))));
}
