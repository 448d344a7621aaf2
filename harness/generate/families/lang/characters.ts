import { NUMERAL_RUNS_25 } from '../../../../engine/lang/digits.generated.js';
import type { Dice } from '../../dice.js';
import { drawInt } from '../../primitives.js';
import type { CaseSource } from '../../source.js';
import { damage, drawNearDigit } from './near-misses.js';
import { drawRadix } from './whole-numerals.js';

function drawCodePoint(dice: Dice): number {
  const kind = dice.below(10);
  if (kind < 3) return drawNearDigit(dice);
  if (kind < 7) {
    // The newest JDK's numerals, which an older one must not know.
    const run = 3 * dice.below(NUMERAL_RUNS_25.length / 3);
    return NUMERAL_RUNS_25[run] + dice.between(-1, NUMERAL_RUNS_25[run + 1]);
  }
  if (kind < 9) return dice.below(dice.pick([0x100, 0x10000, 0x10000, 0x20000, 0x110000]));
  return dice.chance(0.5) ? drawInt(dice) : drawNearDigit(dice) + 0x10000 * dice.between(-1, 17);
}

export const digit: CaseSource = {
  draw(dice, { params }) {
    const character = params[0] === 'char' ? drawCodePoint(dice) & 0xffff : drawCodePoint(dice);
    return params.length === 1 ? [character] : [character, drawRadix(dice)];
  },
};

export const digitValue: CaseSource = {
  share: 0.8,
  draw: (dice) => [dice.between(-2, 38), drawRadix(dice)],
};

export const booleanText: CaseSource = {
  share: 0.8,
  draw(dice) {
    const word = dice.pick(['true', 'true', 'true', 'false', 'yes', '1']);
    const text = word.replace(/./g, (letter) => (dice.chance(0.3) ? letter.toUpperCase() : letter));
    return [dice.chance(0.4) ? damage(text, dice) : text];
  },
};
