// java.lang.Double, as JDK 17 has it.
import { asDouble } from '../../core/arguments.js';
import { doubleToString } from '../../decimal/to-string.js';
import { DoubleBox } from '../boxes.js';
import { parseDouble } from '../double.js';

export * from '../double.js';

/** JDK 17's text, which is not always the shortest: `2e23` gives `1.9999999999999998E23`. */
export function toString(d: number): string {
  return doubleToString(asDouble(d), 17);
}

/** Boxes a double, or what `parseDouble` reads from a string. */
export function valueOf(value: number | string): DoubleBox {
  return new DoubleBox(typeof value === 'string' || value === null ? parseDouble(value) : asDouble(value), 17);
}
