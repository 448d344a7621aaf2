import * as has from '../core/behaviours.js';
import type { Jdk } from '../core/jdk.js';
import { splitDouble, splitFloat, type Digits } from './binary.js';
import { legacyDigits } from './legacy-digits.js';
import { shortestDigits } from './shortest-digits.js';

export type { Digits };

/** The digits that `Double.toString` shows for a finite positive `x`. */
export function doubleDigits(x: number, jdk: Jdk): Digits {
  return has.shortestDoubleDigits(jdk) ? shortestDigits(splitDouble(x), -1074) : legacyDigits(splitDouble(x));
}

/** The digits that `Float.toString` shows for a finite positive `x`. */
export function floatDigits(x: number, jdk: Jdk): Digits {
  return has.shortestDoubleDigits(jdk) ? shortestDigits(splitFloat(x), -149) : legacyDigits(splitFloat(x));
}
