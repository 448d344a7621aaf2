// Formats and symbols: how each was made, and what has been set on it since.
import { findOperation } from '../../../../engine/catalogue/index.js';
import type { Operation } from '../../../../engine/catalogue/operation.js';
import type { Call, Recipe, Value } from '../../../../engine/catalogue/types.js';
import type { Dice } from '../../dice.js';
import { drawInt } from '../../primitives.js';
import { drawValue } from '../../values.js';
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
export function drawSetting(dice: Dice, { name, params: [, type] }: Operation): Value {
  if (name === 'applyPattern') return recentNewPattern(dice, 0.3);
  if (name === 'setInternationalCurrencySymbol') return drawNearCurrencyCode(dice);
  if (type === 'String') return dice.pick(WORDS);
  if (type === 'char' && dice.chance(0.95)) return dice.pick(CHARS);
  if (type !== 'int') return drawValue(type, dice);
  if (dice.chance(0.05)) return drawInt(dice);
  if (name === 'setMultiplier') return dice.pick(MULTIPLIERS);
  return dice.chance(0.8) ? dice.below(7) : dice.pick(DIGIT_COUNTS);
}

function setterCall(dice: Dice, op: string): Call {
  return { op, args: [drawSetting(dice, findOperation(op) as Operation)] };
}

export function drawSetter(dice: Dice, owner: string): Call {
  const isStrict = owner !== 'DecimalFormatSymbols' && dice.jdk >= 25 && dice.chance(0.05);
  return setterCall(dice, `${owner}.${isStrict ? 'setStrict(boolean)' : dice.pick(SETTERS[owner])}`);
}

function drawSetters(dice: Dice, owner: string): Call[] {
  return Array.from({ length: dice.between(1, 4) }, () => drawSetter(dice, owner));
}

export function drawSymbols(dice: Dice): Recipe {
  const creation = { op: 'new DecimalFormatSymbols(Locale)', args: [recentLocale(dice)] };
  return { calls: [creation, ...(dice.chance(0.5) ? [] : drawSetters(dice, 'DecimalFormatSymbols'))] };
}

/** Over half are the bare creation, so that a port with no setters is still tested well. */
function withHistory(dice: Dice, owner: string, creation: Call): Recipe {
  if (dice.chance(0.55)) return { calls: [creation] };
  const rounding = dice.chance(0.6) ? [setterCall(dice, `${owner}.setRoundingMode(RoundingMode)`)] : [];
  const others = rounding.length > 0 && dice.chance(0.6) ? [] : drawSetters(dice, owner);
  return { calls: [creation, ...others, ...rounding] };
}

export function drawDecimalFormat(dice: Dice, pattern = recentPattern(dice, NEAR_VALID_SHARE)): Recipe {
  const creation = dice.chance(0.82)
    ? { op: 'new DecimalFormat(String)', args: [pattern] }
    : { op: 'new DecimalFormat(String,DecimalFormatSymbols)', args: [pattern, drawSymbols(dice)] };
  return withHistory(dice, 'DecimalFormat', creation);
}

export function drawNumberFormat(dice: Dice): Recipe {
  const creation = { op: `NumberFormat.get${dice.pick(STYLES)}Instance(Locale)`, args: [recentLocale(dice)] };
  return withHistory(dice, 'NumberFormat', creation);
}

/** For operations in which the pattern matters most: no two formats in a row share one. */
export function drawFreshFormat(dice: Dice, owner: string): Recipe {
  return owner === 'NumberFormat'
    ? drawNumberFormat(dice)
    : drawDecimalFormat(dice, drawPattern(dice, NEAR_VALID_SHARE));
}

export function positionAt(index: number, errorIndex?: number): Recipe {
  const history = errorIndex === undefined ? [] : [{ op: 'ParsePosition.setErrorIndex(int)', args: [errorIndex] }];
  return { calls: [{ op: 'new ParsePosition(int)', args: [index] }, ...history] };
}

export function drawParsePosition(dice: Dice): Recipe {
  const index = (): number => (dice.chance(0.7) ? dice.between(-1, 3) : drawInt(dice));
  return positionAt(index(), dice.chance(0.5) ? index() : undefined);
}
