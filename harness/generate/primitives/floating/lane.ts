import { DOUBLE_FORMAT, FLOAT_FORMAT } from '../../../../engine/core/binary-format.js';
import { two } from '../../../../values/model/powers.js';
import { floatingEdges } from './edges.js';
import { exponentsOf } from './exponents.js';

const floatCell = new Float32Array(1);
const floatWord = new Int32Array(floatCell.buffer);

/** Floats or doubles while they are being generated. Both are held as doubles. */
export class FloatingLane {
  readonly words: Int32Array;
  readonly precision: number;
  readonly tiniestExponent: number;
  readonly maxExponent: number;
  readonly edges: Float64Array;
  private readonly exponents: Int16Array;

  constructor(
    readonly isFloat: boolean,
    readonly values: Float64Array,
  ) {
    const format = isFloat ? FLOAT_FORMAT : DOUBLE_FORMAT;
    this.words = new Int32Array(values.buffer, values.byteOffset, values.length * 2);
    this.precision = format.precision;
    this.tiniestExponent = format.tiniestExponent;
    this.maxExponent = format.maxExponent;
    this.edges = floatingEdges(isFloat);
    this.exponents = exponentsOf(format);
  }

  /** An exponent, by the low 15 bits. */
  anExponent(bits: number): number {
    return this.exponents[bits & 0x7fff];
  }

  /** Rounds a row to the type, and moves it away from zero by this many ulps. */
  nudge(row: number, steps: number): void {
    const { values, words } = this;
    if (values[row] !== values[row]) return;
    if (this.isFloat) {
      floatCell[0] = values[row];
      const magnitude = (floatWord[0] & 0x7fffffff) + steps;
      if (magnitude >= 0 && magnitude <= 0x7f800000) floatWord[0] += steps;
      values[row] = floatCell[0];
      return;
    }
    const before = words[2 * row];
    const low = (before + steps) | 0;
    const carry = (((before & steps) | ((before | steps) & ~low)) >>> 31) + (steps >> 31);
    const high = (words[2 * row + 1] & 0x7fffffff) + carry;
    if (high < 0 || (high >= 0x7ff00000 && low !== 0)) return;
    words[2 * row] = low;
    words[2 * row + 1] += carry;
  }

  /** The exponent of a row's leading bit; for zero and subnormal doubles, -1023. */
  exponentAt(row: number): number {
    return ((this.words[2 * row + 1] >>> 20) & 0x7ff) - 1023;
  }

  /** Sets a row to ±1.fraction × 2^exponent. The sign is the top bit of `high`, the fraction its last 20 and `low`. */
  compose(row: number, exponent: number, high: number, low: number): void {
    this.words[2 * row] = this.isFloat ? low & 0xe0000000 : low;
    const isNormal = exponent > -1023 && exponent < 1024;
    this.words[2 * row + 1] = (high & 0x800fffff) | ((isNormal ? exponent + 1023 : 1023) << 20);
    if (!isNormal) this.values[row] *= two(exponent);
  }

  round(size: number): void {
    const { values } = this;
    if (this.isFloat) for (let row = 0; row < size; row++) values[row] = Math.fround(values[row]);
  }
}
