import type { Operation } from '../engine/catalogue/operation.js';
import type { TypeName } from '../engine/catalogue/types.js';
import type { Outcome, Failure } from '../values/model/failure.js';
import { isSameValue } from '../values/model/same-value.js';
import type { Type } from '../values/model/type.js';
import { typesOf, answerType } from '../values/operation-types.js';
import { createColumn, readResult, writeCell, type Column } from './column.js';
import { portErrorOf } from './port-errors.js';

const MAX_FAILURES = 0xffff;

/** Whether one can stand for the other in a verdict. */
function areAlike(a: Failure, b: Failure): boolean {
  return a.name === b.name && a.kind === b.kind && (a.message === b.message || portErrorOf(a) === portErrorOf(b));
}

/** An oracle's answers to one batch. */
export class Answers {
  /** A failed case's cell stays zero or null. */
  readonly results: Column;
  /** The distinct failures in the batch. */
  readonly failures: Failure[] = [];
  private codes?: Uint16Array;

  constructor(
    readonly type: TypeName,
    readonly size: number,
    /** Whether two results are surely the same. */
    readonly same: Type['same'] = isSameValue,
  ) {
    this.results = createColumn(type, size);
  }

  /** For each case: 0 if it has a result, else 1 + its failure's index. */
  get failureCodes(): Uint16Array {
    return (this.codes ??= new Uint16Array(this.size));
  }

  fail(row: number, failure: Failure): void {
    const { failures } = this;
    let index = 0;
    while (index < failures.length && !areAlike(failures[index], failure)) index++;
    if (index === failures.length && index < MAX_FAILURES) failures.push(failure);
    this.failureCodes[row] = Math.min(index + 1, MAX_FAILURES);
  }

  set(row: number, outcome: Outcome): void {
    if (outcome.kind === 'value') writeCell(this.results, this.type, row, outcome.value);
    else this.fail(row, outcome);
  }

  outcome(row: number): Outcome {
    const code = this.codes?.[row] ?? 0;
    return code === 0 ? { kind: 'value', value: readResult(this.results, this.type, row) } : this.failures[code - 1];
  }
}

export function createAnswers(operation: Operation, size: number): Answers {
  return new Answers(answerType(operation), size, typesOf(operation).answer.same);
}
