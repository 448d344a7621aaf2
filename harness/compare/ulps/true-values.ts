// The mathematical value of each function, to any precision. This shares no algorithm with the engine.
import { decompose } from '../../../engine/core/binary-format.js';
import { getExponent } from '../../../engine/math/exact/double.js';
import { angleOf, exponential, ln10, logarithm, sine, toFixed, wholeRoot } from './fixed-point.js';

/** `units × 2^exponent`, off by less than `UNCERTAINTY` units. */
export interface Estimate {
  readonly units: bigint;
  readonly exponent: number;
}

export const UNCERTAINTY = 1n << 24n;

/** For finite arguments within the function's domain. */
export type TrueValue = (bits: bigint, x: number, y: number) => Estimate;

/** Every double is a whole number of 2^-1074. */
const ALL_BITS = 1074n;
/** e to this power is far beyond the doubles, and its reciprocal far below them. */
const OUT_OF_RANGE = 800;
/** From here on, tanh and expm1 are nearer to their limits than any double tells. */
const FLAT = 50;
/** For steps that magnify an error: by up to 2^64 in pow, and 2^124 in tan. */
const EXTRA_BITS = 128n;

const fixed = (units: bigint, bits: bigint): Estimate => ({ units, exponent: -Number(bits) });
const held = (x: number, limit: number): number => Math.max(-limit, Math.min(x, limit));

function log(x: number, bits: bigint): bigint {
  const { significand, exponent } = decompose(x);
  return logarithm(significand, exponent, bits);
}

function powerOfE(x: bigint, bits: bigint, sign = 1n): Estimate {
  const { fraction, exponent } = exponential(x, bits);
  return { units: sign * fraction, exponent: exponent - Number(bits) };
}

function expInFixedPoint(x: number, bits: bigint): bigint {
  const { fraction, exponent } = exponential(toFixed(x, bits), bits);
  return fraction << BigInt(exponent);
}

/** `(e^|x| + sign × e^-|x|) / 2`, negated if asked. */
function hyperbolic(x: number, sign: bigint, isNegated: boolean, bits: bigint): Estimate {
  const { fraction, exponent } = exponential(toFixed(held(Math.abs(x), OUT_OF_RANGE), bits), bits);
  const units = fraction + sign * (((1n << (2n * bits)) / fraction) >> BigInt(2 * exponent));
  return { units: isNegated ? -units : units, exponent: exponent - Number(bits) - 1 };
}

/** `√(1 - x²)` */
function otherLeg(x: number, bits: bigint): bigint {
  return wholeRoot((1n << (2n * bits)) - toFixed(x, bits) ** 2n, 2n);
}

export const trueValues: Readonly<Record<string, TrueValue>> = {
  sin: (bits, x) => fixed(sine(x, 0n, bits), bits),
  cos: (bits, x) => fixed(sine(x, 1n, bits), bits),
  tan: (bits, x) => fixed((sine(x, 0n, bits + EXTRA_BITS) << bits) / sine(x, 1n, bits + EXTRA_BITS), bits),
  asin: (bits, x) => fixed(angleOf(toFixed(x, bits), otherLeg(x, bits), bits), bits),
  acos: (bits, x) => fixed(angleOf(otherLeg(x, bits), toFixed(x, bits), bits), bits),
  atan: (bits, x) => fixed(angleOf(toFixed(x, bits), 1n << bits, bits), bits),
  atan2: (bits, y, x) => fixed(angleOf(toFixed(y, ALL_BITS), toFixed(x, ALL_BITS), bits), bits),
  sinh: (bits, x) => hyperbolic(x, -1n, x < 0, bits),
  cosh: (bits, x) => hyperbolic(x, 1n, false, bits),
  tanh(bits, x) {
    const square = expInFixedPoint(2 * held(x, FLAT), bits);
    return fixed(((square - (1n << bits)) << bits) / (square + (1n << bits)), bits);
  },
  exp: (bits, x) => powerOfE(toFixed(held(x, OUT_OF_RANGE), bits), bits),
  expm1(bits, x) {
    const { units, exponent } = powerOfE(toFixed(Math.max(-FLAT, held(x, OUT_OF_RANGE)), bits), bits);
    if (x < 0) return fixed((units << (BigInt(exponent) + bits)) - (1n << bits), bits);
    return { units: units - (1n >> BigInt(exponent)), exponent };
  },
  log: (bits, x) => fixed(log(x, bits), bits),
  log10: (bits, x) => fixed((log(x, bits) << bits) / ln10(bits), bits),
  log1p: (bits, x) => fixed(logarithm(toFixed(x, bits) + (1n << bits), -Number(bits), bits), bits),
  pow(bits, x, y) {
    const { significand, exponent } = decompose(y);
    const power = (log(Math.abs(x), bits + EXTRA_BITS) * significand) << (BigInt(exponent) - EXTRA_BITS);
    const limit = toFixed(OUT_OF_RANGE, bits);
    return powerOfE(power > limit ? limit : power < -limit ? -limit : power, bits, x < 0 && y % 2 !== 0 ? -1n : 1n);
  },
  cbrt(bits, x) {
    const scale = bits - BigInt(Math.floor(getExponent(x) / 3));
    return fixed(BigInt(Math.sign(x)) * wholeRoot(toFixed(Math.abs(x), 3n * scale), 3n), scale);
  },
  hypot(bits, x, y) {
    const scale = bits - BigInt(Math.max(getExponent(x), getExponent(y)));
    return fixed(wholeRoot(toFixed(x, scale) ** 2n + toFixed(y, scale) ** 2n, 2n), scale);
  },
};
