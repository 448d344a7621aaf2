// java.lang.Short
import { asShort } from '../core/arguments.js';
import { cachedBox } from './box.js';
import { ShortBox } from './boxes.js';
import { decodeNarrow, readNarrow } from './parse-whole.js';

/** -2^15 */
export const MIN_VALUE = -32768;
/** 2^15 - 1 */
export const MAX_VALUE = 32767;
/** The bits in a short. */
export const SIZE = 16;
/** The bytes in a short. */
export const BYTES = 2;

const cache: ShortBox[] = [];

/** Boxes a short. Boxes from -128 to 127 are shared. */
export function valueOf(s: number): ShortBox;
/** `parseShort`, boxed. */
export function valueOf(s: string, radix?: number): ShortBox;
export function valueOf(value: number | string, radix = 10): ShortBox {
  const isText = typeof value === 'string' || value === null;
  return cachedBox(cache, ShortBox, isText ? parseShort(value, radix) : asShort(value));
}

/** As `Integer.parseInt`, for a value from -32768 to 32767. */
export function parseShort(s: string, radix = 10): number {
  return readNarrow(s, radix, -MIN_VALUE);
}

/** As `Integer.decode`, for a value from -32768 to 32767. */
export function decode(nm: string): ShortBox {
  return valueOf(decodeNarrow(nm, -MIN_VALUE));
}

/** The signed decimal numeral. */
export function toString(s: number): string {
  return `${asShort(s)}`;
}

/** The value itself. */
export function hashCode(value: number): number {
  return asShort(value);
}

/** The difference, not just its sign. */
export function compare(x: number, y: number): number {
  return asShort(x) - asShort(y);
}

/** The difference, with both read as unsigned. */
export function compareUnsigned(x: number, y: number): number {
  return toUnsignedInt(x) - toUnsignedInt(y);
}

/** The bits read as unsigned. */
export function toUnsignedInt(x: number): number {
  return asShort(x) & 0xffff;
}

/** The bits read as unsigned. */
export function toUnsignedLong(x: number): bigint {
  return BigInt(toUnsignedInt(x));
}

/** The two bytes swapped. */
export function reverseBytes(i: number): number {
  return ((asShort(i) << 24) >> 16) | ((i >> 8) & 0xff);
}
