// A number's class of input and its place in the range, as one small code. Most are looked up by exponent alone.
import { highWord } from '../../engine/core/bits.js';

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

const NEEDS_A_LOOK = 0x8000;

/** The sign, the exponent, the first bit of the fraction, and whether the value is within 2^-18 of a power of two. */
function keyOf(high: number): number {
  return ((high >>> 19) << 1) | ((((high + 4) & 0xffff8) - 1) >>> 31);
}

function codeOf(key: number, smallestNormal: number): number {
  const exponent = ((key >> 2) & 0x7ff) - 1023;
  if (exponent === 1024) return NAN + CLASS_SPAN;
  const range = 4 + 2 * RANGE_STARTS.findLastIndex((start) => start <= exponent) + (key >> 13);
  const boundary = key & 1 ? BOUNDARIES.indexOf(exponent + ((key >> 1) & 1)) : -1;
  const size = [smallestNormal, 0, 24, 64, Infinity].findIndex((limit) => exponent < limit);
  return (
    (boundary >= 0 ? FIRST_BOUNDARY + boundary : [SUBNORMAL, FRACTION, SMALL, LARGE, HUGE][size]) + CLASS_SPAN * range
  );
}

/** Classifies the values of one type, given as doubles. */
export class NumberClassifier {
  /** Filled as keys are met. */
  private readonly codes = new Uint16Array(1 << 14).fill(NEEDS_A_LOOK);
  private readonly keysOfSingleValues: ReadonlySet<number>;

  constructor(
    private readonly min: number,
    private readonly max: number,
    private readonly smallestNormal = -1022,
  ) {
    this.keysOfSingleValues = new Set([0, -0, Infinity, -Infinity, min, max].map((x) => keyOf(highWord(x))));
  }

  /** Writes each row's code, and counts it. `words` is the same memory as `values`. */
  classify(values: Float64Array, words: Int32Array, size: number, into: Uint16Array, counts: Uint32Array): void {
    const { codes, min, max } = this;
    for (let row = 0; row < size; row++) {
      const high = words[2 * row + 1];
      const key = keyOf(high);
      let code = codes[key];
      if (code >= NEEDS_A_LOOK) {
        if (code === NEEDS_A_LOOK) code = this.learn(key);
        const x = values[row];
        code &= NEEDS_A_LOOK - 1;
        if (x === 0) code = high < 0 ? NEGATIVE_ZERO : ZERO;
        else if (x === min || x === max) code += EXTREME - (code % CLASS_SPAN);
        else if (Math.abs(x) === Infinity) code = INFINITY + CLASS_SPAN * (x > 0 ? 2 : 3);
      }
      into[row] = code;
      counts[code]++;
    }
  }

  private learn(key: number): number {
    return (this.codes[key] = codeOf(key, this.smallestNormal) | (this.keysOfSingleValues.has(key) ? NEEDS_A_LOOK : 0));
  }
}
