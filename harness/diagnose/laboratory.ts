import type { Operation } from '../../engine/catalogue/operation.js';
import type { Value } from '../../engine/catalogue/types.js';
import type { CaseKind } from '../cases/case-kind.js';
import { isCostly, type Trial } from '../compare/verdict.js';
import type { CaseAsker } from '../group/luck.js';
import type { Example } from '../reproducers/example.js';
import type { Sides } from '../targets/sides.js';

/** The means to experiment on one operation. */
export interface Laboratory extends CaseAsker {
  readonly sides: Sides;
  readonly kind: CaseKind;
  exampleOf(trial: Trial): Example;
  /** The one call whose answers decide the verdict. */
  deciding(trial: Trial): { operation: Operation; trial: Trial };
}

const ASKED_AT_ONCE = 64;

/** The trials of those cases that may be asked. It stops early if they hang or crash a side, which takes long. */
export async function tryCases(laboratory: Laboratory, cases: readonly (readonly Value[])[]): Promise<Trial[]> {
  const { source, operation } = laboratory;
  const admitted = cases.filter((args) => source?.admits?.(args, operation) ?? true);
  const trials: Trial[] = [];
  while (trials.length < admitted.length && !trials.some(isCostly)) {
    const count = Math.min(trials.length + 8, ASKED_AT_ONCE);
    trials.push(...(await laboratory.ask(admitted.slice(trials.length, trials.length + count))));
  }
  return trials.filter(({ expected, actual }) => expected.kind !== 'unsupported' && actual.kind !== 'unsupported');
}
