// The checked tree is compiled to closures, each taking the frame of the method that it is in.
import { isIntrinsic } from '../library/operations.js';
import type { Body } from '../model/tree.js';
import type { Method } from '../model/types.js';
import { exceed, unsupported } from '../problems.js';
import { callEngine } from './engine-calls.js';
import type { Machine } from './machine.js';
import { compileStatements, type Execute } from './statements.js';

export type Frame = unknown[];

/** Takes the receiver, if any, and the arguments, in an array that it keeps as its frame. */
export type Routine = (frame: Frame) => unknown;

export function compileBody(body: Body, machine: Machine): Routine {
  const { size } = body;
  const { depth } = machine.limits;
  // Compiled on first use, since a body may call itself.
  let execute: Execute | undefined;
  return (frame) => {
    execute ??= compileStatements(body.statements, machine);
    while (frame.length < size) frame.push(null);
    machine.tick();
    if (++machine.depth > depth) exceed('depth', machine.limits);
    execute(frame);
    machine.depth--;
    return machine.result;
  };
}

export function compileMethod(method: Method, machine: Machine): Routine {
  const { operation, body } = method;
  if (!operation) return compileBody(body ?? unsupported(undefined, `${method.owner.name}.${method.name}`), machine);
  if (!isIntrinsic(operation)) return callEngine(method, operation, machine);
  const intrinsic = operation.engine(machine.jdk) as (this: Machine, ...args: unknown[]) => unknown;
  return (frame) => {
    machine.tick(64);
    return intrinsic.apply(machine, frame);
  };
}
