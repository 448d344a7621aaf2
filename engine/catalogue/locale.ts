// Locale and Currency, as far as numbers need them.
import { Locale } from '../compact-locales.js';
import type { Jdk } from '../core/jdk.js';
import type { JavaCurrency } from '../text/locale/currency.js';
import { CONSTANT_TAGS } from '../text/locale/locale.js';
import type { Section } from './java-class.js';
import { constant, construction, staticMethod } from './operation.js';
import { method } from './text-methods.js';
import { profiles, using } from './text-profiles.js';

const LOCALES_KEPT = 4096;
const localesByTag = new Map<string, Locale>();

/** A locale's data is unpacked once for each instance, so instances are reused. */
function localeOf(tag: string): Locale {
  if (localesByTag.size > LOCALES_KEPT) localesByTag.clear();
  if (!localesByTag.has(tag)) localesByTag.set(tag, Locale.forLanguageTag(tag));
  return localesByTag.get(tag) as Locale;
}

const fields = { inputs: 'locale-fields' };
const of = { ...fields, since: 19 };
const pairs = { inputs: 'equal-or-nearly' };
const getInstance = using(({ Currency }) => Currency.getInstance);

export const localeSection = {
  classes: [
    { name: 'Locale', package: 'java.util', fromPlain: localeOf, toPlain: (locale: Locale) => locale.toLanguageTag() },
    {
      name: 'Currency',
      package: 'java.util',
      fromPlain: (code: string, jdk: Jdk) => profiles[jdk].Currency.getInstance(code),
      toPlain: (currency: JavaCurrency) => currency.getCurrencyCode(),
    },
  ],
  operations: [
    construction('new Locale(String)', 'Locale', Locale.of, fields),
    construction('new Locale(String,String)', 'Locale', Locale.of, fields),
    construction('new Locale(String,String,String)', 'Locale', Locale.of, fields),
    staticMethod('Locale.of(String)', 'Locale', Locale.of, of),
    staticMethod('Locale.of(String,String)', 'Locale', Locale.of, of),
    staticMethod('Locale.of(String,String,String)', 'Locale', Locale.of, of),
    staticMethod('Locale.forLanguageTag(String)', 'Locale', Locale.forLanguageTag, { inputs: 'language-tag' }),
    staticMethod('Locale.getDefault()', 'Locale', Locale.getDefault),
    method('Locale.getLanguage()', 'String'),
    method('Locale.getScript()', 'String'),
    method('Locale.getCountry()', 'String'),
    method('Locale.getVariant()', 'String'),
    method('Locale.toLanguageTag()', 'String'),
    method('Locale.toString()', 'String'),
    method('Locale.equals(Object)', 'boolean', pairs),

    staticMethod('Currency.getInstance(String)', 'Currency', getInstance, { inputs: 'currency-code' }),
    staticMethod('Currency.getInstance(Locale)', 'Currency', getInstance),
    method('Currency.getCurrencyCode()', 'String'),
    method('Currency.getNumericCode()', 'int'),
    method('Currency.getNumericCodeAsString()', 'String'),
    method('Currency.getDefaultFractionDigits()', 'int'),
    method('Currency.getSymbol()', 'String'),
    method('Currency.getSymbol(Locale)', 'String'),
    method('Currency.toString()', 'String'),
  ],
  constants: Object.keys(CONSTANT_TAGS).map((name) =>
    constant(`Locale.${name}`, 'Locale', Locale[name as keyof typeof CONSTANT_TAGS]),
  ),
} satisfies Section;
