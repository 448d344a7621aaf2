import { floatBits, highWord, lowWord } from '../../engine/core/bits.js';

/** How many values of the type lie from `a` up to `b`: negative if `b` is lower. Neither is NaN. Exact below 2^53. */
export function ulpDistance(type: 'float' | 'double', a: number, b: number): number {
  const sign = (x: number): number => (x < 0 ? -1 : 1);
  if (type === 'float') return sign(b) * (floatBits(b) & 0x7fffffff) - sign(a) * (floatBits(a) & 0x7fffffff);
  const high = sign(b) * (highWord(b) & 0x7fffffff) - sign(a) * (highWord(a) & 0x7fffffff);
  return high * 0x100000000 + (sign(b) * (lowWord(b) >>> 0) - sign(a) * (lowWord(a) >>> 0));
}
