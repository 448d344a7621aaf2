import type { Value } from '../../engine/catalogue/types.js';
import type { RandomSource } from '../generate/random/random-source.js';

/** The values that one parameter of a user's method may take, in their plain form. */
export interface Parameter {
  draw(random: RandomSource): Value;
  admits(value: Value): boolean;
  /** False if `admits` may refuse a value that can be drawn. Default: true. */
  knowsItsValues?(): boolean;
  /** Simpler values that shrinking by type would miss, the simplest first. */
  simpler(value: Value): Value[];
}
