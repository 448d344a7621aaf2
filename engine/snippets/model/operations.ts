// What runs a library method: a function of the engine, or an intrinsic of the snippet machine.
import { findOperation } from '../../catalogue/index.js';
import type { Operation } from '../../catalogue/operation.js';
import type { Jdk } from '../../core/jdk.js';
import { unsupported } from '../outcome/problems.js';

const intrinsics = new WeakSet<Operation>();

/** Marks operations that take the machine as `this`, and its values rather than the engine's. */
export function asIntrinsics(list: readonly Operation[]): readonly Operation[] {
  for (const operation of list) intrinsics.add(operation);
  return list;
}

export function isIntrinsic(operation: Operation): boolean {
  return intrinsics.has(operation);
}

/** An operation that the language itself relies on, such as `int+int` or `Integer.valueOf(int)`. */
export function requireOperation(id: string): Operation {
  return findOperation(id) ?? unsupported(undefined, id);
}

export type Callable = (...args: unknown[]) => unknown;

export function engineFunction(id: string, jdk: Jdk): Callable {
  return requireOperation(id).engine(jdk) as Callable;
}
