// Text for the constructors: valid in every spelling that Java allows, and nearly valid.
import { MAX_SCALE, MIN_SCALE } from '../../../../engine/big/decimal/decimal.js';
import { abs } from '../../../../engine/big/integer/binary.js';
import type { Value } from '../../../../engine/catalogue/types.js';
import type { Dice } from '../../dice.js';
import { drawInt } from '../../primitives.js';
import type { CaseSource } from '../../source.js';
import { damage, drawNearNumeral, inOtherScript } from '../lang/near-misses.js';
import { drawRadix, drawWholeNumeral } from '../lang/whole-numerals.js';
import { contextOf, drawContext, drawMode, drawPrecision, drawScale, drawTie } from './decimals.js';
import { amid } from './integer-cases.js';
import { drawInteger, drawUnscaled } from './integers.js';

/** Exponents at the ends of int, and ones that wrap to something harmless. */
const FAR_EXPONENTS = [MAX_SCALE, MAX_SCALE, MIN_SCALE, MIN_SCALE, 0x100000000, -0x100000000, 1e10, -1e10, 999_999_999];
const NEIGHBOURING_CHARS = [...'01-+.e '].map((char) => char.charCodeAt(0));

function drawSign(dice: Dice): string {
  return dice.pick(['', '', '', '-', '-', '+']);
}

function drawPadding(dice: Dice): string {
  return dice.chance(0.85) ? '' : '0'.repeat(dice.pick([1, 1, 2, 9, 18, 130]));
}

function spoiled(text: string, dice: Dice): string {
  const written = dice.chance(0.05) ? inOtherScript(text, dice) : text;
  return dice.chance(0.1) ? damage(written, dice) : written;
}

function drawExponent(dice: Dice, fractionDigits: number): string {
  if (dice.chance(0.5)) return '';
  const far = dice.pick(FAR_EXPONENTS) + dice.pick([0, fractionDigits, dice.between(-25, 25)]) + dice.between(-2, 2);
  const exponent = dice.chance(0.2) ? far : -drawScale(dice);
  return `${dice.pick('eE')}${exponent < 0 ? '-' : dice.pick(['', '+'])}${drawPadding(dice)}${Math.abs(exponent)}`;
}

function spell(dice: Dice, unscaled: bigint): string {
  const digits = drawPadding(dice) + abs(unscaled);
  const point = dice.chance(0.3) ? -1 : dice.below(digits.length + 1);
  const mantissa = point < 0 ? digits : `${digits.slice(0, point)}.${digits.slice(point)}`;
  return spoiled(drawSign(dice) + mantissa + drawExponent(dice, point < 0 ? 0 : digits.length - point), dice);
}

export const decimalNumeral: CaseSource = {
  draw(dice, { params }) {
    const isRounded = params.includes('MathContext');
    const tie = isRounded && dice.chance(0.6) ? drawTie(dice) : undefined;
    const text = dice.chance(0.04) ? drawNearNumeral(dice) : spell(dice, tie?.unscaled ?? drawUnscaled(dice));
    const context = isRounded ? [tie ? contextOf(dice, tie.kept) : drawContext(dice)] : [];
    if (params[0] === 'String') return [text, ...context];
    const chars = Array.from({ length: text.length }, (_, index) => text.charCodeAt(index));
    return [...(params[1] === 'int' ? amid(dice, chars, NEIGHBOURING_CHARS) : [chars]), ...context];
  },
};

export const integerNumeral: CaseSource = {
  draw(dice, { params }): Value[] {
    const radix = params.length === 2 ? drawRadix(dice) : 10;
    const written = radix >= 2 && radix <= 36 ? radix : 10;
    const text = dice.chance(0.5)
      ? drawWholeNumeral(dice, dice.pick([32, 64, 64, 128]), written)
      : spoiled(drawSign(dice) + drawPadding(dice) + abs(drawInteger(dice)).toString(written), dice);
    return params.length === 2 ? [text, radix] : [text];
  },
};

function drawModeName(dice: Dice): string {
  const name = drawMode(dice);
  return dice.chance(0.75)
    ? name
    : dice.pick([damage(name, dice), name.toLowerCase(), `ROUND_${name}`, '', 'name', 'toString']);
}

export const roundingName: CaseSource = {
  draw: (dice, { params }) => [
    params[0] === 'String' ? drawModeName(dice) : dice.chance(0.9) ? dice.between(-1, 8) : drawInt(dice),
  ],
};

export const contextText: CaseSource = {
  draw(dice) {
    const precision = dice.chance(0.6) ? drawPrecision(dice) : drawWholeNumeral(dice, 32, 10);
    const text = `precision=${precision}${dice.chance(0.95) ? ' ' : dice.pick(['', '  ', ',', '\t'])}roundingMode=${drawModeName(dice)}`;
    return [dice.chance(0.15) ? damage(text, dice) : text];
  },
};
