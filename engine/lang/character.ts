// The numeric part of java.lang.Character that is the same in every profile. A char is its UTF-16 code unit.
import { asChar, asInt } from '../core/arguments.js';
import { cachedBox } from './box.js';
import { CharacterBox } from './boxes.js';
import { isRadix } from './digit.js';

export const MIN_VALUE = 0;
export const MAX_VALUE = 0xffff;
export const MIN_RADIX = 2;
export const MAX_RADIX = 36;
export const MIN_CODE_POINT = 0;
export const MAX_CODE_POINT = 0x10ffff;
/** The bits in a char. */
export const SIZE = 16;
/** The bytes in a char. */
export const BYTES = 2;

const cache: CharacterBox[] = [];

/** Boxes a char. Boxes up to 127 are shared. */
export function valueOf(c: number): CharacterBox {
  return cachedBox(cache, CharacterBox, asChar(c));
}

/** The char, in lower case, for a digit of the radix; 0 if there is none. */
export function forDigit(digit: number, radix: number): number {
  const value = asInt(digit);
  if (!isRadix(asInt(radix)) || value < 0 || value >= radix) return 0;
  return value < 10 ? 0x30 + value : 0x61 + value - 10;
}

/** The string of this one char. */
export function toString(c: number): string {
  return String.fromCharCode(asChar(c));
}

/** The code unit itself. */
export function hashCode(value: number): number {
  return asChar(value);
}

/** The difference, not just its sign. */
export function compare(x: number, y: number): number {
  return asChar(x) - asChar(y);
}

/** The two bytes swapped. */
export function reverseBytes(ch: number): number {
  return ((asChar(ch) << 8) & 0xff00) | (ch >> 8);
}
