// x^y = 2^(y log2 x). An error in the logarithm is multiplied by y, so it is carried as a short head and a tail.
import { asDouble } from '../../core/arguments.js';
import { fromWords, highWord, lowWord } from '../../core/bits.js';
import { expKernel } from './exp.js';
import { headOf, scaled, SMALLEST_NORMAL, TWO_TO_54 } from './pieces.js';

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

/** From this exponent on, only a base within about 2^-20 of 1 stays in range. */
const HUGE_EXPONENT = 2147485696;
const JUST_ABOVE_HALF = 0.5000004768371582;

/** log2 of the base. It lives here because returning a pair would allocate. */
const logarithm = { head: 0.5, tail: 0.5 };

function takeLog2NearOne(x: number): void {
  const f = x - 1;
  const shortfall = f * f * (0.5 - f * (1 / 3 - f * 0.25));
  const leading = LOG2_OF_E_HEAD * f;
  const rest = f * LOG2_OF_E_TAIL - shortfall * LOG2_OF_E;
  logarithm.head = headOf(leading + rest);
  logarithm.tail = rest - (logarithm.head - leading);
}

/** With x = 2^k × m and s = (m - centre) / (m + centre), ln(m / centre) = ⅔ s (3 + s² + 3s⁴/5 + …). */
function takeLog2(x: number): void {
  const normal = x < SMALLEST_NORMAL ? x * TWO_TO_54 : x;
  const shift = (highWord(normal) - LOWEST_REDUCED_WORD) >> 20;
  const k = x < SMALLEST_NORMAL ? shift - 54 : shift;
  const word = highWord(normal) - (shift << 20);
  const m = fromWords(word, lowWord(normal));
  const upper = Number(word > LAST_WORD_NEAR_ONE);
  const centre = 1 + 0.5 * upper;

  const reciprocal = 1 / (m + centre);
  const s = (m - centre) * reciprocal;
  const sHead = headOf(s);
  // Close to m + centre, and short: halving the encoding halves m's fraction as the sum's exponent rises by one.
  const sumHead = fromWords((word >> 1) + 0x20080000 + (upper << 18), 0);
  const sTail = reciprocal * (m - centre - sHead * sumHead - sHead * (m - (sumHead - centre)));

  const s2 = s * s;
  const highest = 0.272728123808534 + s2 * (0.23066074577556175 + s2 * 0.20697501780033842);
  const higher = 0.5999999999999946 + s2 * (0.4285714285785502 + s2 * (0.33333332981837743 + s2 * highest));
  const seriesRest = s2 * s2 * higher + sTail * (sHead + s);
  const seriesHead = headOf(3 + sHead * sHead + seriesRest);
  const seriesTail = seriesRest - (seriesHead - 3 - sHead * sHead);

  const productRest = sTail * seriesHead + seriesTail * s;
  const productHead = headOf(sHead * seriesHead + productRest);
  const productTail = productRest - (productHead - sHead * seriesHead);

  const leading = TWO_THIRDS_LOG2_OF_E_HEAD * productHead;
  const rest = TWO_THIRDS_LOG2_OF_E_TAIL * productHead + productTail * TWO_THIRDS_LOG2_OF_E + upper * LOG2_OF_1_5_TAIL;
  logarithm.head = headOf(leading + rest + upper * LOG2_OF_1_5_HEAD + k);
  logarithm.tail = rest - (logarithm.head - k - upper * LOG2_OF_1_5_HEAD - leading);
}

/** 2^(y × logarithm) */
function raise(y: number): number {
  const yHead = headOf(y);
  const leading = yHead * logarithm.head;
  const rest = (y - yHead) * logarithm.head + y * logarithm.tail;
  const total = rest + leading;
  if (total > 1024) return Infinity;
  if (total < -1075 || (total === -1075 && rest <= total - leading)) return 0;

  const whole = Math.abs(total) < JUST_ABOVE_HALF ? 0 : (total + (Number(total > 0) - 0.5)) | 0;
  const fractionHead = headOf(rest + (leading - whole));
  const fractionTail = rest - (fractionHead - (leading - whole));
  // 2^fraction = e^r
  const rLeading = fractionHead * LN2_HEAD;
  const rRest = fractionTail * LN2 + fractionHead * LN2_TAIL;
  const r = rLeading + rRest;
  const lost = rRest - (r - rLeading);
  const c = expKernel(r);
  return scaled(1 - ((r * c) / (c - 2) - (lost + r * lost) - r), whole);
}

/** For a base that is not negative, and an exponent that is neither zero nor NaN. */
function powerOfMagnitude(x: number, y: number): number {
  if (x > 0 && x < Infinity && Math.abs(y) < HUGE_EXPONENT) takeLog2(x);
  else if (x === 1) return Number.isFinite(y) ? 1 : NaN;
  else if (x >= 0.9999995231628418 && x < 1.0000009536743164 && Number.isFinite(y)) takeLog2NearOne(x);
  else return x > 1 === y > 0 ? Infinity : 0;
  return raise(y);
}

/** `a` raised to the power `b`. */
export function pow(a: number, b: number): number {
  asDouble(a);
  if (asDouble(b) === 0) return 1;
  if (b === 1) return a;
  if (b === 2) return a * a;
  if (b === -1) return 1 / a;
  if (Number.isNaN(a) || Number.isNaN(b)) return NaN;
  if (a > 0) return b === 0.5 ? Math.sqrt(a) : powerOfMagnitude(a, b);
  if (Math.floor(b) !== b && a < 0 && a > -Infinity) return NaN;
  const isNegative = (a < 0 || Object.is(a, -0)) && Math.abs(b % 2) === 1;
  return (isNegative ? -1 : 1) * powerOfMagnitude(Math.abs(a), b);
}
