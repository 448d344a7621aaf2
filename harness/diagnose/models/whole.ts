// Mistakes with int, long and BigInteger.
import type { Operation } from '../../../engine/catalogue/operation.js';
import { isFloating, unboxed, type PrimitiveType, type Value } from '../../../engine/catalogue/types.js';
import { wrapped } from '../../../values/types/primitive.js';
import { isSameOutcome, type Trial } from '../../compare/verdict.js';
import { doubleOf, wholesOf, type Difference } from './difference.js';
import { byAnswers, byChange, byPorts, named, type PortFunction, type Suspect } from './model.js';

type Whole = number | bigint;

const WHOLE_TYPE = /^(byte|short|char|int|long|BigInteger)$/;
const SAFE = 2 ** 53;
const LONG_END = 2n ** 63n;
const ENDS = [2 ** 31 - 1, -(2 ** 31), 2 ** 63, -(2 ** 63)];
/** A few roundings to a double, as a share of the value. */
export const DOUBLE_ERROR = 2 ** -49;
/** Every longer shift of a long leaves the same bits. */
const LONGEST_SHIFT = 128n;

const isWhole = (type: string): boolean => WHOLE_TYPE.test(unboxed(type));
export const isOfWholes = ({ params, result }: Operation): boolean => [...params, result].every(isWhole);
const isBig = (type: string): boolean => /^(long|BigInteger)$/.test(unboxed(type));
const abs = (x: bigint): bigint => (x < 0n ? -x : x);
const isDouble = (x: bigint): boolean => Number.isFinite(Number(x)) && BigInt(Number(x)) === x;

/** As a port has a value of the operation's result type, wrapped to its width. */
export function asResult({ result }: Operation, x: Whole): Whole {
  if (result === 'BigInteger') return BigInt(x);
  const whole = wrapped(unboxed(result) as PrimitiveType, BigInt(x));
  return isBig(result) ? whole : Number(whole);
}

const ofWholes =
  (test: (wholes: NonNullable<ReturnType<typeof wholesOf>>, difference: Difference) => boolean) =>
  (difference: Difference): boolean => {
    const wholes = wholesOf(difference);
    return wholes !== undefined && test(wholes, difference);
  };

/** Nothing overflows, or loses bits, where the arguments and the result are all small. */
function failsOnSmallNumbers(_: unknown, all: readonly Trial[]): boolean {
  const isSmall = (value: Value): boolean => doubleOf(value) > 0 && doubleOf(value) < 10_000;
  return all.some(
    ({ args, expected, actual }) =>
      expected.kind === 'value' &&
      args.length > 0 &&
      [...args, expected.value].every(isSmall) &&
      !isSameOutcome(expected, actual),
  );
}

/** JavaScript's arithmetic, by the names that Java has for it. */
export const ARITHMETIC: Readonly<Record<string, (a: number, b?: number) => number>> = {
  '+ add addExact sum': (a, b = 0) => a + b,
  '- subtract subtractExact': (a, b) => (b === undefined ? -a : a - b),
  '* multiply multiplyExact multiplyFull': (a, b = 1) => a * b,
  '/ divide': (a, b = 1) => a / b,
  '% remainder': (a, b = 1) => a % b,
  floorDiv: (a, b = 1) => Math.floor(a / b),
  'negate negateExact': (a) => -a,
  'abs absExact': Math.abs,
  sqrt: Math.sqrt,
};

export const shiftDistance = byPorts('shift-distance', (operation) => {
  const { name, result } = operation;
  if (!/^(<<|>>>?|rotate(Left|Right))$/.test(name)) return false;
  const width = result === 'long' ? 64 : 32;
  const distances: ((n: bigint) => bigint)[] = [
    ...[15n, 31n, 63n, 127n, 255n].map((mask) => (n: bigint) => n & mask),
    (n) => n % BigInt(width),
    (n) => (n < 0n || n > LONGEST_SHIFT ? LONGEST_SHIFT : n),
    (n) => abs(n) % BigInt(width),
    (n) => BigInt(Number(n)) & BigInt(width - 1),
    (n) => (abs(n) > LONGEST_SHIFT ? (n / abs(n)) * LONGEST_SHIFT : n),
  ];
  return distances.map((distance) => (a: Whole, n: Whole) => {
    const bits = name === '>>' ? BigInt(a) : BigInt.asUintN(width, BigInt(a));
    const left = (/<<|Left/.test(name) ? 1n : -1n) * distance(BigInt(n));
    const carried = name.startsWith('rotate') ? bits << (left - BigInt(left < 0n ? -width : width)) : 0n;
    return asResult(operation, (bits << left) | carried);
  });
});

export const intProducts = [
  byPorts(
    'int-product',
    ({ name, result }) => name === '*' && result === 'int' && [(a: number, b: number) => (a * b) | 0],
  ),
  // The last step of a user's hash: the port has Java's int, rounded to a multiple of a power of two.
  byAnswers('int-product', {
    isWeak: true,
    explains: ofWholes(({ java, port, width }, { inputs }) => {
      const gap = abs(BigInt.asIntN(32, port - java));
      const hasNoLong = inputs.every(({ value }) => !(Math.abs(doubleOf(value)) > SAFE));
      return width === 32 && hasNoLong && gap > 0n && gap <= 512n && (port === 0n || (port & -port) >= 2n * gap);
    }),
    isRefuted: (explained) => new Set(explained.map((each) => Number(each.port) - Number(each.java))).size < 5,
  }),
];

const isConversion = ({ kind, name, params, result }: Operation): boolean =>
  isFloating(unboxed(params[0] ?? '')) && isWhole(result) && (kind === 'cast' || /^round$|Value$/.test(name));

export const saturation = [
  byPorts('no-saturation', (operation) => {
    if (!isConversion(operation)) return false;
    const cut = (x: number): number => (operation.name === 'round' ? Math.round(x) : Math.trunc(x)) + 0;
    return [
      (x: number) => asResult(operation, Number.isFinite(x) ? cut(x) : 0),
      (x: number) => asResult(operation, cut(x)),
      (x: number) => (isBig(operation.result) ? BigInt(cut(x)) : cut(x)),
    ];
  }),
  byAnswers('no-saturation', {
    explains: ofWholes(({ java, port, width }) => {
      const end = 1n << BigInt(Math.max(width, 1) - 1);
      return width >= 32 && ((java === end - 1n && port > java) || (java === -end && port < java));
    }),
  }),
  byAnswers('no-saturation', {
    isWeak: true,
    explains: ({ type, java, port }) =>
      (type === 'int' || type === 'long') &&
      ((Number.isNaN(port) && Number(java) === 0) || ENDS.includes(Number(java))),
    isRefuted(_, all) {
      const atEnds = all.filter(({ expected }) => expected.kind === 'value' && ENDS.includes(doubleOf(expected.value)));
      return atEnds.filter(({ expected, actual }) => isSameOutcome(expected, actual)).length > atEnds.length / 2;
    },
  }),
];

const asDouble = (x: bigint): bigint => (Number.isFinite(Number(x)) ? BigInt(Number(x)) : x);

/** A port that keeps its result in a double cannot give the odd numbers beyond 2^53. */
const givesExactWholes: Suspect['isRefuted'] = (_, all) => {
  const large = all.flatMap(({ actual }) =>
    actual.kind === 'value' && typeof actual.value === 'bigint' && abs(actual.value) > SAFE ? [actual.value] : [],
  );
  return large.filter((value) => !isDouble(value)).length > large.length / 2;
};

export const throughDoubles = [
  byPorts('long-in-double', (operation) => {
    const compute = named(ARITHMETIC, operation);
    if (!compute || !isOfWholes(operation) || !isBig(operation.result)) return false;
    const inDoubles = (args: Whole[]): bigint => BigInt(Math.trunc(compute(...(args.map(Number) as [number]))));
    return [(...args: Whole[]) => asResult(operation, inDoubles(args)), (...args: Whole[]) => inDoubles(args)];
  }),
  byChange('long-in-double', ({ params, result }) => {
    const rounding = (round: (x: bigint) => bigint) => (args: readonly unknown[]) =>
      args.map((arg, place) => {
        if (typeof arg !== 'bigint') return arg as number;
        return params[place] === 'BigInteger' ? round(arg) : BigInt.asIntN(64, round(arg));
      });
    // The last longs round to 2^63, which a double holds and a long does not.
    const belowEnd = (x: bigint): bigint => (asDouble(x) === LONG_END ? LONG_END - 1n : asDouble(x));
    // A double prints as its shortest digits, and zeros after them.
    const asPrinted = (x: bigint): bigint => {
      const [digits, exponent] = Number(x).toExponential().replace('.', '').split('e');
      return abs(x) < SAFE || !exponent ? x : BigInt(digits.padEnd(Number(exponent) + (x < 0n ? 2 : 1), '0'));
    };
    return params.some(isBig) && [asDouble, belowEnd, ...(result === 'String' ? [asPrinted] : [])].map(rounding);
  }),
  byAnswers('long-in-double', {
    explains: ofWholes(({ java, port, width }) => {
      const gap = abs(width === 64 ? BigInt.asIntN(64, port - java) : port - java);
      // Just below 2^53 a step on the way may have been rounded, but a gap of one says too little there.
      const isLarge = abs(java) > SAFE || (abs(java) > SAFE / 16 && gap > 1n);
      return isLarge && isDouble(port) && Number(gap) <= Number(abs(java)) * DOUBLE_ERROR;
    }),
    isRefuted: givesExactWholes,
  }),
  // The result is small, and off by no more than the rounding of a huge argument.
  byAnswers('long-in-double', {
    isWeak: true,
    explains: ofWholes(({ java, port }, { inputs }) => {
      const largest = Math.max(...inputs.map(({ value }) => (typeof value === 'bigint' ? Number(abs(value)) : 0)));
      return largest > SAFE && Number(abs(port - java)) <= Math.min(largest * DOUBLE_ERROR, Number(abs(java)) / 1000);
    }),
    isRefuted: failsOnSmallNumbers,
  }),
];

export const wrapping = [
  byAnswers('cut-to-32-bits', {
    explains: ofWholes(
      ({ java, port, width }) =>
        width !== 32 &&
        port !== java &&
        [BigInt.asIntN(32, java), BigInt.asUintN(32, java)].includes(port) &&
        abs(java) >= 2n ** 31n,
    ),
  }),
  byAnswers('no-wrap', {
    explains: ofWholes(({ java, port, width }) => {
      const bits = width === 64 && BigInt.asIntN(32, java) === java ? 32 : width;
      return width > 0 && port !== java && BigInt.asIntN(bits, port - java) === 0n;
    }),
  }),
];

/** After a second step, or beyond 2^53, the bits that Java keeps are gone from the port's number. */
export const outOfRange = byAnswers('no-wrap', {
  isWeak: true,
  explains: ({ expected, actual }) =>
    expected.kind === 'value' && actual.kind === 'invalid' && actual.name.startsWith('outside the range of'),
  isRefuted: failsOnSmallNumbers,
});

export const negativeZeroInt = byAnswers('negative-zero-int', {
  explains: ({ actual, java }) => actual.kind === 'invalid' && actual.name.startsWith('−0 as') && Number(java) === 0,
});

const RADIXES = { toHexString: 16, toOctalString: 8, toBinaryString: 2 };
const bitsOf = (x: Whole): string => x.toString(2);
const SIGNED: Readonly<Record<string, PortFunction[]>> = {
  ...Object.fromEntries(Object.entries(RADIXES).map(([name, radix]) => [name, [(x: Whole) => x.toString(radix)]])),
  toUnsignedString: [(x: Whole, radix = 10) => x.toString(radix)],
  bitCount: [/[^1]/g, /0/g].map((others) => (x: Whole) => bitsOf(x).replace(others, '').length),
  bitLength: [(x: bigint) => bitsOf(abs(x)).length, (x: bigint) => bitsOf(x).length],
  compareUnsigned: [(a: Whole, b: Whole) => Number(a > b) - Number(a < b)],
  divideUnsigned: [(a: number, b: number) => (typeof a === 'bigint' ? a / b : (a / b) | 0)],
  remainderUnsigned: [(a: number, b: number) => (typeof a === 'bigint' ? a % b : (a % b) | 0)],
  '>>>': [(a: Whole, n: Whole) => (typeof a === 'bigint' ? a >> (BigInt(n) & 63n) : a >> Number(BigInt(n) & 31n))],
};

export const signedBits = byPorts(
  'signed-bits',
  (operation) => operation.params.every(isWhole) && named(SIGNED, operation),
);
