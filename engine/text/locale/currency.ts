import { asString, wrongType } from '../../core/arguments.js';
import { IllegalArgumentException } from '../../core/exceptions.js';
import type { JavaObject } from '../../core/java-object.js';
import type { Jdk } from '../../core/jdk.js';
import { CURRENCIES, REGION_CURRENCIES } from './currencies.generated.js';
import { DEFAULT_LOCALE } from './built-in.js';
import { unicodeType } from './language-tag.js';
import { effectiveRegion, localeData } from './locale-data.js';
import { asLocale, JavaLocale } from './locale.js';
import { nonNull } from '../../core/non-null.js';

/** `java.util.Currency`. A profile has one instance for each ISO 4217 code. */
export class JavaCurrency implements JavaObject {
  readonly #entry: string;
  readonly #jdk: Jdk;

  /** @internal */
  constructor(entry: string, jdk: Jdk) {
    this.#entry = entry;
    this.#jdk = jdk;
  }

  get javaClass(): 'Currency' {
    return 'Currency';
  }

  getCurrencyCode(): string {
    return this.#entry.slice(0, 3);
  }

  getNumericCode(): number {
    return Number(this.getNumericCodeAsString());
  }

  getNumericCodeAsString(): string {
    return this.#entry.slice(3, 6);
  }

  /** -1 for a currency with no minor unit, such as gold. */
  getDefaultFractionDigits(): number {
    return Number(this.#entry.slice(6));
  }

  /** Its symbol in a locale (by default en-US), or else its code. */
  getSymbol(locale: JavaLocale = DEFAULT_LOCALE): string {
    return localeData(locale, this.#jdk).currencySymbol(this.getCurrencyCode());
  }

  equals(other: unknown): boolean {
    return other instanceof JavaCurrency && other.getCurrencyCode() === this.getCurrencyCode();
  }

  toString(): string {
    return this.getCurrencyCode();
  }

  toJSON(): string {
    return this.getCurrencyCode();
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Currency(${this.getCurrencyCode()})`;
  }
}

export function asCurrency(value: JavaCurrency): JavaCurrency {
  return nonNull(value) instanceof JavaCurrency ? value : wrongType('Currency', value);
}

interface Register {
  readonly byCode: ReadonlyMap<string, JavaCurrency>;
  /** Empty for a country with no currency. */
  readonly codeByRegion: ReadonlyMap<string, string>;
}

const registers: Partial<Record<Jdk, Register>> = {};

function registerOf(jdk: Jdk): Register {
  const entries = (table: typeof CURRENCIES): string[] => `${table.shared} ${table[jdk]}`.trim().split(' ');
  return (registers[jdk] ??= {
    byCode: new Map(entries(CURRENCIES).map((entry) => [entry.slice(0, 3), new JavaCurrency(entry, jdk)])),
    codeByRegion: new Map(entries(REGION_CURRENCIES).map((entry) => [entry.slice(0, 2), entry.slice(2)])),
  });
}

export function availableCurrencies(jdk: Jdk): JavaCurrency[] {
  return [...registerOf(jdk).byCode.values()];
}

export function findCurrency(code: string, jdk: Jdk): JavaCurrency | undefined {
  return registerOf(jdk).byCode.get(code);
}

/** Null for a country with no currency, and undefined for a locale with no country. */
export function findLocalCurrency(locale: JavaLocale, jdk: Jdk): JavaCurrency | null | undefined {
  const { fields } = JavaLocale.partsOf(locale);
  const chosen = findCurrency(unicodeType(fields, 'cu')?.toUpperCase() ?? '', jdk);
  if (chosen !== undefined) return chosen;
  const code = registerOf(jdk).codeByRegion.get(effectiveRegion(fields));
  return code === undefined ? undefined : (findCurrency(code, jdk) ?? null);
}

/** The static methods of `java.util.Currency`. */
export interface CurrencyClass {
  /** The currency with an ISO 4217 code. Throws IllegalArgumentException if there is none. */
  getInstance(code: string): JavaCurrency;
  /** The currency of a locale's country, or null if it has none. Throws IllegalArgumentException if it is no country. */
  getInstance(locale: JavaLocale): JavaCurrency | null;
  getAvailableCurrencies(): JavaCurrency[];
  [Symbol.hasInstance](value: unknown): value is JavaCurrency;
}

export function currencyClass(jdk: Jdk): CurrencyClass {
  function getInstance(key: string | JavaLocale): JavaCurrency | null {
    const isLocale = typeof key === 'object';
    const found = isLocale ? findLocalCurrency(asLocale(key), jdk) : findCurrency(asString(key), jdk);
    if (found !== undefined) return found;
    throw new IllegalArgumentException(
      isLocale ? `The locale "${key}" has no ISO 3166 country` : `"${key}" is not an ISO 4217 currency code`,
    );
  }
  return {
    getInstance: getInstance as CurrencyClass['getInstance'],
    getAvailableCurrencies: () => availableCurrencies(jdk),
    [Symbol.hasInstance]: (value) => value instanceof JavaCurrency,
  };
}
