// java.lang.Double, as JDK 21 and 25 have it.
import { asDouble } from '../../core/arguments.js';
import { doubleToString } from '../../decimal/to-string.js';
import { DoubleBox } from '../boxes.js';
import { parseDouble } from '../double.js';

export * from '../double.js';

/** The bits in a double's significand. */
export const PRECISION = 53;

/** The shortest text that reads back as this double: `1.0`, `0.001`, `1.0E7`. */
export function toString(d: number): string {
  return doubleToString(asDouble(d), 21);
}

/** Boxes a double, or what `parseDouble` reads from a string. */
export function valueOf(value: number | string): DoubleBox {
  return new DoubleBox(typeof value === 'string' || value === null ? parseDouble(value) : asDouble(value), 21);
}
