import { asDouble } from '../../core/arguments.js';
import { fromWords, highWord, lowWord } from '../../core/bits.js';
import { SMALLEST_NORMAL, TWO_TO_54, twoTo } from '../exact/pieces.js';

/** Restores the exponent's bias after a division by three, less a little that centres the error. */
const THIRD_BIAS = 715094163;

/** Five bits of the cube root: an encoding is roughly a logarithm, so divide it by three. */
function roughCubeRoot(x: number): number {
  if (x >= SMALLEST_NORMAL) return fromWords(Math.trunc(highWord(x) / 3) + THIRD_BIAS, 0);
  const normal = x * TWO_TO_54;
  return fromWords(Math.trunc(highWord(normal) / 3) + THIRD_BIAS - ((54 / 3) << 20), lowWord(normal));
}

/** The cube root. */
export function cbrt(a: number): number {
  const x = Math.abs(asDouble(a));
  if (!(x > 0 && x < Infinity)) return a;
  // Kahan's method: a rational step to 23 bits, rounded up to a value whose square is exact, then one of Halley's.
  const rough = roughCubeRoot(x);
  const shiftedRatio = 19 / 35 + ((rough * rough) / x) * rough;
  const better = rough * (5 / 14 + 45 / 28 / (shiftedRatio + 99 / 70 - 864 / 1225 / shiftedRatio));
  const above = fromWords(highWord(better) + 1, 0);
  const below = x / (above * above);
  return Math.sign(a) * (above + above * ((below - above) / (2 * above + below)));
}

const SQUARE_MAY_OVERFLOW = 3.273393729644692e150;
const SQUARE_MAY_UNDERFLOW = 3.054936363499605e-151;

/** `long² + short²`, arranged so that the largest product is one of heads, and so exact. */
function sumOfSquares(long: number, short: number, longHead: number, shortHead: number): number {
  const gap = long - short;
  if (gap > short) return longHead * longHead + (short * short + (long - longHead) * (long + longHead));
  // gap² + 2 × long × short
  const twiceHead = fromWords(highWord(longHead) + (1 << 20), 0);
  const crossTerms = twiceHead * (short - shortHead) + (2 * long - twiceHead) * short;
  return twiceHead * shortHead + (gap * gap + crossTerms);
}

function scaleForSquaring(long: number, short: number): number {
  if (long >= SQUARE_MAY_OVERFLOW) return twoTo(-600);
  if (short < SMALLEST_NORMAL) return twoTo(1022);
  return short < SQUARE_MAY_UNDERFLOW ? twoTo(600) : 1;
}

/** `√(x² + y²)`, with no overflow or underflow on the way. */
export function hypot(x: number, y: number): number {
  const long = Math.max(Math.abs(asDouble(x)), Math.abs(asDouble(y)));
  const short = Math.min(Math.abs(x), Math.abs(y));
  if (Math.abs(x) === Infinity || Math.abs(y) === Infinity) return Infinity;
  if (!(short > 0) || highWord(long) - highWord(short) > 60 << 20) return long + short;
  const scale = scaleForSquaring(long, short);
  // Beside a subnormal, StrictMath leaves the heads unscaled, which makes them negligible.
  const headScale = short < SMALLEST_NORMAL ? 1 : scale;
  const longHead = fromWords(highWord(long), 0) * headScale;
  const shortHead = fromWords(highWord(short), 0) * headScale;
  const sum = sumOfSquares(long * scale, short * scale, longHead, shortHead);
  return Math.sqrt(sum) / scale;
}
