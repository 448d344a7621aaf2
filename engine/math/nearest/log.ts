// With x = 2^k × m and m within a factor √2 of 1, a table has a short number v near 1 / m, and ln v. Then
// ln x = k ln 2 - ln v + ln(1 + z), where z = mv - 1 is known exactly and is under 2^-8.4.
import { asDouble } from '../../core/arguments.js';
import { highWord } from '../../core/bits.js';
import { logOfSpecial } from '../elementary/log.js';
import { SMALLEST_NORMAL, TWO_TO_54, twoTo } from '../exact/pieces.js';
import { shortHead, sumError } from '../exact/rounding-errors.js';
import { estimate, IS_LOST, multiplyBy, nearest, TWO_TO_MINUS_67 } from './estimate.js';
import * as precise from './precise.js';
import {
  FIRST_LOGARITHM,
  LN2_HEAD,
  LN2_TAIL,
  LOG10_OF_E_HEAD,
  LOG10_OF_E_TAIL,
  LOGARITHMS,
} from './tables.generated.js';

/** The high word of √2 / 2. */
const LOWEST_REDUCED_WORD = 0x3fe6a09e;
/** Twelve roundings: three from z, four and a half in working the term out, and four in the sums that it joins. */
const CUBIC_ERROR = 1.3322676295501878e-15;

/**
 * Estimates `base + baseTail + ln(1 + zLeading + zRest)`, where `base` is zero or outweighs the last term. The cubic
 * term's error goes to `estimate.error`, as an amount and not a share. It is under 2^-68 of the result, and all other
 * errors are under 2^-75 of it.
 */
function estimateSeries(base: number, baseTail: number, zLeading: number, zRest: number): void {
  const z = zLeading + zRest;
  const zHead = shortHead(z);
  const zTail = zLeading - zHead + zRest;
  const halfSquare = 0.5 * zHead * zHead;
  const z2 = z * z;
  const higher = 1 / 5 - z * (1 / 6) + z2 * (1 / 7 - z * (1 / 8) + z2 * (1 / 9));
  const cubic = z2 * z * (1 / 3 + (z2 * higher - z * (1 / 4)));
  const leading = zHead - halfSquare;
  const small = zHead - leading - halfSquare + (zTail - 0.5 * zTail * (zHead + z)) + baseTail;
  estimate.head = base + leading;
  estimate.tail = base - estimate.head + leading + small + cubic;
  estimate.error = Math.abs(cubic) * CUBIC_ERROR;
}

/** For a positive, finite `x`. `estimateSeries` gives the error. */
export function estimateLog(x: number): void {
  const isSubnormal = x < SMALLEST_NORMAL;
  const normal = isSubnormal ? x * TWO_TO_54 : x;
  const shift = (highWord(normal) - LOWEST_REDUCED_WORD) >> 20;
  const k = isSubnormal ? shift - 54 : shift;
  const m = normal * twoTo(-shift);
  const at = 3 * (((m * 256 + 0.5) | 0) - FIRST_LOGARITHM);
  const v = LOGARITHMS[at];
  const mHead = shortHead(m);
  estimateSeries(k * LN2_HEAD - LOGARITHMS[at + 1], k * LN2_TAIL - LOGARITHMS[at + 2], mHead * v - 1, (m - mHead) * v);
}

/** The natural logarithm. */
export function log(a: number): number {
  if (!(asDouble(a) > 0 && a < Infinity)) return logOfSpecial(a);
  estimateLog(a);
  return nearest(TWO_TO_MINUS_67, precise.log, a);
}

/** The base 10 logarithm. */
export function log10(a: number): number {
  if (!(asDouble(a) > 0 && a < Infinity)) return logOfSpecial(a);
  estimateLog(a);
  multiplyBy(LOG10_OF_E_HEAD, LOG10_OF_E_TAIL);
  return nearest(TWO_TO_MINUS_67, precise.log10, a);
}

/** `ln(1 + x)`, accurate also where `x` is near zero. */
export function log1p(x: number): number {
  if (!(asDouble(x) > -1 && x < Infinity)) return logOfSpecial(x + 1);
  if (Math.abs(x) < IS_LOST) return x;
  if (Math.abs(x) < 1 / 512) {
    estimateSeries(0, 0, x, 0);
  } else {
    // What forming 1 + x loses comes back through the logarithm's slope.
    const sum = 1 + x;
    estimateLog(sum);
    estimate.tail += sumError(x, 1, sum) / sum;
  }
  return nearest(TWO_TO_MINUS_67, precise.log1p, x);
}
