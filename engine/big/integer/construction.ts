// BigInteger's constructors, told apart by the JavaScript types of their arguments.
import { asInt } from '../../core/arguments.js';
import { isArray, notAn } from '../base/arguments.js';
import { fromSignAndMagnitude, fromTwosComplement, type Bytes } from './bytes.js';
import { randomBits, randomPrime, type RandomSource } from './random.js';
import { parseInteger } from './text.js';

export function asRandom(random: unknown): RandomSource {
  const isRandom = typeof (random as Partial<RandomSource> | undefined)?.nextBytes === 'function';
  return isRandom ? (random as RandomSource) : notAn('Random', random);
}

function rangeOf(bytes: Bytes, offset: unknown, length: unknown): [Bytes, number, number] {
  if (offset === undefined && length === undefined) return [bytes, 0, bytes.length];
  return [bytes, asInt(offset as number), asInt(length as number)];
}

export function constructInteger(first: unknown, second: unknown, third: unknown, fourth: unknown): bigint {
  if (typeof first === 'string') return parseInteger(first, second === undefined ? 10 : asInt(second as number));
  if (isArray(first)) return fromTwosComplement(...rangeOf(first, second, third));
  if (typeof first !== 'number' || second === undefined) return notAn('String or byte[], or a bigint', first);
  if (isArray(second)) return fromSignAndMagnitude(first, ...rangeOf(second, third, fourth));
  if (typeof second === 'number') return randomPrime(asInt(first), asInt(second), asRandom(third));
  return randomBits(asInt(first), asRandom(second));
}
