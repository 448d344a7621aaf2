// A number's class of input and its place in the range, as one small code. Most are looked up by exponent alone.
import { highWord, lowWord } from '../../engine/core/bits.js';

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

/**
 * The sign, the exponent and the first bit of the fraction; then whether the value is within 2^-18 of a power of two,
 * and whether it is one. Zeros and infinities count as powers of two.
 */
function keyOf(high: number, low: number): number {
  const fraction = (high << 12) | low;
  return ((high >>> 19) << 2) | (((((high + 4) & 0xffff8) - 1) >>> 31) << 1) | (~(fraction | (0 - fraction)) >>> 31);
}

/** Classifies the values of one type, given as doubles. */
export class NumberClassifier {
  /** Filled as keys are met, but for those that an extreme shares with its neighbours. */
  private readonly codes = new Uint16Array(1 << 15).fill(NEEDS_A_LOOK);
  private readonly sharedKeys: readonly number[];

  constructor(
    private readonly min: number,
    private readonly max: number,
    private readonly smallestNormal = -1022,
  ) {
    this.sharedKeys = [min, max].map((x) => keyOf(highWord(x), lowWord(x))).filter((key) => key % 2 === 0);
  }

  /** Writes each row's code, and counts it. `words` is the same memory as `values`. */
  classify(values: Float64Array, words: Int32Array, size: number, into: Uint16Array, counts: Int32Array): void {
    const { codes, min, max } = this;
    for (let row = 0; row < size; row++) {
      const key = keyOf(words[2 * row + 1], words[2 * row]);
      let code = codes[key];
      if (code >= NEEDS_A_LOOK) {
        code = (code === NEEDS_A_LOOK ? this.learn(key, values[row]) : code) & ~NEEDS_A_LOOK;
        if (code !== ZERO && (values[row] === min || values[row] === max)) code = (code & -CLASS_SPAN) + EXTREME;
      }
      into[row] = code;
      counts[code]++;
    }
  }

  private learn(key: number, x: number): number {
    const isShared = this.sharedKeys.includes(key);
    const code = this.codeOf(key, x);
    const isExtreme = !isShared && x !== 0 && (x === this.min || x === this.max);
    return (this.codes[key] = isShared ? code | NEEDS_A_LOOK : isExtreme ? code - (code % CLASS_SPAN) + EXTREME : code);
  }

  private codeOf(key: number, x: number): number {
    if (x === 0) return Object.is(x, 0) ? ZERO : NEGATIVE_ZERO;
    if (!Number.isFinite(x)) return x !== x ? NAN + CLASS_SPAN : INFINITY + CLASS_SPAN * (x > 0 ? 2 : 3);
    const exponent = ((key >> 3) & 0x7ff) - 1023;
    const range = 4 + 2 * RANGE_STARTS.findLastIndex((start) => start <= exponent) + (key >> 14);
    const boundary = key & 2 ? BOUNDARIES.indexOf(exponent + ((key >> 2) & 1)) : -1;
    const size = [this.smallestNormal, 0, 24, 64, Infinity].findIndex((limit) => exponent < limit);
    return (
      (boundary >= 0 ? FIRST_BOUNDARY + boundary : [SUBNORMAL, FRACTION, SMALL, LARGE, HUGE][size]) + CLASS_SPAN * range
    );
  }
}
