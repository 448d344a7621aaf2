import { builtInTables } from './built-in.generated.js';
import { JavaLocale, type LocaleClass, localeClass } from './locale.js';

/**
 * `java.util.Locale`, with number data for `ROOT`, `ENGLISH` and `US` only. To format in any other locale, import
 * `Locale` from `samebits/locales`.
 */
export const Locale: LocaleClass = /* @__PURE__ */ localeClass(builtInTables);
export type Locale = JavaLocale;

/** en-US */
export const DEFAULT_LOCALE = /* @__PURE__ */ new JavaLocale(
  { language: 'en', script: '', region: 'US', variant: '', extensions: '' },
  builtInTables,
);
