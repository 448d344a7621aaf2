// Double.toString's notation. The characters are gathered in a buffer and made a string at once, which is twice as fast
// as joining pieces.
import type { Digits } from './binary.js';
import { PART } from './scaled.js';

const ZERO = 0x30;
const POINT = 0x2e;
const MINUS = 0x2d;
const EXPONENT = 0x45;
/** The digits end here, which leaves room before them for a sign and `0.00`, and after them for an exponent. */
const END = 28;
const buffer = /* @__PURE__ */ new Uint8Array(64);

/** A call with a fixed number of arguments, cut to length, is much faster than a spread. */
// prettier-ignore
function textOf(at: number, length: number): string {
  const b = buffer;
  const text = length <= 15
    ? String.fromCharCode(
      b[at], b[at + 1], b[at + 2], b[at + 3], b[at + 4], b[at + 5], b[at + 6], b[at + 7], b[at + 8], b[at + 9],
      b[at + 10], b[at + 11], b[at + 12], b[at + 13], b[at + 14])
    : String.fromCharCode(
      b[at], b[at + 1], b[at + 2], b[at + 3], b[at + 4], b[at + 5], b[at + 6], b[at + 7], b[at + 8], b[at + 9],
      b[at + 10], b[at + 11], b[at + 12], b[at + 13], b[at + 14], b[at + 15], b[at + 16], b[at + 17], b[at + 18],
      b[at + 19], b[at + 20], b[at + 21], b[at + 22], b[at + 23], b[at + 24], b[at + 25]);
  return text.slice(0, length);
}

/** Writes a number's digits backwards, up to `end`, and gives their start. */
function writeBefore(end: number, whole: number): number {
  let at = end;
  for (let left = whole >>> 0; left > 0;) {
    const tens = (left / 10) >>> 0;
    buffer[--at] = ZERO + left - Math.imul(tens, 10);
    left = tens;
  }
  return at;
}

function writeExponent(start: number, exponent: number): number {
  let at = start;
  buffer[at++] = EXPONENT;
  if (exponent < 0) buffer[at++] = MINUS;
  const size = Math.abs(exponent);
  const end = at + (size < 10 ? 1 : size < 100 ? 2 : 3);
  writeBefore(end, size);
  return end;
}

/** Plain from 0.001 up to 10^7, scientific elsewhere, and always with a digit after the point. */
function finish(negative: boolean, first: number, point: number): string {
  let start = first;
  let end = END;
  while (buffer[end - 1] === ZERO) end--;
  const isScientific = point > 7 || point < -2;
  let whole = isScientific ? 1 : point;
  for (; whole < 1; whole++) buffer[--start] = ZERO;
  while (end <= start + whole) buffer[end++] = ZERO;
  for (let at = start; at < start + whole; at++) buffer[at - 1] = buffer[at];
  buffer[--start + whole] = POINT;
  if (isScientific) end = writeExponent(end, point - 1);
  if (negative) buffer[--start] = MINUS;
  return textOf(start, end - start);
}

/** The text of `(upper × 10^8 + lower) × 10^unit`, where `lower` is at most 10^8. */
export function layOutParts(negative: boolean, upper: number, lower: number, unit: number): string {
  const carry = lower >= PART ? 1 : 0;
  const hasUpper = upper + carry > 0;
  // A ninth digit makes the lower part keep its leading zeros, and the upper part then overwrites it.
  let first = writeBefore(END, (hasUpper && carry === 0 ? lower + PART : lower) | 0);
  if (hasUpper) first = writeBefore(first + 1, (upper + carry) | 0);
  return finish(negative, first, END - first + (unit | 0));
}

export function layOutDigits(negative: boolean, { digits, point }: Digits): string {
  const first = END - digits.length;
  for (let at = 0; at < digits.length; at++) buffer[first + at] = digits.charCodeAt(at);
  return finish(negative, first, point | 0);
}
