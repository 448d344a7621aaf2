// Locales and currencies: those that the JDK lists, and those that it has to fall back from.
import type { Jdk } from '../../../../engine/core/jdk.js';
import { availableCurrencies } from '../../../../engine/text/currency.js';
import { allTables } from '../../../../engine/text/locale/all.generated.js';
import { NUMBERING_SYSTEMS, unpackTags } from '../../../../engine/text/locale/tables.js';
import type { Dice } from '../../dice.js';
import type { CaseSource } from '../../source.js';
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

export function drawCurrency(dice: Dice): string {
  return dice.pick(dice.chance(0.4) ? EVERYDAY_CODES : listsOf(dice.jdk).codes);
}

function drawListedTag(dice: Dice): string {
  return dice.pick(dice.chance(0.3) ? EVERYDAY_TAGS : listsOf(dice.jdk).tags);
}

const drawLanguage = (dice: Dice): string => drawListedTag(dice).split('-')[0];
const drawRegion = (dice: Dice): string => /-([A-Z]{2})\b/.exec(drawListedTag(dice))?.[1] ?? 'AQ';

function drawUnlistedTag(dice: Dice): string {
  const language = dice.chance(0.1) ? dice.pick(IRREGULAR_LANGUAGES) : drawLanguage(dice);
  const script = dice.chance(0.25) ? dice.pick(SCRIPTS) : '';
  const region = dice.chance(0.8) ? drawRegion(dice) : '';
  return [language, script, region, dice.chance(0.03) ? '1996' : ''].filter(Boolean).join('-');
}

function drawKeyword(dice: Dice): string {
  return dice.pick([
    () => `nu-${dice.pick(SYSTEMS)}`,
    () => `cu-${drawCurrency(dice).toLowerCase()}`,
    () => `rg-${drawRegion(dice).toLowerCase()}zzzz`,
    () => 'cf-account',
  ])();
}

function drawUnusualLocale(dice: Dice): string {
  const isListed = dice.chance(0.45);
  const tag = isListed ? drawListedTag(dice) : drawUnlistedTag(dice);
  if (/-[ux]-/.test(tag) || (!isListed && dice.chance(0.85))) return tag;
  const keywords = dice.chance(0.8) ? [drawKeyword(dice)] : [drawKeyword(dice), drawKeyword(dice)];
  return `${tag}-u-${keywords.sort().join('-')}`;
}

// A JVM searches long for the data of a locale that it has not seen.
const recentUnusualLocale = reusing(10, drawUnusualLocale);

export function drawLocale(dice: Dice): string {
  if (dice.chance(0.02)) return dice.pick(LEGACY_TAGS);
  return dice.chance(0.8) ? drawListedTag(dice) : recentUnusualLocale(dice);
}

const reusedLocale = reusing(6, drawLocale);

/**
 * For an object that is tested by more than its locale. Such objects are reused too, so a short run sees few fresh
 * locales, and the legacy ones have a share of their own.
 */
export function recentLocale(dice: Dice): string {
  return dice.chance(0.04) ? dice.pick(LEGACY_TAGS) : reusedLocale(dice);
}

export const localeFields: CaseSource = {
  draw(dice, { params }) {
    const usual = dice.chance(0.1)
      ? dice.pick(['ja JP JP', 'th TH TH', 'no NO NY']).split(' ')
      : [drawLanguage(dice), drawRegion(dice), ''];
    return params.map((_, place) => (dice.chance(0.7) ? usual[place] : dice.pick(ODD_FIELDS)));
  },
};

export const languageTag: CaseSource = {
  draw(dice) {
    if (dice.chance(0.5))
      return [dice.chance(0.5) ? drawUnusualLocale(dice) : mistype(dice, drawUnusualLocale(dice), [...'-_xuA1 '])];
    return [Array.from({ length: dice.between(1, 6) }, () => dice.pick(SUBTAGS)).join('-')];
  },
};

export function drawNearCurrencyCode(dice: Dice): string {
  const code = drawCurrency(dice);
  return dice.chance(0.6) ? code : dice.chance(0.1) ? code.toLowerCase() : mistype(dice, code, [...'ADEKRSUX $']);
}
