// Payne and Hanek's reduction: multiply the angle by 2/π in base 2^24, using only those digits of 2/π that decide the
// last two bits of the whole part and the start of the fraction.
import { exponentOf, twoTo } from '../exact/pieces.js';

/** `quarters × π/2 + head + tail`. Only the last two bits of `quarters` are meaningful. */
export interface ReducedAngle {
  quarters: number;
  head: number;
  tail: number;
}

const BASE = 0x1000000;
const DIGIT_BITS = 24;
/** StrictMath keeps this many digits after the fraction's first, and its last bits show that. */
const FURTHER_DIGITS = 4;
/** Zeros before the point, so that no column of the product needs a bounds check. */
const PADDING = 4;

// prettier-ignore
const TWO_OVER_PI = [
  0, 0, 0, 0, 0xa2f983, 0x6e4e44, 0x1529fc, 0x2757d1, 0xf534dd, 0xc0db62, 0x95993c, 0x439041, 0xfe5163, 0xabdebb,
  0xc561b7, 0x246e3a, 0x424dd2, 0xe00649, 0x2eea09, 0xd1921c, 0xfe1deb, 0x1cb129, 0xa73ee8, 0x8235f5, 0x2ebb44,
  0x84e99c, 0x7026b4, 0x5f7e41, 0x3991d6, 0x398353, 0x39f49c, 0x845f8b, 0xbdf928, 0x3b1ff8, 0x97ffde, 0x05980f,
  0xef2f11, 0x8b5a0a, 0x6d1f6d, 0x367ecf, 0x27cb09, 0xb74f46, 0x3f669e, 0x5fea2d, 0x7527ba, 0xc7ebe5, 0xf17b3d,
  0x0739f7, 0x8a5292, 0xea6bfb, 0x5fb11f, 0x8d5d08, 0x560330, 0x46fc7b, 0x6babf0, 0xcfbc20,
];

/** π/2 as a sum of 24-bit pieces. */
const HALF_PI = [
  1.570796251296997, 7.549789415861596e-8, 5.390302529957765e-15, 3.282003415807913e-22, 1.270655753080676e-29,
];

// Indexed as TWO_OVER_PI is.
const digits = /* @__PURE__ */ new Int32Array(64);
const terms = /* @__PURE__ */ new Float64Array(64);

/** Long multiplication of a significand in [2^23, 2^24) by 2/π, for the columns from `last` up to `first`. */
function multiply(significand: number, first: number, last: number): void {
  const top = Math.floor(significand);
  const middle = Math.floor((significand - top) * BASE);
  const bottom = ((significand - top) * BASE - middle) * BASE;
  for (let at = last, carry = 0; at >= first; at--) {
    const column = top * TWO_OVER_PI[at] + middle * TWO_OVER_PI[at - 1] + bottom * TWO_OVER_PI[at - 2] + carry;
    carry = Math.floor(column / BASE);
    digits[at] = column - carry * BASE;
  }
}

function negate(first: number, last: number): void {
  for (let at = last, borrow = 0; at >= first; at--) {
    const difference = borrow - digits[at];
    digits[at] = difference & (BASE - 1);
    borrow = difference >> DIGIT_BITS;
  }
}

/** Turns a fraction of a quarter turn, whose first digit counts in units of `unit`, into radians. */
function toRadians(first: number, last: number, unit: number, into: ReducedAngle): void {
  for (let at = first, weight = unit; at <= last; at++, weight /= BASE) terms[at] = digits[at] * weight;
  let head = 0;
  for (let at = last; at >= first; at--) {
    let column = 0;
    for (let piece = 0; piece < HALF_PI.length && piece <= at - first; piece++)
      column += HALF_PI[piece] * terms[at - piece];
    terms[at] = column;
    head += column;
  }
  let tail = -head;
  for (let at = first; at <= last; at++) tail += terms[at];
  into.head = head;
  into.tail = tail;
}

export function reduceHugeAngle(angle: number, into: ReducedAngle): ReducedAngle {
  const scale = exponentOf(angle) - (DIGIT_BITS - 1);
  const significand = angle * twoTo(-scale);
  // The digit in which the fraction starts, and how many of its bits belong to the fraction.
  const point = PADDING + Math.floor(scale / DIGIT_BITS);
  const fractionBits = DIGIT_BITS * (point - PADDING + 1) - scale;

  let last = PADDING + Math.max(Math.floor((scale - 3) / DIGIT_BITS), 0) + FURTHER_DIGITS;
  for (;;) {
    multiply(significand, point - 1, last);
    const eighths = ((digits[point - 1] << DIGIT_BITS) | digits[point]) >>> (fractionBits - 1);
    const roundsUp = eighths & 1;
    if (roundsUp) negate(point, last);
    digits[point] &= (1 << fractionBits) - 1;

    let first = point;
    while (first < last && digits[first] === 0) first++;
    if (first + FURTHER_DIGITS <= last) {
      into.quarters = ((eighths >>> 1) + roundsUp) & 3;
      toRadians(first, last, (1 - 2 * roundsUp) * twoTo(DIGIT_BITS * (point - first) - fractionBits), into);
      return into;
    }
    last = first + FURTHER_DIGITS;
  }
}
