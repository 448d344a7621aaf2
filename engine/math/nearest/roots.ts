// Each takes one step of Newton's from a root that is right to an ulp, which leaves an error under 2^-101.
import { squareRoot } from '../../big/integer/arithmetic.js';
import { asDouble } from '../../core/arguments.js';
import { decompose, DOUBLE_FORMAT, roundToFormat } from '../../core/binary-format.js';
import { twoTo } from '../exact/pieces.js';
import { cbrt as roughCbrt } from '../elementary/roots.js';
import { productError, sumError } from '../exact/rounding-errors.js';
import { estimate, nearestScaled, roundScaled, SQUARE_IS_LOST, TWO_TO_MINUS_100 } from './estimate.js';
import * as precise from './precise.js';

/** The power of two to take from a value, so that its square and that square's last bits stay in range. */
function excessScale(x: number): number {
  return x > 1e120 ? 600 : x < 1e-120 ? -600 : 0;
}

/** The cube root. It is never a tie: the cube of a number of 54 bits is no double. */
export function cbrt(a: number): number {
  const size = Math.abs(asDouble(a));
  if (!(size > 0 && size < Infinity)) return a;
  const scale = excessScale(size);
  const x = size * twoTo(-scale);
  const root = roughCbrt(x);
  const square = root * root;
  const cube = square * root;
  const shortfall = x - cube - productError(square, root, cube) - productError(root, root, square) * root;
  estimate.head = root;
  estimate.tail = shortfall / (3 * square);
  estimate.scale = scale / 3;
  return (1 - 2 * Number(a < 0)) * nearestScaled(TWO_TO_MINUS_100, precise.cbrt, size);
}

/** This one can be a tie, as the longest side of a right triangle with whole sides. */
function hypotInIntegers(long: number, short: number): number {
  const [a, b] = [decompose(long), decompose(short)];
  const aligned = a.significand << BigInt(a.exponent - b.exponent);
  // Two spare bits in the root, of which the last says whether anything follows.
  const sum = (aligned * aligned + b.significand * b.significand) << 4n;
  const root = squareRoot(sum);
  return roundToFormat(root * root === sum ? root : root | 1n, b.exponent - 2, DOUBLE_FORMAT);
}

/** `√(x² + y²)`, with no overflow or underflow on the way. */
export function hypot(x: number, y: number): number {
  const long = Math.max(Math.abs(asDouble(x)), Math.abs(asDouble(y)));
  const short = Math.min(Math.abs(x), Math.abs(y));
  if (Math.abs(x) === Infinity || Math.abs(y) === Infinity) return Infinity;
  if (!(short > 0 && short / SQUARE_IS_LOST >= long)) return long;
  const scale = excessScale(long);
  const a = long * twoTo(-scale);
  const b = short * twoTo(-scale);
  const sum = a * a + b * b;
  const lost = sumError(a * a, b * b, sum) + productError(a, a, a * a) + productError(b, b, b * b);
  const root = Math.sqrt(sum);
  estimate.head = root;
  estimate.tail = (sum - root * root - productError(root, root, root * root) + lost) / (2 * root);
  estimate.scale = scale;
  const rounded = roundScaled(TWO_TO_MINUS_100);
  return Number.isNaN(rounded) ? hypotInIntegers(long, short) : rounded;
}
