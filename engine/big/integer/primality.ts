// The Baillie–PSW test, which no known composite passes. Java draws random bases; the engine always answers the same.
import { checkLimit, MAX_PRIME_BITS } from '../base/limits.js';
import { squareRoot } from './arithmetic.js';
import { lowestSetBit, sizeInBits } from './binary.js';
import { mod, modPow } from './modular.js';

const SIEVE_LIMIT = 19_200;
const TRIAL_DIVISORS = 100;
let sieved: number[] | undefined;

/** The odd primes below 19,200. */
export function smallOddPrimes(): readonly number[] {
  if (sieved !== undefined) return sieved;
  sieved = [];
  const isComposite = new Uint8Array(SIEVE_LIMIT);
  for (let n = 3; n < SIEVE_LIMIT; n += 2) {
    if (isComposite[n]) continue;
    sieved.push(n);
    for (let multiple = n * n; multiple < SIEVE_LIMIT; multiple += n) isComposite[multiple] = 1;
  }
  return sieved;
}

/** One round of Miller and Rabin's test, for an odd `n`. */
export function isStrongProbablePrime(n: bigint, base: bigint): boolean {
  const twos = lowestSetBit(n - 1n);
  let x = modPow(base, n >> BigInt(twos), n);
  if (x === 1n) return true;
  for (let squarings = 1; squarings < twos && x !== n - 1n; squarings++) x = (x * x) % n;
  return x === n - 1n;
}

function jacobi(top: bigint, bottom: bigint): number {
  let [a, n, sign] = [mod(top, bottom), bottom, 1];
  while (a !== 0n) {
    for (; a % 2n === 0n; a /= 2n) if (n % 8n === 3n || n % 8n === 5n) sign = -sign;
    if (a % 4n === 3n && n % 4n === 3n) sign = -sign;
    [a, n] = [n % a, a];
  }
  return n === 1n ? sign : 0;
}

/** Whether an odd `n` divides the Lucas number U(n + 1), with Selfridge's parameters. */
export function isLucasProbablePrime(n: bigint): boolean {
  if (squareRoot(n) ** 2n === n) return false;
  let discriminant = 5n;
  while (jacobi(discriminant, n) !== -1) discriminant = (discriminant < 0n ? 2n : -2n) - discriminant;
  const q = (1n - discriminant) / 4n;
  // U(k) and U(k + 1), where k is the part of n + 1 read so far.
  let [u, next] = [0n, 1n];
  for (const bit of (n + 1n).toString(2)) {
    [u, next] = [(u * (2n * next - u)) % n, (next * next - q * u * u) % n];
    if (bit === '1') [u, next] = [next, (next - q * u) % n];
  }
  return u === 0n;
}

function isSmallOddPrime(n: number): boolean {
  for (const prime of smallOddPrimes()) {
    if (prime * prime > n) break;
    if (n % prime === 0) return false;
  }
  return true;
}

export function isPrime(n: bigint): boolean {
  if (n < 3n || n % 2n === 0n) return n === 2n;
  if (n < SIEVE_LIMIT * SIEVE_LIMIT) return isSmallOddPrime(Number(n));
  const primes = smallOddPrimes();
  for (let index = 0; index < TRIAL_DIVISORS; index++) {
    if (n % BigInt(primes[index]) === 0n) return false;
  }
  return isStrongProbablePrime(n, 2n) && isLucasProbablePrime(n);
}

export function nextPrime(after: bigint): bigint {
  if (after < 2n) return 2n;
  checkLimit(sizeInBits(after), MAX_PRIME_BITS);
  let candidate = (after + 1n) | 1n;
  while (!isPrime(candidate)) candidate += 2n;
  return candidate;
}
