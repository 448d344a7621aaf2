// java.lang.Float, as JDK 17 has it.
import { asFloat } from '../../core/arguments.js';
import { floatToString } from '../../decimal/to-string.js';
import { FloatBox } from '../boxes.js';
import { parseFloat } from '../float.js';

export * from '../float.js';

/** JDK 17's text, which is not always the shortest: `2^30` gives `1.07374182E9`. */
export function toString(f: number): string {
  return floatToString(asFloat(f), 17);
}

/** Boxes a float, or what `parseFloat` reads from a string. */
export function valueOf(value: number | string): FloatBox {
  return new FloatBox(typeof value === 'string' || value === null ? parseFloat(value) : asFloat(value), 17);
}
