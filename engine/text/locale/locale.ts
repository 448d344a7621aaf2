import { asString, wrongType } from '../../core/arguments.js';
import type { JavaObject } from '../../core/java-object.js';
import { nonNull } from '../../core/non-null.js';
import { type LocaleFields, normalise, readLanguageTag, writeLanguageTag } from './language-tag.js';
import type { LocaleTables } from './tables.js';

/** `java.util.Locale`, as far as numbers need it. A locale serves every JDK profile. */
export class JavaLocale implements JavaObject {
  readonly #fields: LocaleFields;
  readonly #tables: LocaleTables;

  /** A locale carries the data of the entry point that made it, so no setting is global. */
  constructor(fields: LocaleFields, tables: LocaleTables) {
    this.#fields = fields;
    this.#tables = tables;
  }

  /** @internal */
  static partsOf(locale: JavaLocale): { fields: LocaleFields; tables: LocaleTables } {
    return { fields: locale.#fields, tables: locale.#tables };
  }

  get javaClass(): 'Locale' {
    return 'Locale';
  }

  getLanguage(): string {
    return this.#fields.language;
  }

  getScript(): string {
    return this.#fields.script;
  }

  getCountry(): string {
    return this.#fields.region;
  }

  getVariant(): string {
    return this.#fields.variant;
  }

  /** The BCP 47 tag, such as `de-CH`. */
  toLanguageTag(): string {
    return writeLanguageTag(this.#fields);
  }

  /** Java's own name for it, such as `de_CH`. */
  toString(): string {
    const { language, script, region, variant, extensions } = this.#fields;
    if (language === '' && region === '') return '';
    const marked = [script, extensions].filter(Boolean).join('_');
    const tail = [variant, marked && `#${marked}`].filter(Boolean);
    return region === '' && tail.length === 0 ? language : [language, region, ...tail].join('_');
  }

  toJSON(): string {
    return this.toLanguageTag();
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Locale(${this.toLanguageTag()})`;
  }

  equals(other: unknown): boolean {
    return other instanceof JavaLocale && JSON.stringify(this.#fields) === JSON.stringify(other.#fields);
  }
}

export function asLocale(value: JavaLocale): JavaLocale {
  return nonNull(value) instanceof JavaLocale ? value : wrongType('Locale', value);
}

export const CONSTANT_TAGS = {
  ROOT: 'und',
  ENGLISH: 'en',
  US: 'en-US',
  UK: 'en-GB',
  CANADA: 'en-CA',
  CANADA_FRENCH: 'fr-CA',
  FRENCH: 'fr',
  FRANCE: 'fr-FR',
  GERMAN: 'de',
  GERMANY: 'de-DE',
  ITALIAN: 'it',
  ITALY: 'it-IT',
  JAPANESE: 'ja',
  JAPAN: 'ja-JP',
  KOREAN: 'ko',
  KOREA: 'ko-KR',
  CHINESE: 'zh',
  SIMPLIFIED_CHINESE: 'zh-CN',
  TRADITIONAL_CHINESE: 'zh-TW',
  CHINA: 'zh-CN',
  PRC: 'zh-CN',
  TAIWAN: 'zh-TW',
} as const;

type LocaleConstants = Readonly<Record<keyof typeof CONSTANT_TAGS, JavaLocale>>;

/** The constructor, factories and constants of `java.util.Locale`. */
export interface LocaleClass extends LocaleConstants {
  new (language: string, country?: string, variant?: string): JavaLocale;
  of(language: string, country?: string, variant?: string): JavaLocale;
  /** Reads a BCP 47 tag such as `de-CH`. As in Java, it stops at the first ill-formed subtag. */
  forLanguageTag(tag: string): JavaLocale;
  /** Always en-US. */
  getDefault(): JavaLocale;
}

/** The class `Locale`, whose instances have these tables' data. */
export function localeClass(tables: LocaleTables): LocaleClass {
  class Locale extends JavaLocale {
    constructor(language: string, country = '', variant = '') {
      [language, country, variant].forEach((field) => asString(nonNull(field)));
      super(normalise({ language, script: '', region: country, variant, extensions: '' }), tables);
    }

    static override [Symbol.hasInstance](value: unknown): boolean {
      return value instanceof JavaLocale;
    }
  }
  const forLanguageTag = (tag: string): JavaLocale => new JavaLocale(readLanguageTag(asString(nonNull(tag))), tables);
  const entries = Object.entries(CONSTANT_TAGS).map(([name, tag]) => [name, forLanguageTag(tag)]);
  const constants = Object.fromEntries(entries) as LocaleConstants;
  return Object.assign(Locale, constants, {
    of: (language: string, country?: string, variant?: string) => new Locale(language, country, variant),
    forLanguageTag,
    getDefault: () => constants.US,
  });
}
