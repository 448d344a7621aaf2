// Text that a given format reads, or nearly does.
import { groupDigits, localizeDigits } from '../../../../engine/text/format/digit-text.js';
import { decimalSeparatorOf, groupingSeparatorOf, type Settings } from '../../../../engine/text/settings/settings.js';
import type { RandomSource } from '../../random/random-source.js';
import { drawDouble, drawLong } from '../../primitives/primitives.js';
import { drawFloatingNumeral, DOUBLE } from '../lang/floating-numerals.js';
import { mistype } from './mistype.js';

const EDGES = [1n << 31n, 1n << 32n, 1n << 53n, 1n << 63n, 1n << 63n, 1n << 64n, 10n ** 18n, 10n ** 19n];
const ZEROS = ['0', '\u0660', '\u0966', '\uff10'];
const STRAYS = [...'0159,.-+ Ee%$\u00a0\u202f\u2212\u0663x'];

const near = (random: RandomSource, centre: bigint): bigint => centre + BigInt(random.between(-2, 2));

/** As `123.45E-6`, with no sign in front. */
function drawPlainNumeral(random: RandomSource, { multiplier }: Settings): string {
  const whole = (): string => `${random.below(random.pick([2, 10, 1000, 1e6, 4e9]))}`;
  const fraction = (): string => random.pick(['', '0', '00', '5', '50', '001', whole(), whole()]);
  const exponent = (): string =>
    random.pick(['', '-']) + (random.chance(0.7) ? random.below(25) : random.between(300, 330));
  return random
    .pick([
      whole,
      whole,
      () => `${whole()}.${fraction()}`,
      () => `${whole()}.${fraction()}`,
      () => `${random.pick(['', '0', '00', '0000'])}${random.pick(['', '.'])}${fraction()}`,
      () =>
        `${near(random, random.pick(EDGES) * BigInt(random.pick([1, multiplier])))}${random.pick(['', '', '.0', '.5', '0E-1'])}`,
      () => `${drawLong(random)}`,
      () => `${whole()}${random.pick(['', `.${fraction()}`])}E${exponent()}`,
      () =>
        `${random.pick(['0', '1', '12.5', '0.01'])}E${random.pick(['', '-', '+'])}${near(random, random.pick(EDGES))}`,
      () => (random.chance(0.5) ? drawFloatingNumeral(random, DOUBLE) : `${drawDouble(random)}`).replace(/e\+?/, 'E'),
    ])()
    .replace(/^-/, '');
}

function localize(random: RandomSource, numeral: string, settings: Settings): string {
  const { symbols } = settings;
  const zero = random.chance(0.85) ? symbols.zeroDigit : random.pick(ZEROS);
  const size = random.chance(0.6) ? settings.groupingSize : random.below(5);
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

export function drawTextFor(random: RandomSource, settings: Settings): string {
  const { symbols, positivePrefix, positiveSuffix, negativePrefix, negativeSuffix } = settings;
  const number = random.chance(0.04)
    ? random.pick([symbols.nan, symbols.infinity, ''])
    : localize(random, drawPlainNumeral(random, settings), settings);
  const isNegative = random.chance(0.35);
  const prefix = isNegative ? negativePrefix : positivePrefix;
  const suffix = isNegative !== random.chance(0.03) ? negativeSuffix : positiveSuffix;
  let text = prefix.text + number + suffix.text;
  const own = [
    decimalSeparatorOf(settings),
    groupingSeparatorOf(settings),
    symbols.exponentSeparator,
    symbols.minusSign,
  ];
  while (random.chance(0.3)) text = mistype(random, text, random.chance(0.5) ? own : STRAYS);
  return text;
}
