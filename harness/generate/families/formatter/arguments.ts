// Arguments made for one specifier: on the ties and carries of its precision, and at the thresholds of its notation.
import type { Tagged } from '../../../../engine/catalogue/types.js';
import { doubleBits, doubleFromBits, fromWords, powerOfTwo } from '../../../../engine/core/bits.js';
import type { RandomSource } from '../../random/random-source.js';
import { drawDouble, drawFloat, drawInt } from '../../primitives/primitives.js';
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

function drawWhole(random: RandomSource, radix: number): Tagged {
  const type = random.pick(WHOLE_TYPES);
  if (type !== 'BigInteger' && random.chance(0.5)) return { type, value: random.value(type) };
  const drawn = random.bits(random.below(WHOLE_BITS[type]));
  const power = BigInt(radix) ** BigInt(drawn.toString(radix).length - 1);
  const edge = 1n << BigInt(random.pick([31, 32, 53, 63, 64]));
  const magnitude = random.pick([drawn, drawn, power, power, edge]) + BigInt(random.between(-1, 1));
  const value = random.chance(0.45) ? -magnitude : magnitude;
  if (type === 'BigInteger') return { type, value };
  const wrapped = BigInt.asIntN(WHOLE_BITS[type], value);
  return { type, value: type === 'Long' ? wrapped : Number(wrapped) };
}

/** Where the point is in `0.digits × 10^point`, for a value that has about so many digits to spend. */
function drawPoint(random: RandomSource, conversion: string, precision: number, digits: number): number {
  if (conversion === 'f') return (random.chance(0.3) ? random.between(-1, 1) : random.between(1, digits)) - precision;
  const threshold = random.pick(conversion === 'g' ? [-4, precision] : [0, 10, -9, 100, -99]);
  return random.chance(0.5) ? threshold + random.between(-1, 1) : random.between(-12, 25);
}

/** A decimal whose first dropped digit makes a tie, or nearly, and whose kept digits may carry. */
function drawNearTie(
  random: RandomSource,
  { letter, precision = 6 }: Shape,
  length: number,
): { digits: string; point: number } {
  const conversion = letter.toLowerCase();
  const places = Math.min(precision, 1100);
  const point = drawPoint(random, conversion, places, length);
  const kept = conversion === 'f' ? point + places : conversion === 'e' ? places + 1 : Math.max(places, 1);
  const nines = random.pick([0, 0, 0, kept, kept, random.below(kept + 1)]);
  const head = kept <= 0 ? '' : drawDigits(random, kept - nines) + (random.chance(0.85) ? '9' : '0').repeat(nines);
  const run = random.below(length);
  const tail = random.pick([
    '5',
    '5',
    '5',
    '',
    `4${'9'.repeat(run)}`,
    `5${'0'.repeat(run)}1`,
    '45',
    `${random.below(1000)}`,
  ]);
  return { digits: head + tail || '1', point };
}

function beside(x: number, random: RandomSource): number {
  return x > 0 && x < Infinity && random.chance(0.3)
    ? doubleFromBits(doubleBits(x) + (random.chance(0.5) ? 1n : -1n))
    : x;
}

function drawBigDecimal(random: RandomSource, shape: Shape): Tagged {
  const { digits, point } = drawNearTie(random, shape, random.pick([4, 20, 40]));
  const kind = random.below(20);
  let text = kind < 2 ? '0' : kind < 7 ? drawDigits(random, random.between(1, random.pick([2, 25]))) : digits;
  if (random.chance(0.15)) text += '0'.repeat(random.between(1, 6));
  let scale = text.length - point;
  if (kind < 7 && random.chance(0.7)) scale = random.pick([0, random.between(-8, 12), random.between(-400, 400)]);
  else if (random.chance(0.1)) scale = text.length - (shape.precision ?? 6) - 1;
  if (random.chance(0.04)) scale = (random.pick(EXTREME_SCALES) + random.between(-12, 12)) | 0;
  return {
    type: 'BigDecimal',
    value: { unscaled: random.chance(0.3) ? -BigInt(text) : BigInt(text), scale: scale | 0 },
  };
}

/** Midway between two hexadecimal fractions of so many digits, or a bit to either side; subnormal now and then. */
function drawHexTie(random: RandomSource, precision: number): number {
  const bits = 4 * Math.min(Math.max(precision, 1), 12);
  const fraction = random.chance(0.3) ? 1 - powerOfTwo(-bits) : Number(random.bits(bits)) * powerOfTwo(-bits);
  const exponent = random.pick([
    random.between(-12, 12),
    random.between(-1074, 1023),
    random.between(-1074, -1021),
    1023,
  ]);
  return beside((1 + fraction + powerOfTwo(-bits - 1)) * powerOfTwo(exponent), random);
}

function drawFloating(random: RandomSource, shape: Shape): Tagged {
  const isHexadecimal = shape.letter.toLowerCase() === 'a';
  if (!isHexadecimal && random.chance(0.3)) return drawBigDecimal(random, shape);
  const type = random.chance(0.2) ? 'Float' : 'Double';
  const kind = random.below(20);
  let value: number;
  if (kind < 4) value = type === 'Float' ? drawFloat(random) : drawDouble(random);
  else if (kind < 7) value = drawPrinted(random, type);
  else if (kind < 8) value = random.pick([0, NaN, Infinity, Number.MAX_VALUE, fromWords(0, random.below(40))]);
  else if (isHexadecimal) value = drawHexTie(random, shape.precision ?? 12);
  else {
    const { digits, point } = drawNearTie(random, shape, type === 'Float' ? 8 : random.pick([5, 17]));
    value = beside(Number(`0.${digits.slice(0, 20)}e${point}`), random);
  }
  if (random.chance(0.3)) value = -value;
  return { type, value: type === 'Float' ? Math.fround(value) : value };
}

function drawCharacter(random: RandomSource): Tagged {
  const code = random.pick([
    random.pick(CODE_POINTS),
    random.below(0x250),
    random.below(0x2200),
    random.below(0x20000),
    drawInt(random),
  ]);
  const type = random.pick(['Character', 'Character', 'Integer', 'Integer', 'Short', 'Byte']);
  if (type === 'Character') return { type, value: code & 0xffff };
  return { type, value: Number(BigInt.asIntN(WHOLE_BITS[type], BigInt(code))) };
}

export function drawAnyArgument(random: RandomSource): Tagged | null {
  switch (random.below(9)) {
    case 0:
      return null;
    case 1:
      return { type: 'Boolean', value: random.chance(0.5) };
    case 2:
      return drawCharacter(random);
    case 3:
    case 4:
      return drawWhole(random, 10);
    case 5:
    case 6:
      return drawFloating(random, {
        flags: '',
        width: undefined,
        precision: random.below(9),
        letter: random.pick('ef'),
      });
    default:
      return { type: 'String', value: random.chance(0.6) ? random.pick(CASED) : random.value('String') };
  }
}

export function drawArgument(random: RandomSource, shape: Shape): Tagged | null {
  const conversion = random.chance(0.03) ? 's' : shape.letter.toLowerCase();
  if (/^[efga]$/.test(conversion)) return drawFloating(random, shape);
  if (/^[dox]$/.test(conversion)) return drawWhole(random, conversion === 'd' ? 10 : conversion === 'o' ? 8 : 16);
  return conversion === 'c' ? drawCharacter(random) : drawAnyArgument(random);
}
