// What a DecimalFormatSymbols holds, as data that never changes, so that formats share it where Java clones it.
import type { Jdk } from '../../core/jdk.js';
import { findCurrency, findLocalCurrency, type JavaCurrency } from '../locale/currency.js';
import { localeData } from '../locale/locale-data.js';
import type { JavaLocale } from '../locale/locale.js';
import type { NumberSymbols } from '../locale/tables.js';

export interface SymbolSet extends NumberSymbols {
  readonly locale: JavaLocale;
  readonly currency: JavaCurrency | null;
  readonly currencyCode: string;
  readonly currencySymbol: string;
}

export function withCurrency(symbols: SymbolSet, locale: JavaLocale, currency: JavaCurrency): SymbolSet {
  const currencyCode = currency.getCurrencyCode();
  return { ...symbols, locale, currency, currencyCode, currencySymbol: currency.getSymbol(locale) };
}

function lookUp(locale: JavaLocale, jdk: Jdk): SymbolSet {
  const { symbols } = localeData(locale, jdk);
  const currency = locale.getCountry() === '' ? null : findLocalCurrency(locale, jdk);
  const plain = {
    ...symbols,
    locale,
    currency: findCurrency('XXX', jdk) ?? null,
    currencyCode: 'XXX',
    currencySymbol: '¤',
  };
  return currency ? withCurrency(plain, locale, currency) : plain;
}

const known = /* @__PURE__ */ new WeakMap<JavaLocale, Partial<Record<Jdk, SymbolSet>>>();

export function symbolsOf(locale: JavaLocale, jdk: Jdk): SymbolSet {
  const remembered = known.get(locale)?.[jdk];
  if (remembered !== undefined) return remembered;
  const symbols = lookUp(locale, jdk);
  known.set(locale, { ...known.get(locale), [jdk]: symbols });
  return symbols;
}

export function areSameSymbols(one: SymbolSet, other: SymbolSet): boolean {
  const names = Object.keys(one) as (keyof SymbolSet)[];
  const texts = names.filter((name) => name !== 'locale' && name !== 'currency');
  return (
    texts.every((name) => one[name] === other[name]) &&
    one.currency?.getCurrencyCode() === other.currency?.getCurrencyCode() &&
    one.locale.equals(other.locale)
  );
}
