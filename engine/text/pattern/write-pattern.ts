import { groupDigits } from '../format/digit-text.js';
import { checkDigitCount } from '../settings/limits.js';
import { decimalSeparatorOf, groupingSeparatorOf, type Settings } from '../settings/settings.js';
import { type Affix, PLACEHOLDER, signText } from '../settings/affix.js';
import { STANDARD_SYNTAX, type Syntax } from '../settings/syntax.js';

/** Java leaves an `E` unquoted, even where it would then be read as an exponent. */
function quoted(text: string, syntax: Syntax): string {
  const { zeroDigit, digit, groupingSeparator, decimalSeparator, patternSeparator } = syntax;
  const signs = [syntax.minusText, syntax.percentText, syntax.perMillText, '¤'];
  const special = [zeroDigit, digit, groupingSeparator, decimalSeparator, patternSeparator, ...signs];
  const escaped = text.replaceAll("'", "''");
  return special.some((symbol) => text.includes(symbol)) ? `'${escaped}'` : escaped;
}

function writeAffix({ template, text }: Affix, syntax: Syntax): string {
  if (template === null) return quoted(text, syntax);
  const write = (part: string, index: number): string =>
    index % 2 === 0 ? quoted(part, syntax) : part === "'" ? "''" : signText(part, syntax);
  return template.split(PLACEHOLDER).map(write).join('');
}

function writeNumber(settings: Settings, syntax: Syntax): string {
  const { minInteger, minFraction, maxFraction, groupingSize, isScientific } = settings;
  const { digit, zeroDigit } = syntax;
  const integerDigits = isScientific ? settings.maxInteger : (Math.max(groupingSize, minInteger) + 1) | 0;
  checkDigitCount(Math.max(integerDigits, 0) + maxFraction);
  const integer = integerDigits < 0 ? '' : zeroDigit.repeat(minInteger).padStart(integerDigits, digit);
  return [
    groupDigits(integer, settings.groupingUsed ? groupingSize : 0, syntax.groupingSeparator),
    maxFraction > 0 || settings.separatorAlwaysShown ? syntax.decimalSeparator : '',
    zeroDigit.repeat(minFraction).padEnd(maxFraction, digit),
    isScientific ? syntax.exponentSeparator + zeroDigit.repeat(Math.max(settings.minExponentDigits, 0)) : '',
  ].join('');
}

/** Whether the negative affixes are the positive ones after a minus sign, and so go without saying. */
function hasImplicitNegative(settings: Settings): boolean {
  const follows = (negative: Affix, positive: Affix, template: string, text: string): boolean =>
    (positive.template !== null && negative.template === template + positive.template) ||
    (negative.template === positive.template && negative.text === text + positive.text);
  return (
    follows(settings.negativePrefix, settings.positivePrefix, "'-", settings.symbols.minusText) &&
    follows(settings.negativeSuffix, settings.positiveSuffix, '', '')
  );
}

export function writePattern(settings: Settings, isLocalized: boolean): string {
  const syntax = isLocalized ? settings.symbols : STANDARD_SYNTAX;
  const separators = {
    decimalSeparator: decimalSeparatorOf(settings),
    groupingSeparator: groupingSeparatorOf(settings),
  };
  const number = writeNumber(settings, isLocalized ? { ...syntax, ...separators } : syntax);
  const around = (prefix: Affix, suffix: Affix): string =>
    writeAffix(prefix, syntax) + number + writeAffix(suffix, syntax);
  const positive = around(settings.positivePrefix, settings.positiveSuffix);
  if (hasImplicitNegative(settings)) return positive;
  return positive + syntax.patternSeparator + around(settings.negativePrefix, settings.negativeSuffix);
}
