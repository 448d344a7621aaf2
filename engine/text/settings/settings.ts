// The whole state of a DecimalFormat. Patterns, formatting and parsing are functions of it.
import type { Jdk } from '../../core/jdk.js';
import { type Affix, expandAffix, fixedAffix } from './affix.js';
import { areSameSymbols, type SymbolSet } from './symbol-set.js';

export type RoundingModeName = 'UP' | 'DOWN' | 'CEILING' | 'FLOOR' | `HALF_${'UP' | 'DOWN' | 'EVEN'}` | 'UNNECESSARY';

export interface DigitLimits {
  minInteger: number;
  maxInteger: number;
  minFraction: number;
  maxFraction: number;
}

export interface Settings extends DigitLimits {
  readonly jdk: Jdk;
  symbols: SymbolSet;
  positivePrefix: Affix;
  positiveSuffix: Affix;
  negativePrefix: Affix;
  negativeSuffix: Affix;
  multiplier: number;
  groupingUsed: boolean;
  groupingSize: number;
  separatorAlwaysShown: boolean;
  isCurrency: boolean;
  isScientific: boolean;
  minExponentDigits: number;
  roundingMode: RoundingModeName;
  parseIntegerOnly: boolean;
  parseBigDecimal: boolean;
  strict: boolean;
}

const AFFIXES = ['positivePrefix', 'positiveSuffix', 'negativePrefix', 'negativeSuffix'] as const;

/** The settings before any pattern is applied. */
export function initialSettings(symbols: SymbolSet, jdk: Jdk): Settings {
  const none = fixedAffix('');
  return {
    jdk,
    symbols,
    positivePrefix: none,
    positiveSuffix: none,
    negativePrefix: none,
    negativeSuffix: none,
    minInteger: 0,
    maxInteger: 0,
    minFraction: 0,
    maxFraction: 0,
    multiplier: 1,
    groupingUsed: true,
    groupingSize: 3,
    separatorAlwaysShown: false,
    isCurrency: false,
    isScientific: false,
    minExponentDigits: 0,
    roundingMode: 'HALF_EVEN',
    parseIntegerOnly: false,
    parseBigDecimal: false,
    strict: false,
  };
}

export function decimalSeparatorOf({ isCurrency, symbols }: Settings): string {
  return isCurrency ? symbols.monetaryDecimalSeparator : symbols.decimalSeparator;
}

export function groupingSeparatorOf({ isCurrency, symbols }: Settings): string {
  return isCurrency ? symbols.monetaryGroupingSeparator : symbols.groupingSeparator;
}

export function expandAffixes(settings: Settings): void {
  for (const name of AFFIXES) settings[name] = expandAffix(settings[name], settings.symbols);
}

/** As `DecimalFormat.equals`, which overlooks whether a format is for currency. */
export function areSameSettings(one: Settings, other: Settings): boolean {
  const plain = (Object.keys(one) as (keyof Settings)[]).filter((name) => typeof one[name] !== 'object');
  const overlooked = ['jdk', 'isCurrency', ...(one.isScientific ? [] : ['minExponentDigits'])];
  const isSameAffix = (a: Affix, b: Affix): boolean =>
    a.template === b.template && (a.template !== null || a.text === b.text);
  return (
    plain.every((name) => overlooked.includes(name) || one[name] === other[name]) &&
    AFFIXES.every((name) => isSameAffix(one[name], other[name])) &&
    areSameSymbols(one.symbols, other.symbols)
  );
}
