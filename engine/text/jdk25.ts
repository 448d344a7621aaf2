// The classes of `java.text` and `java.util.Currency` as JDK 25 has them.
import { type CurrencyClass, currencyClass, type JavaCurrency } from './currency.js';
import {
  type DecimalFormatSymbolsClass,
  decimalFormatSymbolsClass,
  type JavaDecimalFormatSymbols,
} from './decimal-format-symbols.js';

/** `java.util.Currency` */
export const Currency: CurrencyClass = /* @__PURE__ */ currencyClass(25);
export type Currency = JavaCurrency;

/** `java.text.DecimalFormatSymbols` */
export const DecimalFormatSymbols: DecimalFormatSymbolsClass = /* @__PURE__ */ decimalFormatSymbolsClass(25);
export type DecimalFormatSymbols = JavaDecimalFormatSymbols;
