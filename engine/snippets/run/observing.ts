import type { Evaluate } from '../machine/compiled.js';
import type { Machine, Observer, Operand } from '../machine/machine.js';
import type { Expression } from '../model/tree.js';

const MOST_OPERANDS = 256;

/** For each machine, the operands gathered so far for the innermost expression in progress. */
const gathering = new WeakMap<Machine, { operands: Operand[] }>();

/** Reports each evaluation of the expression to the machine's observer. */
export function observed(expression: Expression, evaluate: Evaluate, machine: Machine): Evaluate {
  const observer = machine.observer as Observer;
  const state = gathering.get(machine) ?? { operands: [] };
  gathering.set(machine, state);
  return (frame) => {
    if (observer.isFull) return evaluate(frame);
    const outer = state.operands;
    const operands: Operand[] = (state.operands = []);
    try {
      const value = evaluate(frame);
      observer.evaluated(expression, value, operands, machine);
      // The statements of a called method land here too, after the operands, and are not wanted.
      if (outer.length < MOST_OPERANDS) outer.push({ expression, value });
      return value;
    } catch (error) {
      observer.threw(expression, error, operands, machine);
      throw error;
    } finally {
      state.operands = outer;
    }
  };
}
