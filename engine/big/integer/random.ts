// Integers and primes from a Random. The same seed must give Java's number and leave the generator in Java's state, so
// the order of draws, the candidates that are never tested, and the rounds spent on the others all count.
import { ArithmeticException, IllegalArgumentException } from '../../core/exceptions.js';
import { checkLimit, MAX_ARITHMETIC_BITS, MAX_PRIME_BITS } from '../base/limits.js';
import { sizeInBits } from './binary.js';
import { unsignedFromBytes } from './bytes.js';
import { isLucasProbablePrime, isPrime, isStrongProbablePrime, smallOddPrimes } from './primality.js';

/** What BigInteger needs of a `Random`. */
export interface RandomSource {
  nextInt(): number;
  nextBytes(bytes: Int8Array): void;
}

const SIEVED_FROM_BITS = 95;
const LUCAS_FROM_BITS = 100;
/** The most Miller–Rabin rounds for a candidate below each size (ANSI X9.80). */
const ROUNDS_BELOW = [
  [100, 50],
  [256, 27],
  [512, 15],
  [768, 8],
  [1024, 4],
];
const PRIMES_TO_41 = 12;

export function randomBits(bits: number, random: RandomSource): bigint {
  if (bits < 0) throw new IllegalArgumentException('numBits must be non-negative');
  checkLimit(bits, MAX_ARITHMETIC_BITS);
  const bytes = new Int8Array(Math.ceil(bits / 8));
  random.nextBytes(bytes);
  return BigInt.asUintN(bits, unsignedFromBytes(bytes, 0, bytes.length));
}

function passesTests(candidate: bigint, certainty: number, random: RandomSource): boolean {
  const bits = sizeInBits(candidate);
  const mostRounds = ROUNDS_BELOW.find(([below]) => bits < below)?.[1] ?? 2;
  // A prime passes every round, so for it only the draws matter.
  const passesAll = isPrime(candidate);
  for (let rounds = Math.min(Math.ceil(certainty / 2), mostRounds); rounds > 0;) {
    const base = randomBits(bits, random);
    if (base <= 1n || base >= candidate) continue;
    if (!passesAll && !isStrongProbablePrime(candidate, base)) return false;
    rounds--;
  }
  return passesAll || bits < LUCAS_FROM_BITS || isLucasProbablePrime(candidate);
}

/** Draws each candidate afresh. */
function shortPrime(bits: number, certainty: number, random: RandomSource): bigint {
  const divisors = bits > 6 ? smallOddPrimes().slice(0, PRIMES_TO_41).map(BigInt) : [];
  for (;;) {
    let words = 0n;
    for (let have = 0; have < bits; have += 32) words = (words << 32n) | BigInt(random.nextInt() >>> 0);
    const candidate = BigInt.asUintN(bits, words) | (1n << BigInt(bits - 1)) | (bits > 2 ? 1n : 0n);
    if (divisors.some((divisor) => candidate % divisor === 0n)) continue;
    if (bits < 4 || passesTests(candidate, certainty, random)) return candidate;
  }
}

/** Of `count` odd numbers from `first` on, those with no small factor. */
function* unsieved(first: bigint, count: number): Generator<bigint> {
  const hasFactor = new Uint8Array(count);
  for (const prime of smallOddPrimes()) {
    const gap = (prime - Number(first % BigInt(prime))) % prime;
    for (let index = (gap % 2 === 0 ? gap : gap + prime) / 2; index < count; index += prime) hasFactor[index] = 1;
  }
  for (let index = 0; index < count; index++) if (!hasFactor[index]) yield first + BigInt(2 * index);
}

/** Searches upward from a random start, a window at a time. */
function longPrime(bits: number, certainty: number, random: RandomSource): bigint {
  const window = Math.floor(bits / 20) * 64;
  for (;;) {
    const start = randomBits(bits, random) | (1n << BigInt(bits - 1)) | 1n;
    for (let first = start; sizeInBits(first) === bits; first += BigInt(2 * window)) {
      for (const candidate of unsieved(first, window)) {
        if (!passesTests(candidate, certainty, random)) continue;
        if (sizeInBits(candidate) === bits) return candidate;
        break;
      }
    }
  }
}

export function randomPrime(bits: number, certainty: number, random: RandomSource): bigint {
  if (bits < 2) throw new ArithmeticException('bitLength < 2');
  checkLimit(bits, MAX_PRIME_BITS);
  return (bits < SIEVED_FROM_BITS ? shortPrime : longPrime)(bits, certainty, random);
}
