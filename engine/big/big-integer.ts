import { asInt, asLong } from '../core/arguments.js';
import { DOUBLE_FORMAT, FLOAT_FORMAT } from '../core/binary-format.js';
import { ArithmeticException } from '../core/exceptions.js';
import { notAn } from './base/arguments.js';
import { divide, multiply, power, remainder, squareRoot } from './integer/arithmetic.js';
import {
  abs,
  bitCount,
  bitLength,
  hashOf,
  lowestSetBit,
  shift,
  testBit,
  toFloating,
  withBit,
} from './integer/binary.js';
import { toTwosComplement, type Bytes } from './integer/bytes.js';
import { asRandom, constructInteger } from './integer/construction.js';
import { gcd, mod, modInverse, modPow } from './integer/modular.js';
import { isPrime, nextPrime } from './integer/primality.js';
import { randomPrime, type RandomSource } from './integer/random.js';
import { printInteger } from './integer/text.js';
import { BigNumber } from './big-number.js';

function valueIn(operand: BigInteger): bigint {
  return operand instanceof BigInteger ? operand.toBigInt() : notAn('BigInteger', operand);
}

/** `java.math.BigInteger`: an immutable integer of any size. The bit methods see it in two's complement. */
export class BigInteger extends BigNumber {
  static readonly ZERO = /* @__PURE__ */ new BigInteger(0n);
  static readonly ONE = /* @__PURE__ */ new BigInteger(1n);
  static readonly TWO = /* @__PURE__ */ new BigInteger(2n);
  static readonly TEN = /* @__PURE__ */ new BigInteger(10n);

  private readonly value: bigint;

  /** Wraps a bigint of any size. */
  constructor(value: bigint);
  /** Reads an optional sign and digits of any script. Throws NumberFormatException for anything else. */
  constructor(text: string, radix?: number);
  /** Reads big-endian two's complement. */
  constructor(bytes: Bytes, offset?: number, length?: number);
  /** From a sign (-1, 0 or 1) and a big-endian magnitude. */
  constructor(signum: number, magnitude: Bytes, offset?: number, length?: number);
  /** Uniform from 0 to 2^numBits - 1. */
  constructor(numBits: number, random: RandomSource);
  /** A number of exactly `bitLength` bits that is composite with a chance below 2^-certainty. */
  constructor(bitLength: number, certainty: number, random: RandomSource);
  constructor(first: unknown, second?: unknown, third?: unknown, fourth?: unknown) {
    super();
    this.value = typeof first === 'bigint' ? first : constructInteger(first, second, third, fourth);
    Object.freeze(this);
  }

  get javaClass(): 'BigInteger' {
    return 'BigInteger';
  }

  /** From a long. The constructor takes a bigint of any size. */
  static override valueOf(value: bigint): BigInteger {
    return new BigInteger(asLong(value));
  }

  /** A prime of exactly `bitLength` bits: the one that Java finds with the same generator. */
  static probablePrime(bitLength: number, random: RandomSource): BigInteger {
    return new BigInteger(randomPrime(asInt(bitLength), 100, asRandom(random)));
  }

  /** The value as a native bigint. */
  toBigInt(): bigint {
    return this.value;
  }

  /** `this + other` */
  add(other: BigInteger): BigInteger {
    return new BigInteger(this.value + valueIn(other));
  }

  /** `this - other` */
  subtract(other: BigInteger): BigInteger {
    return new BigInteger(this.value - valueIn(other));
  }

  /** `this × other` */
  multiply(other: BigInteger): BigInteger {
    return new BigInteger(multiply(this.value, valueIn(other)));
  }

  /** The same as `multiply`. Java has it since JDK 19. */
  parallelMultiply(other: BigInteger): BigInteger {
    return this.multiply(other);
  }

  /** The quotient, rounded toward zero. Throws ArithmeticException for a zero divisor. */
  divide(other: BigInteger): BigInteger {
    return new BigInteger(divide(this.value, valueIn(other)));
  }

  /** What `divide` leaves. It has the sign of `this`. */
  remainder(other: BigInteger): BigInteger {
    return new BigInteger(remainder(this.value, valueIn(other)));
  }

  /** Both `divide` and `remainder`. */
  divideAndRemainder(other: BigInteger): [BigInteger, BigInteger] {
    const quotient = this.divide(other);
    return [quotient, new BigInteger(this.value - quotient.value * other.value)];
  }

  /** Throws ArithmeticException for a negative exponent. */
  pow(exponent: number): BigInteger {
    return new BigInteger(power(this.value, asInt(exponent)));
  }

  /** The square root, rounded down. Throws ArithmeticException for a negative value. */
  sqrt(): BigInteger {
    return new BigInteger(squareRoot(this.value));
  }

  /** `sqrt`, and what its square falls short by. */
  sqrtAndRemainder(): [BigInteger, BigInteger] {
    const root = this.sqrt();
    return [root, new BigInteger(this.value - root.value * root.value)];
  }

  /** The greatest common divisor, which is never negative. */
  gcd(other: BigInteger): BigInteger {
    return new BigInteger(gcd(this.value, valueIn(other)));
  }

  /** The magnitude. */
  abs(): BigInteger {
    return new BigInteger(abs(this.value));
  }

  /** `-this` */
  negate(): BigInteger {
    return new BigInteger(-this.value);
  }

  /** -1, 0 or 1. */
  signum(): number {
    return this.value < 0n ? -1 : this.value > 0n ? 1 : 0;
  }

  /** From 0 to `modulus - 1`. Throws ArithmeticException unless the modulus is positive. */
  mod(modulus: BigInteger): BigInteger {
    return new BigInteger(mod(this.value, valueIn(modulus)));
  }

  /** `this^exponent mod modulus`. A negative exponent raises the inverse. */
  modPow(exponent: BigInteger, modulus: BigInteger): BigInteger {
    return new BigInteger(modPow(this.value, valueIn(exponent), valueIn(modulus)));
  }

  /** The number whose product with `this` is 1 mod `modulus`. Throws ArithmeticException if there is none. */
  modInverse(modulus: BigInteger): BigInteger {
    return new BigInteger(modInverse(this.value, valueIn(modulus)));
  }

  /** `this << distance`. A negative distance shifts right. */
  shiftLeft(distance: number): BigInteger {
    return new BigInteger(shift(this.value, asInt(distance)));
  }

  /** `this >> distance`, rounded toward negative infinity. A negative distance shifts left. */
  shiftRight(distance: number): BigInteger {
    return new BigInteger(shift(this.value, -asInt(distance)));
  }

  /** `this & other` */
  and(other: BigInteger): BigInteger {
    return new BigInteger(this.value & valueIn(other));
  }

  /** `this | other` */
  or(other: BigInteger): BigInteger {
    return new BigInteger(this.value | valueIn(other));
  }

  /** `this ^ other` */
  xor(other: BigInteger): BigInteger {
    return new BigInteger(this.value ^ valueIn(other));
  }

  /** `~this` */
  not(): BigInteger {
    return new BigInteger(~this.value);
  }

  /** `this & ~other` */
  andNot(other: BigInteger): BigInteger {
    return new BigInteger(this.value & ~valueIn(other));
  }

  /** Whether the bit is 1. Like the three methods that change a bit, it throws ArithmeticException for a negative index. */
  testBit(index: number): boolean {
    return testBit(this.value, asInt(index));
  }

  /** The value with that bit 1. */
  setBit(index: number): BigInteger {
    return new BigInteger(withBit(this.value, asInt(index), true));
  }

  /** The value with that bit 0. */
  clearBit(index: number): BigInteger {
    return new BigInteger(withBit(this.value, asInt(index), false));
  }

  /** The value with that bit inverted. */
  flipBit(index: number): BigInteger {
    return new BigInteger(withBit(this.value, index, !this.testBit(index)));
  }

  /** The index of the lowest 1 bit, or -1 for zero. */
  getLowestSetBit(): number {
    return lowestSetBit(this.value);
  }

  /** The length of the shortest two's complement form, without its sign bit. */
  bitLength(): number {
    return bitLength(this.value);
  }

  /** The number of bits that differ from the sign bit. */
  bitCount(): number {
    return bitCount(this.value);
  }

  /** Whether the magnitude is prime. As in Java, always true for a certainty of 0 or less. */
  isProbablePrime(certainty: number): boolean {
    return asInt(certainty) <= 0 || isPrime(abs(this.value));
  }

  /** The first prime above `this`. Throws ArithmeticException for a negative value. */
  nextProbablePrime(): BigInteger {
    if (this.value < 0n) throw new ArithmeticException(`start < 0: ${this}`);
    return new BigInteger(nextPrime(this.value));
  }

  /** -1, 0 or 1, as `this` is less than, equal to or greater than `other`. */
  compareTo(other: BigInteger): number {
    return this.value < valueIn(other) ? -1 : this.value > other.value ? 1 : 0;
  }

  /** True for a BigInteger of the same value. */
  equals(other: unknown): boolean {
    return other instanceof BigInteger && other.value === this.value;
  }

  /** The lesser of the two. */
  min(other: BigInteger): BigInteger {
    return this.compareTo(other) < 0 ? this : other;
  }

  /** The greater of the two. */
  max(other: BigInteger): BigInteger {
    return this.compareTo(other) > 0 ? this : other;
  }

  /** Java's hash of the value. */
  hashCode(): number {
    return hashOf(this.value);
  }

  /** The digits, in lower case. A radix outside 2 to 36 is taken as 10. */
  toString(radix = 10): string {
    return printInteger(this.value, asInt(radix));
  }

  /** The shortest big-endian two's complement form. */
  toByteArray(): Int8Array {
    return toTwosComplement(this.value);
  }

  /** The low 64 bits. */
  longValue(): bigint {
    return BigInt.asIntN(64, this.value);
  }

  /** The nearest float, or an infinity. */
  floatValue(): number {
    return toFloating(this.value, FLOAT_FORMAT);
  }

  /** The nearest double, or an infinity. */
  doubleValue(): number {
    return toFloating(this.value, DOUBLE_FORMAT);
  }

  protected exactly(bits: number, type: string): bigint {
    if (BigInt.asIntN(bits, this.value) === this.value) return this.value;
    throw new ArithmeticException(`BigInteger out of ${type} range`);
  }
}
