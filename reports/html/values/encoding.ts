// A number's bits, read as the fields of its type.
import type { ShownValue } from '../../../storage/run/run.js';

export interface Encoding {
  /** Most significant first. */
  readonly binary: string;
  /** Only floating-point numbers have one. */
  readonly exponentWidth?: number;
}

export interface Field {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

const EXPONENT_WIDTHS = new Map([
  ['float', 8],
  ['double', 11],
]);
const WIDEST_BIG_INTEGER = 128;
const PLAIN_ZEROS = 20;

export function encodingOf({ type, bits }: ShownValue): Encoding | undefined {
  const hex = /^(?:0x)?([0-9a-f]{2,16})$/i.exec(bits ?? '')?.[1];
  if (hex === undefined) return undefined;
  const binary = BigInt(`0x${hex}`)
    .toString(2)
    .padStart(4 * hex.length, '0');
  return { binary, exponentWidth: EXPONENT_WIDTHS.get(type.toLowerCase()) };
}

/** Two values of one type, bit under bit. BigIntegers get the fewest bytes that hold both. */
export function encodingPair(a: ShownValue, b: ShownValue): [Encoding, Encoding] | undefined {
  if (a.type !== b.type) return undefined;
  const [first, second] = [encodingOf(a), encodingOf(b)];
  if (first && second) return first.binary.length === second.binary.length ? [first, second] : undefined;
  if (a.type !== 'BigInteger' || ![a, b].every(({ text }) => /^-?\d{1,40}$/.test(text))) return undefined;
  const values = [BigInt(a.text), BigInt(b.text)];
  for (let width = 8; width <= WIDEST_BIG_INTEGER; width += 8) {
    if (values.some((value) => BigInt.asIntN(width, value) !== value)) continue;
    const [x, y] = values.map((value) => ({ binary: BigInt.asUintN(width, value).toString(2).padStart(width, '0') }));
    return [x, y];
  }
  return undefined;
}

/** Pieces short enough for a phone's screen. A piece without a name continues the one before. */
export function fieldsOf({ binary: { length }, exponentWidth }: Encoding): Field[] {
  const pieces = (from: number, size: number, name: (start: number) => string): Field[] =>
    Array.from({ length: Math.ceil((length - from) / size) }, (_, index) => {
      const start = from + index * size;
      return { name: name(start), start, end: Math.min(length, start + size) };
    });
  if (exponentWidth === undefined) return pieces(0, 8, (start) => `${length - start - 1}–${length - start - 8}`);
  const fraction = 1 + exponentWidth;
  return [
    { name: 'sign', start: 0, end: 1 },
    { name: 'exponent', start: 1, end: fraction },
    ...pieces(fraction, 13, (start) => (start === fraction ? 'fraction' : '')),
  ];
}

function isFiniteFloat({ binary, exponentWidth }: Encoding): boolean {
  return exponentWidth !== undefined && binary.slice(1, 1 + exponentWidth).includes('0');
}

/** Every digit of a finite floating-point number. */
export function exactDecimal(encoding: Encoding): string | undefined {
  const { binary, exponentWidth = 0 } = encoding;
  if (!isFiniteFloat(encoding)) return undefined;
  const fraction = binary.slice(1 + exponentWidth);
  const biased = parseInt(binary.slice(1, 1 + exponentWidth), 2);
  const significand = BigInt(`0b${biased === 0 ? 0 : 1}${fraction}`);
  const exponent = Math.max(biased, 1) - (2 ** (exponentWidth - 1) - 1) - fraction.length;
  const sign = binary[0] === '1' ? '-' : '';
  if (significand === 0n) return `${sign}0`;
  if (exponent >= 0) return `${sign}${significand << BigInt(exponent)}`;

  // m / 2^k = m · 5^k / 10^k
  const digits = String(significand * 5n ** BigInt(-exponent));
  const point = digits.length + exponent;
  const withPoint = (text: string, at: number): string =>
    `${sign}${text.slice(0, at)}.${text.slice(at)}`.replace(/\.?0*$/, '');
  if (point < -PLAIN_ZEROS) return `${withPoint(digits, 1)}E${point - 1}`;
  return withPoint(digits.padStart(1 - exponent, '0'), Math.max(point, 1));
}

/** How many steps to the next number lead from `a` to `b`; negative if down. Undefined unless both are finite. */
export function ulpsBetween(a: Encoding, b: Encoding): bigint | undefined {
  if (!isFiniteFloat(a) || !isFiniteFloat(b)) return undefined;
  const rank = ({ binary }: Encoding): bigint => BigInt(`0b${binary.slice(1)}`) * (binary[0] === '1' ? -1n : 1n);
  return rank(b) - rank(a);
}
