import type { JavaLocale } from '../text/locale/locale.js';
import type { Section } from './java-class.js';
import { construction, staticMethod } from './operation.js';
import { method, probesOf, property } from './text-methods.js';
import { using } from './text-profiles.js';

const owner = 'DecimalFormatSymbols';
const calls = { inputs: 'setter-or-getter' };
const create = using((classes) => (locale?: JavaLocale) => new classes.DecimalFormatSymbols(locale));
const getInstance = using((classes) => classes.DecimalFormatSymbols.getInstance);

const probes = probesOf(
  owner,
  'getZeroDigit getGroupingSeparator getDecimalSeparator getMonetaryGroupingSeparator getMonetaryDecimalSeparator ' +
    'getDigit getPatternSeparator getMinusSign getPercent getPerMill getExponentSeparator getInfinity getNaN ' +
    'getCurrencySymbol getInternationalCurrencySymbol getCurrency',
);

export const symbolsSection = {
  classes: [{ name: owner, package: 'java.text', probes }],
  operations: [
    construction('new DecimalFormatSymbols()', owner, create),
    construction('new DecimalFormatSymbols(Locale)', owner, create),
    staticMethod('DecimalFormatSymbols.getInstance()', owner, getInstance),
    staticMethod('DecimalFormatSymbols.getInstance(Locale)', owner, getInstance),
    ...property(owner, 'ZeroDigit', 'char', calls),
    ...property(owner, 'GroupingSeparator', 'char', calls),
    ...property(owner, 'DecimalSeparator', 'char', calls),
    ...property(owner, 'MonetaryGroupingSeparator', 'char', calls),
    ...property(owner, 'MonetaryDecimalSeparator', 'char', calls),
    ...property(owner, 'Digit', 'char', calls),
    ...property(owner, 'PatternSeparator', 'char', calls),
    ...property(owner, 'MinusSign', 'char', calls),
    ...property(owner, 'Percent', 'char', calls),
    ...property(owner, 'PerMill', 'char', calls),
    ...property(owner, 'ExponentSeparator', 'String', calls),
    ...property(owner, 'Infinity', 'String', calls),
    ...property(owner, 'NaN', 'String', calls),
    ...property(owner, 'CurrencySymbol', 'String', calls),
    ...property(owner, 'InternationalCurrencySymbol', 'String', calls),
    ...property(owner, 'Currency', 'Currency', calls),
    method('DecimalFormatSymbols.getLocale()', 'Locale', { since: 19 }),
    method('DecimalFormatSymbols.clone()', 'Object'),
    method('DecimalFormatSymbols.equals(Object)', 'boolean', { inputs: 'equal-or-nearly' }),
  ],
  constants: [],
} satisfies Section;
