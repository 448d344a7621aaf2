import type { Jdk } from '../core/jdk.js';
import { splitDouble, splitFloat, type Digits } from './binary.js';
import { legacyDigits } from './legacy-digits.js';
import { shortestDigits } from './shortest-digits.js';

export type { Digits };

/** The digits that `Double.toString` shows for a finite positive `x`. */
export function doubleDigits(x: number, jdk: Jdk): Digits {
  return jdk === 17 ? legacyDigits(splitDouble(x)) : shortestDigits(splitDouble(x), -1074);
}

/** The digits that `Float.toString` shows for a finite positive `x`. */
export function floatDigits(x: number, jdk: Jdk): Digits {
  return jdk === 17 ? legacyDigits(splitFloat(x)) : shortestDigits(splitFloat(x), -149);
}
