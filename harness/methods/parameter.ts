import type { Value } from '../../engine/catalogue/types.js';
import type { Dice } from '../generate/dice.js';

/** The values that one parameter of a user's method may take, in their plain form. */
export interface Parameter {
  draw(dice: Dice): Value;
  admits(value: Value): boolean;
  /** Simpler values that shrinking by type would miss, the simplest first. */
  simpler(value: Value): Value[];
}
