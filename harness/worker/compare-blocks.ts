// An executor's part in a sweep: compare the blocks' digests, and examine case by case only the blocks that differ.
import type { Operation } from '../../engine/catalogue/operation.js';
import { batchOf, readCase } from '../../oracles/batch.js';
import { BLOCK_SIZE, consecutiveBatch, digestOperation, hasDigest, NO_DIGEST } from '../../oracles/digest/blocks.js';
import type { OperationTally } from '../../storage/run/run.js';
import { addTally, emptyTally } from '../../storage/run/tallies.js';
import { InputCensus } from '../compare/input-census.js';
import { ResultBuilder } from './result-builder.js';
import type { Comparer } from './comparer.js';
import { countThrows } from './count-throws.js';
import type { TaskResult } from '../tasks/tasks.js';

const PARTS_OF_A_BLOCK = 8;
const PART_SIZE = BLOCK_SIZE / PARTS_OF_A_BLOCK;
const SAMPLES_OF_A_BLOCK = 16;

/** Where a side has no digests, this is none. */
async function agreeingBlocks({ sides, operation }: Comparer, blocks: readonly number[]): Promise<number[]> {
  const { reference, target } = sides;
  if (!reference.digests || !target.digests || !hasDigest(operation)) return [];
  const digest = digestOperation(operation);
  const batch = batchOf(
    digest,
    blocks.map((block) => [block]),
  );
  const [expected, actual] = await Promise.all([reference.ask(digest, batch), target.ask(digest, batch)]);
  return blocks.filter(
    (_, row) => expected.results[row] !== NO_DIGEST && expected.results[row] === actual.results[row],
  );
}

async function openBlock(comparer: Comparer, block: number, builder: ResultBuilder): Promise<void> {
  const parts = Array.from({ length: PARTS_OF_A_BLOCK }, (_, part) => block * PARTS_OF_A_BLOCK + part);
  const answered = parts.map(async (number) => {
    const batch = consecutiveBatch(comparer.operation, number * PART_SIZE, PART_SIZE);
    return [{ batch: number, row: 0 }, batch, ...(await comparer.askBoth(batch))] as const;
  });
  for (const part of await Promise.all(answered)) await builder.add(...part);
}

/** The counts of a block that agrees. Nearly always a block's ends are of one class, and then so is all of it. */
export function tallyOfAgreeing(operation: Operation, block: number): OperationTally {
  const census = (size: number): Pick<OperationTally, 'classes' | 'ranges'> => {
    const inputs = new InputCensus(operation);
    inputs.count(consecutiveBatch(operation, block * BLOCK_SIZE, size, (BLOCK_SIZE - 1) / (size - 1)), []);
    return inputs.tables();
  };
  const ends = census(2);
  const counts = [...Object.values(ends.classes), ...Object.values(ends.ranges)];
  const isUniform = counts.every(({ cases }) => cases === 2);
  for (const count of counts) count.cases = BLOCK_SIZE;
  return {
    ...emptyTally(operation.id),
    cases: BLOCK_SIZE,
    same: BLOCK_SIZE,
    ...(isUniform ? ends : census(BLOCK_SIZE)),
  };
}

/**
 * A digest does not tell how often Java threw. A block is asked again, to count, only if one of a few evenly spaced
 * cases throws, so a rare exception may pass for a returned value, but a block of nothing else never does.
 */
async function throwsIn({ sides: { reference }, operation }: Comparer, blocks: readonly number[]): Promise<number> {
  if (blocks.length === 0) return 0;
  const step = (BLOCK_SIZE - 1) / (SAMPLES_OF_A_BLOCK - 1);
  const samples = blocks.flatMap((block) => {
    const batch = consecutiveBatch(operation, block * BLOCK_SIZE, SAMPLES_OF_A_BLOCK, step);
    return Array.from({ length: batch.size }, (_, row) => readCase(operation, batch, row));
  });
  const sampled = await reference.ask(operation, batchOf(operation, samples));
  const throwing = samples.flatMap((_, row) =>
    sampled.outcome(row).kind === 'throws' ? [blocks[Math.floor(row / SAMPLES_OF_A_BLOCK)]] : [],
  );
  let count = 0;
  for (const block of new Set(throwing)) {
    count += countThrows(await reference.ask(operation, consecutiveBatch(operation, block * BLOCK_SIZE, BLOCK_SIZE)));
  }
  return count;
}

export async function compareBlocks(comparer: Comparer, blocks: readonly number[]): Promise<TaskResult> {
  const builder = new ResultBuilder(comparer);
  const agreeing = await agreeingBlocks(comparer, blocks);
  for (const block of [...blocks].sort((a, b) => a - b)) {
    if (!agreeing.includes(block) && !builder.isAbandoned) await openBlock(comparer, block, builder);
  }
  const threw = await throwsIn(comparer, agreeing);
  const result = builder.result();
  result.tally.threw = (result.tally.threw ?? 0) + threw;
  for (const block of agreeing) addTally(result.tally, tallyOfAgreeing(comparer.operation, block));
  return result;
}
