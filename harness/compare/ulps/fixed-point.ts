// Real numbers as bigints in units of 2^-bits. Every function here is right to within a few thousand units.
import { decompose } from '../../../engine/core/binary-format.js';
import { bitLength } from '../../../engine/core/bits.js';

const SPARE_BITS = 32n;

export function toFixed(x: number, bits: bigint): bigint {
  const { significand, exponent } = decompose(x);
  return significand << (BigInt(exponent) + bits);
}

export function magnitude(x: bigint): bigint {
  return x < 0n ? -x : x;
}

/** The whole part of a root of a whole number, by Newton's method from above. */
export function wholeRoot(x: bigint, degree: bigint): bigint {
  if (x === 0n) return 0n;
  const half = BigInt(bitLength(x)) / (2n * degree);
  let root = half < 4n ? 256n : (wholeRoot(x >> (half * degree), degree) + 1n) << half;
  for (;;) {
    const next = ((degree - 1n) * root + x / root ** (degree - 1n)) / degree;
    if (next >= root) return root;
    root = next;
  }
}

/** `x ± x³/3 + x⁵/5 ± …`: artanh x if the sign is 1, arctan x if it is -1. For |x| up to 1/2. */
function oddSeries(x: bigint, sign: bigint, bits: bigint): bigint {
  const step = sign * ((x * x) >> bits);
  let sum = 0n;
  for (let power = x, n = 1n; power > 1n || power < -1n; power = (power * step) >> bits, n += 2n) sum += power / n;
  return sum;
}

/** Computes a constant again only when more of it is asked for than ever before. */
function constant(compute: (one: bigint, bits: bigint) => bigint): (bits: bigint) => bigint {
  let known = { value: 0n, bits: 0n };
  return (bits) => {
    const needed = bits + SPARE_BITS;
    if (known.bits < needed) known = { value: compute(1n << (2n * needed), 2n * needed), bits: 2n * needed };
    return known.value >> (known.bits - bits);
  };
}

export const ln2 = constant((one, bits) => 2n * oddSeries(one / 3n, 1n, bits));
export const ln10 = constant((one, bits) => 3n * ln2(bits) + 2n * oddSeries(one / 9n, 1n, bits));
/** By Machin's formula. */
export const halfPi = constant(
  (one, bits) => 8n * oddSeries(one / 5n, -1n, bits) - 2n * oddSeries(one / 239n, -1n, bits),
);

/** The natural logarithm of `x × 2^exponent`, for a positive whole `x`. */
export function logarithm(x: bigint, exponent: number, bits: bigint): bigint {
  const nearestPower = bitLength(x + (x >> 1n)) - 1;
  const centre = 1n << BigInt(nearestPower);
  const ratio = ((x - centre) << bits) / (x + centre);
  return 2n * oddSeries(ratio, 1n, bits) + BigInt(nearestPower + exponent) * ln2(bits);
}

/** e^x, as `fraction × 2^exponent` with the fraction between 1/2 and 2. */
export function exponential(x: bigint, bits: bigint): { fraction: bigint; exponent: number } {
  const twos = x / ln2(bits);
  const rest = x - twos * ln2(bits);
  let fraction = 0n;
  for (let term = 1n << bits, n = 1n; term !== 0n; term = ((term * rest) >> bits) / n++) fraction += term;
  return { fraction, exponent: Number(twos) };
}

/** The sine of `angle + quarters × π/2`. */
export function sine(angle: number, quarters: bigint, bits: bigint): bigint {
  const wide = bits + BigInt(Math.max(0, decompose(angle).exponent + 64));
  const turned = toFixed(Math.abs(angle), wide) + halfPi(wide) / 2n;
  const rest = ((turned % halfPi(wide)) - halfPi(wide) / 2n) >> (wide - bits);
  const quadrant = turned / halfPi(wide) + (angle < 0 ? 2n - quarters : quarters);
  const step = -((rest * rest) >> bits);
  let [term, n, sum] = quadrant & 1n ? [1n << bits, 0n, 0n] : [rest, 1n, 0n];
  for (; term !== 0n; n += 2n) {
    sum += term;
    term = ((term * step) >> bits) / ((n + 1n) * (n + 2n));
  }
  return quadrant & 2n ? -sum : sum;
}

/** The angle of the point (x, y), whose coordinates may be in any one unit. */
export function angleOf(y: bigint, x: bigint, bits: bigint): bigint {
  if (y < 0n) return -angleOf(-y, x, bits);
  if (x < 0n) return 2n * halfPi(bits) - angleOf(y, -x, bits);
  if (y > x) return halfPi(bits) - angleOf(x, y, bits);
  if (2n * y > x) return halfPi(bits) / 2n - angleOf(x - y, x + y, bits);
  return oddSeries((y << bits) / x, -1n, bits);
}
