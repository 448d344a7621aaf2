// Text for the constructors: valid in every spelling that Java allows, and nearly valid.
import { MAX_SCALE, MIN_SCALE } from '../../../../engine/big/decimal/decimal.js';
import { abs } from '../../../../engine/big/integer/binary.js';
import type { Value } from '../../../../engine/catalogue/types.js';
import type { RandomSource } from '../../random/random-source.js';
import { drawInt } from '../../primitives/primitives.js';
import type { CaseSource } from '../../random/source.js';
import { damage, drawNearNumeral, inOtherScript } from '../lang/near-misses.js';
import { drawRadix, drawWholeNumeral } from '../lang/whole-numerals.js';
import { contextOf, drawContext, drawMode, drawPrecision, drawScale, drawTie } from './decimals.js';
import { amid } from './integer-cases.js';
import { drawInteger, drawUnscaled } from './integers.js';

/** Exponents at the ends of int, and ones that wrap to something harmless. */
const FAR_EXPONENTS = [MAX_SCALE, MAX_SCALE, MIN_SCALE, MIN_SCALE, 0x100000000, -0x100000000, 1e10, -1e10, 999_999_999];
const NEIGHBOURING_CHARS = [...'01-+.e '].map((char) => char.charCodeAt(0));

function drawSign(random: RandomSource): string {
  return random.pick(['', '', '', '-', '-', '+']);
}

function drawPadding(random: RandomSource): string {
  return random.chance(0.85) ? '' : '0'.repeat(random.pick([1, 1, 2, 9, 18, 130]));
}

function spoiled(text: string, random: RandomSource): string {
  const written = random.chance(0.05) ? inOtherScript(text, random) : text;
  return random.chance(0.1) ? damage(written, random) : written;
}

function drawExponent(random: RandomSource, fractionDigits: number): string {
  if (random.chance(0.5)) return '';
  const far =
    random.pick(FAR_EXPONENTS) + random.pick([0, fractionDigits, random.between(-25, 25)]) + random.between(-2, 2);
  const exponent = random.chance(0.2) ? far : -drawScale(random);
  return `${random.pick('eE')}${exponent < 0 ? '-' : random.pick(['', '+'])}${drawPadding(random)}${Math.abs(exponent)}`;
}

function spell(random: RandomSource, unscaled: bigint): string {
  const digits = drawPadding(random) + abs(unscaled);
  const point = random.chance(0.3) ? -1 : random.below(digits.length + 1);
  const mantissa = point < 0 ? digits : `${digits.slice(0, point)}.${digits.slice(point)}`;
  return spoiled(drawSign(random) + mantissa + drawExponent(random, point < 0 ? 0 : digits.length - point), random);
}

export const decimalNumeral: CaseSource = {
  draw(random, { params }) {
    const isRounded = params.includes('MathContext');
    const tie = isRounded && random.chance(0.6) ? drawTie(random) : undefined;
    const text = random.chance(0.04) ? drawNearNumeral(random) : spell(random, tie?.unscaled ?? drawUnscaled(random));
    const context = isRounded ? [tie ? contextOf(random, tie.kept) : drawContext(random)] : [];
    if (params[0] === 'String') return [text, ...context];
    const chars = Array.from({ length: text.length }, (_, index) => text.charCodeAt(index));
    return [...(params[1] === 'int' ? amid(random, chars, NEIGHBOURING_CHARS) : [chars]), ...context];
  },
};

export const integerNumeral: CaseSource = {
  draw(random, { params }): Value[] {
    const radix = params.length === 2 ? drawRadix(random) : 10;
    const written = radix >= 2 && radix <= 36 ? radix : 10;
    const text = random.chance(0.5)
      ? drawWholeNumeral(random, random.pick([32, 64, 64, 128]), written)
      : spoiled(drawSign(random) + drawPadding(random) + abs(drawInteger(random)).toString(written), random);
    return params.length === 2 ? [text, radix] : [text];
  },
};

function drawModeName(random: RandomSource): string {
  const name = drawMode(random);
  return random.chance(0.75)
    ? name
    : random.pick([damage(name, random), name.toLowerCase(), `ROUND_${name}`, '', 'name', 'toString']);
}

export const roundingName: CaseSource = {
  draw: (random, { params }) => [
    params[0] === 'String' ? drawModeName(random) : random.chance(0.9) ? random.between(-1, 8) : drawInt(random),
  ],
};

export const contextText: CaseSource = {
  draw(random) {
    const precision = random.chance(0.6) ? drawPrecision(random) : drawWholeNumeral(random, 32, 10);
    const text = `precision=${precision}${random.chance(0.95) ? ' ' : random.pick(['', '  ', ',', '\t'])}roundingMode=${drawModeName(random)}`;
    return [random.chance(0.15) ? damage(text, random) : text];
  },
};
