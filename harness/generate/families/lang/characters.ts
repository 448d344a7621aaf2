import { NUMERAL_RUNS_25 } from '../../../../engine/lang/digits.generated.js';
import type { RandomSource } from '../../random/random-source.js';
import { drawInt } from '../../primitives/primitives.js';
import type { CaseSource } from '../../random/source.js';
import { damage, drawNearDigit } from './near-misses.js';
import { drawRadix } from './whole-numerals.js';

function drawCodePoint(random: RandomSource): number {
  const kind = random.below(10);
  if (kind < 3) return drawNearDigit(random);
  if (kind < 7) {
    // The newest JDK's numerals, which an older one must not know.
    const run = 3 * random.below(NUMERAL_RUNS_25.length / 3);
    return NUMERAL_RUNS_25[run] + random.between(-1, NUMERAL_RUNS_25[run + 1]);
  }
  if (kind < 9) return random.below(random.pick([0x100, 0x10000, 0x10000, 0x20000, 0x110000]));
  return random.chance(0.5) ? drawInt(random) : drawNearDigit(random) + 0x10000 * random.between(-1, 17);
}

export const digit: CaseSource = {
  draw(random, { params }) {
    const character = params[0] === 'char' ? drawCodePoint(random) & 0xffff : drawCodePoint(random);
    return params.length === 1 ? [character] : [character, drawRadix(random)];
  },
};

export const digitValue: CaseSource = {
  share: 0.8,
  draw: (random) => [random.between(-2, 38), drawRadix(random)],
};

export const booleanText: CaseSource = {
  share: 0.8,
  draw(random) {
    const word = random.pick(['true', 'true', 'true', 'false', 'yes', '1']);
    const text = word.replace(/./g, (letter) => (random.chance(0.3) ? letter.toUpperCase() : letter));
    return [random.chance(0.4) ? damage(text, random) : text];
  },
};
