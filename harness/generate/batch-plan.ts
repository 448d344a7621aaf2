// How an operation's cases are cut into batches. The first are small, so that a short run reaches every operation.
import type { Operation } from '../../engine/catalogue/operation.js';
import { isMutable } from '../../engine/catalogue/index.js';
import { isPrimitive } from '../../engine/catalogue/types.js';
import { isUserMethod } from '../../oracles/user-method.js';
import { answerType } from '../../values/operation-types.js';
import { runLength } from './random/mix.js';
import type { CaseSource } from './random/source.js';

const PRIMITIVE_BATCH = 8192;
const HINTED_BATCH = 4096;
const OTHER_BATCH = 1024;
/** Batches 0 to 4 are 1/16, 1/16, 1/8, 1/4 and 1/2 of a full one. */
const SMALL_BATCHES = 5;

export function fullBatchSize(operation: Operation, source?: CaseSource): number {
  if (source?.batchSize) return source.batchSize;
  if (![answerType(operation), ...operation.params].every(isPrimitive)) return OTHER_BATCH;
  return source ? HINTED_BATCH : PRIMITIVE_BATCH;
}

/** A case of the JDK's on primitives alone costs a tenth of any other, so half the time still gives it many more. */
export function effortOf(operation: Operation, source?: CaseSource): number | undefined {
  return (
    source?.effort ??
    (fullBatchSize(operation, source) === PRIMITIVE_BATCH && !isUserMethod(operation) ? 0.5 : undefined)
  );
}

/** The number of the batch's first case, counting from 0. */
export function batchStart(fullSize: number, batch: number): number {
  if (batch >= SMALL_BATCHES) return fullSize * (batch - SMALL_BATCHES + 1);
  return batch === 0 ? 0 : Math.ceil(fullSize / (1 << (SMALL_BATCHES - batch)));
}

export function batchLength(fullSize: number, batch: number): number {
  return batchStart(fullSize, batch + 1) - batchStart(fullSize, batch);
}

/** Formats, patterns and locales are costly to draw, so each serves many cases in a row. */
const REUSING_STEP = 32;
/** A long run has cases to spare, and counting them should not slow it. */
const THINNED_FROM_BATCHES = [32, 256];
const THINNING = 4;

/**
 * Rows that are drawn independently, and alike in every batch: one from each run of related cases. All are even, since
 * the odd rows of a run's first batches hold the crossed edges.
 */
export function independentRows(
  operation: Operation,
  source: CaseSource | undefined,
  batch: number,
): { first: number; step: number } {
  const reuses = operation.params.some((type) => type === 'Locale' || type === 'Object[]' || isMutable(type));
  if (reuses) return { first: REUSING_STEP / 2, step: REUSING_STEP };
  const run = runLength(batchLength(fullBatchSize(operation, source), batch));
  return { first: 0, step: THINNED_FROM_BATCHES.reduce((step, from) => (batch < from ? step : THINNING * step), run) };
}
