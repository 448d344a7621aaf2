import { digitsOf, type RoundedDigits } from '../../decimal/binary.js';
import { legacyDoubleDigits } from '../../decimal/legacy-digits.js';
import { readDouble } from '../../lang/parse-floating.js';
import { DOUBLE_FRACTION_DIGITS, DOUBLE_INTEGER_DIGITS, MAX_INT } from '../settings/limits.js';
import { decimalSeparatorOf, type DigitLimits, type Settings } from '../settings/settings.js';
import { layOutFixed, layOutScientific } from './layout.js';
import { quickDouble } from './quick-double.js';
import { roundToDigits, roundToPlaces, ZERO } from './round-digits.js';

/** Java writes a double below 0.001 as `5.0E-4`. */
const LOWEST_PLAIN_POINT = -2;

function withAffixes(number: string, isNegative: boolean, settings: Settings): string {
  return isNegative
    ? settings.negativePrefix.text + number + settings.negativeSuffix.text
    : settings.positivePrefix.text + number + settings.positiveSuffix.text;
}

function primitiveLimits({ minInteger, maxInteger, minFraction, maxFraction }: DigitLimits): DigitLimits {
  return {
    minInteger: Math.min(minInteger, DOUBLE_INTEGER_DIGITS),
    maxInteger: Math.min(maxInteger, DOUBLE_INTEGER_DIGITS),
    minFraction: Math.min(minFraction, DOUBLE_FRACTION_DIGITS),
    maxFraction: Math.min(maxFraction, DOUBLE_FRACTION_DIGITS),
  };
}

function formatDigits(
  number: RoundedDigits,
  isNegative: boolean,
  isPadded: boolean,
  limits: DigitLimits,
  settings: Settings,
): string {
  const { maxInteger, maxFraction } = limits;
  const text = settings.isScientific
    ? layOutScientific(roundToDigits(number, maxInteger + maxFraction, isNegative, settings), limits, settings)
    : layOutFixed(roundToPlaces(number, maxFraction, isNegative, isPadded, settings), limits, settings);
  return withAffixes(text, isNegative, settings);
}

/** With the settings of the usual number instance, Java's `format(double)` rounds the binary value itself. */
function roundsExactly(settings: Settings): boolean {
  const { roundingMode, groupingUsed, groupingSize, multiplier, separatorAlwaysShown, isCurrency } = settings;
  const isUsual = roundingMode === 'HALF_EVEN' && groupingUsed && groupingSize === 3 && multiplier === 1;
  const { minInteger, maxInteger, minFraction, maxFraction } = settings;
  const hasUsualDigits = minInteger === 1 && maxInteger >= 10 && minFraction === 0 && maxFraction === 3;
  return isUsual && hasUsualDigits && !separatorAlwaysShown && !isCurrency;
}

/** @param isBoxed Whether the call is `format(Object)`, which never rounds the binary value. */
export function formatDouble(x: number, isBoxed: boolean, settings: Settings): string {
  const { multiplier, symbols } = settings;
  const magnitude = Math.abs(x * multiplier);
  if (Number.isNaN(magnitude)) return symbols.nan;
  const isNegative = (x < 0 || Object.is(x, -0)) !== multiplier < 0;
  const quick = magnitude === Infinity ? symbols.infinity : quickDouble(magnitude, isNegative, settings);
  if (quick !== undefined) return withAffixes(quick, isNegative, settings);
  const number = magnitude === 0 ? ZERO : legacyDoubleDigits(magnitude);
  const isPadded = number.point < LOWEST_PLAIN_POINT && (isBoxed || !roundsExactly(settings));
  return formatDigits(number, isNegative, isPadded, primitiveLimits(settings), settings);
}

/** The double nearest to the digits that a format would show of a finite magnitude. */
export function roundDouble(magnitude: number, places: number, isNegative: boolean, settings: Settings): number {
  const number = magnitude === 0 ? ZERO : legacyDoubleDigits(magnitude);
  const { digits, point } = roundToPlaces(number, places, isNegative, number.point < LOWEST_PLAIN_POINT, settings);
  return readDouble(`0.${digits}E${point}`);
}

function exactDigits(unscaled: bigint, scale: number): RoundedDigits {
  return unscaled === 0n ? ZERO : digitsOf(unscaled < 0n ? -unscaled : unscaled, -scale, false, true);
}

/** A long, or a BigInteger. Java treats one that fits a long as a long. */
export function formatWhole(whole: bigint, settings: Settings): string {
  const limits = BigInt.asIntN(64, whole) === whole ? primitiveLimits(settings) : settings;
  const product = settings.multiplier === 1 ? whole : whole * BigInt(settings.multiplier);
  const number = exactDigits(product, 0);
  const isNegative = product < 0n;
  // A scientific format with no room for digits shows all those of a whole number.
  const showsAll = settings.isScientific && limits.maxInteger + limits.maxFraction === 0;
  if (showsAll) return withAffixes(layOutScientific(number, limits, settings), isNegative, settings);
  return formatDigits(number, isNegative, false, limits, settings);
}

/** Where the exponent wraps round to the least int, Java shows the digits, unrounded, as the fraction. */
function layOutWrapped(digits: string, settings: Settings): string {
  if (settings.minInteger + settings.maxFraction === 0) return decimalSeparatorOf(settings);
  const fraction = { digits: digits.slice(0, settings.maxFraction), point: 0 };
  return layOutFixed(fraction, settings, { ...settings, separatorAlwaysShown: true });
}

export function formatDecimal(unscaled: bigint, scale: number, settings: Settings): string {
  const product = settings.multiplier === 1 ? unscaled : unscaled * BigInt(settings.multiplier);
  const number = exactDigits(product, scale);
  if ((number.point | 0) < -MAX_INT && !settings.isScientific) {
    return withAffixes(layOutWrapped(number.digits, settings), product < 0n, settings);
  }
  const isPadded = number.point + scale > number.digits.length;
  return formatDigits({ ...number, point: number.point | 0 }, product < 0n, isPadded, settings, settings);
}
