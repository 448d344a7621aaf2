// The int overloads of Math.
import { asInt, asLong } from '../../core/arguments.js';
import { ArithmeticException, IllegalArgumentException } from '../../core/exceptions.js';
import { remainder } from '../../primitives/int.js';

/** A double may have rounded a true result that is far out of range, but never into range. */
function fitting(result: number): number {
  if ((result | 0) !== result) throw new ArithmeticException('integer overflow');
  return result | 0;
}

function fittingUnsigned(result: number): number {
  if (result > 0xffffffff) throw new ArithmeticException('unsigned integer overflow');
  return result | 0;
}

function divisor(y: number): number {
  if (asInt(y) === 0) throw new ArithmeticException('/ by zero');
  return y;
}

/** Any base but 0, 1 and -1 overflows within 64 steps, so a larger exponent matters only by its parity. */
export function exponentThatMatters(n: number): number {
  if (asInt(n) < 0) throw new ArithmeticException('negative exponent');
  return n > 64 ? 64 + (n & 1) : n;
}

export function abs(a: number): number {
  return Math.abs(asInt(a)) | 0;
}

export function absExact(a: number): number {
  if (asInt(a) === -0x80000000) {
    throw new ArithmeticException('Overflow to represent absolute value of Integer.MIN_VALUE');
  }
  return abs(a);
}

export function min(a: number, b: number): number {
  return Math.min(asInt(a), asInt(b));
}

export function max(a: number, b: number): number {
  return Math.max(asInt(a), asInt(b));
}

export function clamp(value: bigint | number, low: number, high: number): number {
  const wide = typeof value === 'number' ? asInt(value) : Number(asLong(value));
  if (asInt(low) > asInt(high)) throw new IllegalArgumentException(`${low} > ${high}`);
  return Math.min(high, Math.max(wide, low)) | 0;
}

export function addExact(x: number, y: number): number {
  return fitting(asInt(x) + asInt(y));
}

export function subtractExact(x: number, y: number): number {
  return fitting(asInt(x) - asInt(y));
}

export function multiplyExact(x: number, y: number): number {
  return fitting(asInt(x) * asInt(y));
}

export function unsignedMultiplyExact(x: number, y: number): number {
  return fittingUnsigned((asInt(x) >>> 0) * (asInt(y) >>> 0));
}

export function incrementExact(a: number): number {
  return fitting(asInt(a) + 1);
}

export function decrementExact(a: number): number {
  return fitting(asInt(a) - 1);
}

export function negateExact(a: number): number {
  return fitting(-asInt(a));
}

/** A long as an int. Throws ArithmeticException on overflow. */
export function toIntExact(value: bigint): number {
  return fitting(Number(asLong(value)));
}

export function divideExact(x: number, y: number): number {
  return fitting(Math.trunc(asInt(x) / divisor(y)));
}

export function floorDivExact(x: number, y: number): number {
  return fitting(Math.floor(asInt(x) / divisor(y)));
}

export function ceilDivExact(x: number, y: number): number {
  return fitting(Math.ceil(asInt(x) / divisor(y)));
}

export function floorDiv(x: number, y: number): number {
  return Math.floor(asInt(x) / divisor(y)) | 0;
}

export function ceilDiv(x: number, y: number): number {
  return Math.ceil(asInt(x) / divisor(y)) | 0;
}

export function floorMod(x: number, y: number): number {
  const rest = remainder(x, y);
  return rest !== 0 && rest < 0 !== y < 0 ? rest + y : rest;
}

export function ceilMod(x: number, y: number): number {
  const rest = remainder(x, y);
  return rest !== 0 && rest < 0 === y < 0 ? rest - y : rest;
}

export function powExact(x: number, n: number): number {
  asInt(x);
  let power = 1;
  for (let steps = exponentThatMatters(n); steps > 0; steps--) power = multiplyExact(power, x);
  return power;
}

export function unsignedPowExact(x: number, n: number): number {
  asInt(x);
  let power = 1;
  for (let steps = exponentThatMatters(n); steps > 0; steps--) power = unsignedMultiplyExact(power, x);
  return power;
}
