import type { Call, Recipe, Value } from '../../../../engine/catalogue/types.js';
import { isMutable } from '../../../../engine/catalogue/index.js';
import * as has from '../../../../engine/core/behaviours.js';
import type { Settings } from '../../../../engine/text/settings/settings.js';
import type { RandomSource } from '../../random/random-source.js';
import { EFFORT, type CaseSource, type Sources } from '../../random/source.js';
import { formatCompact, parseCompact } from './compact.js';
import { drawCurrency, drawLocale, drawNearCurrencyCode, languageTag, localeFields } from './locales.js';
import { type Aim, drawDoubleFor, drawLongFor, drawObjectFor } from './numbers.js';
import { drawPattern } from './patterns.js';
import { preview } from './preview.js';
import {
  drawCompactFormat,
  drawDecimalFormat,
  drawFreshFormat,
  drawNumberFormat,
  drawParsePosition,
  drawSetter,
  drawSetting,
  drawSymbols,
  drawTextPosition,
} from './recipes.js';
import { reusing } from './reuse.js';
import { simplerFormatCases } from './simpler.js';
import { isShortNumber, isShortPattern } from './sizes.js';
import { drawTextFor } from './texts.js';

const NO_AIM: Aim = { isScientific: false, maxInteger: 1, maxFraction: 2, multiplier: 1 };
const NUMBER_SOURCES: Record<string, (random: RandomSource, aim: Aim) => Value> = {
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
  effort: EFFORT.formatter,
  ...shrinking,
  draw(random, { params: [owner, type] }) {
    const format = recentFormat(random, owner);
    return [format, NUMBER_SOURCES[type](random, preview(format, random.jdk) ?? NO_AIM)];
  },
  admits: isShortNumber,
};

function drawParser(random: RandomSource, owner: string): Recipe {
  const calls = [...drawFreshFormat(random, owner).calls];
  const turnOn = (setter: string): Call => ({ op: `${owner}.${setter}(boolean)`, args: [true] });
  if (owner === 'DecimalFormat' && random.chance(0.25)) calls.push(turnOn('setParseBigDecimal'));
  if (random.chance(0.1)) calls.push(turnOn('setParseIntegerOnly'));
  if (has.strictParsing(random.jdk) && random.chance(0.25)) calls.push(turnOn('setStrict'));
  return { calls };
}

const parseNumber: CaseSource = {
  effort: EFFORT.formatter,
  ...shrinking,
  draw(random, { params: [owner, , position] }) {
    const format = recentParser(random, owner);
    const settings = preview(format, random.jdk);
    const text = settings && random.chance(0.95) ? drawTextFor(random, settings) : (random.value('String') as string);
    return position === undefined ? [format, text] : [format, ...drawTextPosition(random, text)];
  },
};

function localizePattern(pattern: string, { symbols }: Settings): string {
  const { zeroDigit, digit, groupingSeparator, decimalSeparator, patternSeparator, exponentSeparator } = symbols;
  const local = [zeroDigit, digit, groupingSeparator, decimalSeparator, patternSeparator, exponentSeparator];
  local.push(symbols.minusSign, symbols.percent, symbols.perMill);
  return pattern.replace(/[0#,.;E\-%‰]/g, (char) => local['0#,.;E-%‰'.indexOf(char)]);
}

const localizedPattern: CaseSource = {
  draw(random) {
    const format = {
      calls: [{ op: 'new DecimalFormat(String,DecimalFormatSymbols)', args: ['0', drawSymbols(random)] }],
    };
    const settings = preview(format, random.jdk);
    const pattern = drawPattern(random, 0.3);
    return [format, settings && random.chance(0.9) ? localizePattern(pattern, settings) : pattern];
  },
  // With an empty exponent separator, Java's applyLocalizedPattern never returns.
  admits: ([format]) => preview(format as Recipe)?.symbols.exponentSeparator !== '',
};

const setterOrGetter: CaseSource = {
  effort: EFFORT.accessor,
  draw(random, operation) {
    const receiver = random.value(operation.owner);
    return operation.params.length === 1 ? [receiver] : [receiver, drawSetting(random, operation)];
  },
};

const equalOrNearly: CaseSource = {
  draw(random, operation) {
    const type = operation.owner;
    const [receiver, other] = operation.params.map((type) => random.value(type));
    if (random.chance(0.1)) return [receiver, other];
    if (random.chance(0.3)) return [receiver, { type, value: receiver }];
    if (!isMutable(type) || type === 'ParsePosition') return [receiver, { type, value: random.value(type) }];
    return [receiver, { type, value: { calls: [...(receiver as Recipe).calls, drawSetter(random, type)] } }];
  },
};

export const textSources: Sources = {
  values: {
    Locale: drawLocale,
    Currency: drawCurrency,
    DecimalFormatSymbols: drawSymbols,
    DecimalFormat: (random) => drawDecimalFormat(random),
    NumberFormat: drawNumberFormat,
    CompactNumberFormat: drawCompactFormat,
    ParsePosition: drawParsePosition,
  },
  cases: {
    'locale-fields': localeFields,
    'language-tag': languageTag,
    'currency-code': { draw: (random) => [drawNearCurrencyCode(random)] },
    'number-pattern': {
      draw: (random, { params }) => [drawPattern(random, 0.5), ...params.slice(1).map(() => drawSymbols(random))],
    },
    'localized-pattern': localizedPattern,
    'short-pattern': {
      ...shrinking,
      draw: (random) => [drawFreshFormat(random, 'DecimalFormat')],
      admits: isShortPattern,
    },
    'format-number': formatNumber,
    'parse-number': parseNumber,
    'format-compact': formatCompact,
    'parse-compact': parseCompact,
    'setter-or-getter': setterOrGetter,
    'equal-or-nearly': equalOrNearly,
  },
};
