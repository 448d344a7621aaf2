// `samebits/compact-locales`: what `samebits/locales` has, and every locale's compact formats too.
import { allCompactTables } from './text/compact/all.generated.js';
import { allTables } from './text/locale/all.generated.js';
import { type JavaLocale, type LocaleClass, localeClass } from './text/locale/locale.js';

/** `java.util.Locale`, with all number data for every locale, that of `getCompactNumberInstance` included. */
export const Locale: LocaleClass = /* @__PURE__ */ localeClass({ ...allTables, compact: allCompactTables });
export type Locale = JavaLocale;
