import type { Operation } from '../../engine/catalogue/operation.js';
import { NEWEST_JDK } from '../../engine/core/jdk.js';
import { UserError } from '../../support/user-error.js';
import { readCase, type Batch } from '../../oracles/batch.js';
import { storeArguments, typesOf } from '../../values/operation-types.js';
import { kindOf } from '../cases/kinds.js';
import type { Oracle } from '../../oracles/oracle.js';
import type { Vector } from '../../storage/suites/vector-file.js';

/** The reference's answer to each case; undefined for a case that it does not support. */
export async function record(reference: Oracle, operation: Operation, batch: Batch): Promise<(Vector | undefined)[]> {
  const answers = await reference.ask(operation, batch);
  return Array.from({ length: batch.size }, (_, row) => {
    const args = readCase(operation, batch, row);
    const input = { op: operation.id, args: storeArguments(operation, args) };
    const outcome = answers.outcome(row);
    if (outcome.kind === 'value') return { ...input, result: typesOf(operation).answer.store(outcome.value) };
    if (outcome.kind === 'throws') return { ...input, throws: outcome.name };
    if (outcome.kind === 'unsupported') return undefined;
    throw new UserError(
      `The reference failed (${outcome.name}) on ${kindOf(operation).example(operation, { args, expected: outcome, actual: outcome }, NEWEST_JDK).java}`,
    );
  });
}
