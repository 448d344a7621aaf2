// x^y = 2^(y log2 x). An error in the logarithm is multiplied by y, so it is carried as a short head and a tail.
import { highWord } from '../../core/bits.js';
import { expKernel } from './exp.js';
import { headOf, ROUNDER, scaled, SMALLEST_NORMAL, TWO_TO_54, twoTo } from '../exact/pieces.js';
import { powerOfAnyBase } from './power-rules.js';

// Each constant, then its first bits and the rest.
const LOG2_OF_E = 1.4426950408889634;
const LOG2_OF_E_HEAD = 1.4426950216293335;
const LOG2_OF_E_TAIL = 1.9259629911266175e-8;
const TWO_THIRDS_LOG2_OF_E = 0.9617966939259756;
const TWO_THIRDS_LOG2_OF_E_HEAD = 0.9617967009544373;
const TWO_THIRDS_LOG2_OF_E_TAIL = -7.028461650952758e-9;
const LN2 = 0.6931471805599453;
const LN2_HEAD = 0.6931471824645996;
const LN2_TAIL = -1.904654299957768e-9;
const LOG2_OF_1_5_HEAD = 0.5849624872207642;
const LOG2_OF_1_5_TAIL = 1.350039202129749e-8;

// The high words of √3 / 2 and √1.5. Between them a base is compared with 1, and above them with 1.5.
const LOWEST_REDUCED_WORD = 0x3febb67a;
const LAST_WORD_NEAR_ONE = 0x3ff3988e;
const WORD_OF_ONE = 0x3ff00000;

/** From this exponent on, only a base within about 2^-20 of 1 stays in range. */
const HUGE_EXPONENT = 2147485696;
/** From this one on, no base but 1 does. */
const HOPELESS_EXPONENT = 0x10000000000000000;
const JUST_ABOVE_HALF = 0.5000004768371582;

/** StrictMath's choice near a tie: away from zero, but zero up to a little beyond ±1/2. */
function nearestWhole(x: number): number {
  return Math.abs(x) < JUST_ABOVE_HALF ? 0 : Math.sign(x) * Math.floor(Math.abs(x) + 0.5);
}

/** For a power of two at the ends of the range or beyond them; otherwise undefined. */
function outOfRange(leading: number, rest: number): number | undefined {
  const total = rest + leading;
  if (total > 1024) return Infinity;
  return total < -1075 || (total === -1075 && rest <= total - leading) ? 0 : undefined;
}

/** 2^(y × (logHead + logTail)) */
function raise(y: number, logHead: number, logTail: number): number {
  const yHead = headOf(y);
  const leading = yHead * logHead;
  const rest = (y - yHead) * logHead + y * logTail;
  // The whole part is guessed from the term that is ready first, so that the processor need not wait for the other.
  let whole = leading + ROUNDER - ROUNDER;
  if (Math.abs(rest + leading - whole) > 0.4999 || Math.abs(whole) > 1023) {
    const limit = outOfRange(leading, rest);
    if (limit !== undefined) return limit;
    whole = nearestWhole(rest + leading);
  }
  const fractionHead = headOf(rest + (leading - whole));
  const fractionTail = rest - (fractionHead - (leading - whole));
  // 2^fraction = e^r
  const rLeading = fractionHead * LN2_HEAD;
  const rRest = fractionTail * LN2 + fractionHead * LN2_TAIL;
  const r = rLeading + rRest;
  const lost = rRest - (r - rLeading);
  const c = expKernel(r);
  return scaled(1 - ((r * c) / (c - 2) - (lost + r * lost) - r), whole | 0);
}

function powerNearOne(x: number, y: number): number {
  const f = x - 1;
  const shortfall = f * f * (0.5 - f * (1 / 3 - f * 0.25));
  const leading = LOG2_OF_E_HEAD * f;
  const rest = f * LOG2_OF_E_TAIL - shortfall * LOG2_OF_E;
  const logHead = headOf(leading + rest);
  return raise(y, logHead, rest - (logHead - leading));
}

/** With x = 2^k × m and s = (m - centre) / (m + centre), ln(m / centre) = ⅔ s (3 + s² + 3s⁴/5 + …). */
function ordinaryPower(x: number, y: number): number {
  const normal = x < SMALLEST_NORMAL ? x * TWO_TO_54 : x;
  const high = highWord(normal);
  const shift = (high - LOWEST_REDUCED_WORD) >> 20;
  const k = x < SMALLEST_NORMAL ? shift - 54 : shift;
  const word = high - (shift << 20);
  const m = normal * twoTo(-shift);
  const upper = (LAST_WORD_NEAR_ONE - word) >>> 31;
  const centre = 1 + 0.5 * upper;

  // m is cut where the head of m + centre ends.
  const sumScale = 0x80000 << ((word - WORD_OF_ONE) >>> 31);

  const reciprocal = 1 / (m + centre);
  const s = (m - centre) * reciprocal;
  const sHead = headOf(s);
  const sumHead = centre + Math.trunc(m * sumScale) / sumScale;
  const sTail = reciprocal * (m - centre - sHead * sumHead - sHead * (m - (sumHead - centre)));

  const s2 = s * s;
  const highest = 0.272728123808534 + s2 * (0.23066074577556175 + s2 * 0.20697501780033842);
  const higher = 0.5999999999999946 + s2 * (0.4285714285785502 + s2 * (0.33333332981837743 + s2 * highest));
  const seriesRest = s2 * s2 * higher + sTail * (sHead + s);
  const seriesHead = Math.trunc((3 + sHead * sHead + seriesRest) * 0x80000) / 0x80000;
  const seriesTail = seriesRest - (seriesHead - 3 - sHead * sHead);

  const productRest = sTail * seriesHead + seriesTail * s;
  const productHead = headOf(sHead * seriesHead + productRest);
  const productTail = productRest - (productHead - sHead * seriesHead);

  const leading = TWO_THIRDS_LOG2_OF_E_HEAD * productHead;
  const rest = TWO_THIRDS_LOG2_OF_E_TAIL * productHead + productTail * TWO_THIRDS_LOG2_OF_E + upper * LOG2_OF_1_5_TAIL;
  const logHead = headOf(leading + rest + upper * LOG2_OF_1_5_HEAD + k);
  return raise(y, logHead, rest - (logHead - k - upper * LOG2_OF_1_5_HEAD - leading));
}

function powerOfPositive(x: number, y: number): number {
  if (Math.abs(y) < HUGE_EXPONENT) return ordinaryPower(x, y);
  if (x === 1) return 1;
  if (x >= 0.9999995231628418 && x < 1.0000009536743164 && Math.abs(y) < HOPELESS_EXPONENT) return powerNearOne(x, y);
  return x > 1 === y > 0 ? Infinity : 0;
}

/** `a` raised to the power `b`. */
export function pow(a: number, b: number): number {
  return powerOfAnyBase(a, b, powerOfPositive);
}
