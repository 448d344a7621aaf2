// A knob is one number in a case that can be turned: a numeric part, the length of a list or a text, a letter, or the
// digits in a text.
import type { Value } from '../../../engine/catalogue/types.js';
import type { RandomSource } from '../../generate/random/random-source.js';
import type { Case, Part } from './input-space.js';
import { clamp, evenLine, lineOf, scaleOf, type Line, type ValueLine } from './lines.js';

export interface Knob {
  readonly line: Line;
  /** Its position in this case, or in one that was made from it. */
  at(args: Case): bigint | undefined;
  /** Undefined if the part does not admit that. */
  turned(args: Case, position: bigint): Case | undefined;
}

export const LONGEST = 5000;
const LENGTHS = evenLine(0n, BigInt(LONGEST));
const LETTERS = evenLine(0n, 0xffffn);
const MOST_LETTERS = 24;
const MOST_NUMERALS = 6;
/** A decimal's boundary is sought in cents, and also more finely. */
const SCALES = [2, 2, 2, 0, 1, 3, 4, 6];

function knobOf<Own extends Value>(
  part: Part,
  line: Line,
  read: (value: Own) => bigint | undefined,
  write: (value: Own, position: bigint) => Value,
): Knob {
  const at = (args: Case): bigint | undefined => {
    const value = part.get(args);
    const position = value === undefined || value === null ? undefined : read(value as Own);
    return position !== undefined && position === clamp(line, position) ? position : undefined;
  };
  return {
    line,
    at,
    turned(args, position) {
      const old = part.get(args);
      if (old === undefined || old === null || position !== clamp(line, position)) return undefined;
      const value = write(old as Own, position);
      return part.admits(value) ? part.with(args, value) : undefined;
    },
  };
}

function numberKnob(part: Part, line: ValueLine): Knob {
  return knobOf(part, line, line.positionOf, (_, position) => line.valueAt(position));
}

/** It grows by repeating what it has, so that what held of its elements still does. An empty one takes `spare`'s. */
export function resized(items: readonly Value[], length: number, spare: Value): Value[] {
  const pattern = items.length > 0 ? items : ((spare ?? []) as readonly Value[]);
  return pattern.length === 0 ? [] : Array.from({ length }, (_, at) => pattern[at % pattern.length]);
}

function listKnob(part: Part, spare: Value): Knob {
  return knobOf<readonly Value[]>(
    part,
    LENGTHS,
    ({ length }) => BigInt(length),
    (items, length) => resized(items, Number(length), spare),
  );
}

/** @param kept How many letters at the end stay there, as a suffix must. */
function lengthKnob(part: Part, kept: number, filler: string): Knob {
  return knobOf<string>(
    part,
    LENGTHS,
    ({ length }) => BigInt(length),
    (text, position) => {
      const cut = Math.max(0, text.length - kept);
      const length = Math.max(0, Number(position) - (text.length - cut));
      return text.slice(0, Math.min(cut, length)).padEnd(length, filler) + text.slice(cut);
    },
  );
}

function letterKnob(part: Part, index: number): Knob {
  return knobOf<string>(
    part,
    LETTERS,
    (text) => (index < text.length ? BigInt(text.charCodeAt(index)) : undefined),
    (text, unit) => text.slice(0, index) + String.fromCharCode(Number(unit)) + text.slice(index + 1),
  );
}

/** The digits that start at `from`. They keep their width where they can. */
function numeralKnob(part: Part, from: number): Knob {
  const digitsOf = (text: string): string => /^\d{0,40}/.exec(text.slice(from))?.[0] ?? '';
  return knobOf<string>(
    part,
    evenLine(0n),
    (text) => (digitsOf(text) === '' ? undefined : BigInt(digitsOf(text))),
    (text, position) => {
      const { length } = digitsOf(text);
      return text.slice(0, from) + String(position).padStart(length, '0') + text.slice(from + length);
    },
  );
}

function textKnobs(part: Part, text: string, random: RandomSource): Knob[] {
  const numerals = [...text.matchAll(/\d+/g)].slice(0, MOST_NUMERALS).map(({ index }) => numeralKnob(part, index));
  const line = part.lineOf(text);
  if (part.type !== 'String') return line ? [numberKnob(part, line), ...numerals] : [];
  const letters = Array.from({ length: Math.min(text.length, MOST_LETTERS) }, (_, index) =>
    letterKnob(part, index < MOST_LETTERS / 2 ? index : text.length - 1 - (index - MOST_LETTERS / 2)),
  );
  const filler = random.pick([text.at(-1) ?? '1', text.at(-1) ?? 'A', '1', 'A']);
  return [lengthKnob(part, random.chance(0.6) ? 0 : random.below(text.length + 1), filler), ...numerals, ...letters];
}

/** The scale is chosen among those that the part admits. */
export function numberLineOf(part: Part, value: Value | undefined, random: RandomSource): ValueLine | undefined {
  const own = lineOf(part.type, scaleOf(value));
  if (part.type !== 'BigDecimal') return own;
  const finer = lineOf(part.type, Math.max(scaleOf(value), random.pick(SCALES))) as ValueLine;
  return part.admits(finer.valueAt(finer.positionOf(value) ?? 0n)) ? finer : own;
}

export function knobsOf(parts: readonly Part[], args: Case, random: RandomSource): Knob[] {
  return parts
    .flatMap((part) => {
      const value = part.get(args);
      if (typeof value === 'string') return textKnobs(part, value, random);
      if (part.isList) return [listKnob(part, (value as Value[] | null)?.length === 0 ? part.draw(random) : null)];
      const line = numberLineOf(part, value, random);
      return line ? [numberKnob(part, line)] : [];
    })
    .filter((knob) => knob.at(args) !== undefined);
}
