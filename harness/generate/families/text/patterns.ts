// DecimalFormat patterns, valid and nearly so.
import fc from 'fast-check';
import type { RandomSource } from '../../random/random-source.js';

export const EVERYDAY_PATTERNS = [
  ...['0', '#', '0.0', '#.#', '0.00', '#.##', '.00', '#.00', '0.000', '0.##', '000', '0E0', '0%', '0.0E0', '#,###'],
  ...[
    '#,##0',
    '0.00%',
    '0.###E0',
    '##0.##E0',
    '#,##0.00',
    '#,##0.###',
    '$#,##0.00',
    '¤#,##0.00',
    '#,##0.00;(#,##0.00)',
  ],
];

const SPECIAL = [..."#0,.;%‰¤-E'", "''", 'E0', '1', ' ', '+'];

/** Mostly short, at times longer than a double's digits, and now and then past the limit of a byte. */
const count = fc.oneof(
  { weight: 120, arbitrary: fc.constantFrom(0, 0, 0, 1, 1, 1, 2, 2, 3, 4) },
  { weight: 14, arbitrary: fc.nat(24) },
  { weight: 1, arbitrary: fc.constantFrom(126, 127, 128, 129, 256, 309, 310, 324, 340, 341) },
);

const integerPart = fc
  .tuple(count, count, fc.constantFrom(0, 0, 0, 0, 3, 3, 3, 1, 2, 4, 127, 128), fc.constantFrom(0, 0, 0, 0, 2, 3))
  .map(([hashes, zeros, group, outerGroup]) => {
    const digits = '0'.repeat(zeros).padStart(hashes + zeros, '#');
    if (group === 0 || (group > 4 && digits.length < 100)) return digits;
    const padded = digits.padStart(group + outerGroup + 1, '#');
    const outer = outerGroup === 0 ? '' : `,${padded.slice(-group - outerGroup, -group)}`;
    return `${padded.slice(0, -group - outerGroup)}${outer},${padded.slice(-group)}`;
  });

const fractionPart = fc.option(
  fc.tuple(count, count).map(([zeros, hashes]) => `.${'0'.repeat(zeros)}${'#'.repeat(hashes)}`),
  { nil: '', freq: 4 },
);

const exponentPart = fc.constantFrom(...Array<string>(14).fill(''), 'E0', 'E0', 'E00', 'E000');

const number = fc
  .tuple(integerPart, fractionPart, exponentPart)
  .map(
    ([integer, fraction, exponent]) =>
      (`${integer}${fraction}`.length < 2 ? integer || '0' : integer + fraction) + exponent,
  );

const affixPiece = fc.constantFrom(
  ...['$', ' ', '(', ')', '-', '+', '%', '%', '‰', '¤', '¤', '¤¤', 'kg', '€', '1', '\u00a0', '\u{1f4b0}', ' EUR'],
  ...["''", "'#'", "'%'", "'-'", "'0'", "';'", "'.'", "','", "'¤'", "'E'", "'o''clock'"],
);

const affix = fc.oneof(
  { weight: 7, arbitrary: fc.constant('') },
  { weight: 3, arbitrary: fc.array(affixPiece, { minLength: 1, maxLength: 2 }).map((pieces) => pieces.join('')) },
);

const negativePart = fc.oneof(
  { weight: 12, arbitrary: fc.constant('') },
  { weight: 1, arbitrary: fc.constantFrom(';(#)', ';#-', ';-#', ';', ';#', ';-') },
  { weight: 2, arbitrary: fc.tuple(affix, number, affix).map((parts) => `;${parts.join('')}`) },
);

/** Follows the grammar in the Javadoc, though now and then it has two percent signs. */
export const validPattern = fc.tuple(affix, number, affix, negativePart).map((parts) => parts.join(''));

/** A valid pattern with a slip, or a short run of the characters that mean something. */
export const nearValidPattern = fc.oneof(
  fc
    .tuple(validPattern, fc.nat(), fc.nat(1), fc.constantFrom('', ...SPECIAL))
    .map(([pattern, place, dropped, added]) => {
      const at = place % (pattern.length + 1);
      return pattern.slice(0, at) + added + pattern.slice(at + dropped);
    }),
  fc.array(fc.constantFrom(...SPECIAL, '#', '0', '0'), { maxLength: 7 }).map((pieces) => pieces.join('')),
);

export function drawPattern(random: RandomSource, nearValidShare: number): string {
  if (random.chance(nearValidShare)) return random.sample(nearValidPattern);
  return random.chance(0.3) ? random.pick(EVERYDAY_PATTERNS) : random.sample(validPattern);
}
