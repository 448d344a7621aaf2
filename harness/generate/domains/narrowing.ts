// Reading what a user has written to narrow a type.
import { describeValue } from '../../../engine/core/arguments.js';
import { checkKeys } from '../../../support/check-keys.js';
import { UserError } from '../../../support/user-error.js';
import type { Type } from '../../../values/model/type.js';
import type { Drawing, Narrowing } from './domain.js';

export const MAX_LENGTH = 10_000;

export interface Lengths {
  readonly min: number;
  readonly max: number;
}

export function checkNarrowing(type: Type, narrowing: Narrowing, known: readonly string[], place: string): void {
  if (!known.includes('min') && ['min', 'max', 'scale'].some((key) => key in narrowing)) {
    throw new UserError(`${place}: a range cannot narrow a ${type.name}. Use a fast-check arbitrary.`);
  }
  checkKeys(narrowing, [...known, 'nullable'], place);
}

/** From `length: 3` or `length: { min: 1, max: 5 }`. Undefined where nothing was said. */
export function lengthsOf(written: unknown, place: string): Lengths | undefined {
  if (written === undefined) return undefined;
  const bounds = typeof written === 'object' && written !== null ? written : { min: written, max: written };
  checkKeys(bounds, ['min', 'max'], `${place}, length`);
  const { min = 0, max = MAX_LENGTH } = bounds as Partial<Lengths>;
  const wrong = [min, max].findIndex((bound) => !Number.isInteger(bound) || bound < 0 || bound > MAX_LENGTH);
  if (wrong >= 0) {
    const found = describeValue([min, max][wrong]);
    throw new UserError(`${place}: length is { min, max } or one whole number, from 0 to ${MAX_LENGTH}, not ${found}.`);
  }
  if (min > max) throw new UserError(`${place}: no length lies from ${min} to ${max}.`);
  return { min, max };
}

export function fits(length: number, lengths?: Lengths): boolean {
  return lengths === undefined || (length >= lengths.min && length <= lengths.max);
}

/** Mostly short, and now and then the longest that the user has asked for. */
export function drawLength({ random, mustEnd }: Drawing, { min, max }: Lengths): number {
  if (mustEnd) return min;
  const longest = max === MAX_LENGTH ? Math.min(max, min + 40) : max;
  if (random.chance(0.1)) return random.chance(0.3) ? longest : random.between(min, longest);
  return random.between(min, Math.min(longest, min + 8));
}
