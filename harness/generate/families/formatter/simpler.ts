// Shrinks a format and its arguments together, towards one specifier and one short number.
import type { PlainDecimal, Tagged } from '../../../../engine/catalogue/types.js';
import { SPECIFIERS } from './specifiers.js';

export type Formatting = readonly [format: string, args: readonly (Tagged | null)[]];

/** Ties of the last place: exact in binary and not, after an even digit and an odd one, and carrying. */
const TIES = [5, 15, 25, 35, 45, 95, 105, 125, 995, 1005];

/** Each specifier alone, with each argument; then the format without each specifier. */
function fewerParts([format, args]: Formatting): Formatting[] {
  const specifiers = [...format.matchAll(SPECIFIERS)];
  const alone = specifiers.flatMap(([text]) => {
    const unplaced = text.replace(/\d+\$|</, '');
    return [[], ...args.map((argument) => [argument])].map((kept): Formatting => [unplaced, kept]);
  });
  const without = specifiers.map(({ 0: text, index }, at): Formatting => [
    format.slice(0, index) + format.slice(index + text.length),
    args.filter((_, place) => place !== at),
  ]);
  return [...alone, ...without].filter(([text, kept]) => text.length + kept.length < format.length + args.length);
}

function smallerNumbers(digits: string | undefined, lowest: number): string[] {
  if (!digits) return [];
  const value = Number(digits);
  const smaller = [lowest, lowest + 1, lowest + 2, Math.floor(value / 2), value - 1];
  return [...new Set(smaller)].filter((number) => number >= lowest && number < value).map(String);
}

function simplerSpecifiers([format, args]: Formatting): Formatting[] {
  return [...format.matchAll(SPECIFIERS)].flatMap((match) => {
    const [text, index = '', flags, width, precision, letter] = match;
    const dot = precision === undefined ? '' : `.${precision}`;
    const middles = [
      ...(flags + width === '' ? [] : [dot]),
      ...[...flags].map((flag) => flags.replace(flag, '') + width + dot),
      ...smallerNumbers(width, 1).map((narrower) => flags + narrower + dot),
      ...(dot === '' ? [] : [flags + width]),
      ...smallerNumbers(precision, 0).map((shorter) => `${flags}${width}.${shorter}`),
    ];
    const lower = letter === letter.toLowerCase() ? [] : [text.toLowerCase()];
    const texts = [...middles.map((middle) => `%${index}${middle}${letter}`), ...lower];
    return texts.map((to): Formatting => [
      format.slice(0, match.index) + to + format.slice(match.index + text.length),
      args,
    ]);
  });
}

function inType(type: string, decimal: PlainDecimal): Tagged {
  if (type === 'BigDecimal') return { type, value: decimal };
  const value = Number(`${decimal.unscaled}e${-decimal.scale}`);
  return { type, value: type === 'Float' ? Math.fround(value) : value };
}

/** A tie survives a lower precision only if the value moves with it. */
function shorterTies([format, args]: Formatting): Formatting[] {
  const [, start, precision = '6', letter] = /^(%[^.]*?)(?:\.(\d+))?([efgEG])$/.exec(format) ?? [];
  const type = args.length === 1 ? args[0]?.type : undefined;
  if (start === undefined || (type !== 'Double' && type !== 'Float' && type !== 'BigDecimal')) return [];
  return [0, 1, 2]
    .filter((places) => places < Number(precision))
    .flatMap((places) =>
      TIES.map((tie): Formatting => [
        `${start}.${places}${letter}`,
        [inType(type, { unscaled: BigInt(tie), scale: places + 1 })],
      ]),
    );
}

export function simplerFormattings(formatting: Formatting): Formatting[] {
  return [...fewerParts(formatting), ...simplerSpecifiers(formatting), ...shorterTies(formatting)];
}
