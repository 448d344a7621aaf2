// The packed form of locale data, which scripts/locales/generate.ts writes. An entry is unpacked when it is first used.
import type { Jdk } from '../../core/jdk.js';

/** The numbering systems that `-u-nu-` may name: every locale's own, and the other common ones. */
export const NUMBERING_SYSTEMS = 'latn arab arabext beng deva fullwide mtei mymr nkoo olck thai tibt';

/** Since JDK 21, a locale that Java knows nothing of does not have the data of `Locale.ROOT`. These stand for such. */
export const UNKNOWN_LANGUAGE = 'qaa';
const UNKNOWN_PLACE = 'und-AQ';

/** Entries refer to each other by index, in base 36. */
export interface LocaleTables {
  /** Whether every locale is here, so that a tag which is not falls back as it does in Java. */
  readonly complete: boolean;
  /** The fields of `NumberSymbols`, in order, joined by `|`. */
  readonly symbols: readonly string[];
  /** The fields of `NumberPatterns`, in order, joined by `|`. */
  readonly patterns: readonly string[];
  /** An earlier entry's index (or nothing), then each difference from it as a code and its symbol, joined by `|`. */
  readonly currencySymbols: readonly string[];
  /** For each numbering system, the indexes of its symbols and its patterns, joined by blanks. */
  readonly systems: readonly string[];
  /** The indexes of a locale's symbols, patterns, currency symbols and systems, joined by blanks. */
  readonly records: readonly string[];
  /** `tag:record` for the locales that the JDK lists as available, joined by blanks. */
  readonly available: Readonly<Record<Jdk, string>>;
  /** The same for tags that it does not list, where it takes their data from elsewhere than `fallbackTags` says. */
  readonly irregular: Readonly<Record<Jdk, string>>;
  /** The same for tags that stand for others, such as `tl` for `fil`. Only the very tag counts, with nothing added. */
  readonly aliases: Readonly<Record<Jdk, string>>;
  /** The `CompactTables`, if the entry point has them. */
  readonly compact?: object;
}

/** A locale's characters and words for numbers. */
export interface NumberSymbols {
  readonly zeroDigit: string;
  readonly decimalSeparator: string;
  readonly groupingSeparator: string;
  readonly monetaryDecimalSeparator: string;
  readonly monetaryGroupingSeparator: string;
  readonly digit: string;
  readonly patternSeparator: string;
  readonly minusSign: string;
  readonly percent: string;
  readonly perMill: string;
  /** The three signs as they are printed, with any direction marks around them. */
  readonly minusText: string;
  readonly percentText: string;
  readonly perMillText: string;
  readonly exponentSeparator: string;
  readonly infinity: string;
  readonly nan: string;
}

export interface NumberPatterns {
  readonly number: string;
  readonly percent: string;
  readonly currency: string;
  readonly accounting: string;
}

const SYMBOL_FIELDS = [
  'zeroDigit',
  'decimalSeparator',
  'groupingSeparator',
  'monetaryDecimalSeparator',
  'monetaryGroupingSeparator',
  'digit',
  'patternSeparator',
  'minusSign',
  'percent',
  'perMill',
  'minusText',
  'percentText',
  'perMillText',
  'exponentSeparator',
  'infinity',
  'nan',
] as const;

export function unpackIndexes(packed: string): number[] {
  return packed.split(' ').map((index) => parseInt(index, 36));
}

export function unpackSymbols(packed: string): NumberSymbols {
  const values = packed.split('|');
  const entries = SYMBOL_FIELDS.map((field, index) => [field, values[index]]);
  return Object.fromEntries(entries) as NumberSymbols;
}

export function unpackPatterns(packed: string): NumberPatterns {
  const [number, percent, currency, accounting] = packed.split('|');
  return { number, percent, currency, accounting };
}

/** Undefined for a currency whose symbol is its code. */
export function unpackCurrencySymbol(tables: LocaleTables, index: number, code: string): string | undefined {
  const packed = tables.currencySymbols[index];
  const fieldAt = (start: number): string => packed.slice(start, packed.indexOf('|', start) >>> 0);
  const own = packed.indexOf(`|${code}`);
  if (own >= 0) return fieldAt(own + 1 + code.length) || undefined;
  const base = fieldAt(0);
  return base === '' ? undefined : unpackCurrencySymbol(tables, parseInt(base, 36), code);
}

export function unpackTags(packed: string): [tag: string, record: number][] {
  const entries = packed === '' ? [] : packed.split(' ').map((entry) => entry.split(':'));
  return entries.map(([tag, record]) => [tag, parseInt(record, 36)]);
}

/** A tag as `fallbackTags` writes it, where a variant that BCP 47 does not allow is no private use: `no-NO-NY`. */
export function withoutExtensions(tag: string): string {
  return tag.replace(/(-u-.*)?-x-lvariant/, '');
}

/** Where a locale's data is sought, most specific first, as `ResourceBundle.Control.getCandidateLocales` documents. */
export function fallbackTags(language: string, script: string, region: string, variant: string): string[] {
  const variants = variant === '' ? [] : variant.split('_');
  const endings = [
    ...variants.map((_, dropped) => [region, ...variants.slice(0, variants.length - dropped)]),
    [region],
    [],
  ];
  const beginnings = [[language || 'und', script], [language || 'und']];
  const tags = beginnings.flatMap((first) => endings.map((last) => [...first, ...last].filter(Boolean).join('-')));
  if (tags[0] === 'und') return ['und'];
  return [...new Set(tags.filter((tag) => tag !== 'und')), language === '' ? UNKNOWN_PLACE : UNKNOWN_LANGUAGE];
}
