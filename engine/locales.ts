// `samebits/locales`: every locale of the three JDKs. Nothing else in the library imports this data.
import { describeValue } from './core/arguments.js';
import { type Jdk, JDK_PROFILES, NEWEST_JDK } from './core/jdk.js';
import { allTables } from './text/locale/all.generated.js';
import { type JavaLocale, type LocaleClass, localeClass } from './text/locale/locale.js';
import { unpackTags } from './text/locale/tables.js';

/** `java.util.Locale`, with number data for every locale. Its instances work with every JDK profile's formats. */
export const Locale: LocaleClass = /* @__PURE__ */ localeClass(allTables);
export type Locale = JavaLocale;

/** The locales that `NumberFormat.getAvailableLocales()` lists on a JDK, one for each language tag. */
export function availableLocales(jdk: Jdk = NEWEST_JDK): Locale[] {
  if (!JDK_PROFILES.includes(jdk)) {
    throw new TypeError(`Expected a JDK profile (${JDK_PROFILES.join(', ')}), but got ${describeValue(jdk)}`);
  }
  return unpackTags(allTables.available[jdk]).map(([tag]) => Locale.forLanguageTag(tag));
}
