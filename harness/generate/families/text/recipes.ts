// Formats and symbols: how each was made, and what has been set on it since.
import { findOperation } from '../../../../engine/catalogue/index.js';
import type { Operation } from '../../../../engine/catalogue/operation.js';
import type { Call, Recipe, Value } from '../../../../engine/catalogue/types.js';
import * as has from '../../../../engine/core/behaviours.js';
import type { RandomSource } from '../../random/random-source.js';
import { drawInt } from '../../primitives/primitives.js';
import { drawNearCurrencyCode, recentLocale } from './locales.js';
import { drawPattern } from './patterns.js';
import { reusing } from './reuse.js';

const SHARED_SETTERS = [
  ...['Minimum', 'Maximum'].flatMap((end) => [`set${end}IntegerDigits(int)`, `set${end}FractionDigits(int)`]),
  'setMaximumFractionDigits(int)',
  'setGroupingUsed(boolean)',
  'setParseIntegerOnly(boolean)',
  'setRoundingMode(RoundingMode)',
  'setCurrency(Currency)',
];

const SETTERS: Record<string, string[]> = {
  NumberFormat: SHARED_SETTERS,
  CompactNumberFormat: [
    ...SHARED_SETTERS.filter((setter) => !setter.includes('Currency')),
    'setMaximumFractionDigits(int)',
    'setGroupingSize(int)',
    'setParseBigDecimal(boolean)',
  ],
  DecimalFormat: [
    ...SHARED_SETTERS,
    ...['Positive', 'Negative'].flatMap((sign) => [`set${sign}Prefix(String)`, `set${sign}Suffix(String)`]),
    'setMultiplier(int)',
    'setMultiplier(int)',
    'setGroupingSize(int)',
    'setDecimalSeparatorAlwaysShown(boolean)',
    'setParseBigDecimal(boolean)',
    'setDecimalFormatSymbols(DecimalFormatSymbols)',
    'applyPattern(String)',
  ],
  DecimalFormatSymbols: [
    ...['', 'Monetary'].flatMap((kind) => [`set${kind}GroupingSeparator(char)`, `set${kind}DecimalSeparator(char)`]),
    ...['ZeroDigit', 'Digit', 'PatternSeparator', 'MinusSign', 'Percent', 'PerMill'].map((name) => `set${name}(char)`),
    ...['ExponentSeparator', 'Infinity', 'NaN', 'CurrencySymbol', 'InternationalCurrencySymbol'].map(
      (name) => `set${name}(String)`,
    ),
    'setCurrency(Currency)',
  ],
};

const STYLES = ['', 'Number', 'Integer', 'Percent', 'Currency', 'Currency'];
const CHARS = [...",.,.' _-+%#;0aE\u00a0\u2212\u0660\u0966\uff10\ufffa"].map((char) => char.charCodeAt(0));
const WORDS = ['', '', '-', '+', '$', '(', ')', ' ', '%', "'", 'E', 'e', '0', '1', '.', ',', '¤', 'x10^', 'n/a', 'NaN'];
const MULTIPLIERS = [0, -1, 1, 2, 3, 7, 10, 100, -100, 1000, 1024, 1_000_000];
const DIGIT_COUNTS = [-1, 9, 10, 15, 16, 17, 19, 20, 127, 128, 308, 309, 310, 325, 339, 340, 341, 0x7fffffff];

const NEAR_VALID_SHARE = 0.06;
const recentPattern = reusing(16, drawPattern);
const recentNewPattern = reusing(3, drawPattern);

/** An argument that suits a setter. */
export function drawSetting(random: RandomSource, { name, params: [, type] }: Operation): Value {
  if (name === 'applyPattern') return recentNewPattern(random, 0.3);
  if (name === 'setInternationalCurrencySymbol') return drawNearCurrencyCode(random);
  if (type === 'String') return random.pick(WORDS);
  if (type === 'char' && random.chance(0.95)) return random.pick(CHARS);
  if (type !== 'int') return random.value(type);
  if (random.chance(0.05)) return drawInt(random);
  if (name === 'setMultiplier') return random.pick(MULTIPLIERS);
  return random.chance(0.8) ? random.below(7) : random.pick(DIGIT_COUNTS);
}

function setterCall(random: RandomSource, op: string): Call {
  return { op, args: [drawSetting(random, findOperation(op) as Operation)] };
}

export function drawSetter(random: RandomSource, owner: string): Call {
  const isStrict = owner !== 'DecimalFormatSymbols' && has.strictParsing(random.jdk) && random.chance(0.05);
  return setterCall(random, `${owner}.${isStrict ? 'setStrict(boolean)' : random.pick(SETTERS[owner])}`);
}

function drawSetters(random: RandomSource, owner: string): Call[] {
  return Array.from({ length: random.between(1, 4) }, () => drawSetter(random, owner));
}

export function drawSymbols(random: RandomSource): Recipe {
  const creation = { op: 'new DecimalFormatSymbols(Locale)', args: [recentLocale(random)] };
  return { calls: [creation, ...(random.chance(0.5) ? [] : drawSetters(random, 'DecimalFormatSymbols'))] };
}

/** Over half are the bare creation, so that a port with no setters is still tested well. */
function withHistory(random: RandomSource, owner: string, creation: Call): Recipe {
  if (random.chance(0.55)) return { calls: [creation] };
  const rounding = random.chance(0.6) ? [setterCall(random, `${owner}.setRoundingMode(RoundingMode)`)] : [];
  const others = rounding.length > 0 && random.chance(0.6) ? [] : drawSetters(random, owner);
  return { calls: [creation, ...others, ...rounding] };
}

export function drawDecimalFormat(random: RandomSource, pattern = recentPattern(random, NEAR_VALID_SHARE)): Recipe {
  const creation = random.chance(0.82)
    ? { op: 'new DecimalFormat(String)', args: [pattern] }
    : { op: 'new DecimalFormat(String,DecimalFormatSymbols)', args: [pattern, drawSymbols(random)] };
  return withHistory(random, 'DecimalFormat', creation);
}

export function drawNumberFormat(random: RandomSource): Recipe {
  const creation = { op: `NumberFormat.get${random.pick(STYLES)}Instance(Locale)`, args: [recentLocale(random)] };
  return withHistory(random, 'NumberFormat', creation);
}

export function drawCompactFormat(random: RandomSource): Recipe {
  const op = `CompactNumberFormat.${random.pick(['short', 'long'])}Instance(Locale)`;
  return withHistory(random, 'CompactNumberFormat', { op, args: [recentLocale(random)] });
}

/** For operations in which the pattern matters most: no two formats in a row share one. */
export function drawFreshFormat(random: RandomSource, owner: string): Recipe {
  return owner === 'NumberFormat'
    ? drawNumberFormat(random)
    : drawDecimalFormat(random, drawPattern(random, NEAR_VALID_SHARE));
}

function positionAt(index: number, errorIndex?: number): Recipe {
  const history = errorIndex === undefined ? [] : [{ op: 'ParsePosition.setErrorIndex(int)', args: [errorIndex] }];
  return { calls: [{ op: 'new ParsePosition(int)', args: [index] }, ...history] };
}

/** The text inside a longer one, and a position that mostly points at it. */
export function drawTextPosition(random: RandomSource, text: string): [string, Recipe] {
  const before = random.pick(['', '', 'x', '12 ', '-']);
  const index = random.chance(0.9) ? before.length : random.between(-1, text.length + 4);
  return [before + text, positionAt(index, random.chance(0.1) ? random.below(5) : undefined)];
}

export function drawParsePosition(random: RandomSource): Recipe {
  const index = (): number => (random.chance(0.7) ? random.between(-1, 3) : drawInt(random));
  return positionAt(index(), random.chance(0.5) ? index() : undefined);
}
