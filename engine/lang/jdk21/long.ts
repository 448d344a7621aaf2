// java.lang.Long, as JDK 21 and 25 have it.
import { highInt, joinInts, lowInt } from '../words.js';
import * as Integer from './integer.js';

export * from '../long.js';

/** Gathers the bits of `i` that `mask` selects into the low end. */
export function compress(i: bigint, mask: bigint): bigint {
  const high = BigInt(Integer.compress(highInt(i), highInt(mask)) >>> 0);
  const low = BigInt(Integer.compress(lowInt(i), lowInt(mask)) >>> 0);
  return BigInt.asIntN(64, (high << BigInt(Integer.bitCount(lowInt(mask)))) | low);
}

/** Scatters the low bits of `i` to the places that `mask` selects. */
export function expand(i: bigint, mask: bigint): bigint {
  const low = Integer.expand(lowInt(i), lowInt(mask));
  const leftOver = i >> BigInt(Integer.bitCount(lowInt(mask)));
  return joinInts(Integer.expand(lowInt(leftOver), highInt(mask)), low);
}
