// SplitMix64 (Steele, Lea and Flood, "Fast splittable pseudorandom number generators", 2014).
import { asLong, wrongType } from '../core/arguments.js';
import type { Jdk } from '../core/jdk.js';
import { asWritableBytes, RandomGenerator, unpredictableSeed, type WritableBytes } from './random-generator.js';

/** 2^64 divided by the golden ratio. */
const DEFAULT_STRIDE = 0x9e3779b97f4a7c15n;
const FEWEST_BIT_CHANGES = 24;

function scramble(word: bigint, shift: bigint, multiplier: bigint): bigint {
  return BigInt.asUintN(64, (word ^ (word >> shift)) * multiplier);
}

/** An odd stride from MurmurHash3's finaliser. One with long runs of equal bits mixes badly, so every other bit is flipped. */
function strideFrom(word: bigint): bigint {
  const mixed = scramble(scramble(word, 33n, 0xff51afd7ed558ccdn), 33n, 0xc4ceb9fe1a85ec53n);
  const stride = (mixed ^ (mixed >> 33n)) | 1n;
  const bitChanges = (stride ^ (stride >> 1n)).toString(2).replaceAll('0', '').length;
  return bitChanges < FEWEST_BIT_CHANGES ? stride ^ 0xaaaaaaaaaaaaaaaan : stride;
}

/** `java.util.SplittableRandom`: the same sequence as Java for the same seed. */
export class SplittableRandom extends RandomGenerator {
  readonly javaClass = 'SplittableRandom';
  private position: bigint;
  private stride = DEFAULT_STRIDE;

  constructor(seed: bigint = unpredictableSeed()) {
    super();
    this.position = asLong(seed);
  }

  /** A new generator that shares no state with this one. It is seeded from `source`, or else from this one. */
  split(source?: SplittableRandom): SplittableRandom {
    if (source !== undefined && !(source instanceof SplittableRandom)) wrongType('SplittableRandom', source);
    const child = new (this.constructor as typeof SplittableRandom)((source ?? this).anyLong());
    child.stride = strideFrom(source === undefined ? this.advance() : BigInt.asUintN(64, source.anyLong()));
    return child;
  }

  /** Fills the array with random bytes, eight from each long, lowest first. */
  nextBytes(bytes: WritableBytes): void {
    const { length } = asWritableBytes(bytes);
    for (let index = 0, word = 0n; index < length; index++, word >>= 8n) {
      if (index % 8 === 0) word = this.anyLong();
      bytes[index] = Number(BigInt.asIntN(8, word));
    }
  }

  /** Stafford's mixer 4. */
  protected anyInt(): number {
    const mixed = scramble(scramble(this.advance(), 33n, 0x62a9d9ed799705f5n), 28n, 0xcb24d0a5c88c35b3n);
    return Number(mixed >> 32n) | 0;
  }

  /** Stafford's mixer 13. */
  protected anyLong(): bigint {
    const mixed = scramble(scramble(this.advance(), 30n, 0xbf58476d1ce4e5b9n), 27n, 0x94d049bb133111ebn);
    return BigInt.asIntN(64, mixed ^ (mixed >> 31n));
  }

  protected unitDouble(): number {
    return Number(BigInt.asUintN(53, this.anyLong() >> 11n)) / 0x20000000000000;
  }

  private advance(): bigint {
    this.position = BigInt.asUintN(64, this.position + this.stride);
    return this.position;
  }
}

/** `java.util.SplittableRandom` of JDK 17, whose ranged `nextFloat` and `nextDouble` differ at the extremes. */
export class SplittableRandom17 extends SplittableRandom {
  protected override get jdk(): Jdk {
    return 17;
  }
}
