// Generators for the boxes: numerals to parse, and numbers to print.
import type { Value } from '../../../../engine/catalogue/types.js';
import type { RandomSource } from '../../random/random-source.js';
import type { CaseSource, Sources } from '../../random/source.js';
import { booleanText, digit, digitValue } from './characters.js';
import { DOUBLE, drawFloatingNumeral, floatingNumeral } from './floating-numerals.js';
import { float16, floatingBits, printedNumber } from './floating-values.js';
import { drawNearNumeral } from './near-misses.js';
import { drawWholeNumeral, numberAndRadix, unsignedDivision, wholeNumeral } from './whole-numerals.js';

const OTHER_TEXT = ['', 'a', 'abc', 'Hello, world', 'straße', 'İi', '"\\\n', '<&>', '\u{1f600}', '\ud800'];

function drawString(random: RandomSource): string {
  const kind = random.below(20);
  if (kind < 8) return drawWholeNumeral(random, random.pick([8, 32, 64]), 10);
  if (kind < 17) return drawFloatingNumeral(random, DOUBLE);
  return kind < 18 ? drawNearNumeral(random) : random.pick(OTHER_TEXT);
}

/** A box and an object that equals it, or nearly: its negative, or the same number in another class. */
const equalBoxes: CaseSource = {
  share: 0.7,
  draw(random, { owner }): Value[] {
    const value = random.value(owner);
    if (random.chance(0.2)) {
      const small = random.below(3);
      const inClass = (type: string): Value =>
        type === 'Long' ? BigInt(small) : type === 'Boolean' ? small > 0 : small;
      const type = random.pick(['Boolean', 'Character', 'Byte', 'Short', 'Integer', 'Long', 'Float', 'Double']);
      return [inClass(owner), { type, value: inClass(type) }];
    }
    const opposite = typeof value === 'number' && (owner === 'Float' || owner === 'Double') ? -value : value;
    const other = typeof value === 'bigint' ? BigInt.asIntN(64, value ^ (1n << BigInt(random.below(64)))) : opposite;
    return [value, { type: owner, value: random.pick([value, value, other, random.value(owner)]) }];
  },
};

export const langSources: Sources = {
  values: { String: drawString },
  cases: {
    'whole-numeral': wholeNumeral,
    'number-and-radix': numberAndRadix,
    'unsigned-division': unsignedDivision,
    'floating-numeral': floatingNumeral,
    'printed-number': printedNumber,
    'floating-bits': floatingBits,
    float16,
    digit,
    'digit-value': digitValue,
    'boolean-text': booleanText,
    'equal-boxes': equalBoxes,
  },
};
