import type { RandomSource } from '../../random/random-source.js';

/** The text with one character dropped, doubled, replaced or added. */
export function mistype(random: RandomSource, text: string, strays: readonly string[]): string {
  const at = random.below(text.length + 1);
  const [before, here, after] = [text.slice(0, at), text.slice(at, at + 1), text.slice(at + 1)];
  const stray = random.pick(strays);
  return before + random.pick(['', here + here, stray, stray + here, stray + here]) + after;
}
