import type { Operation } from '../../engine/catalogue/operation.js';
import type { Value } from '../../engine/catalogue/types.js';

/** Asked only when two results differ: does Java allow the target's as well as the reference's? `release` is the JDK's. */
export type Judge = (
  args: readonly Value[],
  expected: Value,
  actual: Value,
  operation: Operation,
  release: number,
) => boolean;
