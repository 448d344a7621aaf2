import { diffArrays } from 'diff';
import { escapeOf, INVISIBLE } from '../../../support/printable.js';

/** A stretch of text that is marked in one way. */
export interface Stretch {
  text: string;
  readonly differs: boolean;
  /** `text` spells characters that cannot be seen. */
  readonly escaped: boolean;
}

/** Texts that are further apart have nothing to align. */
const MOST_EDITS = 200;

/** The places of `own` that the shortest edit removes. Both texts of a pair get the same alignment. */
function editedPlaces(own: string[], other: string[]): boolean[] | undefined {
  const isOld = own.join('') < other.join('');
  const edits = diffArrays(isOld ? own : other, isOld ? other : own, { maxEditLength: MOST_EDITS });
  return edits
    ?.filter(({ added, removed }) => !(isOld ? added : removed))
    .flatMap(({ value, added, removed }) => value.map(() => added || removed));
}

/** How many characters stand before a number's point. Undefined for any other text. */
function wholeLength(characters: readonly string[]): number | undefined {
  return /^(-?\d+)(\.\d+)?(E-?\d+)?$/.exec(characters.join(''))?.[1].length;
}

/** Numbers of one size and texts of one length are compared place by place, unless an edit of the text marks less. */
function differingPlaces(own: readonly string[], other: readonly string[]): boolean[] {
  const inPlace = own.map((character, index) => character !== other[index]);
  const sizes = [own, other].map(wholeLength);
  const areNumbers = !sizes.includes(undefined);
  if (areNumbers && sizes[0] === sizes[1] && ![...own, ...other].includes('E')) return inPlace;

  const shorter = Math.min(own.length, other.length);
  let [start, end] = [0, 0];
  while (start < shorter && own[start] === other[start]) start++;
  while (start + end < shorter && own.at(-1 - end) === other.at(-1 - end)) end++;
  const [middle, rival] = [own, other].map((text) => text.slice(start, text.length - end));
  // Numbers of different sizes share digits only by chance.
  const places = (areNumbers ? undefined : editedPlaces(middle, rival)) ?? middle.map(() => true);
  const marks = (all: boolean[]): number => all.filter(Boolean).length;
  if (own.length === other.length && marks(inPlace) <= marks(places)) return inPlace;
  return own.map((_, index) => places[index - start] ?? false);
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
export function firstDifference(expected: string, actual: string, reference: string): string | undefined {
  const [a, b] = [Array.from(expected), Array.from(actual)];
  const at = a.findIndex((character, index) => character !== b[index]);
  if (at < 0 || at >= b.length || /^[!-~]{2}$/.test(a[at] + b[at])) return undefined;
  const name = (character: string): string =>
    `U+${(character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0')}`;
  return `The first difference is ${name(b[at])} where ${reference} has ${name(a[at])}.`;
}
