// Numbers at the ties and carries of a compact format's magnitudes, and text that it nearly reads.
import type { Call, Recipe, Tagged, Value } from '../../../../engine/catalogue/types.js';
import { findOperation } from '../../../../engine/catalogue/index.js';
import * as has from '../../../../engine/core/behaviours.js';
import type { Operation } from '../../../../engine/catalogue/operation.js';
import { Locale } from '../../../../engine/compact-locales.js';
import { JavaCompactNumberFormat } from '../../../../engine/text/compact-number-format.js';
import type { CompactSettings } from '../../../../engine/text/compact/compact-settings.js';
import { LocaleDataError } from '../../../../engine/text/locale/locale-data.js';
import { fixedAffix } from '../../../../engine/text/settings/affix.js';
import type { RandomSource } from '../../random/random-source.js';
import { EFFORT, type CaseSource } from '../../random/source.js';
import { type Aim, drawDecimalFor, drawDoubleFor, drawLongFor, drawObjectFor } from './numbers.js';
import { drawCompactFormat, drawTextPosition } from './recipes.js';
import { reusing } from './reuse.js';
import { drawTextFor } from './texts.js';

const OWNER = 'CompactNumberFormat';
/** Plural rules turn on these. */
const COUNTS = [
  0, 1, 1, 1, 2, 3, 4, 5, 7, 9, 10, 11, 12, 14, 19, 20, 21, 22, 71, 99, 100, 101, 111, 999, 999, 1000, 9999, 1e6,
];
/** Java writes out a BigDecimal's integer part, however long. */
const LARGEST_SCALE = 1000;

const recentFormat = reusing(10, drawCompactFormat);

/** A count of some unit, at or near a rounding boundary. */
function drawNumeral(random: RandomSource): { unscaled: bigint; scale: number } {
  const count = random.chance(0.7) ? random.pick(COUNTS) : random.below(1200);
  const fraction = random.pick([
    '',
    '',
    '5',
    '05',
    '45',
    '95',
    '995',
    '4999',
    '5001',
    '9'.repeat(random.below(20)),
    `${random.below(1e6)}`,
  ]);
  const exponent = random.chance(0.7) ? 3 * random.below(6) : random.below(24);
  const unscaled = BigInt(`${count}${fraction}`);
  return { unscaled: random.chance(0.25) ? -unscaled : unscaled, scale: fraction.length - exponent };
}

function drawNumber(random: RandomSource, type: string): Value {
  const aim: Aim = { isScientific: false, maxInteger: 1, maxFraction: random.below(3), multiplier: 1 };
  const { unscaled, scale } = random.chance(0.9) ? drawNumeral(random) : drawDecimalFor(random, aim);
  if (random.chance(0.15) || Math.abs(scale) > LARGEST_SCALE) {
    return (type === 'double' ? drawDoubleFor : type === 'long' ? drawLongFor : drawObjectFor)(random, aim);
  }
  const whole = scale > 0 ? unscaled / 10n ** BigInt(scale) : unscaled * 10n ** BigInt(-scale);
  if (type === 'double') return Number(`${unscaled}e${-scale}`);
  if (type === 'long') return BigInt.asIntN(64, whole);
  return random.chance(0.7) ? { type: 'BigDecimal', value: { unscaled, scale } } : { type: 'BigInteger', value: whole };
}

export const formatCompact: CaseSource = {
  effort: EFFORT.formatter,
  draw: (random, { params }) => [recentFormat(random), drawNumber(random, params[1])],
  admits: ([, number]) =>
    Math.abs(((number as Tagged | null)?.value as { scale?: number })?.scale ?? 0) <= LARGEST_SCALE,
};

/** The engine's idea of the format steers the text only. */
function stateOf({ calls: [{ op, args }] }: Recipe, random: RandomSource): CompactSettings {
  const create = (findOperation(op) as Operation).engine(random.jdk) as (locale: Locale) => JavaCompactNumberFormat;
  try {
    return JavaCompactNumberFormat.stateOf(create(Locale.forLanguageTag(args[0] as string)));
  } catch (error) {
    if (!(error instanceof LocaleDataError)) throw error;
    return JavaCompactNumberFormat.stateOf(create(Locale.US));
  }
}

function drawParser(random: RandomSource): { format: Recipe; state: CompactSettings } {
  const turnOn = (share: number, name: string): Call[] =>
    random.chance(share) ? [{ op: `${OWNER}.set${name}(boolean)`, args: [true] }] : [];
  const calls = [
    ...drawCompactFormat(random).calls,
    ...turnOn(0.2, 'ParseBigDecimal'),
    ...turnOn(0.15, 'ParseIntegerOnly'),
    ...turnOn(0.2, 'GroupingUsed'),
    ...turnOn(has.strictParsing(random.jdk) ? 0.25 : 0, 'Strict'),
  ];
  return { format: { calls }, state: stateOf({ calls }, random) };
}

const recentParser = reusing(10, drawParser);

export const parseCompact: CaseSource = {
  effort: EFFORT.formatter,
  draw(random, { params }) {
    const { format, state } = recentParser(random);
    const forms = [...random.pick(state.notation.magnitudes).forms.values()];
    const form = forms.length > 0 ? random.pick(forms) : undefined;
    const affixes = form && {
      positivePrefix: fixedAffix(form.positive.prefix),
      positiveSuffix: fixedAffix(form.positive.suffix),
      negativePrefix: fixedAffix(form.negative.prefix),
      negativeSuffix: fixedAffix(form.negative.suffix),
    };
    const text = drawTextFor(random, { ...state.inFull, ...affixes });
    return params.length === 2 ? [format, text] : [format, ...drawTextPosition(random, text)];
  },
};
