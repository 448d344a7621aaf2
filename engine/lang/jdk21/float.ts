// java.lang.Float, as JDK 21 and 25 have it.
import { asFloat } from '../../core/arguments.js';
import { floatToString } from '../../decimal/to-string.js';
import { FloatBox } from '../boxes.js';
import { parseFloat } from '../float.js';

export * from '../float.js';
export * from '../float16.js';

/** The bits in a float's significand. */
export const PRECISION = 24;

/** The shortest text that reads back as this float: `1.0`, `0.001`, `1.0E7`. */
export function toString(f: number): string {
  return floatToString(asFloat(f), 21);
}

/** Boxes a float, or what `parseFloat` reads from a string. */
export function valueOf(value: number | string): FloatBox {
  return new FloatBox(typeof value === 'string' || value === null ? parseFloat(value) : asFloat(value), 21);
}
