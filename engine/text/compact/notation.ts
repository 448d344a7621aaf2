// Finds how a locale abbreviates numbers.
import * as has from '../../core/behaviours.js';
import type { Jdk } from '../../core/jdk.js';
import { conventionsOf, isExtendedRoot, LocaleDataError, soughtTags } from '../locale/locale-data.js';
import { JavaLocale } from '../locale/locale.js';
import { builtInCompactTables } from './built-in.generated.js';
import { pluralRules } from './plural.js';
import { type CompactTables, EXTENDED_ROOT, type Form, type Magnitude, unpackStyle } from './tables.js';

export interface Notation {
  /** Equal for equal notations. */
  readonly source: string;
  /** By the number of digits, less one. The last serves all larger numbers too. */
  readonly magnitudes: readonly Magnitude[];
  /** How a magnitude writes so many of its units; undefined if it writes the number in full. */
  formFor(magnitude: Magnitude, count: number): Form | undefined;
}

function lookUp(list: string, keys: readonly string[]): string | undefined {
  const padded = ` ${list} `;
  const at = keys.map((key) => padded.indexOf(` ${key}:`)).find((index) => index >= 0);
  return at === undefined ? undefined : padded.slice(padded.indexOf(':', at) + 1, padded.indexOf(' ', at + 1));
}

const known = /* @__PURE__ */ new WeakMap<JavaLocale, Record<string, Notation>>();

export function notationOf(locale: JavaLocale, isLong: boolean, minusText: string, jdk: Jdk): Notation {
  let own = known.get(locale);
  if (own === undefined) known.set(locale, (own = {}));
  return (own[`${jdk} ${isLong} ${minusText}`] ??= findNotation(locale, isLong, minusText, jdk));
}

function findNotation(given: JavaLocale, isLong: boolean, minusText: string, jdk: Jdk): Notation {
  const locale = conventionsOf(given);
  const tables = (JavaLocale.partsOf(locale).tables.compact as CompactTables | undefined) ?? builtInCompactTables;
  const isOld = has.oldDataForExtendedRoot(jdk) && isExtendedRoot(JavaLocale.partsOf(given).fields);
  // The tables leave out a place that writes as its language does, and that goes for the root too.
  const tags = isOld ? [EXTENDED_ROOT] : [...soughtTags(locale, locale.getCountry(), jdk), 'und'];
  const indexes = lookUp(tables.locales[jdk], tables === builtInCompactTables ? tags.slice(0, 1) : tags);
  if (indexes === undefined) {
    throw new LocaleDataError(
      `The compact formats of locale ${given.toLanguageTag()} are not loaded. Import Locale from 'samebits/compact-locales' to have them.`,
    );
  }
  const [short, long, plural] = indexes.split('.').map((index) => parseInt(index, 36));
  const [style, rules] = [tables.styles[isLong ? long : short], tables.rules[plural]];
  const categoryOf = pluralRules(rules);
  return {
    source: `${rules}|${style}`,
    magnitudes: unpackStyle(style, minusText),
    formFor({ forms }, count) {
      const form = forms.get(categoryOf(count)) ?? forms.get('other');
      return form?.positive.prefix || form?.positive.suffix ? form : undefined;
    },
  };
}
