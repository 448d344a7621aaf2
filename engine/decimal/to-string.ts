import * as has from '../core/behaviours.js';
import type { Jdk } from '../core/jdk.js';
import { splitDouble, splitFloat } from './binary.js';
import { doubleDigits, floatDigits } from './digits.js';
import { layOutDigits, layOutParts } from './layout.js';
import { chooseLegacyLower, droppedDigits, keptDigits } from './legacy-digits.js';
import { chooseLower, PART, scale } from './scaled.js';

function print(x: number, isFloat: boolean, jdk: Jdk): string {
  if (x === 0) return Object.is(x, -0) ? '-0.0' : '0.0';
  if (!Number.isFinite(x)) return `${x}`;
  const magnitude = Math.abs(x);
  const binary = isFloat ? splitFloat(magnitude) : splitDouble(magnitude);
  if (!has.shortestDoubleDigits(jdk) && Number.isSafeInteger(magnitude)) {
    const dropped = droppedDigits(binary);
    const kept = keptDigits(magnitude, dropped);
    const upper = Math.floor(kept / PART);
    return layOutParts(x < 0, upper, kept - upper * PART, dropped);
  }
  const scaled = scale(binary);
  const chosen = has.shortestDoubleDigits(jdk) ? chooseLower(binary, scaled) : chooseLegacyLower(binary, scaled);
  if (chosen >= 0) return layOutParts(x < 0, scaled.upper, chosen, scaled.unit);
  return layOutDigits(x < 0, isFloat ? floatDigits(magnitude, jdk) : doubleDigits(magnitude, jdk));
}

export function doubleToString(x: number, jdk: Jdk): string {
  return print(x, false, jdk);
}

/** `x` must already be a float. */
export function floatToString(x: number, jdk: Jdk): string {
  return print(x, true, jdk);
}
