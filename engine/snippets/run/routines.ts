import { UnsupportedCase } from '../../core/unsupported-case.js';
import type { Execute, Routine } from '../machine/compiled.js';
import type { Machine } from '../machine/machine.js';
import { Lambda } from '../machine/values.js';
import { isIntrinsic } from '../model/operations.js';
import { bodyOf } from '../model/source-class.js';
import type { Body } from '../model/tree.js';
import { type Method, signatureOf } from '../model/types.js';
import { exceed, unsupported } from '../outcome/problems.js';
import { callEngine } from './engine-calls.js';

export function compileBody(body: Body, machine: Machine): Routine {
  const { size } = body;
  const { depth } = machine.limits;
  // Compiled on first use, since a body may call itself.
  let execute: Execute | undefined;
  return (frame) => {
    execute ??= machine.compiler.statements(body.statements, machine);
    while (frame.length < size) frame.push(null);
    machine.tick();
    if (++machine.depth > depth) exceed('depth', machine.limits);
    execute(frame);
    machine.depth--;
    return machine.result;
  };
}

export function compileMethod(method: Method, machine: Machine): Routine {
  const { operation } = method;
  if (!operation && method.isAbstract)
    return ([self, ...args]) =>
      self instanceof Lambda ? self.call(...args) : unsupported(undefined, signatureOf(method));
  if (!operation)
    return compileBody(bodyOf(method) ?? unsupported(undefined, `${method.owner.name}.${method.name}`), machine);
  if (!isIntrinsic(operation)) return callEngine(method, operation, machine);
  const intrinsic = operation.engine(machine.jdk) as (this: Machine, ...args: unknown[]) => unknown;
  return (frame) => {
    machine.tick(8);
    try {
      return intrinsic.apply(machine, frame);
    } catch (error) {
      if (error instanceof UnsupportedCase) unsupported(undefined, error.message);
      throw error;
    }
  };
}
