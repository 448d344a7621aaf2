// Fixed-point numbers of any length that carry their own error. Each operation widens the radius by all that it may
// have lost, so the true value is always inside, and no algorithm built on these needs an analysis of its own.
import { abs } from '../../big/integer/binary.js';
import { squareRoot } from '../../big/integer/arithmetic.js';
import { decompose, DOUBLE_FORMAT, roundToFormat } from '../../core/binary-format.js';

/** The reals within `radius × 2^-bits` of `middle × 2^-bits`. A result has the bits of the left operand. */
export class Interval {
  constructor(
    readonly middle: bigint,
    readonly radius: bigint,
    readonly bits: number,
  ) {}

  /** Exactly `x`, with at least so many bits after the point. */
  static of(x: number, bits: number): Interval {
    if (x === 0) return new Interval(0n, 0n, bits);
    const { significand, exponent } = decompose(x);
    return new Interval(significand, 0n, -exponent).withBits(Math.max(bits, -exponent));
  }

  withBits(bits: number): Interval {
    if (bits === this.bits) return this;
    const shift = BigInt(bits - this.bits);
    return new Interval(this.middle << shift, (this.radius << shift) + (shift < 0n ? 2n : 0n), bits);
  }

  /** `this × 2^exponent`, with nothing lost. */
  scaled(exponent: number): Interval {
    const moved = new Interval(this.middle, this.radius, this.bits - exponent);
    return exponent > 0 ? moved.withBits(this.bits) : moved;
  }

  negated(): Interval {
    return new Interval(-this.middle, this.radius, this.bits);
  }

  plus(other: Interval): Interval {
    const { middle, radius } = other.withBits(this.bits);
    return new Interval(this.middle + middle, this.radius + radius, this.bits);
  }

  minus(other: Interval): Interval {
    return this.plus(other.negated());
  }

  times(other: Interval): Interval {
    const shift = BigInt(other.bits);
    const spread = abs(this.middle) * other.radius + (abs(other.middle) + other.radius) * this.radius;
    return new Interval((this.middle * other.middle) >> shift, (spread >> shift) + 2n, this.bits);
  }

  /** `this × above / below`, for a positive `below`. */
  timesRatio(above: bigint, below = 1n): Interval {
    return new Interval((this.middle * above) / below, (this.radius * abs(above)) / below + 2n, this.bits);
  }

  /** The divisor must not hold zero. */
  over(other: Interval): Interval {
    const shift = BigInt(other.bits);
    const quotient = (this.middle << shift) / other.middle;
    const spread = (this.radius << shift) + (abs(quotient) + 1n) * other.radius;
    return new Interval(quotient, spread / (abs(other.middle) - other.radius) + 2n, this.bits);
  }

  /** The root of the part that is not negative. */
  sqrt(): Interval {
    const rootOf = (end: bigint): bigint => (end > 0n ? squareRoot(end << BigInt(this.bits)) : 0n);
    const high = rootOf(this.middle + this.radius);
    return new Interval(high, high - rootOf(this.middle - this.radius) + 1n, this.bits);
  }

  /** The whole number nearest to the quotient of the middles. */
  multiplesOf(unit: Interval): bigint {
    return ((this.withBits(unit.bits).middle * 4n) / unit.middle + 2n) >> 2n;
  }

  /** The double nearest to every value inside, or NaN if they do not agree. */
  rounded(): number {
    const low = roundToFormat(this.middle - this.radius, -this.bits, DOUBLE_FORMAT);
    return low === roundToFormat(this.middle + this.radius, -this.bits, DOUBLE_FORMAT) ? low : NaN;
  }
}
