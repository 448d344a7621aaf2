import type { Evaluate } from '../machine/compiled.js';
import type { Machine, Observer, Operand } from '../machine/machine.js';
import type { Expression } from '../model/tree.js';

const MOST_OPERANDS = 256;

interface InProgress {
  readonly frame?: Parameters<Evaluate>[0];
  readonly operands: Operand[];
}

/** For each machine, the innermost expression in progress, with its operands so far. */
const gathering = new WeakMap<Machine, { innermost: InProgress }>();

/** Reports each evaluation of the expression to the machine's observer. */
export function observed(expression: Expression, evaluate: Evaluate, machine: Machine): Evaluate {
  const observer = machine.observer as Observer;
  const state = gathering.get(machine) ?? { innermost: { operands: [] } };
  gathering.set(machine, state);
  return (frame) => {
    if (observer.isFull) return evaluate(frame);
    const outer = state.innermost;
    const operands: Operand[] = [];
    state.innermost = { frame, operands };
    try {
      const value = evaluate(frame);
      observer.evaluated(expression, value, operands, machine);
      // What a called method, a `toString` or a comparator evaluates in its own frame is no operand.
      if (outer.frame === frame && outer.operands.length < MOST_OPERANDS) outer.operands.push({ expression, value });
      return value;
    } catch (error) {
      observer.threw(expression, error, operands, machine);
      throw error;
    } finally {
      state.innermost = outer;
    }
  };
}
