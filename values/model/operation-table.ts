import { operations } from '../../engine/catalogue/index.js';
import type { Operation } from '../../engine/catalogue/operation.js';

/** The numbers by which both ends of a pipe know the catalogue's operations. */
export class OperationTable {
  private readonly operations: readonly Operation[];
  private readonly numbers: ReadonlyMap<string, number>;

  /** @param others They are numbered after the catalogue's. */
  constructor(...others: Operation[]) {
    this.operations = [...operations, ...others];
    this.numbers = new Map(this.operations.map((operation, number) => [operation.id, number]));
  }

  /** -1 for an unknown operation. */
  numberOf(id: string): number {
    return this.numbers.get(id) ?? -1;
  }

  at(number: number): Operation {
    return this.operations[number];
  }
}
