// Cases are a pure function of seed, operation and batch number.
import type { Operation } from '../../engine/catalogue/operation.js';
import type { Value } from '../../engine/catalogue/types.js';
import type { Jdk } from '../../engine/core/jdk.js';
import { UserError } from '../../support/user-error.js';
import { createBatch, readCase, sliceBatch, writeCase, type Batch } from '../../oracles/batch.js';
import type { PrimitiveColumn } from '../../oracles/column.js';
import { batchLength, batchStart, fullBatchSize } from './batch-plan.js';
import type { RandomSource } from './random/random-source.js';
import { fillPrimitives } from './primitives/primitive-columns.js';
import type { CaseSource } from './random/source.js';
import { CaseRandom, valueSource } from './values.js';

export interface BatchOrder {
  readonly operation: Operation;
  readonly source?: CaseSource;
  readonly seed: string;
  readonly jdk: Jdk;
}

const REPEATED_SHARE = 0.04;
const MAX_DRAWS = 1000;

function fillByType(random: RandomSource, operation: Operation, { columns, size }: Batch, firstCase: number): void {
  const { params } = operation;
  const primitives = columns.filter((column) => !Array.isArray(column)) as PrimitiveColumn[];
  fillPrimitives(random, operation, primitives, firstCase);
  columns.forEach((column, place) => {
    if (!Array.isArray(column)) return;
    const draw = valueSource(params[place]);
    const twin = columns[params.indexOf(params[place])] as Value[];
    for (let row = 0; row < size; row++) {
      column[row] = twin !== column && random.chance(REPEATED_SHARE) ? twin[row] : draw(random);
    }
  });
}

function drawAdmitted(random: RandomSource, operation: Operation, source: CaseSource): Value[] {
  for (let draws = 0; draws < MAX_DRAWS; draws++) {
    const args = source.draw(random, operation);
    if (source.drawsAdmitted || (source.admits?.(args, operation) ?? true)) return args;
  }
  throw new UserError(`The inputs of ${operation.id} are too narrow: none of ${MAX_DRAWS} in a row was admitted.`);
}

export function generateBatch({ operation, source, seed, jdk }: BatchOrder, number: number): Batch {
  const fullSize = fullBatchSize(operation, source);
  const batch = createBatch(operation, batchLength(fullSize, number));
  const random = new CaseRandom(
    JSON.stringify([seed, operation.id, number]),
    jdk,
    source?.locales,
    JSON.stringify([seed, number]),
  );
  const share = source === undefined ? 0 : (source.share ?? 1);
  if (share < 1) fillByType(random, operation, batch, batchStart(fullSize, number));
  if (source === undefined) return batch;
  // Up to half of the cases are taken from the even rows alone, which spares the crossed edges in the odd ones.
  const shareOfRow = [Math.min(1, 2 * share), Math.max(0, 2 * share - 1)];
  for (let row = 0; row < batch.size; row++) {
    const isDrawn =
      share === 1 ||
      random.chance(shareOfRow[row % 2]) ||
      source.admits?.(readCase(operation, batch, row), operation) === false;
    if (isDrawn) writeCase(operation, batch, row, drawAdmitted(random, operation, source));
  }
  for (
    let row = 0, args;
    row < batch.size && (args = source.opening?.(batchStart(fullSize, number) + row, random));
    row++
  ) {
    writeCase(operation, batch, row, args);
  }
  return batch;
}

/** The batch, without the cases from number `caseLimit` on. A limit changes no case that comes before it. */
export function generateUpTo(order: BatchOrder, number: number, caseLimit: number): Batch {
  const whole = generateBatch(order, number);
  const start = batchStart(fullBatchSize(order.operation, order.source), number);
  return sliceBatch(whole, 0, Math.min(whole.size, caseLimit - start));
}

/** An operation's first cases, a batch at a time. */
export function* generateCases(order: BatchOrder, count: number): Generator<Batch> {
  const fullSize = fullBatchSize(order.operation, order.source);
  for (let number = 0; batchStart(fullSize, number) < count; number++) yield generateUpTo(order, number, count);
}
