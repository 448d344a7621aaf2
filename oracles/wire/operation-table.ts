import { operations } from '../../engine/catalogue/index.js';
import type { Operation } from '../../engine/catalogue/operation.js';

/** Operations from outside the catalogue are numbered from here, so the catalogue's compiled classes serve every run. */
export const FIRST_EXTRA = 0x10000;

const catalogueNumbers = new Map(operations.map((operation, number) => [operation.id, number]));

/** The numbers by which both ends of a pipe know the operations. */
export class OperationTable {
  /** @param extras Operations from outside the catalogue, such as a user's own methods. */
  constructor(readonly extras: readonly Operation[] = []) {}

  /** -1 for an unknown operation. */
  numberOf(id: string): number {
    const extra = this.extras.findIndex((operation) => operation.id === id);
    return extra >= 0 ? FIRST_EXTRA + extra : (catalogueNumbers.get(id) ?? -1);
  }

  at(number: number): Operation {
    return number >= FIRST_EXTRA ? this.extras[number - FIRST_EXTRA] : operations[number];
  }
}
