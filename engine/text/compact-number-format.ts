import { asBoolean, asInt, wrongType } from '../core/arguments.js';
import { IllegalArgumentException, UnsupportedOperationException } from '../core/exceptions.js';
import type { Jdk } from '../core/jdk.js';
import { nonNull } from '../core/non-null.js';
import type { CompactSettings } from './compact/compact-settings.js';
import { compactFormatters } from './compact/format-compact.js';
import { notationOf } from './compact/notation.js';
import { parseCompact } from './compact/parse-compact.js';
import { formatObject } from './format/format-object.js';
import { conventionsOf, localeData } from './locale/locale-data.js';
import type { JavaLocale } from './locale/locale.js';
import { type Formattable, JavaNumberFormat } from './number-format.js';
import type { ParsedNumber } from './parse/number-value.js';
import type { ParsePosition } from './parse/parse-position.js';
import { settingsFor } from './pattern/apply-pattern.js';
import { DOUBLE_FRACTION_DIGITS, DOUBLE_INTEGER_DIGITS, MAX_GROUPING_SIZE } from './settings/limits.js';
import { areSameSettings } from './settings/settings.js';
import { symbolsOf } from './settings/symbol-set.js';

/** `NumberFormat.Style`: `1K`, or `1 thousand`. */
export type CompactStyle = 'SHORT' | 'LONG';

/** `java.text.CompactNumberFormat`. As in Java, the setters have no effect on a number that is written in full. */
export class JavaCompactNumberFormat extends JavaNumberFormat {
  /** @internal */
  constructor(private readonly state: CompactSettings) {
    super(state.settings);
  }

  /** @internal */
  static of(locale: JavaLocale, style: CompactStyle, jdk: Jdk): JavaCompactNumberFormat {
    const symbols = symbolsOf(conventionsOf(locale), jdk);
    if (nonNull(style) !== 'SHORT' && style !== 'LONG') wrongType("NumberFormat.Style ('SHORT' or 'LONG')", style);
    return new JavaCompactNumberFormat({
      notation: notationOf(locale, style === 'LONG', symbols.minusText, jdk),
      settings: { ...settingsFor('0', symbols, jdk), maxInteger: DOUBLE_INTEGER_DIGITS },
      inFull: { ...settingsFor(localeData(locale, jdk).patterns.number, symbols, jdk), minFraction: 0, maxFraction: 0 },
    });
  }

  /** @internal */
  static stateOf(format: JavaCompactNumberFormat): CompactSettings {
    return format.state;
  }

  get javaClass(): 'CompactNumberFormat' {
    return 'CompactNumberFormat';
  }

  override format(value: Formattable): string {
    if (typeof value === 'number') return compactFormatters.double(value, this.state);
    if (typeof value === 'bigint') return compactFormatters.whole(value, this.state);
    return formatObject(value, this.state, compactFormatters);
  }

  protected override read(text: string, position: ParsePosition): ParsedNumber | null {
    return parseCompact(text, position, this.state);
  }

  /** At most 309. */
  override setMinimumIntegerDigits(count: number): void {
    super.setMinimumIntegerDigits(Math.min(asInt(count), DOUBLE_INTEGER_DIGITS));
  }

  /** At most 309. */
  override setMaximumIntegerDigits(count: number): void {
    super.setMaximumIntegerDigits(Math.min(asInt(count), DOUBLE_INTEGER_DIGITS));
  }

  /** At most 340. */
  override setMinimumFractionDigits(count: number): void {
    super.setMinimumFractionDigits(Math.min(asInt(count), DOUBLE_FRACTION_DIGITS));
  }

  /** At most 340. */
  override setMaximumFractionDigits(count: number): void {
    super.setMaximumFractionDigits(Math.min(asInt(count), DOUBLE_FRACTION_DIGITS));
  }

  /** Throws UnsupportedOperationException, as in Java. */
  override getCurrency(): never {
    throw new UnsupportedOperationException();
  }

  /** Throws UnsupportedOperationException, as in Java. */
  override setCurrency(): never {
    throw new UnsupportedOperationException();
  }

  /** 0 at first, so `setGroupingUsed` alone groups nothing. */
  getGroupingSize(): number {
    return this.settings.groupingSize;
  }

  /** Throws IllegalArgumentException unless the size is from 0 to 127. */
  setGroupingSize(size: number): void {
    if (asInt(size) < 0 || size > MAX_GROUPING_SIZE) {
      throw new IllegalArgumentException(`The value passed is negative or greater than ${MAX_GROUPING_SIZE}`);
    }
    this.settings.groupingSize = asInt(size);
  }

  isParseBigDecimal(): boolean {
    return this.settings.parseBigDecimal;
  }

  setParseBigDecimal(isBigDecimal: boolean): void {
    this.settings.parseBigDecimal = asBoolean(isBigDecimal);
  }

  clone(): JavaCompactNumberFormat {
    return new JavaCompactNumberFormat({ ...this.state, settings: { ...this.settings } });
  }

  equals(other: unknown): boolean {
    return (
      other instanceof JavaCompactNumberFormat &&
      this.state.notation.source === other.state.notation.source &&
      areSameSettings(this.settings, other.settings)
    );
  }
}
