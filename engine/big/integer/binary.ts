// A bigint as a string of bits. Everything here takes time in proportion to its length.
import { roundToFormat, type BinaryFormat } from '../../core/binary-format.js';
import { highWord, lowWord } from '../../core/bits.js';
import { ArithmeticException } from '../../core/exceptions.js';
import { checkResultBits, MAX_BITS } from '../base/limits.js';

export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** The number of bits in the magnitude. */
export function sizeInBits(value: bigint): number {
  const near = Math.abs(Number(value));
  if (near === Infinity) return sizeOfLong(abs(value));
  if (near === 0) return 0;
  const high = highWord(near);
  const roundedUpToPowerOfTwo = (high & 0xfffff) === 0 && lowWord(near) === 0 && abs(value) < near;
  return (high >>> 20) - (roundedUpToPowerOfTwo ? 1023 : 1022);
}

function sizeOfLong(magnitude: bigint): number {
  let dropped = 0;
  let rest = magnitude;
  for (let step = 0x20000000; step >= 512; step >>= 1) {
    const shifted = rest >> BigInt(step);
    if (shifted === 0n) continue;
    rest = shifted;
    dropped += step;
  }
  return dropped + sizeInBits(rest);
}

/** The number of bits in the shortest two's complement form, without its sign bit. */
export function bitLength(value: bigint): number {
  return sizeInBits(value < 0n ? ~value : value);
}

export function lowestSetBit(value: bigint): number {
  return sizeInBits(value & -value) - 1;
}

/** Folds the 32-bit words of a magnitude, highest first. */
function foldWords(magnitude: bigint, start: number, fold: (sum: number, word: number) => number): number {
  const hex = magnitude.toString(16);
  let sum = start;
  for (let end = hex.length % 8 || 8; end <= hex.length; end += 8) {
    sum = fold(sum, parseInt(hex.slice(Math.max(end - 8, 0), end), 16));
  }
  return sum;
}

/** Splits a magnitude that is too long for one string. */
function foldInPieces(magnitude: bigint, start: number, fold: (sum: number, word: number) => number): number {
  const words = Math.ceil(sizeInBits(magnitude) / 32);
  if (words <= 0x100000) return foldWords(magnitude, start, fold);
  const lowWords = words >> 1;
  const low = BigInt.asUintN(lowWords * 32, magnitude);
  let sum = foldInPieces(magnitude >> BigInt(lowWords * 32), start, fold);
  for (let zeros = lowWords - Math.ceil(sizeInBits(low) / 32); zeros > 0; zeros--) sum = fold(sum, 0);
  return low === 0n ? sum : foldInPieces(low, sum, fold);
}

/** The number of bits that differ from the sign bit. */
export function bitCount(value: bigint): number {
  return foldInPieces(value < 0n ? ~value : value, 0, (count, word) => {
    let total = count;
    for (let rest = word | 0; rest !== 0; rest &= rest - 1) total++;
    return total;
  });
}

export function hashOf(value: bigint): number {
  const hash = foldInPieces(abs(value), 0, (sum, word) => (Math.imul(sum, 31) + word) | 0);
  return value < 0n ? -hash | 0 : hash;
}

/** `value × 2^distance`, rounded toward negative infinity. */
export function shift(value: bigint, distance: number): bigint {
  if (value === 0n) return value;
  if (distance > 1024) checkResultBits(sizeInBits(value) + distance, MAX_BITS);
  return value << BigInt(distance);
}

export function testBit(value: bigint, index: number): boolean {
  if (index < 0) throw new ArithmeticException('Negative bit address');
  return BigInt.asUintN(1, value >> BigInt(index)) === 1n;
}

export function withBit(value: bigint, index: number, isSet: boolean): bigint {
  return testBit(value, index) === isSet ? value : value ^ shift(1n, index);
}

/** The nearest float or double. */
export function toFloating(value: bigint, format: BinaryFormat): number {
  if (Number.isFinite(Number(value))) return roundToFormat(value, 0, format);
  return value < 0n ? -Infinity : Infinity;
}
