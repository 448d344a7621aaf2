// 1234567 is written in three steps: its seven digits choose the magnitude of the millions; the count of millions, 1,
// chooses a plural form; and 1.234567 goes between that form's prefix and suffix, rounded as any number is.
import type { BigDecimal } from '../../big/big-decimal.js';
import { RoundingMode } from '../../big/base/rounding-mode.js';
import { bigDecimalOf } from '../../big/profiles.js';
import * as has from '../../core/behaviours.js';
import { log10 } from '../../math/elementary/log.js';
import { formatDecimal, formatDouble, formatWhole, roundDouble } from '../format/format-number.js';
import type { Formatters } from '../format/format-object.js';
import { fixedAffix } from '../settings/affix.js';
import { MAX_INT } from '../settings/limits.js';
import type { Settings } from '../settings/settings.js';
import type { CompactSettings } from './compact-settings.js';
import type { Magnitude } from './tables.js';

const LONG_LIMIT = 1n << 63n;

const powerOfTen = (exponent: number): bigint => 10n ** BigInt(exponent);
const divisorOf = ({ exponent }: Magnitude): number => Number(powerOfTen(exponent));

/** A number that is not negative, ready to be abbreviated. */
interface Amount {
  readonly isNegative: boolean;
  /** Its magnitude's place in the notation, if the notation were endless. */
  readonly place: number;
  readonly approximately: number;
  /** Formats it, with its sign, in units of the magnitude. */
  inUnits(magnitude: Magnitude, settings: Settings): string;
  inFull(): string;
}

/** Java takes the logarithm of a long's double, so 999,999,999,999,999 counts as having sixteen digits. */
function placeOf(whole: bigint): number {
  if (whole >= LONG_LIMIT) return `${whole}`.length - 1;
  return whole <= 1n ? 0 : Math.trunc(log10(Number(whole)));
}

/** Java's quotient has the scale of `Double.toString`'s text, so 1.0E10 in billions counts as 0. */
function countUnits(amount: Amount, magnitude: Magnitude, { jdk, roundingMode, maxFraction }: Settings): number {
  const BigDecimal = bigDecimalOf(jdk);
  const divisor = new BigDecimal(`1E${magnitude.exponent}`);
  const size = BigDecimal.valueOf(amount.approximately);
  const count = size.divide(divisor, RoundingMode[roundingMode]);
  return has.fractionalPlurals(jdk) && maxFraction > 0 ? count.doubleValue() : count.intValue();
}

/** The count of units as the format will round it. */
function countAsShown(amount: Amount, magnitude: Magnitude, unsigned: Settings): number {
  const symbols = { ...unsigned.symbols, zeroDigit: '0', decimalSeparator: '.' };
  return Number(amount.inUnits(magnitude, { ...unsigned, symbols, groupingUsed: false, maxInteger: MAX_INT }));
}

function abbreviate(amount: Amount, { notation, settings }: CompactSettings): string {
  const { magnitudes } = notation;
  const place = Math.min(amount.place, magnitudes.length - 1);
  let magnitude = magnitudes[place];
  let count = countUnits(amount, magnitude, settings);
  const next = magnitudes.at(place + 1);
  if (has.compactCarry(settings.jdk) && next && magnitude.forms.size > 0 && next.exponent !== magnitude.exponent) {
    if (log10(count) === next.exponent - magnitude.exponent) count = countUnits(amount, (magnitude = next), settings);
  }
  const unsigned = { ...settings, negativePrefix: fixedAffix('') };
  if (has.pluralsAsShown(settings.jdk)) count = countAsShown(amount, magnitude, unsigned);
  const form = notation.formFor(magnitude, count);
  if (form === undefined) return amount.inFull();
  const { prefix, suffix } = amount.isNegative ? form.negative : form.positive;
  if (!form.showsNumber) return prefix;
  return prefix + amount.inUnits(magnitude, unsigned) + suffix;
}

function compactDouble(x: number, format: CompactSettings): string {
  if (!Number.isFinite(x)) return formatDouble(x, true, format.settings);
  const isNegative = x < 0 || Object.is(x, -0);
  const rounded = roundDouble(Math.abs(x), format.settings.minFraction, isNegative, format.settings);
  return abbreviate(
    {
      isNegative,
      place: placeOf(rounded >= Number(LONG_LIMIT) ? LONG_LIMIT - 1n : BigInt(Math.trunc(rounded))),
      approximately: Math.abs(x),
      inUnits: (magnitude, settings) =>
        formatDouble((isNegative ? -rounded : rounded) / divisorOf(magnitude), true, settings),
      inFull: () => formatDouble(x, true, format.inFull),
    },
    format,
  );
}

/** Java's quotient keeps the scale of the dividend, and is rounded as if it were positive. */
function decimalInUnits(size: BigDecimal, isNegative: boolean, { exponent }: Magnitude, settings: Settings): string {
  const divisor = new (bigDecimalOf(settings.jdk))(`1E${exponent}`);
  const quotient = size.divide(divisor, RoundingMode[settings.roundingMode]);
  const unscaled = quotient.unscaledValue().toBigInt();
  return formatDecimal(isNegative ? -unscaled : unscaled, quotient.scale(), settings);
}

function compactWhole(whole: bigint, format: CompactSettings): string {
  const isNegative = whole < 0n;
  const size = isNegative ? -whole : whole;
  const inUnits = (magnitude: Magnitude, settings: Settings): string => {
    const divisor = powerOfTen(magnitude.exponent);
    if (whole % divisor === 0n) return formatWhole(whole / divisor, settings);
    if (size < LONG_LIMIT) return formatDouble(Number(whole) / Number(divisor), true, settings);
    return decimalInUnits(new (bigDecimalOf(settings.jdk))(`${size}`), isNegative, magnitude, settings);
  };
  const inFull = (): string => formatWhole(whole, format.inFull);
  return abbreviate({ isNegative, place: placeOf(size), approximately: Number(size), inUnits, inFull }, format);
}

function compactDecimal(decimal: BigDecimal, format: CompactSettings): string {
  const { minFraction, roundingMode } = format.settings;
  const isNegative = decimal.signum() < 0;
  const size = decimal.abs().setScale(minFraction, RoundingMode[roundingMode]);
  const unscaled = size.unscaledValue().toBigInt();
  return abbreviate(
    {
      isNegative,
      place: placeOf(size.toBigInteger().toBigInt()),
      approximately: size.doubleValue(),
      inUnits: (magnitude, settings) => decimalInUnits(size, isNegative, magnitude, settings),
      inFull: () => formatDecimal(isNegative ? -unscaled : unscaled, minFraction, format.inFull),
    },
    format,
  );
}

export const compactFormatters: Formatters<CompactSettings> = {
  double: compactDouble,
  whole: compactWhole,
  decimal: compactDecimal,
};
