import type { Dice } from '../../dice.js';

/** The text with one character dropped, doubled, replaced or added. */
export function mistype(dice: Dice, text: string, strays: readonly string[]): string {
  const at = dice.below(text.length + 1);
  const [before, here, after] = [text.slice(0, at), text.slice(at, at + 1), text.slice(at + 1)];
  const stray = dice.pick(strays);
  return before + dice.pick(['', here + here, stray, stray + here, stray + here]) + after;
}
