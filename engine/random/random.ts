import { asLong } from '../core/arguments.js';
import type { Jdk } from '../core/jdk.js';
import { log } from '../math/elementary/log.js';
import { asWritableBytes, RandomGenerator, unpredictableSeed, type WritableBytes } from './random-generator.js';

// The Javadoc's generator: state ← (state × 0x5DEECE66D + 11) mod 2^48.
const MULTIPLIER = 0x5deece66dn;
const MULTIPLIER_TOP_32 = 0x5deec;
const MULTIPLIER_LOW_16 = 0xe66d;
const MULTIPLIER_LOW_32 = -0x21131993;
const INCREMENT = 11;

/** `java.util.Random`: the same sequence as Java for the same seed. */
export class Random extends RandomGenerator {
  readonly javaClass = 'Random';
  // Split where the output ends, so that a step needs only 32-bit multiplications.
  private top32 = 0;
  private low16 = 0;
  private spareGaussian: number | undefined;

  constructor(seed: bigint = unpredictableSeed()) {
    super();
    this.setSeed(seed);
  }

  /** Starts again, as if newly made with this seed. Only its low 48 bits count. */
  setSeed(seed: bigint): void {
    const state = asLong(seed) ^ MULTIPLIER;
    this.top32 = Number(BigInt.asIntN(32, state >> 16n)) | 0;
    this.low16 = Number(state & 0xffffn) | 0;
    this.spareGaussian = undefined;
  }

  /** Fills the array with random bytes, four from each int, lowest first. */
  nextBytes(bytes: WritableBytes): void {
    const { length } = asWritableBytes(bytes);
    for (let index = 0, word = 0; index < length; index++, word >>= 8) {
      if (index % 4 === 0) word = this.anyInt();
      bytes[index] = (word << 24) >> 24;
    }
  }

  /** A normal deviate with mean 0 and deviation 1. Marsaglia's polar method makes two, and keeps one for the next call. */
  nextGaussian(...unsupported: never[]): number {
    if (unsupported.length > 0) throw new TypeError('nextGaussian(mean, stddev) is not supported');
    const spare = this.spareGaussian;
    this.spareGaussian = undefined;
    if (spare !== undefined) return spare;
    for (;;) {
      const x = 2 * this.unitDouble() - 1;
      const y = 2 * this.unitDouble() - 1;
      const radiusSquared = x * x + y * y;
      if (radiusSquared >= 1 || radiusSquared === 0) continue;
      const stretch = Math.sqrt((-2 * log(radiusSquared)) / radiusSquared);
      this.spareGaussian = y * stretch;
      return x * stretch;
    }
  }

  protected anyInt(): number {
    const low = (Math.imul(this.low16, MULTIPLIER_LOW_16) + INCREMENT) | 0;
    const top =
      (Math.imul(this.top32, MULTIPLIER_LOW_32) + Math.imul(this.low16, MULTIPLIER_TOP_32) + (low >>> 16)) | 0;
    this.low16 = low & 0xffff;
    this.top32 = top;
    return top;
  }

  protected anyLong(): bigint {
    return BigInt.asIntN(64, (BigInt(this.anyInt()) << 32n) + BigInt(this.anyInt()));
  }

  protected unitDouble(): number {
    return ((this.anyInt() >>> 6) * 0x8000000 + (this.anyInt() >>> 5)) / 0x20000000000000;
  }

  /** For a power of two this takes the high bits, where the ranged form takes the low ones. */
  protected override intBelow(bound: number): number {
    return (bound & (bound - 1)) === 0 ? (this.anyInt() >>> 1) >>> Math.clz32(bound) : this.unbiasedInt(bound);
  }
}

/** `java.util.Random` of JDK 17, whose ranged `nextFloat` and `nextDouble` differ at the extremes. */
export class Random17 extends Random {
  protected override get jdk(): Jdk {
    return 17;
  }
}
