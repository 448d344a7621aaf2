// Candidates for a simpler number. fast-check halves the distance to zero; the rest shorten the numeral.
import fc from 'fast-check';
import type { PlainDecimal } from '../../../engine/catalogue/types.js';

const MAX_HALVINGS = 12;
const PLAIN_WHOLES = [0n, 1n, -1n, 2n, 3n, 5n, 10n];
const PLAIN_FLOATS = [0, 1, -1, 2, 3, 10, 0.5, -0.5, 1.5, 2.5, 0.1, -0, NaN, Infinity];

/** Where to cut a sequence of this length: everywhere if it is short. */
export function cuts(length: number): number[] {
  const step = Math.ceil(length / 20);
  return Array.from({ length: Math.ceil(length / step) || 0 }, (_, index) => index * step);
}

function towardsZero(value: bigint): bigint[] {
  const arbitrary = value < 0n ? fc.bigInt({ min: value, max: 0n }) : fc.bigInt({ min: 0n, max: value });
  return [...arbitrary.shrink(value, undefined).take(MAX_HALVINGS)].map((shrunk) => shrunk.value);
}

export function simplerWholes(value: bigint): bigint[] {
  const sign = value < 0n ? -1n : 1n;
  const magnitude = sign * value;
  const digits = String(magnitude);
  const shortened = cuts(digits.length).flatMap((cut) => [
    digits.slice(0, cut) + digits.slice(cut + 1),
    digits.slice(0, cut),
    digits.slice(cut),
    digits.slice(0, cut).padEnd(digits.length, '0'),
  ]);
  const length = magnitude.toString(2).length;
  // A fault that hangs on a bit pattern often survives a shift, or the loss of the leading bit.
  const shifted = [1, 2, 4, 8, 16, 32].flatMap((bits) => [
    magnitude >> BigInt(bits),
    (magnitude >> BigInt(bits)) | 1n,
    BigInt.asUintN(Math.max(0, length - bits), magnitude),
  ]);
  const power = 1n << BigInt(length - 1);
  const magnitudes = [...shortened.map(BigInt), ...shifted, power, power + 1n, power - 1n, magnitude - 1n];
  return [...PLAIN_WHOLES, magnitude, ...magnitudes.map((smaller) => sign * smaller), ...towardsZero(value)];
}

export function simplerFloats(x: number): number[] {
  if (!Number.isFinite(x)) return PLAIN_FLOATS;
  const [significand, exponentText] = x.toExponential().split('e');
  const exponent = Number(exponentText);
  const lengths = Array.from({ length: significand.length }, (_, index) => Math.min(index + 1, 17));
  const rounded = lengths.flatMap((length) => [x.toPrecision(length), `${significand.slice(0, length)}e${exponent}`]);
  const exponents = [0, 1, -1, 2, ...towardsZero(BigInt(exponent)).map(Number)];
  const rescaled = exponents.map((smaller) => `${significand}e${smaller}`);
  const [whole, fraction = '0'] = String(Math.abs(x)).split('.');
  const keepingFraction =
    whole.includes('e') || fraction.includes('e') ? [] : ['0', '1', '2', whole.slice(1), whole.slice(0, -1)];
  return [
    ...PLAIN_FLOATS,
    ...[...rounded, ...rescaled, `1e${exponent}`, `1e${exponent + 1}`].map(Number),
    ...keepingFraction.map((smaller) => Math.sign(x) * Number(`${smaller}.${fraction}`)),
    Math.abs(x),
    Math.trunc(x),
    x / 2,
    x * 2,
  ];
}

export function simplerDecimals({ unscaled, scale }: PlainDecimal): PlainDecimal[] {
  const length = String(unscaled).length;
  const truncated = cuts(length)
    .map((cut) => ({ unscaled: unscaled / 10n ** BigInt(cut), scale: scale - cut }))
    .filter((decimal) => decimal.scale === (decimal.scale | 0));
  return [
    { unscaled: 0n, scale: 0 },
    { unscaled: 1n, scale: 0 },
    ...truncated,
    ...simplerWholes(unscaled).map((smaller) => ({ unscaled: smaller, scale })),
    ...towardsZero(BigInt(scale)).map((smaller) => ({ unscaled, scale: Number(smaller) })),
  ];
}
