// The packed form of the compact formats' data, which scripts/locales/generate.ts writes. It is kept apart from the
// other locale data, so that only programs that format compactly carry it.
import type { Jdk } from '../../core/jdk.js';

export interface CompactTables {
  /**
   * A style's magnitudes, from the units up, joined by `|`; an empty one repeats the one before. Each is its divisor's
   * exponent in base 36, then its forms, joined by `~`. A form is a plural category and `:` (nothing for `other`), a
   * pattern, and perhaps `;` and a negative pattern. In a pattern, `0` is the number and `-` the minus sign.
   */
  readonly styles: readonly string[];
  /** Plural rules, in CLDR's syntax. */
  readonly rules: readonly string[];
  /** `tag:short.long.rules`, with indexes in base 36, joined by blanks. `=tag` is an alias. */
  readonly locales: Readonly<Record<Jdk, string>>;
}

/** Stands for the root locale with any extension. */
export const EXTENDED_ROOT = 'und-u-nu-latn';

export interface Affixes {
  readonly prefix: string;
  readonly suffix: string;
}

/** How one magnitude is written for one plural category. */
export interface Form {
  readonly positive: Affixes;
  readonly negative: Affixes;
  /** False where a word alone stands for the number, as `mille` does in Italian. */
  readonly showsNumber: boolean;
}

/** The numbers that have so many digits. */
export interface Magnitude {
  /** They are shown divided by ten to this power. */
  readonly exponent: number;
  /** By plural category. A form with neither prefix nor suffix means that the number is written in full. */
  readonly forms: ReadonlyMap<string, Form>;
}

function unpackForm(packed: string, minusText: string): Form {
  const affixesOf = (pattern: string): Affixes => {
    const [prefix, suffix = ''] = pattern.replaceAll('-', minusText).split('0');
    return { prefix, suffix };
  };
  const [positive, negative = positive === '0' ? positive : `-${positive}`] = packed.split(';');
  return { positive: affixesOf(positive), negative: affixesOf(negative), showsNumber: positive.includes('0') };
}

export function unpackStyle(packed: string, minusText: string): Magnitude[] {
  let previous = '';
  return packed.split('|').map((magnitude) => {
    previous = magnitude || previous;
    const forms = previous
      .slice(1)
      .split('~')
      .filter(Boolean)
      .map((form) => {
        const [pattern, category = 'other'] = form.split(':').reverse();
        return [category, unpackForm(pattern, minusText)] as const;
      });
    return { exponent: parseInt(previous[0], 36), forms: new Map(forms) };
  });
}
