// Definite assignment (JLS 16). What is known at a point in the code is two sets of variables, held as bits.
import type { Statement, Target, Variable } from '../model/tree.js';
import type { Field } from '../model/types.js';
import { reject, type Span } from '../outcome/problems.js';

export interface Known {
  /** Those that are definitely assigned. */
  readonly assigned: bigint;
  /** Those that are definitely unassigned. It matters only for final ones, so only their bits are ever cleared. */
  readonly unassigned: bigint;
}

/** Everything holds, vacuously, where the code cannot be reached. */
export const UNREACHED: Known = { assigned: -1n, unassigned: -1n };

export function join(...paths: Known[]): Known {
  return paths.reduce(
    (a, b) => ({ assigned: a.assigned & b.assigned, unassigned: a.unassigned & b.unassigned }),
    UNREACHED,
  );
}

export interface Jump {
  /** Undefined for `return`. */
  readonly target?: Target;
  readonly at: Span;
  readonly known: Known;
  /** For a `yield` of a boolean, which value it gives on this path. */
  readonly outcome?: boolean;
}

export class Flow {
  known: Known = UNREACHED;
  /** Those made so far that have not yet arrived. */
  jumps: Jump[] = [];
  /** The final variables assigned since the innermost `try` began. */
  touched = 0n;
  private readonly bits = new Map<Variable | Field, bigint>();

  /** @param followAll Follows statements, which an expression may have inside it. */
  constructor(readonly followAll: (statements: readonly Statement[], flow: Flow) => void) {}

  /** The bits of every variable declared so far. */
  get declared(): bigint {
    return (1n << BigInt(this.bits.size)) - 1n;
  }

  declare(variable: Variable | Field): void {
    const bit = this.bits.get(variable) ?? 1n << BigInt(this.bits.size);
    this.bits.set(variable, bit);
    this.known = { assigned: this.known.assigned & ~bit, unassigned: this.known.unassigned | bit };
  }

  read(variable: Variable | Field, at: Span): void {
    const bit = this.bits.get(variable);
    if (bit && !(this.known.assigned & bit)) reject(at, `variable ${variable.name} might not have been initialized`);
  }

  write(variable: Variable | Field, at: Span): void {
    const bit = this.bits.get(variable) ?? 0n;
    const { assigned, unassigned } = this.known;
    const lost = variable.isFinal ? bit : 0n;
    if (lost && !(unassigned & bit)) reject(at, `variable ${variable.name} might already have been assigned`);
    // An assignment that cannot be reached does not count against the catch and finally blocks around it.
    if (!(assigned & bit)) this.touched |= lost;
    this.known = { assigned: assigned | bit, unassigned: unassigned & ~lost };
  }

  jump(at: Span, target?: Target, outcome?: boolean): void {
    this.jumps.push({ target, at, known: this.known, outcome });
    this.known = UNREACHED;
  }

  /** Takes the jumps to the target. */
  arrivals(target: Target): Jump[] {
    const arrived = this.jumps.filter((jump) => jump.target === target);
    this.jumps = this.jumps.filter((jump) => jump.target !== target);
    return arrived;
  }

  arrive(target: Target): void {
    this.known = join(this.known, ...this.arrivals(target).map(({ known }) => known));
  }
}
