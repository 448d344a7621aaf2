import { operations } from '../../engine/catalogue/index.js';
import type { Operation } from '../../engine/catalogue/operation.js';

const catalogueNumbers = new Map(operations.map((operation, number) => [operation.id, number]));

/** The numbers by which both ends of a pipe know the catalogue's operations. */
export class OperationTable {
  /** -1 for an unknown operation. */
  numberOf(id: string): number {
    return catalogueNumbers.get(id) ?? -1;
  }

  at(number: number): Operation {
    return operations[number];
  }
}
