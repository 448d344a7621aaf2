import type { Expression, StatementOf } from '../model/tree.js';
import type { Machine } from './machine.js';

/** Watches a run step by step. With one, constant expressions are evaluated rather than folded. */
export interface Observer {
  /** An expression has a value. `operands` are the parts evaluated for it, with theirs. */
  evaluated(expression: Expression, value: unknown, operands: readonly Operand[], machine: Machine): void;
  threw(expression: Expression, error: unknown, operands: readonly Operand[], machine: Machine): void;
  declared(declaration: StatementOf<'declare'>, value: unknown, machine: Machine): void;
  /** Whether it wants no more. */
  readonly isFull: boolean;
}

export interface Operand {
  readonly expression: Expression;
  readonly value: unknown;
}
