import { UserError } from '../../engine/core/user-error.js';
import { reverse } from '../../engine/lang/integer.js';
import { BLOCK_COUNT } from '../../oracles/digest/blocks.js';
import type { Shard } from '../session/schedule.js';

/**
 * A shard has every Nth block, so each sees all signs and sizes. They come in bit-reversed order, so that whatever
 * part of a sweep has been done is evenly spread too.
 */
export function blocksOf({ index, count }: Shard = { index: 1, count: 1 }): number[] {
  if (count > BLOCK_COUNT) throw new UserError(`A sweep has at most ${BLOCK_COUNT} shards, not ${count}.`);
  const scattered = Array.from({ length: BLOCK_COUNT }, (_, turn) => reverse(turn) >>> Math.clz32(BLOCK_COUNT - 1));
  return scattered.filter((block) => block % count === index - 1);
}
