// An operation as a vector file's header describes it, and back. A user's method needs no JVM to be read again.
import { findOperation } from '../engine/catalogue/index.js';
import type { Operation } from '../engine/catalogue/operation.js';
import type { RecordedOperation } from '../storage/suites/vector-file.js';
import { answerType } from '../values/operation-types.js';
import { userMethod } from './user-method.js';

function recordOperation(operation: Operation): RecordedOperation {
  return { params: [...operation.params], result: answerType(operation), tolerance: operation.tolerance };
}

export function recordOperations(operations: readonly Operation[]): Record<string, RecordedOperation> {
  return Object.fromEntries(operations.map((operation) => [operation.id, recordOperation(operation)]));
}

export function operationRecordedAs(id: string, { result }: RecordedOperation): Operation {
  // The answer of a method that returns nothing is its changed arguments.
  return findOperation(id) ?? userMethod(id, result === 'Object[]' ? 'void' : result, []);
}
