// Reads `1.5K`: a prefix, a numeral and a suffix, of which either affix may say what the numeral counts.
import { bigDecimalOf } from '../../big/profiles.js';
import * as has from '../../core/behaviours.js';
import { IndexOutOfBoundsException } from '../../core/exceptions.js';
import { DoubleBox } from '../../lang/boxes.js';
import { digitValue } from '../../lang/digit.js';
import * as Long from '../../lang/long.js';
import * as long from '../../primitives/long.js';
import { charAt } from '../../strings/text.js';
import { numberValue, type ParsedNumber } from '../parse/number-value.js';
import { hasAt, type Numeral, NumeralScanner } from '../parse/numeral-scanner.js';
import type { ParsePosition } from '../parse/parse-position.js';
import { MAX_INT } from '../settings/limits.js';
import type { Settings } from '../settings/settings.js';
import type { CompactSettings } from './compact-settings.js';
import type { Affixes, Form } from './tables.js';

type Sign = 'positive' | 'negative';

interface Candidate {
  readonly form: Form;
  readonly exponent: number;
}

/** An affix that the text has. It has no candidate if it is that of a number written in full. */
interface Match {
  readonly text: string;
  readonly candidate?: Candidate;
}

type Matches = Partial<Record<Sign, Match>>;

const SIGNS = ['positive', 'negative'] as const;

const isDigit = (text: string, at: number): boolean => at < text.length && digitValue(text.charCodeAt(at)) >>> 0 <= 9;

/** The first digits of the text choose the plural forms that are looked for. With none, a word may stand for one. */
function firstCount(text: string, from: number, { symbols, jdk }: Settings): number {
  const most = has.fractionalPlurals(jdk) ? Infinity : MAX_INT;
  if (hasAt(text, symbols.infinity, from)) return most;
  if (from < 0 || from > text.length) throw new IndexOutOfBoundsException('Illegal start index');
  // Java reads on past a decimal separator, but leaves it out: 1.0 counts as 10.
  const isSeparator = (at: number): boolean => has.fractionalPlurals(jdk) && text[at] === symbols.decimalSeparator;
  let [at, digits] = [from, ''];
  while (at < text.length && !isDigit(text, at)) if (isSeparator(at++)) return NaN;
  for (; isDigit(text, at) || isSeparator(at); at++) if (!isSeparator(at)) digits += digitValue(text.charCodeAt(at));
  return digits === '' ? 1 : Math.min(Number(digits), most);
}

function affixesInFull(settings: Settings, sign: Sign): Affixes {
  return { prefix: settings[`${sign}Prefix`].text, suffix: settings[`${sign}Suffix`].text };
}

/** For each sign, the longest compact affix that the text has; failing any, the affixes of a number in full. */
function matchAffixes(
  side: keyof Affixes,
  isPresent: (affix: string) => boolean,
  candidatesFor: (sign: Sign) => readonly Candidate[],
  inFull: Settings,
): Matches {
  const matches: Matches = {};
  for (const sign of SIGNS) {
    for (const candidate of candidatesFor(sign)) {
      const text = candidate.form[sign][side];
      const isLonger = text.length > (matches[sign]?.text.length ?? 0);
      if (isLonger && text !== affixesInFull(inFull, sign)[side] && isPresent(text))
        matches[sign] = { text, candidate };
    }
  }
  for (const sign of matches.positive || matches.negative ? [] : SIGNS) {
    const text = affixesInFull(inFull, sign)[side];
    if (isPresent(text)) matches[sign] = { text };
  }
  const [positive, negative] = SIGNS.map((sign) => matches[sign]?.text.length ?? -1);
  return {
    positive: positive < negative ? undefined : matches.positive,
    negative: negative < positive ? undefined : matches.negative,
  };
}

function scaledValue(numeral: Numeral, isNegative: boolean, exponent: number, settings: Settings): ParsedNumber {
  const count = numberValue(numeral, isNegative, settings);
  if (exponent === 0) return count;
  const unit = 10n ** BigInt(exponent);
  if (count.javaClass === 'BigDecimal') return count.multiply(new (bigDecimalOf(settings.jdk))(`${unit}`));
  const product = count.doubleValue() * Number(unit);
  if (count instanceof DoubleBox) {
    const truncated = long.fromDouble(product);
    return Object.is(Number(truncated), product) ? Long.valueOf(truncated) : new DoubleBox(product, settings.jdk);
  }
  const exact = count.longValue() * unit;
  return BigInt.asIntN(64, exact) === exact ? Long.valueOf(exact) : new DoubleBox(product, settings.jdk);
}

/** The end of a fraction that is ignored. Where the text ends at the number, JDK 17 and 21 throw. */
function pastFraction(text: string, at: number, { parseIntegerOnly, symbols, jdk }: Settings): number {
  if (!parseIntegerOnly || has.suffixAfterIgnoredFraction(jdk)) return at;
  if (charAt(text, at, jdk) !== symbols.decimalSeparator.charCodeAt(0)) return at;
  let end = at + 1;
  while (isDigit(text, end)) end++;
  return end;
}

/** Moves the position past the number. If there is none, it sets the error index and returns null. */
export function parseCompact(text: string, position: ParsePosition, format: CompactSettings): ParsedNumber | null {
  const { notation, settings, inFull } = format;
  const { nan, infinity } = settings.symbols;
  const start = position.getIndex();
  const failAt = (index: number): null => {
    position.setErrorIndex(index);
    return null;
  };
  if (hasAt(text, nan, start)) {
    position.setIndex(start + nan.length);
    return new DoubleBox(NaN, settings.jdk);
  }

  const count = firstCount(text, start, settings);
  const candidates = notation.magnitudes.flatMap((magnitude) => {
    const form = notation.formFor(magnitude, count);
    return form ? [{ form, exponent: magnitude.exponent }] : [];
  });
  const prefixes = matchAffixes(
    'prefix',
    (affix) => hasAt(text, affix, start),
    () => candidates,
    inFull,
  );
  const prefix = prefixes.positive ?? prefixes.negative ?? { text: '' };
  const numberAt = start + prefix.text.length;
  if (prefix.candidate?.form.showsNumber === false) {
    position.setIndex(numberAt);
    return Long.valueOf(10n ** BigInt(prefix.candidate.exponent));
  }

  const isInfinite = hasAt(text, infinity, numberAt);
  const numeral = isInfinite
    ? { digits: '', point: 0, end: numberAt + infinity.length }
    : new NumeralScanner(text, numberAt, settings, false).scan();
  if (numeral === undefined) return failAt(start);

  const end = pastFraction(text, numeral.end, settings);
  // A lenient format that finds no suffix stays past the numeral, and so `parse(text)` returns null.
  if (!settings.strict) position.setIndex(end);
  const suffixes = matchAffixes(
    'suffix',
    (affix) => hasAt(text, affix, end) && (!settings.strict || end + affix.length === text.length),
    (sign) =>
      candidates.filter(({ form }) => [form[sign].prefix, affixesInFull(inFull, sign).prefix].includes(prefix.text)),
    inFull,
  );
  const signs = suffixes.positive && suffixes.negative ? prefixes : suffixes;
  if (!signs.positive === !signs.negative) return failAt(end);
  const isNegative = signs.positive === undefined;
  const suffix = suffixes[isNegative ? 'negative' : 'positive'] as Match;
  position.setIndex(end + suffix.text.length);

  if (isInfinite) return new DoubleBox(isNegative ? -Infinity : Infinity, settings.jdk);
  return scaledValue(numeral, isNegative, suffix.candidate?.exponent || (prefix.candidate?.exponent ?? 0), settings);
}
