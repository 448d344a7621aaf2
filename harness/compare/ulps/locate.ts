// Where a true value lies among the doubles. Precision rises until that is certain (Ziv's strategy).
import { DOUBLE_FORMAT } from '../../../engine/core/binary-format.js';
import { bitLength } from '../../../engine/core/bits.js';
import { getExponent } from '../../../engine/math/exact/double.js';
import { magnitude } from './fixed-point.js';
import { UNCERTAINTY, type TrueValue } from './true-values.js';

/** A magnitude of `eighths × 2^exponent`, in eighths of an ulp. An odd count stands for all between its neighbours. */
export interface Position {
  readonly isNegative: boolean;
  readonly eighths: bigint;
  readonly exponent: number;
}

const { precision, tiniestExponent } = DOUBLE_FORMAT;
const QUICK_BITS = 112n;
/** Far more than the hardest cases known for arguments of ordinary size. */
const THOROUGH_BITS = 320;

/** A tiny argument or ratio puts a result closer to a double, by its cube at most: sin x = x - x³/6 + … */
function decisiveBits(x: number, y: number): bigint {
  const distanceFromOne = (value: number): number => (value === 0 ? 0 : Math.abs(getExponent(value)));
  return BigInt(THOROUGH_BITS + 3 * (distanceFromOne(x) + distanceFromOne(y)));
}

/** For a true value that is not zero. */
export function locate(trueValue: TrueValue, x: number, y: number): Position {
  for (let bits = QUICK_BITS; ; bits *= 3n) {
    const { units, exponent } = trueValue(bits, x, y);
    const [low, high] = [magnitude(units) - UNCERTAINTY, magnitude(units) + UNCERTAINTY];
    const quarterUlp = Math.max(bitLength(high) + exponent - precision, tiniestExponent) - 2;
    const quarters = high >> BigInt(quarterUlp - exponent);
    const isBetween = low >> BigInt(quarterUlp - exponent) === quarters;
    // What cannot be told from a whole number of quarter ulps at the decisive precision is one.
    if (isBetween || bits >= decisiveBits(x, y)) {
      return { isNegative: units < 0n, eighths: 2n * quarters + (isBetween ? 1n : 0n), exponent: quarterUlp - 1 };
    }
  }
}
