// The long overloads of Math. Where Java also has a (long, int) overload, the second argument may be a number.
import { asInt, asLong } from '../../core/arguments.js';
import { ArithmeticException, IllegalArgumentException } from '../../core/exceptions.js';
import { exponentThatMatters } from './int.js';

function fitting(result: bigint): bigint {
  if (BigInt.asIntN(64, result) !== result) throw new ArithmeticException('long overflow');
  return result;
}

function unsigned(x: bigint): bigint {
  return BigInt.asUintN(64, asLong(x));
}

function widened(y: bigint | number): bigint {
  return typeof y === 'number' ? BigInt(asInt(y)) : asLong(y);
}

function divisor(y: bigint): bigint {
  if (asLong(y) === 0n) throw new ArithmeticException('/ by zero');
  return y;
}

function floorQuotient(x: bigint, y: bigint): bigint {
  const truncated = asLong(x) / divisor(y);
  return x < 0n !== y < 0n && truncated * y !== x ? truncated - 1n : truncated;
}

function ceilQuotient(x: bigint, y: bigint): bigint {
  const truncated = asLong(x) / divisor(y);
  return x < 0n === y < 0n && truncated * y !== x ? truncated + 1n : truncated;
}

export function abs(a: bigint): bigint {
  return asLong(a) < 0n ? BigInt.asIntN(64, -a) : a;
}

export function absExact(a: bigint): bigint {
  const magnitude = abs(a);
  if (magnitude < 0n) throw new ArithmeticException('Overflow to represent absolute value of Long.MIN_VALUE');
  return magnitude;
}

export function min(a: bigint, b: bigint): bigint {
  return asLong(a) <= asLong(b) ? a : b;
}

export function max(a: bigint, b: bigint): bigint {
  return asLong(a) >= asLong(b) ? a : b;
}

export function clamp(value: bigint, low: bigint, high: bigint): bigint {
  asLong(value);
  if (asLong(low) > asLong(high)) throw new IllegalArgumentException(`${low} > ${high}`);
  return min(high, max(value, low));
}

export function addExact(x: bigint, y: bigint): bigint {
  return fitting(asLong(x) + asLong(y));
}

export function subtractExact(x: bigint, y: bigint): bigint {
  return fitting(asLong(x) - asLong(y));
}

export function multiplyExact(x: bigint, y: bigint | number): bigint {
  return fitting(asLong(x) * widened(y));
}

export function unsignedMultiplyExact(x: bigint, y: bigint | number): bigint {
  const product = unsigned(x) * (typeof y === 'number' ? BigInt(asInt(y) >>> 0) : unsigned(y));
  if (product > 0xffffffffffffffffn) throw new ArithmeticException('unsigned long overflow');
  return BigInt.asIntN(64, product);
}

/** The exact product of two ints, as a long. */
export function multiplyFull(x: number, y: number): bigint {
  return BigInt(asInt(x)) * BigInt(asInt(y));
}

/** The upper 64 bits of the 128-bit product. */
export function multiplyHigh(x: bigint, y: bigint): bigint {
  return (asLong(x) * asLong(y)) >> 64n;
}

/** The upper 64 bits of the 128-bit product, all read as unsigned. */
export function unsignedMultiplyHigh(x: bigint, y: bigint): bigint {
  return BigInt.asIntN(64, (unsigned(x) * unsigned(y)) >> 64n);
}

export function incrementExact(a: bigint): bigint {
  return fitting(asLong(a) + 1n);
}

export function decrementExact(a: bigint): bigint {
  return fitting(asLong(a) - 1n);
}

export function negateExact(a: bigint): bigint {
  return fitting(-asLong(a));
}

export function divideExact(x: bigint, y: bigint): bigint {
  return fitting(asLong(x) / divisor(y));
}

export function floorDivExact(x: bigint, y: bigint): bigint {
  return fitting(floorQuotient(x, y));
}

export function ceilDivExact(x: bigint, y: bigint): bigint {
  return fitting(ceilQuotient(x, y));
}

export function floorDiv(x: bigint, y: bigint | number): bigint {
  return BigInt.asIntN(64, floorQuotient(x, widened(y)));
}

export function ceilDiv(x: bigint, y: bigint | number): bigint {
  return BigInt.asIntN(64, ceilQuotient(x, widened(y)));
}

export function floorMod(x: bigint, y: bigint): bigint;
export function floorMod(x: bigint, y: number): number;
export function floorMod(x: bigint, y: bigint | number): bigint | number {
  const modulus = widened(y);
  const multiple = floorQuotient(x, modulus) * modulus;
  return typeof y === 'number' ? Number(x - multiple) : x - multiple;
}

export function ceilMod(x: bigint, y: bigint): bigint;
export function ceilMod(x: bigint, y: number): number;
export function ceilMod(x: bigint, y: bigint | number): bigint | number {
  const modulus = widened(y);
  const multiple = ceilQuotient(x, modulus) * modulus;
  return typeof y === 'number' ? Number(x - multiple) : x - multiple;
}

export function powExact(x: bigint, n: number): bigint {
  asLong(x);
  let power = 1n;
  for (let steps = exponentThatMatters(n); steps > 0; steps--) power = fitting(power * x);
  return power;
}

export function unsignedPowExact(x: bigint, n: number): bigint {
  asLong(x);
  let power = 1n;
  for (let steps = exponentThatMatters(n); steps > 0; steps--) power = unsignedMultiplyExact(power, x);
  return power;
}
