// The little that String.format takes from a locale. Signs, the exponent's letter, NaN and Infinity are never localised.
import type { Jdk } from '../core/jdk.js';
import { localeData, localeGroupingSize, type LocaleData } from '../text/locale/locale-data.js';
import type { JavaLocale } from '../text/locale/locale.js';
import { joined, repeated } from './padding.js';

export interface Notation {
  readonly zero: string;
  readonly decimalSeparator: string;
  readonly groupingSeparator: string;
  /** 0 if the locale does not group digits. */
  readonly groupingSize: number;
}

export const US_NOTATION: Notation = { zero: '0', decimalSeparator: '.', groupingSeparator: ',', groupingSize: 3 };

const notations = /* @__PURE__ */ new WeakMap<LocaleData, Notation>();

export function notationOf(locale: JavaLocale | null, jdk: Jdk): Notation {
  if (locale === null) return US_NOTATION;
  const data = localeData(locale, jdk);
  let notation = notations.get(data);
  if (notation === undefined) {
    const { zeroDigit: zero, decimalSeparator, groupingSeparator } = data.symbols;
    notation = { zero, decimalSeparator, groupingSeparator, groupingSize: localeGroupingSize(locale, jdk) };
    notations.set(data, notation);
  }
  return notation;
}

export function localDigits(digits: string, { zero }: Notation): string {
  if (zero === '0') return digits;
  const offset = zero.charCodeAt(0) - 0x30;
  let local = '';
  for (let at = 0; at < digits.length; at++) local += String.fromCharCode(digits.charCodeAt(at) + offset);
  return local;
}

/** A whole number: `digits`, then so many zeros. The zeros are counted apart because a BigDecimal can have millions. */
export function wholeDigits(digits: string, zeros: number, grouped: boolean, notation: Notation): string {
  const { zero, groupingSeparator, groupingSize } = notation;
  if (!grouped || groupingSize === 0) return joined(localDigits(digits, notation), repeated(zero, zeros));
  const head = localDigits(digits, notation) + zero.repeat(zeros % groupingSize);
  let text = head.slice(0, head.length % groupingSize || groupingSize);
  for (let at = text.length; at < head.length; at += groupingSize) {
    text += groupingSeparator + head.slice(at, at + groupingSize);
  }
  return joined(text, repeated(groupingSeparator + zero.repeat(groupingSize), Math.floor(zeros / groupingSize)));
}
