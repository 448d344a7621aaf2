// The operations whose time grows faster than their operands, each behind the size limit.
import { ArithmeticException } from '../../core/exceptions.js';
import { checkLimit, checkResultBits, javaOverflow, MAX_ARITHMETIC_BITS, MAX_BITS } from '../base/limits.js';
import { abs, lowestSetBit, shift, sizeInBits } from './binary.js';

const SHORT_BITS = 1024;
const SHORT_ABOVE = 1n << 1024n;
const SHORT_BELOW = -SHORT_ABOVE;

/** With one short operand, multiplying and dividing are linear. */
export function isShort(value: bigint): boolean {
  return value < SHORT_ABOVE && value > SHORT_BELOW;
}

export function multiply(a: bigint, b: bigint): bigint {
  if (!isShort(a) && !isShort(b)) checkResultBits(sizeInBits(a) + sizeInBits(b) - 1, MAX_ARITHMETIC_BITS);
  return a * b;
}

export function checkDivision(dividend: bigint, divisor: bigint): void {
  if (divisor === 0n) throw new ArithmeticException('BigInteger divide by zero');
  if (isShort(divisor)) return;
  const bits = sizeInBits(dividend);
  if (bits - sizeInBits(divisor) > SHORT_BITS) checkLimit(bits, MAX_ARITHMETIC_BITS);
}

export function divide(dividend: bigint, divisor: bigint): bigint {
  checkDivision(dividend, divisor);
  return dividend / divisor;
}

export function remainder(dividend: bigint, divisor: bigint): bigint {
  checkDivision(dividend, divisor);
  return dividend % divisor;
}

/** A little under the binary logarithm, by a chord of its curve. */
function logarithmAtLeast(magnitude: bigint): number {
  const bits = sizeInBits(magnitude);
  return bits - 2 + Number(shift(magnitude, 32 - bits)) / 0x80000000;
}

/** Java refuses a power by an estimate of its size, before it computes. This is the estimate of JDK 17 and 21. */
export function checkPowerForJava(base: bigint, exponent: number): void {
  if (Math.floor((sizeInBits(base) * exponent) / 32) > 0x4000000) javaOverflow();
}

export function power(base: bigint, exponent: number): bigint {
  if (exponent < 0) throw new ArithmeticException('Negative exponent');
  if (exponent === 0) return 1n;
  if (base === 0n || exponent === 1) return base;
  const twos = lowestSetBit(base);
  const odd = base >> BigInt(twos);
  if (abs(odd) === 1n) return shift(exponent % 2 === 0 ? 1n : odd, twos * exponent);
  checkPowerForJava(base, exponent);
  const oddBits = logarithmAtLeast(abs(odd)) * exponent;
  checkLimit(oddBits + twos * exponent, twos > 1 ? MAX_BITS : MAX_ARITHMETIC_BITS);
  checkLimit(oddBits, MAX_ARITHMETIC_BITS);
  return shift(odd ** BigInt(exponent), twos * exponent);
}

/** The floor of the root. The root of the upper half gives half the bits, and one step of Newton's method the rest. */
export function squareRoot(value: bigint): bigint {
  if (value < 0n) throw new ArithmeticException('Negative BigInteger');
  const bits = sizeInBits(value);
  checkLimit(bits, MAX_ARITHMETIC_BITS);
  let root: bigint;
  if (bits <= 100) {
    root = BigInt(Math.floor(Math.sqrt(Number(value)))) + 1n;
  } else {
    const quarter = BigInt((bits >> 2) - 1);
    const estimate = squareRoot(value >> (2n * quarter)) << quarter;
    root = (estimate + value / estimate) >> 1n;
  }
  while (root * root > value) root--;
  return root;
}
