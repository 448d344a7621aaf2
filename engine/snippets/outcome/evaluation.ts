import type { Jdk } from '../../core/jdk.js';
import type { MathMode } from '../../math/hotspot.js';
import type { LimitName, Limits } from './limits.js';

export interface EvaluateOptions {
  /** The JDK to answer as. Default: the newest. */
  readonly jdk?: Jdk;
  /**
   * `strict`, the default, gives `Math.pow` and its kin StrictMath's results. `nearest` gives correctly rounded ones where
   * the JDK's HotSpot has its own code on x86-64, and so nearly always agrees with such a JVM.
   */
  readonly math?: MathMode;
  readonly limits?: Partial<Limits>;
}

export interface Evaluation {
  /**
   * `double 0.5`, `BigDecimal 1.50`, `int[] [1, 2]`, `null`, `void`, `throws ArithmeticException`, `exits 3`,
   * `does not compile` or `unsupported`.
   */
  readonly answer: string;
  /** What the snippet printed to `System.out`. */
  readonly output: string;
  /** Why it does not compile or is unsupported, or the message of what it throws. */
  readonly message?: string;
  /** Where the message applies. Both count from 1. */
  readonly line?: number;
  readonly column?: number;
  /** The limit that stopped it, if that is why it is unsupported. */
  readonly limit?: LimitName;
}

/** Something that a step lost. */
export interface Loss {
  readonly kind: 'overflow' | 'underflow' | 'truncation' | 'rounding';
  /** The mathematically exact result, in decimal. It ends in `…` if it was cut short. */
  readonly exact: string;
  /** The value less the exact result, for rounding. */
  readonly error?: string;
}

/** One thing that Java did, in the order in which it did them. */
export interface Step {
  readonly kind: 'literal' | 'operation' | 'conversion' | 'call' | 'assignment';
  /** The part of the snippet that it belongs to. */
  readonly source: string;
  readonly line: number;
  readonly column: number;
  /** What was done, with the operands' values: `86400000 * 1000`, `int 3 to double`. */
  readonly action: string;
  /** The static type of its value. */
  readonly type: string;
  /** The value as Java prints it, with quotes around text; empty for `void`. Absent if the step threw. */
  readonly value?: string;
  /** Every digit of a float or a double, where Java prints fewer. */
  readonly exactValue?: string;
  /** Whether Java inserted this conversion itself. */
  readonly implicit?: boolean;
  readonly loss?: Loss;
  /** The rule at work, or what was lost, as a sentence. */
  readonly note?: string;
}

export interface Explanation extends Evaluation {
  readonly steps: readonly Step[];
  /** Whether there were more steps than the `steps` limit. */
  readonly truncated: boolean;
}
