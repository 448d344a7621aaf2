// a × b + c with one rounding, by rounding to odd first (Boldo and Melquiond, 2008).
import { asDouble, asFloat } from '../../core/arguments.js';
import { decompose, DOUBLE_FORMAT, roundToFormat } from '../../core/binary-format.js';
import { lowWord } from '../../core/bits.js';
import { productError, sumError } from './rounding-errors.js';
import { nextDown, nextUp } from './double.js';

/** An inexact sum gets an odd last bit, so that a later, coarser rounding cannot take it for a tie. */
function sumRoundedToOdd(a: number, b: number): number {
  const sum = a + b;
  const error = sumError(a, b, sum);
  if (error === 0 || (lowWord(sum) & 1) === 1) return sum;
  return error > 0 ? nextUp(sum) : nextDown(sum);
}

function isFarFromExtremes(x: number): boolean {
  return Math.abs(x) > 1e-120 && Math.abs(x) < 1e120;
}

function fmaInIntegers(a: number, b: number, c: number): number {
  const left = decompose(a);
  const right = decompose(b);
  const addend = decompose(c);
  const productExponent = left.exponent + right.exponent;
  const exponent = Math.min(productExponent, addend.exponent);
  const product = (left.significand * right.significand) << BigInt(productExponent - exponent);
  return roundToFormat(product + (addend.significand << BigInt(addend.exponent - exponent)), exponent, DOUBLE_FORMAT);
}

export function fmaDouble(a: number, b: number, c: number): number {
  const product = asDouble(a) * asDouble(b);
  asDouble(c);
  if (isFarFromExtremes(a) && isFarFromExtremes(b) && isFarFromExtremes(c)) {
    const sum = product + c;
    return sum + sumRoundedToOdd(sumError(product, c, sum), productError(a, b, product));
  }
  if (a === 0 || b === 0 || !Number.isFinite(a) || !Number.isFinite(b)) return product + c;
  if (c === 0) return product;
  return Number.isFinite(c) ? fmaInIntegers(a, b, c) : c;
}

export function fmaFloat(a: number, b: number, c: number): number {
  const exactProduct = asFloat(a) * asFloat(b);
  const addend = asFloat(c);
  const sum = exactProduct + addend;
  return Number.isFinite(sum) ? Math.fround(sumRoundedToOdd(exactProduct, addend)) : sum;
}
