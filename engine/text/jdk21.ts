// The classes of `java.text` and `java.util.Currency` as JDK 21 has them.
import type { JavaCompactNumberFormat } from './compact-number-format.js';
import { type CurrencyClass, currencyClass, type JavaCurrency } from './locale/currency.js';
import {
  type DecimalFormatSymbolsClass,
  decimalFormatSymbolsClass,
  type JavaDecimalFormatSymbols,
} from './decimal-format-symbols.js';
import type { JavaDecimalFormat } from './decimal-format.js';
import {
  type DecimalFormatClass,
  decimalFormatClass,
  type NumberFormatClass,
  numberFormatClass,
} from './format-classes.js';
import type { JavaNumberFormat } from './number-format.js';

/** `java.util.Currency` */
export const Currency: CurrencyClass = /* @__PURE__ */ currencyClass(21);
export type Currency = JavaCurrency;

/** `java.text.DecimalFormatSymbols` */
export const DecimalFormatSymbols: DecimalFormatSymbolsClass = /* @__PURE__ */ decimalFormatSymbolsClass(21);
export type DecimalFormatSymbols = JavaDecimalFormatSymbols;

/** `java.text.NumberFormat` */
export const NumberFormat: NumberFormatClass = /* @__PURE__ */ numberFormatClass(21);
export type NumberFormat = JavaNumberFormat;

/** `java.text.DecimalFormat` */
export const DecimalFormat: DecimalFormatClass = /* @__PURE__ */ decimalFormatClass(21);
export type DecimalFormat = JavaDecimalFormat;

/** `java.text.CompactNumberFormat`, which `NumberFormat.getCompactNumberInstance` makes. */
export type CompactNumberFormat = JavaCompactNumberFormat;
