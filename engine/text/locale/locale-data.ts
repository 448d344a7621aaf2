// Finds a locale's number data in the tables that it carries.
import * as has from '../../core/behaviours.js';
import type { Jdk } from '../../core/jdk.js';
import { UnsupportedCase } from '../../core/unsupported-case.js';
import { type LocaleFields, unicodeType } from './language-tag.js';
import { asLocale, JavaLocale } from './locale.js';
import {
  fallbackTags,
  type LocaleTables,
  NUMBERING_SYSTEMS,
  type NumberPatterns,
  type NumberSymbols,
  UNKNOWN_LANGUAGE,
  unpackCurrencySymbol,
  unpackIndexes,
  unpackPatterns,
  unpackSymbols,
  unpackTags,
  withoutExtensions,
} from './tables.js';

/** The engine lacks a locale's data. This is the engine's limit, not Java's answer. */
export class LocaleDataError extends UnsupportedCase {
  override name = 'LocaleDataError';
}

export interface LocaleData {
  readonly symbols: NumberSymbols;
  readonly patterns: NumberPatterns;
  currencySymbol(code: string): string;
}

type ByJdk<T> = Partial<Record<Jdk, T>>;

const recordIndexes = /* @__PURE__ */ new WeakMap<LocaleTables, ByJdk<Map<string, number>>>();
const unpacked = /* @__PURE__ */ new WeakMap<JavaLocale, ByJdk<LocaleData>>();

function remembered<Key extends object, T>(cache: WeakMap<Key, ByJdk<T>>, key: Key, jdk: Jdk, make: () => T): T {
  let byJdk = cache.get(key);
  if (byJdk === undefined) cache.set(key, (byJdk = {}));
  return (byJdk[jdk] ??= make());
}

/** The region whose conventions apply: `-u-rg-` overrides the locale's own. */
export function effectiveRegion(fields: LocaleFields): string {
  return /^([a-z]{2})zzzz$/.exec(unicodeType(fields, 'rg') ?? '')?.[1].toUpperCase() ?? fields.region;
}

/** The locale whose symbols and patterns apply. Java ignores `-u-rg-` for them if there is a `-u-nu-`. */
export function conventionsOf(locale: JavaLocale): JavaLocale {
  const { fields, tables } = JavaLocale.partsOf(asLocale(locale));
  const region = unicodeType(fields, 'nu') === undefined ? effectiveRegion(fields) : fields.region;
  return region === fields.region ? locale : new JavaLocale({ ...fields, region }, tables);
}

const SECOND_SCRIPTS_WITH_THE_SAME_DATA = ['shi-Latn', 'vai-Latn'];

function candidateTags(fields: LocaleFields, region: string, records: Map<string, number>, jdk: Jdk): string[] {
  const { language, script, variant } = fields;
  const tags = fallbackTags(language, script, region, variant);
  if (script === '') return tags;
  // A Chinese region has its data through the script that it implies, so not under another script.
  if (!has.scriptAwareFallback(jdk))
    return language === 'zh' ? tags.filter((tag) => !/^zh-[A-Z]{2}\b/.test(tag)) : tags;
  // JDK 25 does not fall back to a language from a script that the language is not written in; nor, from a variant
  // with no region, to a script other than the language's usual one.
  const isWritten = [...records.keys()].some((tag) => tag.startsWith(`${language}-${script}`));
  const isUsual =
    [undefined, records.get(language)].includes(records.get(`${language}-${script}`)) &&
    !SECOND_SCRIPTS_WITH_THE_SAME_DATA.includes(`${language}-${script}`);
  return isWritten && (isUsual || variant === '' || region !== '') ? tags : [UNKNOWN_LANGUAGE];
}

function recordsOf(tables: LocaleTables, jdk: Jdk): Map<string, number> {
  return remembered(recordIndexes, tables, jdk, () => {
    const entries = [...unpackTags(tables.available[jdk]), ...unpackTags(tables.irregular[jdk])];
    const aliases = unpackTags(tables.aliases[jdk]).map(([tag, record]) => [`=${tag}`, record] as const);
    return new Map([...entries.map(([tag, record]) => [withoutExtensions(tag), record] as const), ...aliases]);
  });
}

/** Where the data that the locale would have in a region is sought, in order. `=tag` is an alias. */
export function soughtTags(locale: JavaLocale, region: string, jdk: Jdk): string[] {
  const { fields, tables } = JavaLocale.partsOf(locale);
  const [own] = fallbackTags(fields.language, fields.script, region, fields.variant);
  const alias = fields.extensions === '' ? [`=${own}`] : [];
  return [own, ...alias, ...(tables.complete ? candidateTags(fields, region, recordsOf(tables, jdk), jdk) : [])];
}

/** The indexes of the record that the locale would have in a region. */
function findRecord(locale: JavaLocale, region: string, jdk: Jdk): number[] {
  const { tables } = JavaLocale.partsOf(locale);
  const records = recordsOf(tables, jdk);
  const record = soughtTags(locale, region, jdk)
    .map((tag) => records.get(tag))
    .find((index) => index !== undefined);
  if (record !== undefined) return unpackIndexes(tables.records[record]);
  throw new LocaleDataError(
    `The data of locale ${locale.toLanguageTag()} is not loaded. Import Locale from 'samebits/locales' to have it.`,
  );
}

/** For a few locales Java turns to its data from before CLDR, which the tables do not have. */
function needsOldData(fields: LocaleFields, jdk: Jdk): boolean {
  const { language, script, region, variant, extensions } = fields;
  if (has.oldDataWithoutLanguage(jdk) && language === '' && (script !== '' || (region === '' && variant !== '')))
    return true;
  if (
    has.oldDataForSomeRegions(jdk) &&
    language === 'zh' &&
    effectiveRegion(fields) === 'SG' &&
    !/^(Han[st])?$/.test(script)
  )
    return true;
  if (extensions === '') return false;
  const regions = [region, effectiveRegion(fields)];
  const isOld = (place: string): boolean => ['sr-BA', 'sr-CS', 'zh-SG'].includes(`${language}${script}-${place}`);
  return has.oldDataForSomeRegions(jdk) && regions[0] !== regions[1] && regions.some(isOld);
}

export function isExtendedRoot({ language, script, region, variant, extensions }: LocaleFields): boolean {
  return language + script + region + variant === '' && extensions !== '';
}

/** With any extension, the root locale has its data from before CLDR, which is recorded for `und-u-nu-latn`. */
function oldRootData(root: JavaLocale, jdk: Jdk): number[] {
  const [, , , systems] = findRecord(root, '', jdk);
  return unpackIndexes(JavaLocale.partsOf(root).tables.systems[systems]).slice(2 * indexOf('latn'));
}

function unpack(locale: JavaLocale, jdk: Jdk): LocaleData {
  const { fields, tables } = JavaLocale.partsOf(locale);
  if (needsOldData(fields, jdk)) {
    throw new LocaleDataError(
      `The engine lacks JDK ${jdk}'s data for ${locale.toLanguageTag()}. Leave out its variant, script or extension.`,
    );
  }
  const [ownSymbols, ownPatterns, , systems] = findRecord(locale, conventionsOf(locale).getCountry(), jdk);
  const [, , currencySymbols] = findRecord(locale, effectiveRegion(fields), jdk);
  // The variant of th_TH_TH implies its numbering system, and its own record has that.
  const system = fields.variant === 'TH' && fields.extensions === 'u-nu-thai' ? undefined : unicodeType(fields, 'nu');
  const inSystem = (name: string): number[] => unpackIndexes(tables.systems[systems]).slice(2 * indexOf(name));
  let [symbols, patterns] = system === undefined ? [ownSymbols, ownPatterns] : inSystem(system);
  if (system === undefined && has.oldDataForExtendedRoot(jdk) && isExtendedRoot(fields)) {
    const [oldSymbols, oldPatterns] = oldRootData(locale, jdk);
    patterns = oldPatterns;
    if (effectiveRegion(fields) === '') symbols = oldSymbols;
  }
  return {
    symbols: unpackSymbols(tables.symbols[symbols]),
    patterns: unpackPatterns(tables.patterns[patterns]),
    currencySymbol: (code) => unpackCurrencySymbol(tables, currencySymbols, code) ?? code,
  };
}

function indexOf(system: string): number {
  const index = NUMBERING_SYSTEMS.split(' ').indexOf(system);
  if (index >= 0) return index;
  throw new LocaleDataError(
    `The engine has no data for the numbering system "${system}". It has: ${NUMBERING_SYSTEMS}.`,
  );
}

export function localeData(locale: JavaLocale, jdk: Jdk): LocaleData {
  return remembered(unpacked, asLocale(locale), jdk, () => unpack(locale, jdk));
}

/** The grouping size of the locale's number instance: 0 if it does not group. */
export function localeGroupingSize(locale: JavaLocale, jdk: Jdk): number {
  return /,([#0]+)(?![#0,])/.exec(localeData(locale, jdk).patterns.number)?.[1].length ?? 0;
}
