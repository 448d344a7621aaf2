// The constructors and factories of the formats, bound to a JDK profile. The default locale is en-US.
import { asString } from '../core/arguments.js';
import type { Jdk } from '../core/jdk.js';
import { type CompactStyle, JavaCompactNumberFormat } from './compact-number-format.js';
import { JavaDecimalFormatSymbols } from './decimal-format-symbols.js';
import { JavaDecimalFormat } from './decimal-format.js';
import { DEFAULT_LOCALE } from './locale/built-in.js';
import { unicodeType } from './locale/language-tag.js';
import { conventionsOf, localeData } from './locale/locale-data.js';
import { JavaLocale } from './locale/locale.js';
import { nonNull } from '../core/non-null.js';
import { JavaNumberFormat } from './number-format.js';
import { settingsFor } from './pattern/apply-pattern.js';
import type { Settings } from './settings/settings.js';
import { symbolsOf } from './settings/symbol-set.js';

/** The factories of `java.text.NumberFormat`. */
export interface NumberFormatFactories {
  /** The same as `getNumberInstance`. */
  getInstance(locale?: JavaLocale): JavaDecimalFormat;
  getNumberInstance(locale?: JavaLocale): JavaDecimalFormat;
  /** It rounds to a whole number, and parses no fraction. */
  getIntegerInstance(locale?: JavaLocale): JavaDecimalFormat;
  getPercentInstance(locale?: JavaLocale): JavaDecimalFormat;
  /** It shows the currency of the locale's country, with that currency's fraction digits. */
  getCurrencyInstance(locale?: JavaLocale): JavaDecimalFormat;
}

export interface NumberFormatClass extends NumberFormatFactories {
  readonly Style: { readonly [Name in CompactStyle]: Name };
  /** It writes 1200 as `1K` or `1 thousand`. Other locales than English come from `samebits/compact-locales`. */
  getCompactNumberInstance(locale?: JavaLocale, style?: CompactStyle): JavaCompactNumberFormat;
  [Symbol.hasInstance](value: unknown): value is JavaNumberFormat;
}

export interface DecimalFormatClass extends NumberFormatFactories {
  /** Throws IllegalArgumentException for a malformed pattern. The default is `#,##0.###`. */
  new (pattern?: string, symbols?: JavaDecimalFormatSymbols): JavaDecimalFormat;
}

function currencySettings(locale: JavaLocale, jdk: Jdk): Settings {
  const { currency, accounting } = localeData(locale, jdk).patterns;
  const isAccounting = unicodeType(JavaLocale.partsOf(locale).fields, 'cf') === 'account';
  const settings = settingsFor(isAccounting ? accounting : currency, symbolsOf(conventionsOf(locale), jdk), jdk);
  const digits = settings.symbols.currency?.getDefaultFractionDigits() ?? -1;
  if (digits < 0) return settings;
  const isFixed = settings.minFraction === settings.maxFraction;
  return { ...settings, minFraction: isFixed ? digits : Math.min(settings.minFraction, digits), maxFraction: digits };
}

function factories(jdk: Jdk): NumberFormatFactories {
  const local = (style: 'number' | 'percent', locale: JavaLocale): Settings =>
    settingsFor(localeData(locale, jdk).patterns[style], symbolsOf(conventionsOf(locale), jdk), jdk);
  const integerOnly = { minFraction: 0, maxFraction: 0, separatorAlwaysShown: false, parseIntegerOnly: true };
  const getNumberInstance = (locale = DEFAULT_LOCALE): JavaDecimalFormat =>
    new JavaDecimalFormat(local('number', locale));
  return {
    getInstance: getNumberInstance,
    getNumberInstance,
    getIntegerInstance: (locale = DEFAULT_LOCALE) =>
      new JavaDecimalFormat({ ...local('number', locale), ...integerOnly }),
    getPercentInstance: (locale = DEFAULT_LOCALE) => new JavaDecimalFormat(local('percent', locale)),
    getCurrencyInstance: (locale = DEFAULT_LOCALE) => new JavaDecimalFormat(currencySettings(locale, jdk)),
  };
}

export function numberFormatClass(jdk: Jdk): NumberFormatClass {
  return {
    ...factories(jdk),
    Style: { SHORT: 'SHORT', LONG: 'LONG' },
    getCompactNumberInstance: (locale = DEFAULT_LOCALE, style = 'SHORT') =>
      JavaCompactNumberFormat.of(locale, style, jdk),
    [Symbol.hasInstance]: (value) => value instanceof JavaNumberFormat,
  };
}

export function decimalFormatClass(jdk: Jdk): DecimalFormatClass {
  class DecimalFormat extends JavaDecimalFormat {
    constructor(pattern = localeData(DEFAULT_LOCALE, jdk).patterns.number, symbols?: JavaDecimalFormatSymbols) {
      const set = symbols === undefined ? symbolsOf(DEFAULT_LOCALE, jdk) : JavaDecimalFormatSymbols.contentsOf(symbols);
      super(settingsFor(asString(nonNull(pattern)), set, jdk));
    }

    // The factories and `clone` make instances of the base class; a user's subclass keeps the usual test.
    static override [Symbol.hasInstance](value: unknown): boolean {
      return Function.prototype[Symbol.hasInstance].call(this === DecimalFormat ? JavaDecimalFormat : this, value);
    }
  }
  return Object.assign(DecimalFormat, factories(jdk));
}
