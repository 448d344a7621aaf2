import type { BigDecimal } from '../big/big-decimal.js';
import type { BigInteger } from '../big/big-integer.js';
import { asRoundingMode, RoundingMode } from '../big/base/rounding-mode.js';
import { asBoolean, asInt, asString, wrongType } from '../core/arguments.js';
import * as has from '../core/behaviours.js';
import { ParseException } from '../core/exceptions.js';
import type { Box, JavaObject } from '../core/java-object.js';
import { asCurrency, type JavaCurrency } from './locale/currency.js';
import { formatDouble, formatWhole } from './format/format-number.js';
import { decimalFormatters, formatObject } from './format/format-object.js';
import { nonNull } from '../core/non-null.js';
import { ParsePosition } from './parse/parse-position.js';
import type { ParsedNumber } from './parse/number-value.js';
import { parseNumber } from './parse/parse-number.js';
import { expandAffixes, type RoundingModeName, type Settings } from './settings/settings.js';
import { withCurrency } from './settings/symbol-set.js';

const digitCount = (count: number): number => Math.max(asInt(count), 0);

export type Formattable = number | bigint | BigInteger | BigDecimal | Box<number | bigint>;

/** `java.text.NumberFormat` */
export abstract class JavaNumberFormat implements JavaObject {
  abstract readonly javaClass: string;

  /** @internal */
  constructor(protected readonly settings: Settings) {}

  /** @internal */
  static settingsOf(format: JavaNumberFormat): Readonly<Settings> {
    return format.settings;
  }

  /**
   * A number is a `double`, and a bigint a `long` or a `BigInteger`. Throws ArithmeticException if the mode is
   * UNNECESSARY and the value needs rounding.
   */
  format(value: Formattable): string {
    if (typeof value === 'number') return formatDouble(value, false, this.settings);
    return typeof value === 'bigint'
      ? formatWhole(value, this.settings)
      : formatObject(value, this.settings, decimalFormatters);
  }

  /**
   * Reads a number from the start of the text, and ignores the rest. The result is a `Long` where one holds the value,
   * else a `Double`; or a `BigDecimal`, if the format is set to that. Throws ParseException if there is no number.
   */
  parse(text: string): ParsedNumber;
  /** Reads from the position's index, and moves it on. If there is no number, sets its error index and returns null. */
  parse(text: string, position: ParsePosition): ParsedNumber | null;
  parse(text: string, position?: ParsePosition): ParsedNumber | null {
    asString(nonNull(text));
    if (position !== undefined) {
      if (!(nonNull(position) instanceof ParsePosition)) wrongType('ParsePosition', position);
      return this.read(text, position);
    }
    const start = new ParsePosition(0);
    const number = this.read(text, start);
    if (start.getIndex() === 0) throw new ParseException(`Unparseable number: "${text}"`, start.getErrorIndex());
    return number;
  }

  protected read(text: string, position: ParsePosition): ParsedNumber | null {
    return parseNumber(text, position, this.settings);
  }

  /** The same as `parse`. */
  parseObject(text: string): ParsedNumber;
  parseObject(text: string, position: ParsePosition): ParsedNumber | null;
  parseObject(text: string, position?: ParsePosition): ParsedNumber | null {
    return this.parse(text, position as ParsePosition);
  }

  isParseIntegerOnly(): boolean {
    return this.settings.parseIntegerOnly;
  }

  setParseIntegerOnly(isIntegerOnly: boolean): void {
    this.settings.parseIntegerOnly = asBoolean(isIntegerOnly);
  }

  isStrict(): boolean {
    return this.settings.strict;
  }

  /** A strict format parses only well-grouped text that ends with its suffix. Java has this since JDK 23. */
  setStrict(isStrict: boolean): void {
    const { jdk } = this.settings;
    if (!has.strictParsing(jdk))
      throw new TypeError(`JDK ${jdk} has no setStrict. Import the format from 'samebits/jdk25' to have it.`);
    this.settings.strict = asBoolean(isStrict);
  }

  isGroupingUsed(): boolean {
    return this.settings.groupingUsed;
  }

  setGroupingUsed(isUsed: boolean): void {
    this.settings.groupingUsed = asBoolean(isUsed);
  }

  getMinimumIntegerDigits(): number {
    return this.settings.minInteger;
  }

  /** Raises the maximum too, if it is lower. */
  setMinimumIntegerDigits(count: number): void {
    this.settings.minInteger = digitCount(count);
    this.settings.maxInteger = Math.max(this.settings.maxInteger, this.settings.minInteger);
  }

  getMaximumIntegerDigits(): number {
    return this.settings.maxInteger;
  }

  /** Lowers the minimum too, if it is higher. A longer number loses its leading digits. */
  setMaximumIntegerDigits(count: number): void {
    this.settings.maxInteger = digitCount(count);
    this.settings.minInteger = Math.min(this.settings.minInteger, this.settings.maxInteger);
  }

  getMinimumFractionDigits(): number {
    return this.settings.minFraction;
  }

  /** Raises the maximum too, if it is lower. */
  setMinimumFractionDigits(count: number): void {
    this.settings.minFraction = digitCount(count);
    this.settings.maxFraction = Math.max(this.settings.maxFraction, this.settings.minFraction);
  }

  getMaximumFractionDigits(): number {
    return this.settings.maxFraction;
  }

  /** Lowers the minimum too, if it is higher. */
  setMaximumFractionDigits(count: number): void {
    this.settings.maxFraction = digitCount(count);
    this.settings.minFraction = Math.min(this.settings.minFraction, this.settings.maxFraction);
  }

  /** HALF_EVEN, unless it has been set. */
  getRoundingMode(): RoundingMode {
    return RoundingMode[this.settings.roundingMode];
  }

  setRoundingMode(mode: RoundingMode): void {
    this.settings.roundingMode = asRoundingMode(mode).name() as RoundingModeName;
  }

  getCurrency(): JavaCurrency | null {
    return this.settings.symbols.currency;
  }

  /** Changes the currency's symbols, but not the number of fraction digits. */
  setCurrency(currency: JavaCurrency): void {
    const { settings } = this;
    if (currency === settings.symbols.currency || asCurrency(currency).equals(settings.symbols.currency)) return;
    settings.symbols = withCurrency(settings.symbols, settings.symbols.locale, currency);
    if (settings.isCurrency) expandAffixes(settings);
  }
}
