import { isDeepStrictEqual } from 'node:util';
import type { Operation } from '../../engine/catalogue/operation.js';
import type { Answers } from '../answers.js';
import { batchOf, readCase, type Batch } from '../batch.js';

const MOST_CASES = 16;

function firstOutcomes(answers: Answers, count: number): unknown[] {
  return Array.from({ length: count }, (_, row) => {
    const outcome = answers.outcome(row);
    return outcome.kind === 'value' ? outcome.value : outcome.name;
  });
}

/** A few cases and their answers. Asked again after a call was cut short, they show whether that did damage. */
export class ControlCases {
  batch: Batch;
  private outcomes: unknown[] = [];

  constructor(private readonly operation: Operation) {
    this.batch = batchOf(operation, []);
  }

  /** @param soundCases How many were answered before any call was cut short. */
  remember(batch: Batch, answers: Answers, soundCases: number): void {
    const count = Math.min(soundCases, MOST_CASES);
    if (count <= this.batch.size) return;
    const cases = Array.from({ length: count }, (_, row) => readCase(this.operation, batch, row));
    this.batch = batchOf(this.operation, cases);
    this.outcomes = firstOutcomes(answers, count);
  }

  agreeWith(again: Answers): boolean {
    return isDeepStrictEqual(firstOutcomes(again, this.batch.size), this.outcomes);
  }
}
