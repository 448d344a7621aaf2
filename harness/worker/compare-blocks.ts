// An executor's part in a sweep: compare the blocks' digests, and examine case by case only the blocks that differ.
import type { Operation } from '../../engine/catalogue/operation.js';
import { batchOf } from '../../oracles/batch.js';
import { BLOCK_SIZE, consecutiveBatch, digestOperation, hasDigest, NO_DIGEST } from '../../oracles/digest/blocks.js';
import type { OperationTally } from '../../storage/run/run.js';
import { addTally, emptyTally } from '../../storage/run/tallies.js';
import { InputCensus } from '../compare/input-census.js';
import { ResultBuilder } from './result-builder.js';
import type { Comparer } from './comparer.js';
import type { TaskResult } from '../tasks/tasks.js';

const PARTS_OF_A_BLOCK = 8;
const PART_SIZE = BLOCK_SIZE / PARTS_OF_A_BLOCK;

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
    return [number, batch, ...(await comparer.askBoth(batch))] as const;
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

export async function compareBlocks(comparer: Comparer, blocks: readonly number[]): Promise<TaskResult> {
  const builder = new ResultBuilder(comparer);
  const agreeing = await agreeingBlocks(comparer, blocks);
  for (const block of [...blocks].sort((a, b) => a - b)) {
    if (!agreeing.includes(block) && !builder.isAbandoned) await openBlock(comparer, block, builder);
  }
  const result = builder.result();
  for (const block of agreeing) addTally(result.tally, tallyOfAgreeing(comparer.operation, block));
  return result;
}
