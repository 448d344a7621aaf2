import { DOUBLE_FORMAT, FLOAT_FORMAT } from '../core/binary-format.js';
import { ArithmeticException } from '../core/exceptions.js';
import { BigInteger } from './big-integer.js';
import { BigNumber } from './big-number.js';
import type { Decimal } from './decimal/decimal.js';
import { nearestFloating } from './decimal/floating.js';
import { engineeringText, plainText, scientificText } from './decimal/print.js';
import { unscaledRoundedAt } from './decimal/rounding.js';
import { digitsAtLeast, signOf, widen, type Whole } from './decimal/whole.js';
import { hashOf } from './integer/binary.js';
import { RoundingMode } from './base/rounding-mode.js';

const DIGITS_OF_LONG = 19;

/** The half of BigDecimal that looks at one value: its parts, its text and its conversions. */
export abstract class DecimalNumber extends BigNumber implements Decimal {
  // These two are ordinary properties, so that a test's deep equality means what `equals` means.
  abstract readonly unscaled: Whole;
  abstract readonly places: number;

  get javaClass(): 'BigDecimal' {
    return 'BigDecimal';
  }

  /** -1, 0 or 1. */
  signum(): number {
    return signOf(this.unscaled);
  }

  /** The number of digits after the point. A negative scale stands for zeros before it. */
  scale(): number {
    return this.places;
  }

  abstract precision(): number;

  /** `this × 10^scale` */
  unscaledValue(): BigInteger {
    return new BigInteger(widen(this.unscaled));
  }

  /** True for a BigDecimal of the same value and scale: 2.0 does not equal 2.00. `compareTo` ignores the scale. */
  equals(other: unknown): boolean {
    return other instanceof DecimalNumber && other.places === this.places && other.unscaled === this.unscaled;
  }

  /** Java's hash of the value and scale. */
  hashCode(): number {
    return (Math.imul(31, hashOf(widen(this.unscaled))) + this.places) | 0;
  }

  /** What `toString` gives. It is made afresh, because Jest prints a copy, which has no private fields. */
  override toJSON(): string {
    return scientificText(this);
  }

  /** As `toString`, but an exponent is a multiple of three. */
  toEngineeringString(): string {
    return engineeringText(this);
  }

  /** Text with no exponent. */
  toPlainString(): string {
    return plainText(this);
  }

  /** The whole part. */
  toBigInteger(): BigInteger {
    return new BigInteger(this.wholePart(RoundingMode.DOWN));
  }

  /** Throws ArithmeticException if there is a fraction. */
  toBigIntegerExact(): BigInteger {
    return new BigInteger(this.wholePart(RoundingMode.UNNECESSARY));
  }

  /** The low 64 bits of the whole part. */
  longValue(): bigint {
    // A multiple of 10^64 is one of 2^64.
    if (this.places <= -64 || this.places > digitsAtLeast(this.unscaled)) return 0n;
    return BigInt.asIntN(64, this.wholePart(RoundingMode.DOWN));
  }

  /** The nearest float, or an infinity. */
  floatValue(): number {
    return nearestFloating(this, FLOAT_FORMAT);
  }

  /** The nearest double, or an infinity. */
  doubleValue(): number {
    return nearestFloating(this, DOUBLE_FORMAT);
  }

  protected exactly(bits: number): bigint {
    if (this.unscaled === 0) return 0n;
    const wholeDigits = this.precision() - this.places;
    if (wholeDigits <= 0) throw new ArithmeticException('Rounding necessary');
    const whole = wholeDigits > DIGITS_OF_LONG ? undefined : this.wholePart(RoundingMode.UNNECESSARY);
    if (whole === undefined || BigInt.asIntN(bits, whole) !== whole) throw new ArithmeticException('Overflow');
    return whole;
  }

  private wholePart(mode: RoundingMode): bigint {
    return widen(unscaledRoundedAt(this, 0, mode));
  }
}
