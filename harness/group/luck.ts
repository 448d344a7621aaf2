// A target that gives plainly wrong values is now and then off by one, or of the other sign, by luck. Such a mismatch
// is no finding of its own. What gives it away is that the cases around it are plainly wrong too.
import type { Operation } from '../../engine/catalogue/operation.js';
import type { Value } from '../../engine/catalogue/types.js';
import type { Trial } from '../compare/verdict.js';
import type { CaseSource } from '../generate/random/source.js';
import { neighbourhoods } from './neighbours.js';

/** The means to ask both sides about one operation. */
export interface CaseAsker {
  readonly operation: Operation;
  readonly source?: CaseSource;
  ask(cases: readonly (readonly Value[])[]): Promise<Trial[]>;
  /** By the symptom alone; undefined if the sides agree. */
  causeOf(trial: Trial): string | undefined;
}

export const PLAINLY_WRONG = 'value';
const WRONG_SHARE = 0.7;

const CAN_BE_LUCK = new Set([
  ...['off-by-one', 'opposite-sign', 'double-precision', 'double-rounding'],
  ...['last-bits', 'zero', 'not-nan', 'finite', 'infinite', 'last-digit', 'sign', 'symbols', 'same-double'],
]);

export function canBeLuck(cause: string): boolean {
  return CAN_BE_LUCK.has(cause);
}

/** For each mismatch: if it is luck, a plainly wrong case beside it. */
export async function findLuck(asker: CaseAsker, trials: readonly Trial[]): Promise<(Trial | undefined)[]> {
  const { operation, source } = asker;
  const admitted = (cases: Value[][]): Value[][] => cases.filter((args) => source?.admits?.(args, operation) ?? true);
  const surroundings = trials.map(({ args }) => neighbourhoods(operation, args).map(admitted));
  const cases = surroundings.flat(2);
  const answered = cases.length > 0 ? await asker.ask(cases) : [];
  let next = 0;
  return surroundings.map((byArgument) =>
    byArgument
      .map(({ length }) => {
        const wrong = answered.slice(next, (next += length)).filter((trial) => asker.causeOf(trial) === PLAINLY_WRONG);
        return wrong.length >= length * WRONG_SHARE ? wrong[0] : undefined;
      })
      .find((witness) => witness !== undefined),
  );
}
