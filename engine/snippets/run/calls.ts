import type { Evaluate, Frame, Routine } from '../machine/compiled.js';
import type { Machine } from '../machine/machine.js';
import { type Callable, isIntrinsic } from '../model/operations.js';
import type { Expression, ExpressionOf } from '../model/tree.js';
import { isPrimitive } from '../model/types.js';
import { type Span, Unsupported } from '../outcome/problems.js';

function compileArguments(args: readonly (Expression | undefined)[], machine: Machine): (frame: Frame) => Frame {
  const evaluators = args.map((arg): Evaluate => (arg ? machine.compile(arg) : () => null));
  const [a, b] = evaluators;
  if (args.length === 1) return (frame) => [a(frame)];
  if (args.length === 2) return (frame) => [a(frame), b(frame)];
  return (frame) => evaluators.map((evaluate) => evaluate(frame));
}

/** A library method knows what it cannot do, but not where it was called. */
export function located(routine: Routine, at: Span): Routine {
  return (frame) => {
    try {
      return routine(frame);
    } catch (error) {
      if (error instanceof Unsupported) error.at ??= at;
      throw error;
    }
  };
}

/** A method from primitives to a primitive, such as `Math.sqrt`, needs no translation of values. */
function compilePrimitiveCall(
  { method, args, receiver }: ExpressionOf<'call'>,
  machine: Machine,
): Evaluate | undefined {
  const { operation, params, result } = method;
  if (!operation || isIntrinsic(operation) || receiver || ![result, ...params].every(isPrimitive)) return undefined;
  const apply = operation.engine(machine.jdk) as Callable;
  const [a, b] = args.map((arg) => machine.compile(arg));
  if (args.length === 1) return (frame) => apply(a(frame));
  return args.length === 2 ? (frame) => apply(a(frame), b(frame)) : undefined;
}

export function compileCall(call: ExpressionOf<'call'>, machine: Machine): Evaluate {
  const direct = call.args.length <= 2 && compilePrimitiveCall(call, machine);
  if (direct) return direct;
  const { method, receiver, args, isVirtual, at } = call;
  const target = isVirtual ? machine.dispatcher(method) : machine.routine(method);
  const routine = method.owner.isLibrary ? located(target, at) : target;
  if (!method.isStatic) {
    const newFrame = compileArguments([receiver, ...args], machine);
    return (frame) => {
      const callee = newFrame(frame);
      machine.nonNull(callee[0]);
      return routine(callee);
    };
  }
  const dropped = receiver && machine.compile(receiver);
  const newFrame = compileArguments(args, machine);
  const owner = machine.load(method.owner);
  return (frame) => {
    dropped?.(frame);
    const callee = newFrame(frame);
    owner.initialize();
    return routine(callee);
  };
}

export function compileNew({ method, args, at, enumName }: ExpressionOf<'new'>, machine: Machine): Evaluate {
  const newFrame = compileArguments([undefined, ...args], machine);
  const routine = machine.routine(method);
  if (method.owner.isLibrary) {
    const construct = located(routine, at);
    return (frame) => construct(newFrame(frame));
  }
  const owner = machine.load(method.owner);
  return (frame) => {
    owner.initialize();
    const callee = newFrame(frame);
    const object = (callee[0] = machine.allocate(method.owner));
    if (enumName !== undefined) object.enumName = enumName;
    routine(callee);
    return object;
  };
}
