// The digits of JDK 17's Double.toString and Float.toString, which DecimalFormat still uses in 21 and 25.
// They come from Steele and White's generation ("How to print floating-point numbers accurately"): emit digits until
// what is left over is within a margin of 0 or of 1. They differ from the shortest in four ways:
//  - a whole number below 2^63 is printed in full, less the digits that lie well below its ulp;
//  - at a power of two, the narrower margin below is used above as well;
//  - the ends of the interval do not count, except for the upper end in unbounded arithmetic;
//  - where the fraction fits an int or a long, the margin and its sums can overflow.
import { powerOfTwo } from '../core/bits.js';
import {
  digitsOf,
  isPowerOfTwo,
  LOG10_OF_2,
  positivePowers,
  significantBits,
  splitDouble,
  type Binary,
  type RoundedDigits,
} from './binary.js';
import { chooseLower, DOUBT, scale, spell, unitFor, type Scaled } from './scaled.js';

const TWO_TO_53 = 9007199254740992;
const TWO_TO_63 = 9223372036854775808;
const LOG2_OF_5 = 2.321928094887362;
const UNBOUNDED = 0;
/** More than a digit and the widest margin together. */
const AMPLE = 7;

/** The value over `10^lead` as a fraction of whole numbers, scaled no more than it takes for the margin to be whole. */
interface Layout {
  /** The exponent of the first digit, or one more. */
  readonly lead: number;
  /** The ulp is `2^marginShift` margins. */
  readonly marginShift: number;
  /** Powers of two and five: in the margin if positive, in the denominator if negative. */
  readonly twos: number;
  readonly fives: number;
  /** The bits of the integers that the JDK computes in. */
  readonly width: 32 | 64 | typeof UNBOUNDED;
}

function layOut({ significand, exponent }: Binary): Layout {
  const bits = significantBits(significand);
  // The tangent to log10 at 1.5, with the JDK's coefficients: they decide the width near a power of ten.
  const tangent = (significand / powerOfTwo(bits - 1) - 1.5) * 0.289529654 + 0.176091259;
  const lead = Math.floor(tangent + (exponent + bits - 1) * LOG10_OF_2);
  const marginShift = isPowerOfTwo(significand) ? 2 : 1;
  const twos = exponent - marginShift - lead;
  const numeratorBits = bits + marginShift + Math.max(twos, 0) + Math.ceil(Math.max(-lead, 0) * LOG2_OF_5);
  const tenDenominatorsBits = Math.max(-twos, 0) + 1 + Math.ceil((Math.max(lead, 0) + 1) * LOG2_OF_5);
  const needed = Math.max(numeratorBits, tenDenominatorsBits);
  return { lead, marginShift, twos, fives: -lead, width: needed < 32 ? 32 : needed < 64 ? 64 : UNBOUNDED };
}

/** How many of a whole number's last digits are rounded away. */
export function droppedDigits({ exponent }: Binary): number {
  return exponent > 2 ? unitFor(exponent - 2) : 0;
}

/** The digits that are kept of a whole number below 2^53. */
export function keptDigits(value: number, dropped: number): number {
  let unit = 1;
  for (let place = 0; place < dropped; place++) unit *= 10;
  return Math.floor((value + Math.floor(unit / 2)) / unit);
}

function wholeNumberDigits(binary: Binary): RoundedDigits {
  const dropped = droppedDigits(binary);
  if (binary.value < TWO_TO_53) return digitsOf(keptDigits(binary.value, dropped), dropped);
  const unit = positivePowers(dropped, dropped);
  return digitsOf((BigInt(binary.value) + (unit >> 1n)) / unit, dropped);
}

function generateDigits(binary: Binary): RoundedDigits {
  const { lead, marginShift, twos, fives, width } = layOut(binary);
  const wrap = (n: bigint): bigint => (width === UNBOUNDED ? n : BigInt.asIntN(width, n));
  const denominator = positivePowers(-twos, -fives);
  const one = denominator * 10n;
  const reachesOne = width === UNBOUNDED ? one : one + 1n;
  // Digits well above the ulp are emitted at once. Had the JDK stopped among them, it would have stopped at this decimal.
  const skipped = Math.max(lead - unitFor(binary.exponent) - 3, 0);
  let margin = positivePowers(Math.max(twos, 0) + skipped, Math.max(fives, 0) + skipped);
  let rest = (BigInt(binary.significand) * margin) << BigInt(marginShift);
  let emitted = 0n;

  for (let unit = lead - skipped; ; unit--) {
    const digit = rest / denominator;
    emitted = emitted * 10n + digit;
    rest = (rest - digit * denominator) * 10n;
    margin = wrap(margin * 10n);
    const floorFits = margin <= 0n || rest < margin;
    const ceilingFits = margin <= 0n || wrap(rest + margin) >= reachesOne;
    if (!floorFits && !ceilingFits) continue;
    // Scientific notation shows a digit after the point, so the first digit is never the last.
    if (unit === lead && (lead < -3 || lead >= 8 || (emitted === 0n && !ceilingFits))) continue;
    const up = floorFits && ceilingFits ? 2n * rest + (emitted & 1n) > one : ceilingFits;
    if (!up) return digitsOf(emitted, unit, false, rest === 0n);
    // The JDK forgets that it rounded up when the carry runs off the first digit, as it does at 1.0E-321.
    const rounded = digitsOf(emitted + 1n, unit, true, rest === 0n);
    return rounded.point > lead + 1 ? { ...rounded, roundedUp: false } : rounded;
  }
}

/** The most that the JDK's int or long holds, where a digit is worth 1. */
function headroom(binary: Binary): number {
  const { twos, fives, width } = layOut(binary);
  if (width === UNBOUNDED) return Infinity;
  let one = 10 * powerOfTwo(Math.max(-twos, 0));
  for (let five = fives; five < 0; five++) one *= 5;
  return (width === 32 ? 0x80000000 : TWO_TO_63) / one;
}

/** By exponent, for floats and then for doubles: whether some value has too little headroom to be sure. */
const crampedExponents = /* @__PURE__ */ new Array<boolean | undefined>(500);

/** Within a binade the layout changes once at most, so its ends speak for it, beside the power of two itself. */
function isCramped({ significand, exponent }: Binary): boolean {
  const lowest = significand < 0x1000000 ? 0x800000 : TWO_TO_53 / 2;
  const at = exponent + (lowest === 0x800000 ? 150 : 400);
  return (crampedExponents[at] ??= anyCramped(lowest, exponent));
}

function anyCramped(lowest: number, exponent: number): boolean {
  const ends = [lowest, lowest + 1, 2 * lowest - 1];
  return ends.some(
    (significand) => headroom({ value: significand * powerOfTwo(exponent), significand, exponent }) < AMPLE,
  );
}

/** Whether the JDK's last step may overflow in a way that changes the digit. The earlier steps never overflow. */
function mayOverflow(binary: Binary, { lower, margin }: Scaled, chosen: number): boolean {
  // Beyond these the fraction is too wide for a long.
  if (binary.value < 1e-27 || binary.value > 1e27 || !isCramped(binary)) return false;
  const limit = headroom(binary);
  if (chosen % 10 === 0) return chosen > lower && (10 - (chosen - lower) + margin) / 10 > limit - DOUBT;
  // A margin that wraps to a negative number ends the digits just as the true one would.
  if (margin > limit + DOUBT && margin < 2 * limit - DOUBT) return false;
  return (chosen > lower || margin > limit) && lower - Math.floor(lower) + margin > limit - DOUBT;
}

/** Whether the scaled value is certainly a whole number. */
function scalesToWhole({ significand, exponent }: Binary, { unit }: Scaled): boolean {
  return unit <= 0 && Number.isInteger(significand * powerOfTwo(exponent - unit));
}

function fitsLong(value: number): boolean {
  return value < TWO_TO_63 && Number.isInteger(value);
}

/** As `chooseLower`, for JDK 17's digits. */
export function chooseLegacyLower(binary: Binary, scaled: Scaled): number {
  if (fitsLong(binary.value)) return -1;
  const chosen = chooseLower(binary, scaled);
  return chosen < 0 || mayOverflow(binary, scaled, chosen) ? -1 : chosen;
}

export function legacyDigits(binary: Binary): RoundedDigits {
  if (fitsLong(binary.value)) return wholeNumberDigits(binary);
  const scaled = scale(binary);
  const chosen = chooseLegacyLower(binary, scaled);
  if (chosen < 0) return generateDigits(binary);
  const looksExact = Math.abs(chosen - scaled.lower) < DOUBT;
  return looksExact && !scalesToWhole(binary, scaled) ? generateDigits(binary) : spell(scaled, chosen, looksExact);
}

/**
 * The digits of a finite positive double. As in the JDK, a whole number below 2^63 is reported as neither `exact` nor
 * `roundedUp`, whatever its digits.
 */
export function legacyDoubleDigits(x: number): RoundedDigits {
  return legacyDigits(splitDouble(x));
}
