// Definite assignment (JLS 16). What is known at a point in the code is two sets of variables, held as bits.
import type { Statement, Target, Variable } from '../model/tree.js';
import type { Field } from '../model/types.js';
import { reject, type Span, unsupported } from '../outcome/problems.js';

export interface Known {
  /** Those that are definitely assigned. */
  readonly assigned: bigint;
  /** Those that are definitely unassigned. It matters only for final and captured ones, so only their bits are ever cleared. */
  readonly unassigned: bigint;
}

/** Everything holds, vacuously, where the code cannot be reached. */
export const UNREACHED: Known = { assigned: -1n, unassigned: -1n };

/** A bit of no variable, which is never assigned where code is reached. It is for parameters, which have none. */
const LIVE = 1n;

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
  known: Known = { assigned: ~LIVE, unassigned: -1n };
  /** Those made so far that have not yet arrived. */
  jumps: Jump[] = [];
  /** The final variables assigned since the innermost `try` began. */
  touched = 0n;
  private readonly bits = new Map<Variable | Field, bigint>();

  /** @param followAll Follows statements, which an expression may have inside it. */
  constructor(readonly followAll: (statements: readonly Statement[], flow: Flow) => void) {}

  /** The bits of every variable declared so far. */
  get declared(): bigint {
    return (2n << BigInt(this.bits.size)) - 1n;
  }

  declare(variable: Variable | Field): void {
    const bit = this.bits.get(variable) ?? 2n << BigInt(this.bits.size);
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
    const isCaptured = 'slot' in variable && variable.isCaptured;
    const lost = variable.isFinal || isCaptured ? bit : 0n;
    if (isCaptured && !variable.isFinal) {
      if (assigned & unassigned & (bit || LIVE))
        unsupported(at, 'an unreachable assignment to a variable that a lambda uses');
      if (!(unassigned & bit))
        reject(at, `${variable.name} is used in a lambda, so it must be final or effectively final`);
    }
    if (lost && !(unassigned & bit)) reject(at, `variable ${variable.name} might already have been assigned`);
    // An assignment that cannot be reached does not count against the catch and finally blocks around it.
    if (!(assigned & bit)) this.touched |= lost;
    this.known = { assigned: assigned | bit, unassigned: unassigned & ~lost };
  }

  /** Follows a lambda's body, which changes nothing for the code around it, and can assign none of its variables. */
  apart(statements: readonly Statement[]): void {
    const { known, jumps, touched, declared } = this;
    this.known = { assigned: known.assigned, unassigned: known.unassigned & ~declared };
    this.jumps = [];
    this.followAll(statements, this);
    [this.known, this.jumps, this.touched] = [known, jumps, touched];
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
