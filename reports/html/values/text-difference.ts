import { escapeOf, INVISIBLE } from '../../../support/printable.js';

/** A stretch of text that is marked in one way. */
export interface Stretch {
  text: string;
  readonly differs: boolean;
  /** `text` spells characters that cannot be seen. */
  readonly escaped: boolean;
}

/** Between their common start and end, texts of one length are compared place by place; others differ throughout. */
function differingPlaces(own: readonly string[], other: readonly string[]): boolean[] {
  if (own.length === other.length) return own.map((character, index) => character !== other[index]);
  const shorter = Math.min(own.length, other.length);
  let [start, end] = [0, 0];
  while (start < shorter && own[start] === other[start]) start++;
  while (start + end < shorter && own.at(-1 - end) === other.at(-1 - end)) end++;
  return own.map((_, index) => index >= start && index < own.length - end);
}

/** `text` in stretches, with what is not in `other` and what is invisible set apart. */
export function stretchesOf(text: string, other = text): Stretch[] {
  const characters = Array.from(text);
  const places = differingPlaces(characters, Array.from(other));
  const stretches: Stretch[] = [];
  for (const [index, character] of characters.entries()) {
    const [differs, escaped] = [places[index], INVISIBLE.test(character)];
    const shown = escaped ? escapeOf(character) : character.replace('\\', '\\\\');
    const last = stretches.at(-1);
    if (last?.differs === differs && last.escaped === escaped) last.text += shown;
    else stretches.push({ text: shown, differs, escaped });
  }
  return stretches;
}

/** Where the texts first differ, by code point if either character there could pass for another. */
export function firstDifference(expected: string, actual: string): string | undefined {
  const [a, b] = [Array.from(expected), Array.from(actual)];
  const at = a.findIndex((character, index) => character !== b[index]);
  if (at < 0 || at >= b.length || /^[!-~]{2}$/.test(a[at] + b[at])) return undefined;
  const name = (character: string): string =>
    `U+${(character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0')}`;
  return `The first difference is ${name(b[at])} where Java has ${name(a[at])}.`;
}
