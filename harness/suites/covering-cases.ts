// For `vectors`: a few cases that take every branch of the Java that a guided search can reach.
import type { Operation } from '../../engine/catalogue/operation.js';
import { batchOf, type Batch } from '../../oracles/batch.js';
import { loadArguments } from '../../values/operation-types.js';
import { isGuided, type Sides } from '../targets/sides.js';
import type { ListedCase } from '../tasks/tasks.js';
import { LocalExecutor } from '../worker/local-executor.js';

const CASES_SEARCHED = 30_000;

/** Undefined for an operation that cannot be searched. @param known Inputs that earlier searches kept. */
export async function coveringCases(
  sides: Sides,
  operation: Operation,
  seed: string,
  known: readonly ListedCase[],
): Promise<Batch | undefined> {
  if (!isGuided(sides, operation)) return undefined;
  const { id: op } = operation;
  // There is no port, so the plain Java stands in for one.
  const executor = new LocalExecutor({ ...sides, target: { ...sides.reference, probed: undefined } });
  const { tally } = await executor.run({
    kind: 'search',
    ...{ op, seed, strict: false, number: 0, cases: CASES_SEARCHED, deadline: Infinity, seconds: Infinity },
    known: known.filter((listed) => listed.op === op),
  });
  const cases = tally.coverage?.inputs.map(({ args }) => loadArguments(operation, args)) ?? [];
  if (cases.length === 0) return undefined;
  const answers = await sides.reference.ask(operation, batchOf(operation, cases));
  return batchOf(
    operation,
    cases.filter((_, row) => ['value', 'throws'].includes(answers.outcome(row).kind)),
  );
}
