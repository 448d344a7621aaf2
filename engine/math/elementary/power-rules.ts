// The special cases that the Javadoc of `Math.pow` lists follow from two rules: one for the sign of a power, and one for
// its size where an argument is at an end of its range.
import { asDouble } from '../../core/arguments.js';

/** `x^y`, where `x` is positive and both are finite. */
type OrdinaryPower = (x: number, y: number) => number;

/**
 * A minus sign survives an odd exponent. A fraction of an exponent has no real answer for a negative number, but -0.0 and
 * minus infinity just lose their sign.
 */
function signOfPower(base: number, exponent: number): number {
  const hasMinus = base < 0 || 1 / base < 0;
  if (!hasMinus) return 1;
  if (Number.isInteger(exponent)) return Number.isInteger(exponent / 2) ? 1 : -1;
  return Number.isFinite(exponent) && Number.isFinite(base) && base !== 0 ? NaN : 1;
}

/** In `e^(y ln x)` one factor is infinite, so only the product's sign matters. For 1^∞, as for a NaN, it has none. */
function limitOfPower(size: number, exponent: number): number {
  if (exponent === 0) return 1;
  const growth = Math.sign(size - 1) * exponent;
  return growth > 0 ? Infinity : growth < 0 ? 0 : NaN;
}

/** Where a power is a single IEEE 754 operation, that operation's result is the nearest double, and is Java's. */
function sizeOfPower(size: number, exponent: number, ordinary: OrdinaryPower): number {
  switch (exponent) {
    case -1:
      return 1 / size;
    case 0:
      return 1;
    case 0.5:
      return Math.sqrt(size);
    case 1:
      return size;
    case 2:
      return size * size;
    default:
      return ordinary(size, exponent);
  }
}

/** `Math.pow` for all arguments, given a way to work out the ordinary ones. */
export function powerOfAnyBase(base: number, exponent: number, ordinary: OrdinaryPower): number {
  const size = Math.abs(asDouble(base));
  const isOrdinary = Number.isFinite(asDouble(exponent)) && size > 0 && size < Infinity;
  const power = isOrdinary ? sizeOfPower(size, exponent, ordinary) : limitOfPower(size, exponent);
  return base > 0 ? power : signOfPower(base, exponent) * power;
}
