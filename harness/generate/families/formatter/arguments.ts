// Arguments made for one specifier: on the ties and carries of its precision, and at the thresholds of its notation.
import type { Tagged } from '../../../../engine/catalogue/types.js';
import { doubleBits, doubleFromBits, fromWords, powerOfTwo } from '../../../../engine/core/bits.js';
import type { Dice } from '../../dice.js';
import { drawDouble, drawFloat, drawInt } from '../../primitives.js';
import { drawValue } from '../../values.js';
import { drawDigits } from '../lang/floating-numerals.js';
import { drawPrinted } from '../lang/floating-values.js';
import type { Shape } from './specifiers.js';

const WHOLE_BITS: Readonly<Record<string, number>> = { Byte: 8, Short: 16, Integer: 32, Long: 64, BigInteger: 200 };
const WHOLE_TYPES = ['Byte', 'Short', 'Integer', 'Integer', 'Long', 'Long', 'BigInteger', 'BigInteger'];
const EXTREME_SCALES = [2147483647, -2147483648, 1000000000, -1000000000];
/** Capitals that are longer, depend on the locale or on the Unicode version, or lie beyond the basic plane. */
const CASED = [
  'title',
  'istanbul ı',
  'straße',
  'ǆ ŉ ΐ ﬃ',
  'i\u0307\u0301 j\u0323\u0307',
  'ɤ ꟁ ꟓ',
  '\u{10428}\u{10597}',
  'აბ',
];
const CODE_POINTS = [0, 0x69, 0x7f, 0xdf, 0xff, 0xd800, 0xdfff, 0xffff, 0x10000, 0x10428, 0x10ffff, 0x110000, -1];

function drawWhole(dice: Dice, radix: number): Tagged {
  const type = dice.pick(WHOLE_TYPES);
  if (type !== 'BigInteger' && dice.chance(0.5)) return { type, value: drawValue(type, dice) };
  const random = dice.bits(dice.below(WHOLE_BITS[type]));
  const power = BigInt(radix) ** BigInt(random.toString(radix).length - 1);
  const edge = 1n << BigInt(dice.pick([31, 32, 53, 63, 64]));
  const magnitude = dice.pick([random, random, power, power, edge]) + BigInt(dice.between(-1, 1));
  const value = dice.chance(0.45) ? -magnitude : magnitude;
  if (type === 'BigInteger') return { type, value };
  const wrapped = BigInt.asIntN(WHOLE_BITS[type], value);
  return { type, value: type === 'Long' ? wrapped : Number(wrapped) };
}

/** Where the point is in `0.digits × 10^point`, for a value that has about so many digits to spend. */
function drawPoint(dice: Dice, conversion: string, precision: number, digits: number): number {
  if (conversion === 'f') return (dice.chance(0.3) ? dice.between(-1, 1) : dice.between(1, digits)) - precision;
  const threshold = dice.pick(conversion === 'g' ? [-4, precision] : [0, 10, -9, 100, -99]);
  return dice.chance(0.5) ? threshold + dice.between(-1, 1) : dice.between(-12, 25);
}

/** A decimal whose first dropped digit makes a tie, or nearly, and whose kept digits may carry. */
function drawNearTie(dice: Dice, { letter, precision = 6 }: Shape, length: number): { digits: string; point: number } {
  const conversion = letter.toLowerCase();
  const places = Math.min(precision, 1100);
  const point = drawPoint(dice, conversion, places, length);
  const kept = conversion === 'f' ? point + places : conversion === 'e' ? places + 1 : Math.max(places, 1);
  const nines = dice.pick([0, 0, 0, kept, kept, dice.below(kept + 1)]);
  const head = kept <= 0 ? '' : drawDigits(dice, kept - nines) + (dice.chance(0.85) ? '9' : '0').repeat(nines);
  const run = dice.below(length);
  const tail = dice.pick([
    '5',
    '5',
    '5',
    '',
    `4${'9'.repeat(run)}`,
    `5${'0'.repeat(run)}1`,
    '45',
    `${dice.below(1000)}`,
  ]);
  return { digits: head + tail || '1', point };
}

function beside(x: number, dice: Dice): number {
  return x > 0 && x < Infinity && dice.chance(0.3) ? doubleFromBits(doubleBits(x) + (dice.chance(0.5) ? 1n : -1n)) : x;
}

function drawBigDecimal(dice: Dice, shape: Shape): Tagged {
  const { digits, point } = drawNearTie(dice, shape, dice.pick([4, 20, 40]));
  const kind = dice.below(20);
  let text = kind < 2 ? '0' : kind < 7 ? drawDigits(dice, dice.between(1, dice.pick([2, 25]))) : digits;
  if (dice.chance(0.15)) text += '0'.repeat(dice.between(1, 6));
  let scale = text.length - point;
  if (kind < 7 && dice.chance(0.7)) scale = dice.pick([0, dice.between(-8, 12), dice.between(-400, 400)]);
  else if (dice.chance(0.1)) scale = text.length - (shape.precision ?? 6) - 1;
  if (dice.chance(0.04)) scale = (dice.pick(EXTREME_SCALES) + dice.between(-12, 12)) | 0;
  return { type: 'BigDecimal', value: { unscaled: dice.chance(0.3) ? -BigInt(text) : BigInt(text), scale: scale | 0 } };
}

/** Midway between two hexadecimal fractions of so many digits, or a bit to either side; subnormal now and then. */
function drawHexTie(dice: Dice, precision: number): number {
  const bits = 4 * Math.min(Math.max(precision, 1), 12);
  const fraction = dice.chance(0.3) ? 1 - powerOfTwo(-bits) : Number(dice.bits(bits)) * powerOfTwo(-bits);
  const exponent = dice.pick([dice.between(-12, 12), dice.between(-1074, 1023), dice.between(-1074, -1021), 1023]);
  return beside((1 + fraction + powerOfTwo(-bits - 1)) * powerOfTwo(exponent), dice);
}

function drawFloating(dice: Dice, shape: Shape): Tagged {
  const isHexadecimal = shape.letter.toLowerCase() === 'a';
  if (!isHexadecimal && dice.chance(0.3)) return drawBigDecimal(dice, shape);
  const type = dice.chance(0.2) ? 'Float' : 'Double';
  const kind = dice.below(20);
  let value: number;
  if (kind < 4) value = type === 'Float' ? drawFloat(dice) : drawDouble(dice);
  else if (kind < 7) value = drawPrinted(dice, type);
  else if (kind < 8) value = dice.pick([0, NaN, Infinity, Number.MAX_VALUE, fromWords(0, dice.below(40))]);
  else if (isHexadecimal) value = drawHexTie(dice, shape.precision ?? 12);
  else {
    const { digits, point } = drawNearTie(dice, shape, type === 'Float' ? 8 : dice.pick([5, 17]));
    value = beside(Number(`0.${digits.slice(0, 20)}e${point}`), dice);
  }
  if (dice.chance(0.3)) value = -value;
  return { type, value: type === 'Float' ? Math.fround(value) : value };
}

function drawCharacter(dice: Dice): Tagged {
  const code = dice.pick([
    dice.pick(CODE_POINTS),
    dice.below(0x250),
    dice.below(0x2200),
    dice.below(0x20000),
    drawInt(dice),
  ]);
  const type = dice.pick(['Character', 'Character', 'Integer', 'Integer', 'Short', 'Byte']);
  if (type === 'Character') return { type, value: code & 0xffff };
  return { type, value: Number(BigInt.asIntN(WHOLE_BITS[type], BigInt(code))) };
}

export function drawAnyArgument(dice: Dice): Tagged | null {
  switch (dice.below(9)) {
    case 0:
      return null;
    case 1:
      return { type: 'Boolean', value: dice.chance(0.5) };
    case 2:
      return drawCharacter(dice);
    case 3:
    case 4:
      return drawWhole(dice, 10);
    case 5:
    case 6:
      return drawFloating(dice, { flags: '', width: undefined, precision: dice.below(9), letter: dice.pick('ef') });
    default:
      return { type: 'String', value: dice.chance(0.6) ? dice.pick(CASED) : drawValue('String', dice) };
  }
}

export function drawArgument(dice: Dice, shape: Shape): Tagged | null {
  const conversion = dice.chance(0.03) ? 's' : shape.letter.toLowerCase();
  if (/^[efga]$/.test(conversion)) return drawFloating(dice, shape);
  if (/^[dox]$/.test(conversion)) return drawWhole(dice, conversion === 'd' ? 10 : conversion === 'o' ? 8 : 16);
  return conversion === 'c' ? drawCharacter(dice) : drawAnyArgument(dice);
}
