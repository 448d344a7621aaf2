import { Printable } from './base/printable.js';

/** The conversions to Java's whole types, which BigInteger and BigDecimal share. */
export abstract class BigNumber extends Printable {
  abstract longValue(): bigint;

  /** The value, if it is a whole number that fits so many bits. Otherwise throws ArithmeticException. */
  protected abstract exactly(bits: number, type: string): bigint;

  /** The low 32 bits of the whole part. */
  intValue(): number {
    return Number(BigInt.asIntN(32, this.longValue()));
  }

  /** The low 16 bits of the whole part. */
  shortValue(): number {
    return (this.intValue() << 16) >> 16;
  }

  /** The low 8 bits of the whole part. */
  byteValue(): number {
    return (this.intValue() << 24) >> 24;
  }

  /** The value as a long. Throws ArithmeticException if that would lose anything. */
  longValueExact(): bigint {
    return this.exactly(64, 'long');
  }

  /** The value as an int. Throws ArithmeticException if that would lose anything. */
  intValueExact(): number {
    return Number(this.exactly(32, 'int'));
  }

  /** The value as a short. Throws ArithmeticException if that would lose anything. */
  shortValueExact(): number {
    return Number(this.exactly(16, 'short'));
  }

  /** The value as a byte. Throws ArithmeticException if that would lose anything. */
  byteValueExact(): number {
    return Number(this.exactly(8, 'byte'));
  }
}
