// With x = 2^k × (1 + f) and 1 + f within a factor √2 of 1, ln x = k ln 2 + ln(1 + f). For s = f / (2 + f),
// ln(1 + f) = 2s + 2s³/3 + 2s⁵/5 + …, and a polynomial stands for all of that but the first term.
import { asDouble } from '../../core/arguments.js';
import { highWord } from '../../core/bits.js';
import { exponentOf, LN2_HEAD, LN2_TAIL, scaled, SMALLEST_NORMAL, TWO_TO_54, twoTo } from '../exact/pieces.js';

// Named by the power of s that each multiplies.
const S2 = 0.6666666666666735;
const S4 = 0.3999999999940942;
const S6 = 0.2857142874366239;
const S8 = 0.22222198432149784;
const S10 = 0.1818357216161805;
const S12 = 0.15313837699209373;
const S14 = 0.14798198605116586;

const LOG10_OF_E = 0.4342944819032518;
const LOG10_OF_2_HEAD = 0.30102999566361177;
const LOG10_OF_2_TAIL = 3.694239077158931e-13;

/** The high word of √2 / 2, as `log` takes it. */
const LOWEST_REDUCED_WORD = 0x3fe6a09c;
const TWO_TO_MINUS_20 = 9.5367431640625e-7;
const TWO_TO_MINUS_29 = 1.862645149230957e-9;
const TWO_TO_53 = 0x20000000000000;

export function logOfSpecial(x: number): number {
  if (x === 0) return -Infinity;
  return x > 0 ? x : NaN;
}

/** `k ln 2 + f - shortfall`, the small terms first. */
function assemble(k: number, f: number, shortfall: number): number {
  return k * LN2_HEAD - (shortfall - k * LN2_TAIL - f);
}

function logOfReduced(k: number, f: number): number {
  if (Math.abs(f) <= TWO_TO_MINUS_20 && f !== TWO_TO_MINUS_20) return assemble(k, f, f * f * (0.5 - (1 / 3) * f));
  const s = f / (2 + f);
  const s2 = s * s;
  const s4 = s2 * s2;
  const series = s2 * (S2 + s4 * (S6 + s4 * (S10 + s4 * S14))) + s4 * (S4 + s4 * (S8 + s4 * S12));
  if (f < 0.37999916076660156 && f >= -0.28999996185302734) return assemble(k, f, s * (f - series));
  // At the ends of the range the shortfall is large, so its leading term is kept apart.
  const halfSquare = 0.5 * f * f;
  return k * LN2_HEAD - (halfSquare - (s * (halfSquare + series) + k * LN2_TAIL) - f);
}

/** The natural logarithm. */
export function log(a: number): number {
  if (!(asDouble(a) > 0 && a < Infinity)) return logOfSpecial(a);
  const isSubnormal = a < SMALLEST_NORMAL;
  const normal = isSubnormal ? a * TWO_TO_54 : a;
  const k = (highWord(normal) - LOWEST_REDUCED_WORD) >> 20;
  return logOfReduced(isSubnormal ? k - 54 : k, normal * twoTo(-k) - 1);
}

/** The base 10 logarithm. It is exact for a power of ten. */
export function log10(a: number): number {
  if (!(asDouble(a) > 0 && a < Infinity)) return logOfSpecial(a);
  const exponent = a < SMALLEST_NORMAL ? exponentOf(a * TWO_TO_54) - 54 : exponentOf(a);
  // Rounding the exponent toward zero gives both terms one sign, so they cannot cancel.
  const k = exponent < 0 ? exponent + 1 : exponent;
  return k * LOG10_OF_2_TAIL + LOG10_OF_E * log(scaled(a, -k)) + k * LOG10_OF_2_HEAD;
}

/** `k ln 2 + ln(1 + f) + correction` */
function log1pBySeries(k: number, f: number, correction: number): number {
  const s = f / (2 + f);
  const s2 = s * s;
  const series = s2 * (S2 + s2 * (S4 + s2 * (S6 + s2 * (S8 + s2 * (S10 + s2 * (S12 + s2 * S14))))));
  const halfSquare = 0.5 * f * f;
  return k * LN2_HEAD - (halfSquare - (s * (halfSquare + series) + (k * LN2_TAIL + correction)) - f);
}

function log1pByReduction(x: number): number {
  const sum = x < TWO_TO_53 ? 1 + x : x;
  const exponent = exponentOf(sum);
  const k = scaled(sum, -exponent) < 1.4142131805419922 ? exponent : exponent + 1;
  const f = scaled(sum, -k) - 1;
  // What forming 1 + x lost, carried through the logarithm's slope.
  const lost = exponent > 0 ? 1 - (sum - x) : x - (sum - 1);
  const correction = k === 0 || x >= TWO_TO_53 ? 0 : lost / sum;
  if (f >= TWO_TO_MINUS_20 || f < -1.5 * TWO_TO_MINUS_20) return log1pBySeries(k, f, correction);
  return k * LN2_HEAD - (0.5 * f * f * (1 - (2 / 3) * f) - (k * LN2_TAIL + correction) - f);
}

/** `ln(1 + x)`, accurate also where `x` is near zero. */
export function log1p(x: number): number {
  if (!(asDouble(x) > -1 && x < Infinity)) return logOfSpecial(x + 1);
  if (Math.abs(x) < TWO_TO_MINUS_29) return x - x * x * 0.5;
  return x > -0.2928934097290039 && x < 0.4142136573791504 ? log1pBySeries(0, x, 0) : log1pByReduction(x);
}
