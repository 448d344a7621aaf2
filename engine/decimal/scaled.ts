// The quick way to a number's digits, in floating point alone. Scale it by the power of ten that puts its ulp in
// [1, 10). The decimals that read back as it then span less than 10, so they include at most one multiple of ten, which
// is the shortest; failing that, the nearest whole number is. (Giulietti, "The Schubfach way to render doubles".)
// The scaling is not exact, so a call that is too close is left to the exact algorithms.
import { powerOfTwo } from '../core/bits.js';
import { isPowerOfTwo, LOG10_OF_2, positivePowers, type Binary, type RoundedDigits } from './binary.js';

/** The scaled value is `upper × 10^8 + lower`, in units of `10^unit`. */
export interface Scaled {
  readonly upper: number;
  readonly lower: number;
  readonly unit: number;
  /** Half an ulp. */
  readonly margin: number;
}

export const PART = 1e8;
/** Far more than the error of `lower`, which is under 2e-8. */
export const DOUBT = 1e-6;
const SPLITTER = 0x8000001;
const LOWEST_EXPONENT = -1074;

/** For each binary exponent, the scaled ulp as a sum of two doubles. Entries are filled when first needed. */
let scaledUlps: Float64Array | undefined;

/** The exponent of the largest power of ten that is at most `2^exponent`. */
export function unitFor(exponent: number): number {
  return Math.floor(exponent * LOG10_OF_2);
}

function fillScaledUlp(table: Float64Array, at: number, exponent: number): void {
  const unit = unitFor(exponent);
  const fixedPoint = (positivePowers(exponent - unit, -unit) << 120n) / positivePowers(unit - exponent, unit);
  const head = Number(fixedPoint);
  table[at] = head * powerOfTwo(-120);
  table[at + 1] = Number(fixedPoint - BigInt(head)) * powerOfTwo(-120);
}

/** `a × b − product` exactly, where `product` is the rounded `a × b` (Dekker). */
function productError(a: number, b: number, product: number): number {
  const aHead = a * SPLITTER - (a * SPLITTER - a);
  const bHead = b * SPLITTER - (b * SPLITTER - b);
  return aHead * bHead - product + aHead * (b - bHead) + (a - aHead) * bHead + (a - aHead) * (b - bHead);
}

export function scale({ significand, exponent }: Binary): Scaled {
  const table = (scaledUlps ??= new Float64Array(4096));
  const at = (exponent - LOWEST_EXPONENT) * 2;
  if (table[at] === 0) fillScaledUlp(table, at, exponent);
  const ulp = table[at];
  const product = significand * ulp;
  let upper = Math.floor(product / PART);
  let lower = product - upper * PART + (productError(significand, ulp, product) + significand * table[at + 1]);
  if (lower < 0) {
    upper--;
    lower += PART;
  }
  return { upper, lower, unit: unitFor(exponent), margin: ulp / 2 };
}

/** What to put in place of `lower` for the shortest, closest decimal; -1 if only exact arithmetic can tell. */
export function chooseLower({ significand }: Binary, { lower, margin }: Scaled): number {
  // The tiniest values have so few digits that Java's minimum of two decides.
  if (significand < 1000) return -1;
  const ten = Math.floor(lower * 0.1 + 0.5) * 10;
  const distance = Math.abs(lower - ten);
  if (distance < margin / 2 - DOUBT) return ten;
  // A power of two has a nearer neighbour below it.
  if (isPowerOfTwo(significand)) return -1;
  if (distance < margin - DOUBT) return ten;
  if (distance < margin + DOUBT) return -1;
  const whole = Math.floor(lower + 0.5);
  return Math.abs(lower - whole) < 0.5 - DOUBT ? whole : -1;
}

/** For each number below 10,000: its four digits, then the same without trailing zeros. */
let groups: string[] | undefined;

function buildGroups(): string[] {
  const padded = Array.from({ length: 10000 }, (_, group) => `${group}`.padStart(4, '0'));
  return padded.concat(padded.map((group) => group.replace(/0+$/, '')));
}

/** The eight digits of a part, without trailing zeros. */
function trimmedPart(part: number): string {
  const table = (groups ??= buildGroups());
  const first = (part / 10000) | 0;
  const second = part - first * 10000;
  return second === 0 ? table[10000 + first] : table[first] + table[10000 + second];
}

/** The digits of the scaled value with `chosen` in place of its lower part. */
export function spell(scaled: Scaled, chosen: number, exact: boolean): RoundedDigits {
  const roundedUp = !exact && chosen > scaled.lower;
  const carry = chosen >= PART ? 1 : 0;
  const upper = (scaled.upper + carry) | 0;
  const lower = (chosen - carry * PART) | 0;
  if (upper !== 0 && lower !== 0) {
    const head = `${upper}`;
    return { digits: head + trimmedPart(lower), point: head.length + 8 + scaled.unit, roundedUp, exact };
  }
  let whole = upper | lower;
  let unit = upper === 0 ? scaled.unit : scaled.unit + 8;
  for (; whole % 10 === 0; unit++) whole = (whole / 10) | 0;
  const digits = `${whole}`;
  return { digits, point: digits.length + unit, roundedUp, exact };
}
