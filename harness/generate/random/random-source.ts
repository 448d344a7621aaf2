import fc from 'fast-check';
import seedrandom from 'seedrandom';
import type { TypeName, Value } from '../../../engine/catalogue/types.js';
import type { Jdk } from '../../../engine/core/jdk.js';

const SAMPLES_AT_ONCE = 32;

/** All the randomness of one batch. The same key gives the same draws on every machine. */
export abstract class RandomSource {
  // Marsaglia's xorshift128. As a method it is inlined, where a library's closure is new to V8 in every batch.
  private x = 0;
  private y = 0;
  private z = 0;
  private w = 0;
  private readonly samples = new Map<fc.Arbitrary<unknown>, unknown[]>();

  /** @param jdk The profile under test, for generators whose values must exist in the reference JDK. */
  constructor(
    key: string,
    readonly jdk: Jdk,
    readonly locales?: readonly string[],
  ) {
    // xorshift is linear in its seed, so Alea hashes the key first.
    const hash = seedrandom.alea(key);
    const { x, y, z, w } = seedrandom
      .xor128([hash.int32(), hash.int32(), hash.int32()].join(), { state: true })
      .state();
    [this.x, this.y, this.z, this.w] = [x, y, z, w];
  }

  /** 32 uniform bits, as a signed int. */
  int32(): number {
    const { x, w } = this;
    const t = x ^ (x << 11);
    this.x = this.y;
    this.y = this.z;
    this.z = w;
    return (this.w = w ^ (w >>> 19) ^ t ^ (t >>> 8));
  }

  /** A value of any of the catalogue's types. Families need each other's values, so values.ts, above them all, gives them. */
  abstract value(type: TypeName): Value;

  /** Draws that the same batch of every operation has alike, for values that are costly only the first time. */
  abstract get common(): RandomSource;

  /** Uniform in [0, 1), with 32 random bits. */
  fraction(): number {
    return (this.int32() >>> 0) / 0x100000000;
  }

  /** A whole number in [0, bound), for a bound up to 2^32. */
  below(bound: number): number {
    return Math.floor(this.fraction() * bound);
  }

  /** A whole number in [low, high]. */
  between(low: number, high: number): number {
    return low + this.below(high - low + 1);
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<T>(choices: ArrayLike<T>): T {
    return choices[this.below(choices.length)];
  }

  /** Uniform in [0, 2^count). */
  bits(count: number): bigint {
    let value = 0n;
    for (let have = 0; have < count; have += 32) value = (value << 32n) | BigInt(this.int32() >>> 0);
    return BigInt.asUintN(count, value);
  }

  /** A value from a fast-check arbitrary. This costs microseconds: reuse a structure across several cases. */
  sample<T>(arbitrary: fc.Arbitrary<T>): T {
    let waiting = this.samples.get(arbitrary);
    if (waiting === undefined || waiting.length === 0) {
      waiting = fc.sample(arbitrary, {
        seed: this.int32(),
        numRuns: SAMPLES_AT_ONCE,
      });
      this.samples.set(arbitrary, waiting);
    }
    return waiting.pop() as T;
  }
}
