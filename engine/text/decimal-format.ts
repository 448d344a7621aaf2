import { asBoolean, asInt, asString } from '../core/arguments.js';
import { IllegalArgumentException } from '../core/exceptions.js';
import { JavaDecimalFormatSymbols } from './decimal-format-symbols.js';
import { hashCode as hashOfString } from '../lang/string.js';
import { DOUBLE_INTEGER_DIGITS, MAX_GROUPING_SIZE } from './settings/limits.js';
import { nonNull } from '../core/non-null.js';
import { JavaNumberFormat } from './number-format.js';
import { fixedAffix } from './settings/affix.js';
import { applyPattern } from './pattern/apply-pattern.js';
import { localizedSyntax, STANDARD_SYNTAX } from './settings/syntax.js';
import { writePattern } from './pattern/write-pattern.js';
import { areSameSettings, expandAffixes } from './settings/settings.js';

/** `java.text.DecimalFormat` */
export class JavaDecimalFormat extends JavaNumberFormat {
  get javaClass(): 'DecimalFormat' {
    return 'DecimalFormat';
  }

  /** Throws IllegalArgumentException for a malformed pattern. The rounding mode and the ways of parsing stay. */
  applyPattern(pattern: string): void {
    applyPattern(this.settings, asString(nonNull(pattern)), STANDARD_SYNTAX);
  }

  /** As `applyPattern`, for a pattern written in this format's symbols. */
  applyLocalizedPattern(pattern: string): void {
    applyPattern(this.settings, asString(nonNull(pattern)), localizedSyntax(this.settings.symbols));
  }

  /** A pattern for the present settings. It need not be the one that was applied: `0.00` gives `#0.00`. */
  toPattern(): string {
    return writePattern(this.settings, false);
  }

  toLocalizedPattern(): string {
    return writePattern(this.settings, true);
  }

  /** A copy: changing it does not change the format. */
  getDecimalFormatSymbols(): JavaDecimalFormatSymbols {
    return new JavaDecimalFormatSymbols(this.settings.symbols, this.settings.jdk);
  }

  /** As in Java, null is ignored. */
  setDecimalFormatSymbols(symbols: JavaDecimalFormatSymbols): void {
    if (symbols === null) return;
    this.settings.symbols = JavaDecimalFormatSymbols.contentsOf(symbols);
    expandAffixes(this.settings);
  }

  getPositivePrefix(): string {
    return this.settings.positivePrefix.text;
  }

  setPositivePrefix(text: string): void {
    this.settings.positivePrefix = fixedAffix(asString(text));
  }

  getPositiveSuffix(): string {
    return this.settings.positiveSuffix.text;
  }

  setPositiveSuffix(text: string): void {
    this.settings.positiveSuffix = fixedAffix(asString(text));
  }

  getNegativePrefix(): string {
    return this.settings.negativePrefix.text;
  }

  setNegativePrefix(text: string): void {
    this.settings.negativePrefix = fixedAffix(asString(text));
  }

  getNegativeSuffix(): string {
    return this.settings.negativeSuffix.text;
  }

  setNegativeSuffix(text: string): void {
    this.settings.negativeSuffix = fixedAffix(asString(text));
  }

  /** 100 for a percent pattern, 1000 for per mille, and otherwise 1. */
  getMultiplier(): number {
    return this.settings.multiplier;
  }

  setMultiplier(multiplier: number): void {
    this.settings.multiplier = asInt(multiplier);
  }

  getGroupingSize(): number {
    return this.settings.groupingSize;
  }

  /** Throws IllegalArgumentException unless the size is from 0 to 127. */
  setGroupingSize(size: number): void {
    if (asInt(size) < 0 || size > MAX_GROUPING_SIZE) {
      throw new IllegalArgumentException(`newValue is out of valid range. value: ${size}`);
    }
    this.settings.groupingSize = asInt(size);
  }

  isDecimalSeparatorAlwaysShown(): boolean {
    return this.settings.separatorAlwaysShown;
  }

  setDecimalSeparatorAlwaysShown(isShown: boolean): void {
    this.settings.separatorAlwaysShown = asBoolean(isShown);
  }

  isParseBigDecimal(): boolean {
    return this.settings.parseBigDecimal;
  }

  setParseBigDecimal(isBigDecimal: boolean): void {
    this.settings.parseBigDecimal = asBoolean(isBigDecimal);
  }

  clone(): JavaDecimalFormat {
    return new JavaDecimalFormat({ ...this.settings });
  }

  equals(other: unknown): boolean {
    return other instanceof JavaDecimalFormat && areSameSettings(this.settings, other.settings);
  }

  hashCode(): number {
    // Java adds a field that only serialization updates, and which starts at 3.
    const ofDigits = Math.min(this.settings.maxInteger, DOUBLE_INTEGER_DIGITS) * 37 + 3;
    return (ofDigits * 37 + hashOfString(this.settings.positivePrefix.text)) | 0;
  }
}
