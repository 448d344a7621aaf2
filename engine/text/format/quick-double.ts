// Most doubles are nowhere near a rounding boundary. For those one multiplication decides, with no decimal digits.
import { highWord } from '../../core/bits.js';
import { digitsOf, LOG10_OF_2 } from '../../decimal/binary.js';
import type { Settings } from '../settings/settings.js';
import { joinParts, layOutScientific } from './layout.js';

/** All that a double holds exactly. */
const POWERS_OF_TEN = [
  1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21,
  1e22,
];

/** So that the digits fit an int. */
const MAX_PLACES = 9;
const LARGEST_SCALED = 1e14;
const MIN_INTEGER_ROOM = 15;

/** Exceeds the relative error of the product, and of Java's digits for the double, taken together. */
const DOUBT = 1e-15;

/** The nearest whole number in the format's mode; -1 where it is too close to tell. */
function roundClearly(scaled: number, isNegative: boolean, { roundingMode }: Settings): number {
  const floor = Math.floor(scaled);
  const pastHalf = scaled - floor - 0.5;
  if (roundingMode === 'HALF_EVEN' || roundingMode === 'HALF_UP' || roundingMode === 'HALF_DOWN') {
    return Math.abs(pastHalf) <= scaled * DOUBT ? -1 : pastHalf > 0 ? floor + 1 : floor;
  }
  if (roundingMode === 'UNNECESSARY' || floor === 0 || 0.5 - Math.abs(pastHalf) <= scaled * DOUBT) return -1;
  return roundingMode === 'UP' || roundingMode === (isNegative ? 'FLOOR' : 'CEILING') ? floor + 1 : floor;
}

function fractionDigits(units: number, { minFraction, maxFraction }: Settings): string {
  let places = maxFraction;
  let rest = units | 0;
  for (; places > minFraction && rest % 10 === 0; places--) rest = (rest / 10) | 0;
  if (places === 0) return '';
  const digits = `${rest}`;
  return digits.length < places ? digits.padStart(places, '0') : digits;
}

/** NaN where the power of ten is not exact. */
function shifted(x: number, places: number): number {
  if (Math.abs(places) >= POWERS_OF_TEN.length) return NaN;
  return places < 0 ? x / POWERS_OF_TEN[-places] : x * POWERS_OF_TEN[places];
}

function quickScientific(magnitude: number, isNegative: boolean, settings: Settings): string | undefined {
  const kept = settings.maxInteger + settings.maxFraction;
  if (kept < 1 || kept > MAX_PLACES) return undefined;
  // The binary exponent tells the decimal one, or one less.
  let places = kept - 1 - Math.floor(((highWord(magnitude) >>> 20) - 1023) * LOG10_OF_2);
  if (shifted(magnitude, places) >= POWERS_OF_TEN[kept]) places--;
  const scaled = shifted(magnitude, places);
  const isClearOfPowers = scaled > POWERS_OF_TEN[kept - 1] + 0.25 && scaled < POWERS_OF_TEN[kept] - 0.25;
  const rounded = isClearOfPowers ? roundClearly(scaled, isNegative, settings) : -1;
  return rounded < 0 ? undefined : layOutScientific(digitsOf(rounded | 0, -places), settings, settings);
}

function quickFixed(magnitude: number, isNegative: boolean, settings: Settings): string | undefined {
  const { minInteger, maxInteger, maxFraction } = settings;
  if (maxFraction > MAX_PLACES) return undefined;
  if (minInteger > MIN_INTEGER_ROOM || maxInteger < MIN_INTEGER_ROOM) return undefined;
  const unit = POWERS_OF_TEN[maxFraction];
  const scaled = magnitude * unit;
  const rounded = scaled < LARGEST_SCALED ? roundClearly(scaled, isNegative, settings) : -1;
  if (rounded < 0) return undefined;
  const whole = Math.floor(rounded / unit);
  const digits = whole === 0 ? '' : `${whole}`;
  const integer = digits.length < minInteger ? digits.padStart(minInteger, '0') : digits;
  return joinParts(integer, fractionDigits(rounded - whole * unit, settings), settings);
}

/** The text between the affixes, or undefined where the general way is needed. */
export function quickDouble(magnitude: number, isNegative: boolean, settings: Settings): string | undefined {
  return settings.isScientific
    ? quickScientific(magnitude, isNegative, settings)
    : quickFixed(magnitude, isNegative, settings);
}
