// Text that a given format reads, or nearly does.
import { groupDigits, localizeDigits } from '../../../../engine/text/format/digit-text.js';
import { decimalSeparatorOf, groupingSeparatorOf, type Settings } from '../../../../engine/text/settings.js';
import type { Dice } from '../../dice.js';
import { drawDouble, drawLong } from '../../primitives.js';
import { drawFloatingNumeral, DOUBLE } from '../lang/floating-numerals.js';
import { mistype } from './mistype.js';

const EDGES = [1n << 31n, 1n << 32n, 1n << 53n, 1n << 63n, 1n << 63n, 1n << 64n, 10n ** 18n, 10n ** 19n];
const ZEROS = ['0', '\u0660', '\u0966', '\uff10'];
const STRAYS = [...'0159,.-+ Ee%$\u00a0\u202f\u2212\u0663x'];

const near = (dice: Dice, centre: bigint): bigint => centre + BigInt(dice.between(-2, 2));

/** As `123.45E-6`, with no sign in front. */
function drawPlainNumeral(dice: Dice, { multiplier }: Settings): string {
  const whole = (): string => `${dice.below(dice.pick([2, 10, 1000, 1e6, 4e9]))}`;
  const fraction = (): string => dice.pick(['', '0', '00', '5', '50', '001', whole(), whole()]);
  const exponent = (): string => dice.pick(['', '-']) + (dice.chance(0.7) ? dice.below(25) : dice.between(300, 330));
  return dice
    .pick([
      whole,
      whole,
      () => `${whole()}.${fraction()}`,
      () => `${whole()}.${fraction()}`,
      () => `${dice.pick(['', '0', '00', '0000'])}${dice.pick(['', '.'])}${fraction()}`,
      () =>
        `${near(dice, dice.pick(EDGES) * BigInt(dice.pick([1, multiplier])))}${dice.pick(['', '', '.0', '.5', '0E-1'])}`,
      () => `${drawLong(dice)}`,
      () => `${whole()}${dice.pick(['', `.${fraction()}`])}E${exponent()}`,
      () => `${dice.pick(['0', '1', '12.5', '0.01'])}E${dice.pick(['', '-', '+'])}${near(dice, dice.pick(EDGES))}`,
      () => (dice.chance(0.5) ? drawFloatingNumeral(dice, DOUBLE) : `${drawDouble(dice)}`).replace(/e\+?/, 'E'),
    ])()
    .replace(/^-/, '');
}

function localize(dice: Dice, numeral: string, settings: Settings): string {
  const { symbols } = settings;
  const zero = dice.chance(0.85) ? symbols.zeroDigit : dice.pick(ZEROS);
  const size = dice.chance(0.6) ? settings.groupingSize : dice.below(5);
  const marks: Record<string, string> = {
    '.': decimalSeparatorOf(settings),
    E: symbols.exponentSeparator,
    '-': symbols.minusText,
  };
  return numeral.replace(/\d+|[.E-]/g, (part, at) => {
    if (part in marks) return marks[part];
    return groupDigits(localizeDigits(part, zero), at === 0 ? size : 0, groupingSeparatorOf(settings));
  });
}

export function drawTextFor(dice: Dice, settings: Settings): string {
  const { symbols, positivePrefix, positiveSuffix, negativePrefix, negativeSuffix } = settings;
  const number = dice.chance(0.04)
    ? dice.pick([symbols.nan, symbols.infinity, ''])
    : localize(dice, drawPlainNumeral(dice, settings), settings);
  const isNegative = dice.chance(0.35);
  const prefix = isNegative ? negativePrefix : positivePrefix;
  const suffix = isNegative !== dice.chance(0.03) ? negativeSuffix : positiveSuffix;
  let text = prefix.text + number + suffix.text;
  const own = [
    decimalSeparatorOf(settings),
    groupingSeparatorOf(settings),
    symbols.exponentSeparator,
    symbols.minusSign,
  ];
  while (dice.chance(0.3)) text = mistype(dice, text, dice.chance(0.5) ? own : STRAYS);
  return text;
}
