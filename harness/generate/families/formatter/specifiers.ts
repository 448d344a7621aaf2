// Format specifiers, as fast-check arbitraries: legal ones, and ones with any flag, width or precision on any letter.
import fc from 'fast-check';

export interface Shape {
  readonly flags: string;
  readonly width: number | undefined;
  readonly precision: number | undefined;
  readonly letter: string;
}

/** By conversion: its weight, and the flags that it may have besides those that pad. */
const CONVERSIONS: Readonly<Record<string, readonly [weight: number, flags: string]>> = {
  f: [10, '#+ ,('],
  eE: [5, '#+ ('],
  gG: [6, '+ ,('],
  aA: [4, '#+ '],
  d: [5, '+ ,('],
  o: [2, '#+ ('],
  xX: [3, '#+ ('],
  sS: [3, ''],
  cC: [1, ''],
  bBhH: [1, ''],
};

const between = (min: number, max: number): fc.Arbitrary<number> => fc.noBias(fc.integer({ min, max }));
const absent = fc.constant(undefined);
const weighted = <T>(...choices: (readonly [number, fc.Arbitrary<T>])[]): fc.Arbitrary<T> =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));

const width = weighted<number | undefined>(
  [40, absent],
  [35, between(1, 14)],
  [20, between(15, 40)],
  [1, between(41, 420)],
);
const precision = weighted<number | undefined>(
  [15, absent],
  [40, between(0, 3)],
  [40, between(4, 21)],
  [4, between(22, 60)],
  [1, between(61, 1100)],
);

function flagsAmong(flags: string, most: number): fc.Arbitrary<string> {
  const maxLength = Math.min(most, flags.length);
  return fc.shuffledSubarray([...flags], { maxLength }).map((chosen) => chosen.join(''));
}

/** Drops the flags that contradict an earlier one, or that lack a width. */
function reconciled(shape: Shape): Shape {
  const flags = shape.flags.replace(/(?<=\+.*) |(?<= .*)\+|(?<=-.*)0|(?<=0.*)-/g, '');
  return { ...shape, flags: shape.width === undefined ? flags.replace(/[-0]/g, '') : flags };
}

function legalShapeOf(letters: string, own: string): fc.Arbitrary<Shape> {
  const allowed = own === '' ? '-' : `-0${own}`;
  const flags = weighted([3, flagsAmong(allowed, 2)], [1, flagsAmong(allowed, 7)]);
  const letter = fc.constantFrom(...letters);
  return fc
    .record({ flags, width, precision: 'doxc'.includes(letters[0]) ? absent : precision, letter })
    .map(reconciled);
}

export const legalShape = weighted(
  ...Object.entries(CONVERSIONS).map(([letters, [weight, flags]]) => [weight, legalShapeOf(letters, flags)] as const),
);

const ALPHABET = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
/** The largest int, and numbers that are too large, some of which wrap to small ones. */
const huge = fc.constantFrom(2 ** 31 - 1, 2 ** 31, 2 ** 32, 2 ** 32 + 5, 99999999999);

export const anyShape: fc.Arbitrary<Shape> = fc.record({
  flags: weighted(
    [5, flagsAmong('-#+ 0,(<', 2)],
    [1, fc.string({ unit: fc.constantFrom(...'-#+ 0,(<'), maxLength: 4 })],
  ),
  width: weighted<number | undefined>([30, width], [1, huge]),
  precision: weighted<number | undefined>([20, absent], [10, precision], [1, huge]),
  letter: weighted(
    [10, fc.constantFrom(...Object.keys(CONVERSIONS).join(''), ...'%%nn')],
    [1, fc.constantFrom(...ALPHABET, '%', '', 'ld', 'lf', '*d', 'é')],
    [1, fc.tuple(fc.constantFrom('t', 'T'), fc.constantFrom(...ALPHABET, '%', '')).map((letters) => letters.join(''))],
  ),
});

/** @param place `2$`, `<` or nothing. */
export function spell({ flags, width, precision, letter }: Shape, place = ''): string {
  return `%${place}${flags}${width ?? ''}${precision === undefined ? '' : `.${precision}`}${letter}`;
}

/** Finds whatever Java would take for a specifier. The groups are its index, flags, width, precision and letters. */
export const SPECIFIERS = /%(\d+\$)?([-#+ 0,(<]*)(\d*)(?:\.(\d+))?([tT]?[a-zA-Z%])/g;
