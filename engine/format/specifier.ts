// %[index$][flags][width][.precision]conversion

export const LEFT = 1;
export const ALTERNATE = 2;
export const PLUS = 4;
export const SPACE = 8;
export const ZERO_PAD = 16;
export const GROUP = 32;
export const PARENTHESES = 64;
export const PREVIOUS = 128;

/** The flags' characters, in the order of their bits. */
export const FLAG_CHARACTERS = '-#+ 0,(<';

/** Stands for an index, a width or a precision that is not given. */
export const ABSENT = -1;

export interface Specifier {
  /** Counts from 1. */
  readonly index: number;
  readonly flags: number;
  readonly width: number;
  readonly precision: number;
  /** In lower case. Every date and time conversion is `t`. */
  readonly conversion: string;
  readonly upperCase: boolean;
  /** The letter after `t`, else empty. */
  readonly dateField: string;
}

export function flagText(flags: number): string {
  return [...FLAG_CHARACTERS].filter((_, bit) => flags & (1 << bit)).join('');
}

/** The specifier as Java's messages spell it, which puts the flags before the index. */
export function specifierText({ index, flags, width, precision, conversion, upperCase, dateField }: Specifier): string {
  const place = index === ABSENT || flags & PREVIOUS ? '' : `${index}$`;
  const size = `${width === ABSENT ? '' : width}${precision === ABSENT ? '' : `.${precision}`}`;
  const letters = conversion + dateField;
  return `%${flagText(flags)}${place}${size}${upperCase ? letters.toUpperCase() : letters}`;
}
