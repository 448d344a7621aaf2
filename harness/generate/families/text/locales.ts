// Locales and currencies: those that the JDK lists, and those that it has to fall back from.
import type { Jdk } from '../../../../engine/core/jdk.js';
import { availableCurrencies } from '../../../../engine/text/locale/currency.js';
import { allTables } from '../../../../engine/text/locale/all.generated.js';
import { NUMBERING_SYSTEMS, unpackTags } from '../../../../engine/text/locale/tables.js';
import type { RandomSource } from '../../random/random-source.js';
import type { CaseSource } from '../../random/source.js';
import { mistype } from './mistype.js';
import { reusing } from './reuse.js';

const EVERYDAY_TAGS = 'en-US en-US und de-DE de-CH de-AT fr-FR fr-CH en-IN ja-JP sv-SE nl-NL ar-EG fa-IR he-IL'.split(
  ' ',
);
/** The listed locales whose tags are not as BCP 47 would have them. */
const LEGACY_TAGS = ['ja-JP-u-ca-japanese-x-lvariant-JP', 'th-TH-u-nu-thai-x-lvariant-TH'];
const EVERYDAY_CODES = ['USD', 'EUR', 'JPY', 'GBP', 'CHF', 'KWD', 'CLF', 'XAU', 'XXX'];
const IRREGULAR_LANGUAGES = 'zh sr no nb nn pt es hi az uz pa tl sh mo iw qaa'.split(' ');
const SCRIPTS = ['Latn', 'Latn', 'Cyrl', 'Arab', 'Hans', 'Hant', 'Deva'];
const SYSTEMS = NUMBERING_SYSTEMS.split(' ');
const ODD_FIELDS = [
  '',
  'EN',
  'us',
  'iw',
  'ji',
  'in',
  'no',
  'NO',
  'NY',
  'ja',
  'JP',
  'th',
  'TH',
  'POSIX',
  '419',
  'a_b',
  'é',
];
const SUBTAGS =
  'und en zh Hant latn US 419 POSIX 1996 u nu thai cu EUR x lvariant a i-klingon no-nyn yue abcdefghi'.split(' ');

const lists: Partial<Record<Jdk, { tags: string[]; codes: string[] }>> = {};

function listsOf(jdk: Jdk): { tags: string[]; codes: string[] } {
  return (lists[jdk] ??= {
    tags: unpackTags(allTables.available[jdk]).map(([tag]) => tag),
    codes: availableCurrencies(jdk).map(String),
  });
}

export function drawCurrency(random: RandomSource): string {
  return random.pick(random.chance(0.4) ? EVERYDAY_CODES : listsOf(random.jdk).codes);
}

function drawListedTag(random: RandomSource): string {
  return random.pick(random.chance(0.3) ? EVERYDAY_TAGS : listsOf(random.jdk).tags);
}

const drawLanguage = (random: RandomSource): string => drawListedTag(random).split('-')[0];
const drawRegion = (random: RandomSource): string => /-([A-Z]{2})\b/.exec(drawListedTag(random))?.[1] ?? 'AQ';

function drawUnlistedTag(random: RandomSource): string {
  const language = random.chance(0.1) ? random.pick(IRREGULAR_LANGUAGES) : drawLanguage(random);
  const script = random.chance(0.25) ? random.pick(SCRIPTS) : '';
  const region = random.chance(0.8) ? drawRegion(random) : '';
  return [language, script, region, random.chance(0.03) ? '1996' : ''].filter(Boolean).join('-');
}

function drawKeyword(random: RandomSource): string {
  return random.pick([
    () => `nu-${random.pick(SYSTEMS)}`,
    () => `cu-${drawCurrency(random).toLowerCase()}`,
    () => `rg-${drawRegion(random).toLowerCase()}zzzz`,
    () => 'cf-account',
  ])();
}

function drawUnusualLocale(random: RandomSource): string {
  const isListed = random.chance(0.45);
  const tag = isListed ? drawListedTag(random) : drawUnlistedTag(random);
  if (/-[ux]-/.test(tag) || (!isListed && random.chance(0.85))) return tag;
  const keywords = random.chance(0.8) ? [drawKeyword(random)] : [drawKeyword(random), drawKeyword(random)];
  return `${tag}-u-${keywords.sort().join('-')}`;
}

// A JVM searches long for the data of a locale that it has not seen.
const recentUnusualLocale = reusing(10, drawUnusualLocale);

export function drawLocale(random: RandomSource): string {
  return drawLocaleWith(random, random);
}

function drawLocaleWith(random: RandomSource, forUnusual: RandomSource): string {
  if (random.locales) return random.pick(random.locales);
  if (random.chance(0.02)) return random.pick(LEGACY_TAGS);
  return random.chance(0.8) ? drawListedTag(random) : recentUnusualLocale(forUnusual);
}

// The operations that look a locale up draw their own. The others find the same data, and so can share theirs.
const reusedLocale = reusing(6, (random) => drawLocaleWith(random, random.common));

/**
 * For an object that is tested by more than its locale. Such objects are reused too, so a short run sees few fresh
 * locales, and the legacy ones have a share of their own.
 */
export function recentLocale(random: RandomSource): string {
  return !random.locales && random.chance(0.04) ? random.pick(LEGACY_TAGS) : reusedLocale(random);
}

export const localeFields: CaseSource = {
  draw(random, { params }) {
    const usual = random.chance(0.1)
      ? random.pick(['ja JP JP', 'th TH TH', 'no NO NY']).split(' ')
      : [drawLanguage(random), drawRegion(random), ''];
    return params.map((_, place) => (random.chance(0.7) ? usual[place] : random.pick(ODD_FIELDS)));
  },
};

export const languageTag: CaseSource = {
  draw(random) {
    if (random.chance(0.5))
      return [
        random.chance(0.5) ? drawUnusualLocale(random) : mistype(random, drawUnusualLocale(random), [...'-_xuA1 ']),
      ];
    return [Array.from({ length: random.between(1, 6) }, () => random.pick(SUBTAGS)).join('-')];
  },
};

export function drawNearCurrencyCode(random: RandomSource): string {
  const code = drawCurrency(random);
  return random.chance(0.6) ? code : random.chance(0.1) ? code.toLowerCase() : mistype(random, code, [...'ADEKRSUX $']);
}
