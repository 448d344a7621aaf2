import type { Box } from '../../core/java-object.js';
import type { Evaluate } from '../machine/compiled.js';
import type { Machine } from '../machine/machine.js';
import { isInstance, JavaArray, JavaString, type Reference } from '../machine/values.js';
import { erasure } from '../model/generics.js';
import { boxOf } from '../model/library-classes.js';
import { isSubtype } from '../model/subtyping.js';
import type { Expression, ExpressionOf } from '../model/tree.js';
import { type ArrayType, isPrimitive, nameOf, type Type } from '../model/types.js';
import { compileCall, compileNew, located } from './calls.js';
import { areIdentical } from './identity.js';
import { compileLambda, guarded, hasErasedResult } from './lambdas.js';
import { observed } from './observing.js';
import { compileOperation } from './operations.js';
import { compileAssignment, compileRead, compileUpdate } from './places.js';
import { compileSwitch } from './statements.js';

function compileConversion({ operand, type }: ExpressionOf<'conversion'>, machine: Machine): Evaluate {
  const from = operand.type;
  // Wherever javac puts its casts, there is one before unboxing.
  const isCast = isPrimitive(type) && operand.kind === 'call' && hasErasedResult(operand);
  const cast = isCast && guarded(compileCall(operand, machine), from, machine, true);
  const value = cast ? (machine.observer ? observed(operand, cast, machine) : cast) : compile(operand, machine);
  if (isPrimitive(from)) {
    if (from === type) return value;
    const convert = machine.engine(isPrimitive(type) ? `(${type})${from}` : `${boxOf(from).name}.valueOf(${from})`);
    return (frame) => convert(value(frame));
  }
  if (isPrimitive(type)) return (frame) => machine.nonNull(value(frame) as Box | null).value;
  const erased = erasure(type);
  return isSubtype(from, erased) ? value : (frame) => machine.checkCast(value(frame) as Reference | null, erased);
}

/** The texts that a newer JDK's `"" + x` takes from literals, rather than building them. */
const SHARED_TEXTS = /^(true|false|NaN|-?Infinity|-?0\.0)$/;

function compileConcatenation({ parts }: ExpressionOf<'concatenation'>, machine: Machine): Evaluate {
  const values = parts.map((part) => compile(part, machine));
  const printers = parts.map((part) => machine.printer(part.type));
  return (frame) => {
    let text = '';
    for (let index = 0; index < values.length; index++) {
      text += printers[index](values[index](frame));
      machine.checkLength(text.length);
    }
    return text.length < 10 && SHARED_TEXTS.test(text) ? new JavaString(text, false) : machine.newString(text);
  };
}

function compileInstanceof({ operand, tested, binding }: ExpressionOf<'instanceof'>, machine: Machine): Evaluate {
  const evaluate = compile(operand, machine);
  const erased = erasure(tested);
  return (frame) => {
    const value = evaluate(frame) as Reference | null;
    if (binding) frame[binding.slot] = value;
    return value !== null && isInstance(value, erased);
  };
}

function compileNewArray({ type, lengths }: ExpressionOf<'newArray'>, machine: Machine): Evaluate {
  const evaluators = lengths.map((length) => compile(length, machine));
  const build = (arrayType: Type, [length, ...inner]: number[]): JavaArray => {
    const array = machine.newArray(arrayType as ArrayType, length);
    if (inner.length > 0)
      for (let index = 0; index < length; index++) array.items[index] = build(array.type.element, inner);
    return array;
  };
  return (frame) => {
    const sizes = evaluators.map((evaluate) => evaluate(frame) as number);
    const negative = sizes.find((size) => size < 0);
    return build(erasure(type), negative === undefined ? sizes : [negative]);
  };
}

function compileKind(expression: Expression, machine: Machine): Evaluate {
  switch (expression.kind) {
    case 'literal': {
      const value = expression.constant ?? null;
      return () => value;
    }
    case 'this':
      return (frame) => frame[0];
    case 'field': {
      const read = compileRead(expression, machine);
      const isErased = erasure(expression.field.type) !== erasure(expression.type);
      return isErased ? located(guarded(read, expression.type, machine), expression.at) : read;
    }
    case 'local':
    case 'element':
      return compileRead(expression, machine);
    case 'length': {
      const array = compile(expression.array, machine);
      return (frame) => machine.nonNull(array(frame) as JavaArray | null).items.length;
    }
    case 'operation':
      return compileOperation(expression, machine);
    case 'conversion':
      return compileConversion(expression, machine);
    case 'logical': {
      const [left, right] = [compile(expression.left, machine), compile(expression.right, machine)];
      return expression.operator === '&&'
        ? (frame) => left(frame) && right(frame)
        : (frame) => left(frame) || right(frame);
    }
    case 'identity': {
      const [left, right] = [compile(expression.left, machine), compile(expression.right, machine)];
      const { isNegated, at } = expression;
      return (frame) => areIdentical(left(frame) as Reference, right(frame) as Reference, machine, at) !== isNegated;
    }
    case 'concatenation':
      return located(compileConcatenation(expression, machine), expression.at);
    case 'conditional': {
      const test = compile(expression.test, machine);
      const [then, otherwise] = expression.arms.map((arm) => compile(arm.value, machine));
      return (frame) => (test(frame) ? then(frame) : otherwise(frame));
    }
    case 'switch': {
      const execute = compileSwitch(expression, machine);
      return (frame) => {
        execute(frame);
        return machine.result;
      };
    }
    case 'instanceof':
      return compileInstanceof(expression, machine);
    case 'assignment':
      return compileAssignment(expression, machine);
    case 'update':
      return compileUpdate(expression, machine);
    case 'call': {
      const call = compileCall(expression, machine);
      return hasErasedResult(expression) ? located(guarded(call, expression.type, machine), expression.at) : call;
    }
    case 'lambda':
      return compileLambda(expression, machine);
    case 'new':
      return compileNew(expression, machine);
    case 'newArray':
      return compileNewArray(expression, machine);
    case 'arrayLiteral': {
      const elements = expression.elements.map((element) => compile(element, machine));
      const type = erasure(expression.type);
      return (frame) => {
        machine.reserve(elements.length);
        return new JavaArray(
          type,
          elements.map((element) => element(frame)),
        );
      };
    }
    case 'arrayClone': {
      const array = compile(expression.array, machine);
      return (frame) => {
        const { type, items } = machine.nonNull(array(frame) as JavaArray | null);
        machine.reserve(items.length);
        return new JavaArray(type, items.slice());
      };
    }
  }
}

export function compile(expression: Expression, machine: Machine): Evaluate {
  const { constant } = expression;
  if (!machine.observer) return constant === undefined ? compileKind(expression, machine) : () => constant;
  // A constant variable is never read: it may not be assigned yet, and reading it must initialize no class.
  const isName = expression.kind === 'local' || expression.kind === 'field';
  if (constant === undefined) return observed(expression, compileKind(expression, machine), machine);
  if (isName || (expression.kind === 'identity' && nameOf(expression.left.type) === 'String')) {
    return observed(expression, () => constant, machine);
  }
  const unfolded = compileKind(expression, machine);
  return observed(expression, (frame) => (unfolded(frame), constant), machine);
}
