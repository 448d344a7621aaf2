import { ArithmeticException } from '../../core/exceptions.js';
import { checkLimit, MAX_ARITHMETIC_BITS, MAX_EUCLID_BITS, MAX_MODULAR_WORK } from '../base/limits.js';
import { multiply, remainder } from './arithmetic.js';
import { abs, sizeInBits } from './binary.js';

/** Related operands end Euclid's algorithm within a few steps, so their size is held against them only after these. */
const FREE_STEPS = 4;

export function mod(value: bigint, modulus: bigint): bigint {
  if (modulus <= 0n) throw new ArithmeticException('BigInteger: modulus not positive');
  const rest = remainder(value, modulus);
  return rest < 0n ? rest + modulus : rest;
}

export function gcd(first: bigint, second: bigint): bigint {
  let [a, b] = [abs(first), abs(second)];
  for (let step = 0; b !== 0n; step++) {
    if (step === FREE_STEPS) checkLimit(sizeInBits(b), MAX_EUCLID_BITS);
    [a, b] = [b, step < FREE_STEPS ? remainder(a, b) : a % b];
  }
  return a;
}

export function modInverse(value: bigint, modulus: bigint): bigint {
  // Throughout, a ≡ x × value and b ≡ y × value.
  let [a, b, x, y] = [modulus, mod(value, modulus), 0n, 1n];
  checkLimit(sizeInBits(modulus), MAX_ARITHMETIC_BITS);
  for (let step = 0; b !== 0n; step++) {
    if (step === FREE_STEPS) checkLimit(sizeInBits(b), MAX_EUCLID_BITS);
    const quotient = a / b;
    [a, b, x, y] = [b, a - quotient * b, y, x - quotient * y];
  }
  if (a !== 1n) throw new ArithmeticException('BigInteger not invertible.');
  return mod(x, modulus);
}

export function modPow(value: bigint, exponent: bigint, modulus: bigint): bigint {
  const base = exponent < 0n ? modInverse(value, modulus) : mod(value, modulus);
  if (exponent === 0n) return 1n % modulus;
  if (base <= 1n) return base;
  const [exponentBits, modulusBits] = [sizeInBits(exponent), Math.max(sizeInBits(modulus), 512)];
  // A power that never reaches the modulus is quick, however long the modulus is.
  const reachedBits = Math.min(modulusBits, sizeInBits(base) * Math.abs(Number(exponent)));
  checkLimit(exponentBits * reachedBits * reachedBits, MAX_MODULAR_WORK, 'bit operations');

  const radix = exponentBits > 64 ? 16 : 2;
  const powers = [1n, base];
  while (powers.length < radix) powers.push((powers[powers.length - 1] * base) % modulus);
  let result = 1n;
  for (const digit of abs(exponent).toString(radix)) {
    for (let weight = 1; weight < radix; weight *= 2) result = multiply(result, result) % modulus;
    if (digit !== '0') result = (result * powers[parseInt(digit, radix)]) % modulus;
  }
  return result;
}
