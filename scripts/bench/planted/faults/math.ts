import { fault, LONG_MAX, LONG_MIN, throwing, wrap } from '../fault.js';

export const mathFaults = [
  fault(
    'Math.round(double)',
    'floor(x + 0.5) below 1',
    (right) => (x) => (Math.abs(x) < 1 ? BigInt(Math.floor(x + 0.5)) : right(x)),
  ),
  fault(
    'Math.rint(double)',
    'all from 2^51 up is taken for whole',
    (right) => (x) => (Math.abs(x) >= 2 ** 51 ? x : right(x)),
  ),
  fault(
    'Math.multiplyExact(long,long)',
    'a product of exactly -2^63 from two large factors overflows',
    (right) => (a, b) =>
      a * b === LONG_MIN && a * a > 2n ** 40n && b * b > 2n ** 40n ? throwing('ArithmeticException') : right(a, b),
  ),
  fault(
    'Math.multiplyExact(int,int)',
    'overflow is missed at 2^31 + 1',
    (right) => (a, b) => (a * b === -(2 ** 31) - 1 ? Math.imul(a, b) : right(a, b)),
  ),
  fault(
    'Math.addExact(long,long)',
    'the greatest long overflows as a sum of two large ones',
    (right) => (a, b) =>
      a + b === LONG_MAX && a > 2n ** 61n && b > 2n ** 61n ? throwing('ArithmeticException') : right(a, b),
  ),
  fault(
    'Math.floorMod(long,long)',
    'the remainder plus the divisor wraps',
    (right) => (a, b) => (b > 2n ** 62n && a > 0n && a % b === b - 1n ? wrap((a % b) + b) % b : right(a, b)),
  ),
  fault('Math.fma(float,float,float)', 'rounded twice, through a double', () => (a, b, c) => Math.fround(a * b + c)),
  fault(
    'Math.scalb(double,int)',
    'a subnormal result is rounded in two steps',
    (right) => (x, n) => (n < -1022 ? right(right(x, -1022), n + 1022) : right(x, n)),
  ),
  fault(
    'Math.IEEEremainder(double,double)',
    'a tie goes the other way when the divisor is subnormal',
    (right) => (a, b) =>
      Math.abs(b) < 2 ** -1022 && 2 * Math.abs(right(a, b)) === Math.abs(b) ? -right(a, b) : right(a, b),
  ),
  fault(
    'StrictMath.exp(double)',
    'overflows one ulp early',
    (right) => (x) => (x >= 709.782712893384 ? Infinity : right(x)),
  ),
  fault(
    'StrictMath.pow(double,double)',
    'an exponent from 2^52 up is taken for even',
    (right) => (x, y) => (x < 0 && Math.abs(y) >= 2 ** 52 ? Math.abs(right(x, y)) : right(x, y)),
  ),
];
