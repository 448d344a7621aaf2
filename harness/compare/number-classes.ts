// A number's class of input and its place in the range, as one small code. Most are looked up by exponent alone.
import { highWord } from '../../engine/core/bits.js';
import { two } from '../generate/powers.js';

const BOUNDARIES = [24, 31, 32, 53, 63];
export const NUMBER_CLASSES = [
  ...['zero', '−0', 'subnormal', 'fraction', 'small', 'large', 'huge', 'extreme', 'infinity', 'NaN'],
  ...BOUNDARIES.map((bit) => `2^${bit}`),
];
const [ZERO, NEGATIVE_ZERO, SUBNORMAL, FRACTION, SMALL, LARGE, HUGE, EXTREME, INFINITY, NAN, FIRST_BOUNDARY] =
  NUMBER_CLASSES.keys();

const RANGE_STARTS = [-1074, -1022, -126, -24, -1, 0, 8, 24, 31, 53, 63, 128, 512];
export const RANGES = ['0', 'NaN', '+Infinity', '-Infinity', ...RANGE_STARTS.flatMap((e) => [`+${e}`, `-${e}`])];

/** A code is its class, plus its range times this. */
export const CLASS_SPAN = 16;
export const CODES = CLASS_SPAN * RANGES.length;

/** How near to a power of two, relatively, a value counts as at that boundary. */
const NEAR = two(-18);
const NEEDS_A_LOOK = 0x8000;

function codeOfBinade(signAndExponent: number, smallestNormal: number): number {
  const exponent = (signAndExponent & 0x7ff) - 1023;
  const range = 4 + 2 * RANGE_STARTS.findLastIndex((start) => start <= exponent) + (signAndExponent >> 11);
  const size = [smallestNormal, 0, 24, 64, Infinity].findIndex((limit) => exponent < limit);
  return [SUBNORMAL, FRACTION, SMALL, LARGE, HUGE][size] + CLASS_SPAN * range;
}

/** Classifies the values of one type, given as doubles. */
export class NumberClassifier {
  private readonly byBinade = new Uint16Array(4096);
  private readonly boundaries = new Uint8Array(2048);

  constructor(
    private readonly min: number,
    private readonly max: number,
    smallestNormal = -1022,
  ) {
    for (const [index, bit] of BOUNDARIES.entries()) this.boundaries[bit + 1023] = FIRST_BOUNDARY + index;
    const limits = [0, Infinity, min, max].map((x) => (highWord(x) >>> 20) & 0x7ff);
    for (let binade = 0; binade < 4096; binade++) {
      const biased = binade & 0x7ff;
      const isSpecial = limits.includes(biased) || this.boundaries[biased] > 0 || this.boundaries[biased + 1] > 0;
      this.byBinade[binade] = codeOfBinade(binade, smallestNormal) | (isSpecial ? NEEDS_A_LOOK : 0);
    }
  }

  /** @param words The same memory as `values`. */
  classify(values: Float64Array, words: Int32Array, size: number, codes: Uint16Array): void {
    const { byBinade, boundaries, min, max } = this;
    for (let row = 0; row < size; row++) {
      const high = words[2 * row + 1];
      let code = byBinade[high >>> 20];
      if (code >= NEEDS_A_LOOK) {
        const x = values[row];
        const range = code - NEEDS_A_LOOK - (code % CLASS_SPAN);
        const nearest = (((high & 0x7fffffff) + 0x80000) >>> 20) & 0x7ff;
        if (x === 0) code = high < 0 ? NEGATIVE_ZERO : ZERO;
        else if (x !== x) code = NAN + CLASS_SPAN;
        else if (x === min || x === max) code = EXTREME + range;
        else if (x === Infinity || x === -Infinity) code = INFINITY + CLASS_SPAN * (x > 0 ? 2 : 3);
        else if (boundaries[nearest] > 0 && Math.abs(Math.abs(x) * two(1023 - nearest) - 1) < NEAR) {
          code = boundaries[nearest] + range;
        } else code -= NEEDS_A_LOOK;
      }
      codes[row] = code;
    }
  }
}
