import { asChar, asString, wrongType } from '../core/arguments.js';
import * as has from '../core/behaviours.js';
import type { JavaObject } from '../core/java-object.js';
import type { Jdk } from '../core/jdk.js';
import { asCurrency, findCurrency, type JavaCurrency } from './locale/currency.js';
import { DEFAULT_LOCALE } from './locale/built-in.js';
import type { JavaLocale } from './locale/locale.js';
import { nonNull } from '../core/non-null.js';
import { areSameSymbols, type SymbolSet, symbolsOf, withCurrency } from './settings/symbol-set.js';

/** A Java `char`: a UTF-16 code unit, or a string of one. */
type Char = number | string;

function textOf(char: Char): string {
  return typeof char === 'string' && char.length === 1 ? char : String.fromCharCode(asChar(char as number));
}

/** `java.text.DecimalFormatSymbols`. A getter gives a `char` as its code; a setter also takes a string of one. */
export class JavaDecimalFormatSymbols implements JavaObject {
  #set: SymbolSet;
  readonly #jdk: Jdk;

  /** @internal */
  constructor(set: SymbolSet, jdk: Jdk) {
    this.#set = set;
    this.#jdk = jdk;
  }

  /** @internal */
  static contentsOf(symbols: JavaDecimalFormatSymbols): SymbolSet {
    const isSymbols = nonNull(symbols) instanceof JavaDecimalFormatSymbols;
    return isSymbols ? symbols.#set : wrongType('DecimalFormatSymbols', symbols);
  }

  get javaClass(): 'DecimalFormatSymbols' {
    return 'DecimalFormatSymbols';
  }

  #change(changes: Partial<SymbolSet>): void {
    this.#set = Object.assign({ ...this.#set }, changes);
  }

  /** The locale that it was made for. Java has this method since JDK 19. */
  getLocale(): JavaLocale {
    return this.#set.locale;
  }

  getZeroDigit(): number {
    return this.#set.zeroDigit.charCodeAt(0);
  }

  setZeroDigit(char: Char): void {
    this.#change({ zeroDigit: textOf(char) });
  }

  getGroupingSeparator(): number {
    return this.#set.groupingSeparator.charCodeAt(0);
  }

  setGroupingSeparator(char: Char): void {
    this.#change({ groupingSeparator: textOf(char) });
  }

  getDecimalSeparator(): number {
    return this.#set.decimalSeparator.charCodeAt(0);
  }

  setDecimalSeparator(char: Char): void {
    this.#change({ decimalSeparator: textOf(char) });
  }

  getMonetaryGroupingSeparator(): number {
    return this.#set.monetaryGroupingSeparator.charCodeAt(0);
  }

  setMonetaryGroupingSeparator(char: Char): void {
    this.#change({ monetaryGroupingSeparator: textOf(char) });
  }

  getMonetaryDecimalSeparator(): number {
    return this.#set.monetaryDecimalSeparator.charCodeAt(0);
  }

  setMonetaryDecimalSeparator(char: Char): void {
    this.#change({ monetaryDecimalSeparator: textOf(char) });
  }

  getDigit(): number {
    return this.#set.digit.charCodeAt(0);
  }

  setDigit(char: Char): void {
    this.#change({ digit: textOf(char) });
  }

  getPatternSeparator(): number {
    return this.#set.patternSeparator.charCodeAt(0);
  }

  setPatternSeparator(char: Char): void {
    this.#change({ patternSeparator: textOf(char) });
  }

  getMinusSign(): number {
    return this.#set.minusSign.charCodeAt(0);
  }

  setMinusSign(char: Char): void {
    this.#change({ minusSign: textOf(char), minusText: textOf(char) });
  }

  getPercent(): number {
    return this.#set.percent.charCodeAt(0);
  }

  setPercent(char: Char): void {
    this.#change({ percent: textOf(char), percentText: textOf(char) });
  }

  getPerMill(): number {
    return this.#set.perMill.charCodeAt(0);
  }

  setPerMill(char: Char): void {
    this.#change({ perMill: textOf(char), perMillText: textOf(char) });
  }

  getExponentSeparator(): string {
    return this.#set.exponentSeparator;
  }

  setExponentSeparator(text: string): void {
    this.#change({ exponentSeparator: asString(nonNull(text)) });
  }

  getInfinity(): string {
    return this.#set.infinity;
  }

  setInfinity(text: string): void {
    this.#change({ infinity: asString(text) });
  }

  getNaN(): string {
    return this.#set.nan;
  }

  setNaN(text: string): void {
    this.#change({ nan: asString(text) });
  }

  getCurrencySymbol(): string {
    return this.#set.currencySymbol;
  }

  setCurrencySymbol(text: string): void {
    this.#change({ currencySymbol: asString(text) });
  }

  getInternationalCurrencySymbol(): string {
    return this.#set.currencyCode;
  }

  /**
   * A currency's code also sets the currency and its symbol: on JDK 17 and 21 that of en-US, on 25 the locale's. Any
   * other text clears the currency on 17 and 21, and leaves it on 25.
   */
  setInternationalCurrencySymbol(code: string): void {
    const currency = findCurrency(asString(code), this.#jdk);
    this.#change({ currencyCode: code });
    const locale = has.localCurrencyByCode(this.#jdk) ? this.#set.locale : DEFAULT_LOCALE;
    if (currency !== undefined) this.#change({ currency, currencySymbol: currency.getSymbol(locale) });
    else if (!has.localCurrencyByCode(this.#jdk)) this.#change({ currency: null });
  }

  getCurrency(): JavaCurrency | null {
    return this.#set.currency;
  }

  /** Also sets both currency symbols. */
  setCurrency(currency: JavaCurrency): void {
    this.#set = withCurrency(this.#set, this.#set.locale, asCurrency(currency));
  }

  clone(): JavaDecimalFormatSymbols {
    return new JavaDecimalFormatSymbols(this.#set, this.#jdk);
  }

  equals(other: unknown): boolean {
    return other instanceof JavaDecimalFormatSymbols && areSameSymbols(this.#set, other.#set);
  }
}

/** The constructors and factories of `java.text.DecimalFormatSymbols`. The default locale is en-US. */
export interface DecimalFormatSymbolsClass {
  new (locale?: JavaLocale): JavaDecimalFormatSymbols;
  getInstance(locale?: JavaLocale): JavaDecimalFormatSymbols;
}

export function decimalFormatSymbolsClass(jdk: Jdk): DecimalFormatSymbolsClass {
  return class DecimalFormatSymbols extends JavaDecimalFormatSymbols {
    constructor(locale: JavaLocale = DEFAULT_LOCALE) {
      super(symbolsOf(locale, jdk), jdk);
    }

    static getInstance(locale?: JavaLocale): JavaDecimalFormatSymbols {
      return new DecimalFormatSymbols(locale);
    }

    static override [Symbol.hasInstance](value: unknown): boolean {
      return value instanceof JavaDecimalFormatSymbols;
    }
  };
}
