import { asDouble, asFloat, asInt, asLong, wrongType } from '../core/arguments.js';
import * as has from '../core/behaviours.js';
import { floatBits, floatFromBits } from '../core/bits.js';
import { IllegalArgumentException } from '../core/exceptions.js';
import type { JavaObject } from '../core/java-object.js';
import type { Jdk } from '../core/jdk.js';
import { nextDown } from '../math/exact/double.js';
import { nextDown as nextFloatDown } from '../math/exact/float.js';

/** An array that `nextBytes` can fill. */
export interface WritableBytes {
  readonly length: number;
  [index: number]: number;
}

const MAX_INT = 0x7fffffff;
const MAX_LONG = 0x7fffffffffffffffn;
const FLOAT_STEPS = 0x1000000;

function requireBound(isValid: boolean, requirement: string): void {
  if (!isValid) throw new IllegalArgumentException(`bound must be ${requirement}`);
}

export function asWritableBytes(bytes: WritableBytes): WritableBytes {
  return Array.isArray(bytes) || ArrayBuffer.isView(bytes) ? bytes : wrongType('byte[] (an Int8Array)', bytes);
}

/** `java.util.random.RandomGenerator`: the bounded and ranged forms that every generator derives from its raw output. */
export abstract class RandomGenerator implements JavaObject {
  abstract readonly javaClass: string;

  /** Fills the array with random bytes. */
  abstract nextBytes(bytes: WritableBytes): void;
  protected abstract anyInt(): number;
  protected abstract anyLong(): bigint;
  protected abstract unitDouble(): number;

  protected get jdk(): Jdk {
    return 25;
  }

  /** True or false, equally often. */
  nextBoolean(): boolean {
    return this.anyInt() < 0;
  }

  /** Any int. */
  nextInt(): number;
  /** An int in [0, bound). */
  nextInt(bound: number): number;
  /** An int in [origin, bound). */
  nextInt(origin: number, bound: number): number;
  nextInt(...limits: number[]): number {
    if (limits.length === 0) return this.anyInt();
    if (limits.length > 1) return this.intBetween(asInt(limits[0]), asInt(limits[1]));
    requireBound(asInt(limits[0]) > 0, 'positive');
    return this.intBelow(limits[0]);
  }

  /** Any long. */
  nextLong(): bigint;
  /** A long in [0, bound). */
  nextLong(bound: bigint): bigint;
  /** A long in [origin, bound). */
  nextLong(origin: bigint, bound: bigint): bigint;
  nextLong(...limits: bigint[]): bigint {
    if (limits.length === 0) return this.anyLong();
    if (limits.length > 1) return this.longBetween(asLong(limits[0]), asLong(limits[1]));
    requireBound(asLong(limits[0]) > 0n, 'positive');
    return this.longBetween(0n, limits[0]);
  }

  /** A float in [0, 1). */
  nextFloat(): number;
  /** A float in [0, bound). */
  nextFloat(bound: number): number;
  /** A float in [origin, bound). */
  nextFloat(origin: number, bound: number): number;
  nextFloat(...limits: number[]): number {
    if (limits.length === 0) return (this.anyInt() >>> 8) / FLOAT_STEPS;
    if (limits.length > 1) return this.floatBetween(asFloat(limits[0]), asFloat(limits[1]));
    const bound = asFloat(limits[0]);
    requireBound(bound > 0 && bound < Infinity, 'finite and positive');
    return this.floatBetween(0, bound);
  }

  /** A double in [0, 1). */
  nextDouble(): number;
  /** A double in [0, bound). */
  nextDouble(bound: number): number;
  /** A double in [origin, bound). */
  nextDouble(origin: number, bound: number): number;
  nextDouble(...limits: number[]): number {
    if (limits.length === 0) return this.unitDouble();
    if (limits.length > 1) return this.doubleBetween(asDouble(limits[0]), asDouble(limits[1]));
    requireBound(asDouble(limits[0]) > 0 && limits[0] < Infinity, 'finite and positive');
    return this.doubleBetween(0, limits[0]);
  }

  protected intBelow(bound: number): number {
    return this.intBetween(0, bound);
  }

  /** Draws again while a candidate lies in the last, incomplete run of `width` values, which would bias the result. */
  protected unbiasedInt(width: number): number {
    for (;;) {
      const candidate = this.anyInt() >>> 1;
      const offset = candidate % width;
      if (candidate - offset <= MAX_INT - width + 1) return offset;
    }
  }

  private intBetween(origin: number, bound: number): number {
    requireBound(origin < bound, 'greater than origin');
    const width = bound - origin;
    if ((width & (width - 1)) === 0) return origin + (this.anyInt() & (width - 1));
    if (width <= MAX_INT) return origin + this.unbiasedInt(width);
    for (;;) {
      const candidate = this.anyInt();
      if (candidate >= origin && candidate < bound) return candidate;
    }
  }

  private longBetween(origin: bigint, bound: bigint): bigint {
    requireBound(origin < bound, 'greater than origin');
    const width = bound - origin;
    if ((width & (width - 1n)) === 0n) return origin + (this.anyLong() & (width - 1n));
    while (width <= MAX_LONG) {
      const candidate = (this.anyLong() >> 1n) & MAX_LONG;
      const offset = candidate % width;
      if (candidate - offset <= MAX_LONG - width + 1n) return origin + offset;
    }
    for (;;) {
      const candidate = this.anyLong();
      if (candidate >= origin && candidate < bound) return candidate;
    }
  }

  /** A range whose width overflows is worked at half scale. JDK 17 refuses it. */
  private scaleFor(origin: number, bound: number, width: number): number {
    const isFinite = has.soundRandomRanges(this.jdk) ? origin > -Infinity && bound < Infinity : width < Infinity;
    requireBound(origin < bound && isFinite, 'greater than origin');
    return width < Infinity ? 1 : 0.5;
  }

  private floatBetween(origin: number, bound: number): number {
    const scale = this.scaleFor(origin, bound, Math.fround(bound - origin));
    const offset = Math.fround(this.nextFloat() * Math.fround(bound * scale - origin * scale));
    const result = Math.fround(Math.fround(offset + origin * scale) / scale);
    if (result < bound) return result;
    // JDK 17 steps the encoding down, which moves a negative bound up and turns a zero bound into NaN.
    return has.soundRandomRanges(this.jdk) ? nextFloatDown(bound) : floatFromBits(floatBits(bound) - 1);
  }

  private doubleBetween(origin: number, bound: number): number {
    const scale = this.scaleFor(origin, bound, bound - origin);
    const result = (this.unitDouble() * (bound * scale - origin * scale) + origin * scale) / scale;
    return result < bound ? result : nextDown(bound);
  }
}

/** The seed of a generator that was given none. */
export function unpredictableSeed(): bigint {
  const word = (): bigint => BigInt(Math.floor(Math.random() * 0x100000000));
  return BigInt.asIntN(64, (word() << 32n) | word());
}
