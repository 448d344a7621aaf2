// Java builds numbers of up to 2^31 bits, however long that takes. The engine checks a size before it starts the work.
import { ArithmeticException, SizeLimitError } from '../../core/exceptions.js';

/** The longest number, as shifts and the bit methods can make it. V8's own limit is 2^30 bits. */
export const MAX_BITS = 1_070_000_000;

/** The longest number that is multiplied, divided, raised, parsed or printed: about five million digits. */
export const MAX_ARITHMETIC_BITS = 0x1000000;

/** The most digits that a rounded power, or a root of JDK 17 or 21, carries through its many steps. */
export const MAX_ITERATED_DIGITS = 500_000;

/** The longest number on which Euclid's algorithm, which is quadratic, is run. */
export const MAX_EUCLID_BITS = 0x40000;

/** The most work in a modular power, as the exponent's bits times the square of the modulus's: 16,384 bits each. */
export const MAX_MODULAR_WORK = 0x40000000000;

/** The longest prime that is searched for. */
export const MAX_PRIME_BITS = 4096;

/** The most zeros that `toPlainString` writes. */
export const MAX_PLAIN_ZEROS = 0x10000000;

const JAVA_MAX_BITS = 0x7fffffff;

export function javaOverflow(): never {
  throw new ArithmeticException('BigInteger would overflow supported range');
}

export function checkLimit(size: number, limit: number, unit = 'bits'): void {
  if (size <= limit) return;
  throw new SizeLimitError(`This needs ${Math.ceil(size)} ${unit}, and the engine's limit here is ${limit}`);
}

/** A result too long for Java gets Java's exception; one too long only for the engine, a SizeLimitError. */
export function checkResultBits(bits: number, limit: number): void {
  if (bits > JAVA_MAX_BITS) javaOverflow();
  checkLimit(bits, limit);
}
