import type { RandomSource } from '../../generate/random/random-source.js';
import type { Dictionary } from './dictionary.js';

const DIGITS = '0123456789';
const CAPITALS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ALPHABETS = [DIGITS, DIGITS, CAPITALS, CAPITALS.toLowerCase(), ' -+.,:/_@#\t\n\u00a0éßİ'];

const run = (alphabet: string, length: number, random: RandomSource): string =>
  Array.from({ length }, () => random.pick(alphabet)).join('');

/** Text as a person would type it: a numeral, a code, a word. */
export function plainText(dictionary: Dictionary, random: RandomSource): string {
  const piece = (): string =>
    random.chance(0.3) ? dictionary.text(random) : run(ALPHABETS[random.below(4)], random.between(1, 12), random);
  return random.chance(0.6) ? piece() : piece() + piece();
}

export function mutateText(text: string, dictionary: Dictionary, random: RandomSource): string {
  const at = random.pick([0, text.length, random.below(text.length), random.below(text.length)]);
  const spliced = (removed: number, added: string): string => text.slice(0, at) + added + text.slice(at + removed);
  const kin = ALPHABETS.find((alphabet) => alphabet.includes(text[at] ?? text.at(-1))) ?? DIGITS;
  switch (random.below(12)) {
    case 0:
      return dictionary.text(random);
    case 1:
      return spliced(0, dictionary.text(random));
    case 2: {
      const word = dictionary.text(random);
      return spliced(word.length, word);
    }
    case 3:
      return spliced(random.below(2), random.pick(random.pick(ALPHABETS)));
    case 4:
      return random.chance(0.5) ? text.slice(0, -1) : spliced(random.between(1, 4), '');
    case 5:
      return spliced(0, run(kin, random.between(1, 4), random));
    case 6:
      return random.chance(0.5) ? text.toLowerCase() : text.toUpperCase();
    case 7: {
      const length = random.between(1, text.length - at + 1);
      return spliced(length, run(random.chance(0.5) ? kin : random.pick(ALPHABETS), length, random));
    }
    case 8:
      return text.replace(/\d/g, (digit) => (random.chance(0.3) ? random.pick(DIGITS) : digit));
    default:
      return spliced(1, random.pick(kin));
  }
}
