import type { Call, Recipe, Value } from '../../../../engine/catalogue/types.js';
import { isMutable } from '../../../../engine/catalogue/index.js';
import type { Settings } from '../../../../engine/text/settings.js';
import type { Dice } from '../../dice.js';
import type { CaseSource, Sources } from '../../source.js';
import { drawArguments, drawValue } from '../../values.js';
import { drawCurrency, drawLocale, drawNearCurrencyCode, languageTag, localeFields } from './locales.js';
import { type Aim, drawDoubleFor, drawLongFor, drawObjectFor } from './numbers.js';
import { drawPattern } from './patterns.js';
import { preview } from './preview.js';
import {
  drawDecimalFormat,
  drawFreshFormat,
  drawNumberFormat,
  drawParsePosition,
  drawSetter,
  drawSetting,
  drawSymbols,
  positionAt,
} from './recipes.js';
import { reusing } from './reuse.js';
import { simplerFormatCases } from './simpler.js';
import { isShortNumber, isShortPattern } from './sizes.js';
import { drawTextFor } from './texts.js';

const NO_AIM: Aim = { isScientific: false, maxInteger: 1, maxFraction: 2, multiplier: 1 };
const NUMBER_SOURCES: Record<string, (dice: Dice, aim: Aim) => Value> = {
  double: drawDoubleFor,
  long: drawLongFor,
  Object: drawObjectFor,
};

const USES_OF_A_FORMAT = 10;
const isAccepted = (format: Recipe): boolean => preview(format) !== undefined;
const recentFormat = reusing(USES_OF_A_FORMAT, drawFreshFormat, isAccepted);
const recentParser = reusing(USES_OF_A_FORMAT, drawParser, isAccepted);

const shrinking = { simpler: simplerFormatCases, shrinksAlone: true };

const formatNumber: CaseSource = {
  ...shrinking,
  draw(dice, { params: [owner, type] }) {
    const format = recentFormat(dice, owner);
    return [format, NUMBER_SOURCES[type](dice, preview(format, dice.jdk) ?? NO_AIM)];
  },
  admits: isShortNumber,
};

function drawParser(dice: Dice, owner: string): Recipe {
  const calls = [...drawFreshFormat(dice, owner).calls];
  const turnOn = (setter: string): Call => ({ op: `${owner}.${setter}(boolean)`, args: [true] });
  if (owner === 'DecimalFormat' && dice.chance(0.25)) calls.push(turnOn('setParseBigDecimal'));
  if (dice.chance(0.1)) calls.push(turnOn('setParseIntegerOnly'));
  if (dice.jdk >= 25 && dice.chance(0.25)) calls.push(turnOn('setStrict'));
  return { calls };
}

const parseNumber: CaseSource = {
  ...shrinking,
  draw(dice, { params: [owner, , position] }) {
    const format = recentParser(dice, owner);
    const settings = preview(format, dice.jdk);
    const text = settings && dice.chance(0.95) ? drawTextFor(dice, settings) : (drawValue('String', dice) as string);
    if (position === undefined) return [format, text];
    const before = dice.pick(['', '', 'x', '12 ', '-']);
    const index = dice.chance(0.9) ? before.length : dice.between(-1, text.length + 4);
    return [format, before + text, positionAt(index, dice.chance(0.1) ? dice.below(5) : undefined)];
  },
};

function localizePattern(pattern: string, { symbols }: Settings): string {
  const { zeroDigit, digit, groupingSeparator, decimalSeparator, patternSeparator, exponentSeparator } = symbols;
  const local = [zeroDigit, digit, groupingSeparator, decimalSeparator, patternSeparator, exponentSeparator];
  local.push(symbols.minusSign, symbols.percent, symbols.perMill);
  return pattern.replace(/[0#,.;E\-%‰]/g, (char) => local['0#,.;E-%‰'.indexOf(char)]);
}

const localizedPattern: CaseSource = {
  draw(dice) {
    const format = {
      calls: [{ op: 'new DecimalFormat(String,DecimalFormatSymbols)', args: ['0', drawSymbols(dice)] }],
    };
    const settings = preview(format, dice.jdk);
    const pattern = drawPattern(dice, 0.3);
    return [format, settings && dice.chance(0.9) ? localizePattern(pattern, settings) : pattern];
  },
  // With an empty exponent separator, Java's applyLocalizedPattern never returns.
  admits: ([format]) => preview(format as Recipe)?.symbols.exponentSeparator !== '',
};

const setterOrGetter: CaseSource = {
  draw(dice, operation) {
    const receiver = drawValue(operation.owner, dice);
    return operation.params.length === 1 ? [receiver] : [receiver, drawSetting(dice, operation)];
  },
};

const equalOrNearly: CaseSource = {
  draw(dice, operation) {
    const type = operation.owner;
    const [receiver, other] = drawArguments(operation, dice);
    if (dice.chance(0.1)) return [receiver, other];
    if (dice.chance(0.3)) return [receiver, { type, value: receiver }];
    if (!isMutable(type) || type === 'ParsePosition') return [receiver, { type, value: drawValue(type, dice) }];
    return [receiver, { type, value: { calls: [...(receiver as Recipe).calls, drawSetter(dice, type)] } }];
  },
};

export const textSources: Sources = {
  values: {
    Locale: drawLocale,
    Currency: drawCurrency,
    DecimalFormatSymbols: drawSymbols,
    DecimalFormat: (dice) => drawDecimalFormat(dice),
    NumberFormat: drawNumberFormat,
    ParsePosition: drawParsePosition,
  },
  cases: {
    'locale-fields': localeFields,
    'language-tag': languageTag,
    'currency-code': { draw: (dice) => [drawNearCurrencyCode(dice)] },
    'number-pattern': {
      draw: (dice, { params }) => [drawPattern(dice, 0.5), ...params.slice(1).map(() => drawSymbols(dice))],
    },
    'localized-pattern': localizedPattern,
    'short-pattern': { ...shrinking, draw: (dice) => [drawFreshFormat(dice, 'DecimalFormat')], admits: isShortPattern },
    'format-number': formatNumber,
    'parse-number': parseNumber,
    'setter-or-getter': setterOrGetter,
    'equal-or-nearly': equalOrNearly,
  },
};
