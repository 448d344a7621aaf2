import * as has from '../../core/behaviours.js';
import type { Jdk } from '../../core/jdk.js';
import { DOUBLE_FRACTION_DIGITS, MAX_INT } from '../settings/limits.js';
import { expandAffixes, initialSettings, type Settings } from '../settings/settings.js';
import type { SymbolSet } from '../settings/symbol-set.js';
import { SubpatternReader } from './subpattern-reader.js';
import { STANDARD_SYNTAX, type Syntax } from '../settings/syntax.js';

type Templates = Pick<SubpatternReader, 'prefix' | 'suffix'>;

/** The places, counted in digits from the left, where the `0`s start and end. */
function requiredDigits({ leadingHashes, zeros, point }: SubpatternReader): [start: number, end: number] {
  if (zeros > 0 || leadingHashes === 0 || point === undefined) return [leadingHashes, leadingHashes + zeros];
  // With no 0 at all, the # next to the decimal separator stands for one.
  return point === 0 ? [0, 1] : [point - 1, point];
}

function applyNumber(settings: Settings, number: SubpatternReader): void {
  const { digits, lastGroup, point = digits } = number;
  const [start, end] = requiredDigits(number);
  if (point < start || point > end) number.refuse("Misplaced '#'");
  if (lastGroup === 0) number.refuse('Empty group');
  settings.minInteger = point - start;
  settings.maxInteger = settings.isScientific ? point : MAX_INT;
  settings.minFraction = end - point;
  settings.maxFraction = digits - point;
  settings.groupingUsed = lastGroup !== undefined;
  settings.groupingSize = lastGroup ?? 0;
  settings.multiplier = number.multiplier;
  settings.separatorAlwaysShown = number.point === 0 || number.point === digits;
}

/** The texts stay as they were until the whole pattern has been accepted. */
function setTemplates(settings: Settings, positive: Templates, negative: Templates): void {
  settings.positivePrefix = { template: positive.prefix, text: settings.positivePrefix.text };
  settings.positiveSuffix = { template: positive.suffix, text: settings.positiveSuffix.text };
  settings.negativePrefix = { template: negative.prefix, text: settings.negativePrefix.text };
  settings.negativeSuffix = { template: negative.suffix, text: settings.negativeSuffix.text };
}

function applyEmptyPattern(settings: Settings): void {
  settings.minInteger = settings.minFraction = 0;
  settings.maxInteger = MAX_INT;
  settings.maxFraction = has.boundedEmptyPattern(settings.jdk) ? DOUBLE_FRACTION_DIGITS : MAX_INT;
  setTemplates(settings, { prefix: '', suffix: '' }, { prefix: "'-", suffix: '' });
}

function applySubpatterns(settings: Settings, pattern: string, syntax: Syntax): void {
  const positive = new SubpatternReader(pattern, 0, syntax, settings).read('positive');
  applyNumber(settings, positive);
  setTemplates(settings, positive, positive);
  // Where there is no separator, Java reads the same text again as the negative subpattern.
  const start = positive.next ?? 0;
  const negative =
    start < pattern.length ? new SubpatternReader(pattern, start, syntax, settings).read('negative') : positive;
  const isDistinct = negative.prefix !== positive.prefix || negative.suffix !== positive.suffix;
  setTemplates(settings, positive, isDistinct ? negative : { prefix: `'-${positive.prefix}`, suffix: positive.suffix });
}

/** As in Java, a pattern that is refused leaves behind whatever had been applied of it. */
export function applyPattern(settings: Settings, pattern: string, syntax: Syntax): void {
  settings.isCurrency = settings.isScientific = settings.separatorAlwaysShown = false;
  if (pattern === '') applyEmptyPattern(settings);
  else applySubpatterns(settings, pattern, syntax);
  expandAffixes(settings);
}

/** Programs often make a format anew for each number. */
let latest: { readonly pattern: string; readonly settings: Readonly<Settings> } | undefined;

export function settingsFor(pattern: string, symbols: SymbolSet, jdk: Jdk): Settings {
  if (latest?.pattern !== pattern || latest.settings.symbols !== symbols || latest.settings.jdk !== jdk) {
    const settings = initialSettings(symbols, jdk);
    applyPattern(settings, pattern, STANDARD_SYNTAX);
    latest = { pattern, settings };
  }
  return { ...latest.settings };
}
