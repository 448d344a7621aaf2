// IETF BCP 47 language tags, read and written as the Javadoc of `Locale.forLanguageTag` and `toLanguageTag` has it.

export interface LocaleFields {
  readonly language: string;
  readonly script: string;
  readonly region: string;
  /** Its parts are joined by `_`. */
  readonly variant: string;
  /** As in a tag, in canonical order: `u-ca-buddhist-nu-thai-x-mine`. */
  readonly extensions: string;
}

const LANGUAGE = /^[a-z]{2,8}$/i;
const EXTENDED_LANGUAGE = /^[a-z]{3}$/i;
const SCRIPT = /^[a-z]{4}$/i;
const REGION = /^([a-z]{2}|\d{3})$/i;
const VARIANT = /^([a-z\d]{5,8}|\d[a-z\d]{3})$/i;
const SINGLETON = /^[a-wyz]$/i;
const EXTENSION_PART = /^[a-z\d]{2,8}$/i;
const PRIVATE_USE = /^x$/i;
const PRIVATE_PART = /^[a-z\d]{1,8}$/i;

const RENAMED_LANGUAGES: Record<string, string> = { iw: 'he', ji: 'yi', in: 'id' };

const LEGACY_TAGS =
  'art-lojban=jbo cel-gaulish=xtg-x-cel-gaulish en-gb-oed=en-GB-x-oed i-ami=ami i-bnn=bnn i-default=en-x-i-default ' +
  'i-enochian=und-x-i-enochian i-hak=hak i-klingon=tlh i-lux=lb i-mingo=see-x-i-mingo i-navajo=nv i-pwn=pwn ' +
  'i-tao=tao i-tay=tay i-tsu=tsu no-bok=nb no-nyn=nn sgn-be-fr=sfb sgn-be-nl=vgt sgn-ch-de=sgg zh-guoyu=cmn ' +
  'zh-hakka=hak zh-min=nan-x-zh-min zh-min-nan=nan zh-xiang=hsn';

// Java changes the case of ASCII letters only.
const lower = (text: string): string => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
const upper = (text: string): string => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());

/** Puts each field in its canonical case, and gives two old variants the extensions that they stand for. */
export function normalise({ language, script, region, variant, extensions }: LocaleFields): LocaleFields {
  const code = lower(language);
  const country = upper(region);
  const name = script === '' && extensions === '' ? `${code}_${country}_${variant}` : '';
  return {
    language: Object.hasOwn(RENAMED_LANGUAGES, code) ? RENAMED_LANGUAGES[code] : code,
    script: upper(script.slice(0, 1)) + lower(script.slice(1)),
    region: country,
    variant,
    extensions: name === 'ja_JP_JP' ? 'u-ca-japanese' : name === 'th_TH_TH' ? 'u-nu-thai' : extensions,
  };
}

/** Removes and returns the leading subtags that have the shape. */
function take(subtags: string[], shape: RegExp, most = Infinity): string[] {
  let count = 0;
  while (count < most && count < subtags.length && shape.test(subtags[count])) count++;
  return subtags.splice(0, count);
}

/** Attributes, then keywords, each sorted; of a repeated key the first counts. */
function sortUnicodeExtension(parts: string[]): string[] {
  const attributes = new Set(take(parts, /^.{3,}$/));
  const keywords = new Map<string, string[]>();
  for (let key = parts.shift(); key !== undefined; key = parts.shift()) {
    const type = take(parts, /^.{3,}$/);
    if (!keywords.has(key)) keywords.set(key, type);
  }
  return [...[...attributes].sort(), ...[...keywords].map((keyword) => keyword.flat().join('-')).sort()];
}

function takeExtensions(subtags: string[]): string[] {
  const extensions = new Map<string, string[]>();
  while (SINGLETON.test(subtags[0] ?? '') && EXTENSION_PART.test(subtags[1] ?? '')) {
    const singleton = lower(take(subtags, SINGLETON, 1)[0]);
    const parts = take(subtags, EXTENSION_PART).map(lower);
    if (!extensions.has(singleton)) extensions.set(singleton, singleton === 'u' ? sortUnicodeExtension(parts) : parts);
  }
  return [...extensions].map((extension) => extension.flat().join('-')).sort();
}

/** The first ill-formed subtag, and all after it, are ignored. */
export function readLanguageTag(tag: string): LocaleFields {
  const legacy = LEGACY_TAGS.split(' ').find((entry) => entry.split('=')[0] === lower(tag));
  const subtags = (legacy?.split('=')[1] ?? tag).split('-');
  const [primary = ''] = take(subtags, LANGUAGE, 1);
  const rest = primary === '' ? [] : subtags;
  const [language = primary === 'und' ? '' : primary] = take(rest, EXTENDED_LANGUAGE, 3);
  const [script = ''] = take(rest, SCRIPT, 1);
  const [region = ''] = take(rest, REGION, 1);
  const variants = take(rest, VARIANT);
  const extensions = takeExtensions(rest);

  const privateParts = take(subtags, PRIVATE_USE, 1).length > 0 ? take(subtags, PRIVATE_PART) : [];
  const marker = privateParts.slice(0, -1).map(lower).indexOf('lvariant');
  if (marker >= 0) variants.push(...privateParts.splice(marker).slice(1));
  if (privateParts.length > 0) extensions.push(lower(['x', ...privateParts].join('-')));
  return normalise({ language, script, region, variant: variants.join('_'), extensions: extensions.join('-') });
}

/** An ill-formed field is left out, or kept as private use if it is a variant. */
export function writeLanguageTag({ language, script, region, variant, extensions }: LocaleFields): string {
  if (language === 'no' && region === 'NO' && variant === 'NY') {
    return writeLanguageTag({ language: 'nn', script, region, variant: '', extensions });
  }
  const variants = variant.split('_');
  const [, ordinary, ownPrivate = ''] = /^(.*?)(?:(?:^|-)x-(.*))?$/.exec(extensions) as RegExpExecArray;
  const middle = [script, REGION.test(region) ? region : '', ...take(variants, VARIANT), ordinary].filter(Boolean);
  const oddVariants = take(variants, PRIVATE_PART);
  const privateUse = [ownPrivate, ...(oddVariants.length > 0 ? ['lvariant', ...oddVariants] : [])].filter(Boolean);
  const fallback = middle.length > 0 || privateUse.length === 0 ? ['und'] : [];
  const first = LANGUAGE.test(language) ? [language] : fallback;
  return [...first, ...middle, ...(privateUse.length > 0 ? ['x', ...privateUse] : [])].join('-');
}

/** The type of a `-u-` keyword, such as `thai` for `nu`. */
export function unicodeType({ extensions }: LocaleFields, key: string): string | undefined {
  if (extensions === '') return undefined;
  const unicode = /(?:^|-)u((?:-\w{2,})+)/.exec(extensions.replace(/(^|-)x-.*/, ''))?.[1] ?? '';
  return new RegExp(`-${key}((?:-\\w{3,})*)(?=-|$)`).exec(unicode)?.[1].slice(1);
}
