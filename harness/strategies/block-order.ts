import { UserError } from '../../support/user-error.js';
import { reverse } from '../../engine/lang/integer.js';
import { BLOCK_COUNT } from '../../oracles/digest/blocks.js';
import type { Shard } from './strategy.js';

/** Its multiples' fractions are spread more evenly than any other number's. */
const GOLDEN_RATIO = 1.618033988749895;

/**
 * A shard has one of every N blocks in a row, at a place that shifts from row to row, so it sees all signs, sizes and
 * leading digits. They come in bit-reversed order, so that whatever part of a sweep has been done is evenly spread too.
 */
export function blocksOf({ index, count }: Shard = { index: 1, count: 1 }): number[] {
  if (count > BLOCK_COUNT) throw new UserError(`A sweep has at most ${BLOCK_COUNT} shards, not ${count}.`);
  const scattered = Array.from({ length: BLOCK_COUNT }, (_, turn) => reverse(turn) >>> Math.clz32(BLOCK_COUNT - 1));
  const shift = (row: number): number => Math.floor(((row * GOLDEN_RATIO) % 1) * count);
  return scattered.filter((block) => (block + shift(Math.floor(block / count))) % count === index - 1);
}
