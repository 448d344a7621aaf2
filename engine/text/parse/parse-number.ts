import { DoubleBox } from '../../lang/boxes.js';
import type { ParsePosition } from './parse-position.js';
import type { Settings } from '../settings/settings.js';
import { numberValue, type ParsedNumber } from './number-value.js';
import { hasAt, type Numeral, NumeralScanner } from './numeral-scanner.js';

/** The lengths of the positive and the negative affix; -1 for one that does not match. */
type Matches = readonly [positive: number, negative: number];

/** Where both affixes match, the longer wins. */
function longest(positive: number, negative: number): Matches {
  return [positive < negative ? -1 : positive, negative < positive ? -1 : negative];
}

function matchPrefixes(text: string, at: number, { positivePrefix, negativePrefix }: Settings): Matches {
  const length = (prefix: string): number => (hasAt(text, prefix, at) ? prefix.length : -1);
  return longest(length(positivePrefix.text), length(negativePrefix.text));
}

function matchSuffixes(text: string, at: number, [positive, negative]: Matches, settings: Settings): Matches {
  const length = (suffix: string): number =>
    hasAt(text, suffix, at) && (!settings.strict || at + suffix.length === text.length) ? suffix.length : -1;
  return longest(
    positive < 0 ? -1 : length(settings.positiveSuffix.text),
    negative < 0 ? -1 : length(settings.negativeSuffix.text),
  );
}

/** Moves the position past the number. If there is none, it sets the error index and returns null. */
export function parseNumber(text: string, position: ParsePosition, settings: Settings): ParsedNumber | null {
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

  const prefixes = matchPrefixes(text, start, settings);
  const numberAt = start + Math.max(...prefixes);
  if (numberAt < start) return failAt(start);
  const isInfinite = hasAt(text, infinity, numberAt);
  const numeral: Numeral | undefined = isInfinite
    ? { digits: '', point: 0, end: numberAt + infinity.length }
    : new NumeralScanner(text, numberAt, settings).scan();
  if (numeral === undefined) return failAt(start);

  const [positive, negative] = matchSuffixes(text, numeral.end, prefixes, settings);
  if (positive === negative) return failAt(numeral.end);
  const end =
    (settings.parseIntegerOnly ? numeral.separatorAt : undefined) ?? numeral.end + Math.max(positive, negative);
  if (end === start) return failAt(numeral.end);
  position.setIndex(end);

  const isNegative = negative >= 0;
  if (isInfinite) return new DoubleBox(isNegative !== settings.multiplier < 0 ? -Infinity : Infinity, settings.jdk);
  return numberValue(numeral, isNegative, settings);
}
