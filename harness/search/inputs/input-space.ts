import type { TypeName, Value } from '../../../engine/catalogue/types.js';
import type { RandomSource } from '../../generate/random/random-source.js';
import type { ValueLine } from './lines.js';

/** The arguments of one case. */
export type Case = readonly Value[];

/** A place in a case that can be changed by itself: an argument, an element, a property. */
export interface Part {
  /** Never a box. */
  readonly type: TypeName;
  readonly isList: boolean;
  /** Of a date or a time. */
  lineOf(value: Value): ValueLine | undefined;
  /** Its value in this case, or in one that was made from it. */
  get(args: Case): Value | undefined;
  with(args: Case, value: Value): Case;
  draw(random: RandomSource): Value;
  admits(value: Value): boolean;
  /** A change that its type knows of. */
  mutate(value: Value, random: RandomSource): Value;
}

/** All the cases that an operation may be asked, inside the user's ranges. */
export interface InputSpace {
  draw(random: RandomSource): Case;
  /** Those that the user gave. */
  examples(random: RandomSource): Case[];
  admits(args: Case): boolean;
  /** Lists as well as their elements. */
  partsOf(args: Case): Part[];
  /** A change that only the kind of case knows, such as one more call. */
  reshape(args: Case, random: RandomSource): Case;
}
