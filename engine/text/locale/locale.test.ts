// Every expected value is what JDK 17, 21 or 25 answered.
import { expect, test } from '@jest/globals';
import * as jdk17 from '../../jdk17.js';
import * as jdk25 from '../../jdk25.js';
import { Locale } from '../../locales.js';

const money = (java, tag) => java.NumberFormat.getCurrencyInstance(Locale.forLanguageTag(tag)).format(-1234.5);

test('the main entry has en-US, and says where the other locales are', () => {
  expect(jdk25.NumberFormat.getCurrencyInstance(jdk25.Locale.US).format(1)).toBe('$1.00');
  const german = () => jdk25.NumberFormat.getInstance(jdk25.Locale.GERMANY);
  expect(german).toThrow(jdk25.LocaleDataError);
  expect(german).toThrow("Import Locale from 'samebits/locales'");
});

test.each([
  ['de-JP', '-1.234\u00a0¥'],
  ['en-US-u-cf-account', '($1,234.50)'],
  ['en-US-u-cu-eur', '-€1,234.50'],
  ['en-US-u-rg-gbzzzz', '-£1,234.50'],
  ['pt-FR', '-1\u00a0234,50\u00a0€'],
])('%s, which no JDK lists, shows money as %s', (tag, expected) => {
  expect([money(jdk17, tag), money(jdk25, tag)]).toEqual([expected, expected]);
});

test('a script decides which data an unlisted locale reaches', () => {
  expect(money(jdk17, 'zh-Latn-TW')).toBe('-NT$1,234.50');
  expect(money(jdk25, 'az-Cyrl-1996')).toBe('-¤\u00a01,234.50');
  expect(money(jdk25, 'shi-Latn-1996')).toBe('-¤\u00a01,234.50');
});

test('JDK 25 does not fall back from an unlikely script', () => {
  const number = (java) => java.NumberFormat.getInstance(Locale.forLanguageTag('de-Cyrl')).format(1234.5);
  expect([number(jdk17), number(jdk25)]).toEqual(['1.234,5', '1,234.5']);
});

test('a numbering system changes the digits, and one with no data is named', () => {
  const number = (tag) => jdk25.NumberFormat.getInstance(Locale.forLanguageTag(tag)).format(12);
  expect(number('en-u-nu-thai')).toBe('๑๒');
  expect(() => number('en-u-nu-tamldec')).toThrow('no data for the numbering system "tamldec"');
});

test('a locale for which Java turns to its old data is refused', () => {
  expect(() => money(jdk17, 'sr-BA-u-rg-mgzzzz')).toThrow("lacks JDK 17's data");
});

test('a country with no language has the root pattern', () => {
  expect(jdk25.NumberFormat.getCurrencyInstance(new Locale('', 'CD')).format(10000)).toBe('CDF\u00a010,000.00');
});

test('setting a currency code looks up its symbol in the locale only on JDK 25', () => {
  const symbols = [jdk17, jdk25].map((java) => new java.DecimalFormatSymbols(Locale.of('es', 'CU')));
  for (const each of symbols) each.setInternationalCurrencySymbol('USD');
  expect(symbols.map((each) => each.getCurrencySymbol())).toEqual(['$', 'US$']);
});

test('tags are read and written as BCP 47 has them', () => {
  expect(Locale.forLanguageTag('SR-latn-rs').toString()).toBe('sr_RS_#Latn');
  expect(Locale.forLanguageTag('de_CH').toLanguageTag()).toBe('und');
  expect(new Locale('iw', 'il').toLanguageTag()).toBe('he-IL');
  expect(Locale.of('de', 'DE').equals(jdk17.Locale.GERMANY)).toBe(true);
});

test('a currency is found by code or by country', () => {
  const { Currency } = jdk25;
  expect(Currency.getInstance(Locale.JAPAN)).toBe(Currency.getInstance('JPY'));
  expect(['JPY', 'KWD', 'XAU'].map((code) => Currency.getInstance(code).getDefaultFractionDigits())).toEqual([
    0, 3, -1,
  ]);
  expect(Currency.getInstance(Locale.of('en', 'AQ'))).toBeNull();
  expect(() => Currency.getInstance(Locale.GERMAN)).toThrow(jdk25.IllegalArgumentException);
  expect(() => Currency.getInstance('usd')).toThrow(jdk25.IllegalArgumentException);
});
