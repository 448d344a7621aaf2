// java.lang.Byte
import { asByte } from '../core/arguments.js';
import { cachedBox } from './box.js';
import { ByteBox } from './boxes.js';
import { decodeNarrow, readNarrow } from './parse-whole.js';

/** -2^7 */
export const MIN_VALUE = -128;
/** 2^7 - 1 */
export const MAX_VALUE = 127;
/** The bits in a byte. */
export const SIZE = 8;
/** The bytes in a byte. */
export const BYTES = 1;

const cache: ByteBox[] = [];

/** Boxes a byte. Boxes from -128 to 127 are shared. */
export function valueOf(b: number): ByteBox;
/** `parseByte`, boxed. */
export function valueOf(s: string, radix?: number): ByteBox;
export function valueOf(value: number | string, radix = 10): ByteBox {
  const isText = typeof value === 'string' || value === null;
  return cachedBox(cache, ByteBox, isText ? parseByte(value, radix) : asByte(value));
}

/** As `Integer.parseInt`, for a value from -128 to 127. */
export function parseByte(s: string, radix = 10): number {
  return readNarrow(s, radix, -MIN_VALUE);
}

/** As `Integer.decode`, for a value from -128 to 127. */
export function decode(nm: string): ByteBox {
  return valueOf(decodeNarrow(nm, -MIN_VALUE));
}

/** The signed decimal numeral. */
export function toString(b: number): string {
  return `${asByte(b)}`;
}

/** The value itself. */
export function hashCode(value: number): number {
  return asByte(value);
}

/** The difference, not just its sign. */
export function compare(x: number, y: number): number {
  return asByte(x) - asByte(y);
}

/** The difference, with both read as unsigned. */
export function compareUnsigned(x: number, y: number): number {
  return toUnsignedInt(x) - toUnsignedInt(y);
}

/** The bits read as unsigned. */
export function toUnsignedInt(x: number): number {
  return asByte(x) & 0xff;
}

/** The bits read as unsigned. */
export function toUnsignedLong(x: number): bigint {
  return BigInt(toUnsignedInt(x));
}
