// Mistakes in printing and reading numbers.
import type { Operation } from '../../../engine/catalogue/operation.js';
import { isFloating, unboxed, type Recipe } from '../../../engine/catalogue/types.js';
import type { Difference } from './difference.js';
import { byAnswers, byPorts, type Model } from './model.js';

const NUMERAL = /(-?(?:\d+\.?\d*(?:e[+-]?\d+)?|Infinity|NaN))/i;
const PLACES = [...Array(21).keys()];
/** A shorter numeral turns up in a text by chance. */
const TELLING_LENGTH = 3;

/** With the fewest digits that give the same float, if the numeral has no more than a float's. */
function asShortFloat(numeral: string): number {
  const x = Number(numeral);
  const readings = PLACES.slice(1, 10).map((digits) => Number(Math.fround(x).toPrecision(digits)));
  const shortest = readings.find((each) => Math.fround(each) === Math.fround(x));
  return readings.includes(x) && shortest !== undefined ? shortest : x;
}

/** The texts are the same but for numerals, and JavaScript prints each of Java's as the port has it. */
function isReprinted({ java, port }: Difference): boolean {
  if (typeof java !== 'string' || typeof port !== 'string') return false;
  const [ours, theirs] = [java, port].map((text) => text.split(NUMERAL));
  const reprints = (numeral: string): string[] =>
    /[.E]/.test(numeral) ? [Number(numeral), Math.fround(Number(numeral)), asShortFloat(numeral)].map(String) : [];
  return (
    ours.length === theirs.length &&
    ours.every((piece, at) => piece === theirs[at] || (at % 2 === 1 && reprints(piece).includes(theirs[at])))
  );
}

function printingsOf(x: number): string[] {
  return [
    String(x),
    x.toString(16),
    ...PLACES.flatMap((places) => [x.toFixed(places), x.toExponential(places), x.toPrecision(places + 1)]),
  ];
}

/** The port's text has an argument as JavaScript prints it, and Java's has not. */
function printsArgument({ inputs, java, port }: Difference): boolean {
  if (typeof java !== 'string' || typeof port !== 'string') return false;
  const numeralsOf = (text: string): string[] =>
    [text, ...text.split(NUMERAL).filter((_, at) => at % 2 === 1)].map((each) => each.toLowerCase());
  const [ours, theirs] = [java, port].map(numeralsOf);
  const own = theirs.filter((numeral) => numeral.length >= TELLING_LENGTH && !ours.includes(numeral));
  return inputs.some(
    ({ type, value }) =>
      type.kind === 'primitive' &&
      isFloating(type.primitive) &&
      typeof value === 'number' &&
      printingsOf(value).some((text) => own.includes(text.toLowerCase())),
  );
}

export const numberText = [
  byPorts('number-text', ({ params, result }) => {
    const printers = [
      String,
      (x: number) => (Number.isInteger(x) ? x.toFixed(1) : String(x)),
      (x: number) => x.toString(16),
    ];
    return result === 'String' && params.length === 1 && isFloating(unboxed(params[0])) && printers;
  }),
  byAnswers('number-text', { explains: (difference) => isReprinted(difference) || printsArgument(difference) }),
];

const STYLES: Readonly<Record<string, Intl.NumberFormatOptions>> = {
  '': {},
  Number: {},
  Integer: { maximumFractionDigits: 0 },
  Percent: { style: 'percent' },
};

export const intl: Model = byAnswers('intl', {
  explains({ args: [format, x], port }) {
    const [creation] = (format as Recipe | null)?.calls ?? [];
    const options = STYLES[/^NumberFormat\.get(\w*)Instance\(Locale\)$/.exec(creation?.op ?? '')?.[1] ?? 'none'];
    try {
      return (
        options !== undefined &&
        typeof port === 'string' &&
        Number(x).toLocaleString(creation.args[0] as string, options) === port
      );
    } catch {
      return false;
    }
  },
});

type Reader = (text: string, radix?: number) => number | bigint;

const READERS: Reader[] = [
  (text, radix = 10) => parseInt(text, radix),
  (text) => parseInt(text),
  Number,
  parseFloat,
  BigInt,
];

function asParsed({ result }: Operation, x: number | bigint): unknown {
  const type = unboxed(result);
  if (type === 'long' || type === 'BigInteger') return BigInt(x);
  return type === 'float' ? Math.fround(Number(x)) : type === 'double' ? Number(x) : Number(x) + 0;
}

export const hostParser = byPorts('host-parser', (operation) => {
  const { name, params, result } = operation;
  if (!/^(parse|valueOf|decode|new)/.test(name) || !/^String(,int)?$/.test(params.join())) return false;
  if (!/^(byte|short|int|long|float|double|BigInteger)$/.test(unboxed(result))) return false;
  return READERS.flatMap((read) =>
    [true, false].map((refusesNaN) => (text: string, radix?: number) => {
      const x = read(text, radix);
      if (refusesNaN && Number.isNaN(x)) throw new RangeError(text);
      return asParsed(operation, x);
    }),
  );
});

const FOREIGN_DIGIT = /(?![0-9])\p{Nd}|[Ａ-Ｚａ-ｚ]/u;

export const foreignDigits = byAnswers('host-parser', {
  isWeak: true,
  explains: ({ inputs, expected, type }) =>
    expected.kind === 'value' &&
    type !== 'String' &&
    inputs.some(({ type, value }) =>
      FOREIGN_DIGIT.test(
        type.name === 'char' ? String.fromCharCode(value as number) : typeof value === 'string' ? value : '',
      ),
    ),
});
