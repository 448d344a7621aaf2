import type { Operation } from '../../../engine/catalogue/operation.js';
import type { Value } from '../../../engine/catalogue/types.js';
import type { Batch } from '../../../oracles/batch.js';
import type { RandomSource } from './random-source.js';

/** Draws one value of a type, in its plain form. All its state hangs on the random source, so batches are independent. */
export type ValueSource = (random: RandomSource) => Value;

/** Draws whole cases, for operations whose arguments must suit each other. The catalogue's `inputs` names one. */
export interface CaseSource {
  /** All the arguments, the receiver first. */
  draw(random: RandomSource, operation: Operation): Value[];
  /** The first cases of every run, by their numbers: a user's examples. Undefined after the last. */
  opening?(number: number, random: RandomSource): Value[] | undefined;
  /** What it draws need not be put to `admits`. */
  readonly drawsAdmitted?: boolean;
  /** The batch, with what Java would not take as an argument made into what it does. */
  mended?(batch: Batch): Promise<Batch>;
  /** The share of cases drawn here; the rest come from the parameter types' own sources. Default: all. */
  readonly share?: number;
  /** False for a case that must not be asked, such as one too large to compute. Shrinking honours it too. */
  admits?(args: readonly Value[], operation: Operation): boolean;
  /** True for a case that is surely outside what the user allows. A stored input is then left out. */
  excludes?(args: readonly Value[]): boolean;
  /** The only language tags to draw. */
  readonly locales?: readonly string[];
  /** Simpler cases that shrinking each argument by its type would miss. */
  simpler?(args: readonly Value[], operation: Operation): Value[][];
  /** Only `simpler` shrinks its cases, because their types say nothing of what is valid. */
  readonly shrinksAlone?: boolean;
  /** How many simpler cases to ask in one go, if each is costly. */
  readonly candidatesAtOnce?: number;
  /** Cases in a batch, for operations so slow that the default would take more than about 50 ms. */
  readonly batchSize?: number;
  /** The fewest cases that a timed run asks at once, if a side is slow to start. */
  readonly leastSlice?: number;
  /** How much of a `--time` budget it gets, where a plain operation gets 1. It goes by what there is to get wrong. */
  readonly effort?: number;
  /** Its own share of a `--time` budget. Such an operation is left out of a `--cases` run unless `--ops` names it. */
  readonly timeShare?: number;
}

export const EFFORT = { accessor: 0.5, formatter: 8, formatString: 18 };

/** One family's generators. */
export interface Sources {
  /** By Java type. */
  readonly values?: Readonly<Record<string, ValueSource>>;
  /** By the name that the catalogue's `inputs` gives. */
  readonly cases?: Readonly<Record<string, CaseSource>>;
}
