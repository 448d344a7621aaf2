// Operators. Loops spend their time here, and most of it on calls between closures, so the commonest shapes of
// expression are each one closure.
import type { Evaluate, Execute } from '../machine/compiled.js';
import type { Machine } from '../machine/machine.js';
import type { Callable } from '../model/operations.js';
import type { Expression, ExpressionOf } from '../model/tree.js';

/** The operators that JavaScript has too, which `applyOperator` does without a call. */
const INLINED = [
  'double+double',
  'double-double',
  'double*double',
  'double/double',
  'int+int',
  'int-int',
  'int<int',
  'int<=int',
];

function applyOperator(inlined: number, apply: Callable, left: unknown, right: unknown): unknown {
  const a = left as number;
  const b = right as number;
  switch (inlined) {
    case 0:
      return a + b;
    case 1:
      return a - b;
    case 2:
      return a * b;
    case 3:
      return a / b;
    case 4:
      return (a + b) | 0;
    case 5:
      return (a - b) | 0;
    case 6:
      return a < b;
    case 7:
      return a <= b;
    default:
      return apply(left, right);
  }
}

/** A constant variable is not read, since it may never have been stored. */
function slotOf(operand: Expression): number | undefined {
  return operand.kind === 'local' && operand.constant === undefined ? operand.variable.slot : undefined;
}

export function compileOperation({ operation, operands }: ExpressionOf<'operation'>, machine: Machine): Evaluate {
  const apply = operation.engine(machine.jdk) as Callable;
  const [first, second] = operands;
  const left = machine.compile(first);
  if (!second) return (frame) => apply(left(frame));
  const right = machine.compile(second);
  if (machine.observer) return (frame) => apply(left(frame), right(frame));
  const inlined = INLINED.indexOf(operation.id);
  const [leftSlot, rightSlot] = operands.map(slotOf);
  const { constant } = second;
  if (leftSlot === undefined) {
    if (constant !== undefined) return (frame) => applyOperator(inlined, apply, left(frame), constant);
    return (frame) => applyOperator(inlined, apply, left(frame), right(frame));
  }
  if (constant !== undefined) return (frame) => applyOperator(inlined, apply, frame[leftSlot], constant);
  if (rightSlot !== undefined) return (frame) => applyOperator(inlined, apply, frame[leftSlot], frame[rightSlot]);
  return (frame) => applyOperator(inlined, apply, frame[leftSlot], right(frame));
}

/** An expression whose value is dropped. */
export function compileEffect(expression: Expression, machine: Machine): Execute {
  const isStore = expression.kind === 'assignment' || expression.kind === 'update';
  if (!isStore || expression.place.kind !== 'local' || machine.observer) {
    const evaluate = machine.compile(expression);
    return (frame) => void evaluate(frame);
  }
  const { slot } = expression.place.variable;
  const { value } = expression;
  if (value.kind !== 'operation' || value.operands.length !== 2 || slotOf(value.operands[0]) !== slot) {
    const evaluate = machine.compile(value);
    return (frame) => void (frame[slot] = evaluate(frame));
  }
  const apply = value.operation.engine(machine.jdk) as Callable;
  const inlined = INLINED.indexOf(value.operation.id);
  const { constant } = value.operands[1];
  if (constant !== undefined)
    return (frame) => void (frame[slot] = applyOperator(inlined, apply, frame[slot], constant));
  const right = machine.compile(value.operands[1]);
  return (frame) => void (frame[slot] = applyOperator(inlined, apply, frame[slot], right(frame)));
}
