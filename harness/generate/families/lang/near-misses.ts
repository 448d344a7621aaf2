// Text that is nearly a numeral: what one language's parser accepts and another's does not.
import fc from 'fast-check';
import { BASIC_PLANE_ZEROS } from '../../../../engine/lang/digits.generated.js';
import type { RandomSource } from '../../random/random-source.js';

const FULL_WIDTH_OFFSET = 0xfee0;
const MARKS = [...'+-._,#/:@[`{eEfFdDlLnpPxXbo09az'];
export const BLANKS = [...' \t\n\r\v\f\0\x1f\x7f\x85\u00a0\u2003\u2028\u3000\ufeff'];
/** A minus sign, full-width signs, numerals that are not digits, letters that fold to ASCII, an astral digit, half of one. */
const LOOKALIKES = [...'\u2212\uff0b\uff0d\uff0e²½Ⅷ①〇\u212a\u0131\u017fé\u{1d7d8}', '\ud835'];
const STRAYS = [...MARKS, ...MARKS, ...BLANKS, ...LOOKALIKES];
const WORDS = ['NaN', 'Infinity', 'nan', 'NAN', 'infinity', 'INFINITY', 'Inf', 'inf', '∞', 'null', 'true'];

const token = (...choices: string[]): fc.Arbitrary<string> => fc.constantFrom(...choices);
const digits = fc.string({ unit: token(...'00112345789'), maxLength: 4 });

/** The parts of a numeral in their order, each of which may be missing or wrong. */
const looseNumeral = fc
  .tuple(
    token('', '', '', ' ', '\n'),
    token('', '', '-', '+', '--', '+-', '-+'),
    token('', '', '', '0', '0x', '0X', '#', '0b', '0o', '0x-', '#+', '0-'),
    fc.oneof({ arbitrary: digits, weight: 5 }, token(...WORDS)),
    token('', '', '', '.', '.', '..', '_', ','),
    digits,
    token('', '', '', 'e', 'E', 'e-', 'e+', 'p', 'P-', 'e+-'),
    digits,
    token('', '', '', 'f', 'F', 'd', 'D', 'L', 'n', 'fd', '.', ' ', ' f'),
  )
  .map((parts) => parts.join(''));

const jumble = fc.string({ unit: token(...'0123456789', ...STRAYS, ...WORDS, '0x'), maxLength: 4 });
const nearNumeral = fc.oneof(looseNumeral, jumble);

export function drawNearNumeral(random: RandomSource): string {
  return random.sample(nearNumeral);
}

export function drawWord(random: RandomSource): string {
  return random.pick(['', '', '+', '-']) + random.pick(random.chance(0.6) ? ['NaN', 'Infinity'] : WORDS);
}

/** One character inserted, replaced or removed, most often at an end. */
export function damage(text: string, random: RandomSource): string {
  const at = random.pick([0, 1, text.length, Math.max(text.length - 1, 0), random.below(text.length + 1)]);
  const stray = random.chance(0.1) ? String.fromCharCode(drawNearDigit(random)) : random.pick(STRAYS);
  return text.slice(0, at) + (random.chance(0.85) ? stray : '') + text.slice(at + random.below(2));
}

/** A digit of any script, or a character just beside them. */
export function drawNearDigit(random: RandomSource): number {
  if (random.chance(0.6)) return random.pick(BASIC_PLANE_ZEROS) + random.between(-1, 10);
  return random.pick([0x41, 0x61, 0xff21, 0xff41]) + random.between(-1, 26);
}

/** The same numeral with some or all of its digits in another script, and its letters at full width. */
export function inOtherScript(text: string, random: RandomSource): string {
  const zero = random.pick(BASIC_PLANE_ZEROS);
  const share = random.pick([1, 0.3]);
  return text.replace(/[\da-z]/gi, (char) => {
    const code = char.charCodeAt(0);
    return random.chance(share)
      ? String.fromCharCode(code <= 0x39 ? zero + code - 0x30 : code + FULL_WIDTH_OFFSET)
      : char;
  });
}
