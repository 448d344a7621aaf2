import type { Operation } from '../engine/catalogue/operation.js';
import type { Value } from '../engine/catalogue/types.js';
import { createColumn, readArgument, writeCell, type Column } from './column.js';

/** Cases of one operation, as a column for each parameter. Oracles never change it. */
export interface Batch {
  readonly size: number;
  readonly columns: readonly Column[];
}

export function createBatch(operation: Operation, size: number): Batch {
  return { size, columns: operation.params.map((type) => createColumn(type, size)) };
}

export function writeCase(operation: Operation, batch: Batch, row: number, args: readonly Value[]): void {
  for (let index = 0; index < args.length; index++) {
    writeCell(batch.columns[index], operation.params[index], row, args[index]);
  }
}

export function readCase(operation: Operation, batch: Batch, row: number): Value[] {
  return operation.params.map((type, index) => readArgument(batch.columns[index], type, row));
}

export function batchOf(operation: Operation, cases: readonly (readonly Value[])[]): Batch {
  const batch = createBatch(operation, cases.length);
  cases.forEach((args, row) => writeCase(operation, batch, row, args));
  return batch;
}

export function sliceBatch(batch: Batch, from: number, to: number): Batch {
  if (from === 0 && to === batch.size) return batch;
  const columns = batch.columns.map((column) =>
    Array.isArray(column) ? column.slice(from, to) : column.subarray(from, to),
  );
  return { size: to - from, columns };
}
