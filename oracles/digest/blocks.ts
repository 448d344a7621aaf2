// The 2^32 inputs of an operation on one int or float, cut into blocks of consecutive encodings. An oracle that has
// `digests` can sum up its answers to a whole block in one long, so that two sides that agree exchange almost nothing.
import type { Operation } from '../../engine/catalogue/operation.js';
import { isPrimitive } from '../../engine/catalogue/types.js';
import { answerType } from '../../values/operation-types.js';
import { createBatch, type Batch } from '../batch.js';
import type { PrimitiveColumn } from '../column.js';

export const BLOCK_SIZE = 0x10000;
export const BLOCK_COUNT = 0x10000;

/** The digest of a block in which a case had neither a result nor an exception. It agrees with nothing. */
export const NO_DIGEST = 0n;

/** From a block's number to its digest. It is asked like any other operation. */
export interface DigestOperation extends Operation {
  readonly digested: Operation;
}

export function isDigest(operation: Operation): operation is DigestOperation {
  return 'digested' in operation;
}

export function digestOperation(digested: Operation): DigestOperation {
  return { ...digested, params: ['int'], result: 'long', digested };
}

export function hasDigest(operation: Operation): boolean {
  return answerType(operation) === 'String' || isPrimitive(answerType(operation));
}

/** Fills a batch with the encodings from `first` on, `step` apart. */
export function fillConsecutive({ columns: [column], size }: Batch, first: number, step = 1): void {
  const words = new Int32Array((column as PrimitiveColumn).buffer);
  for (let row = 0, bits = first | 0; row < size; row++, bits = (bits + step) | 0) words[row] = bits;
}

export function consecutiveBatch(operation: Operation, first: number, size: number, step = 1): Batch {
  const batch = createBatch(operation, size);
  fillConsecutive(batch, first, step);
  return batch;
}
