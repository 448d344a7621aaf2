import { SizeLimitError } from '../core/exceptions.js';
import { LEFT, PARENTHESES, PLUS, SPACE, ZERO_PAD, type Specifier } from './specifier.js';

/** The most characters in a result. Every JavaScript runtime's strings can be this long. */
export const LONGEST_RESULT = 0x10000000;

export function checkLength(length: number): void {
  if (length <= LONGEST_RESULT) return;
  throw new SizeLimitError(
    `String.format would give at least ${length} characters, and the engine's limit is ${LONGEST_RESULT}. ` +
      'Use a smaller width or precision, or %e for a huge number.',
  );
}

/** `unit` so many times, or not at all for a negative count. */
export function repeated(unit: string, count: number): string {
  if (count <= 0) return '';
  checkLength(unit.length * count);
  return unit.repeat(count);
}

export function joined(first: string, second: string): string {
  checkLength(first.length + second.length);
  return first + second;
}

export function justified(text: string, { flags, width }: Specifier): string {
  const blanks = repeated(' ', width - text.length);
  return flags & LEFT ? text + blanks : blanks + text;
}

/** Puts the sign and `prefix` before a magnitude and, under the flag `0`, fills the width with `zero` between them. */
export function signed(magnitude: string, negative: boolean, specifier: Specifier, zero: string, prefix = ''): string {
  const { flags, width } = specifier;
  const enclosed = negative && (flags & PARENTHESES) !== 0;
  const sign = enclosed ? '(' : negative ? '-' : flags & PLUS ? '+' : flags & SPACE ? ' ' : '';
  const rest = enclosed ? `${magnitude})` : magnitude;
  const fill = flags & ZERO_PAD ? repeated(zero, width - sign.length - prefix.length - rest.length) : '';
  return sign + prefix + fill + rest;
}
