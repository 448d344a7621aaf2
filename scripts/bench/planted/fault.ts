// A planted fault wraps the engine, and is wrong on only a thin set of inputs, as real ports are.
import type { Jdk } from '../../../engine/core/jdk.js';
import { engineAdapter } from '../../../oracles/adapters/engine.js';
import type { OperationId, Operations } from '../../../oracles/adapters/types.js';

export interface Fault {
  readonly op: OperationId;
  readonly name: string;
  /** The faulty function, from the engine's. */
  plant(ops: Operations): Operations[OperationId];
}

/** @param faulty Gets the right function, and all the others. */
export function fault<Id extends OperationId>(
  op: Id,
  name: string,
  faulty: (right: Operations[Id], ops: Operations) => Operations[Id],
): Fault {
  return { op, name, plant: (ops) => faulty(ops[op], ops) };
}

export function rightFunctions(jdk: Jdk): Operations {
  return engineAdapter(jdk).ops;
}

export function throwing(name: string): never {
  throw Object.assign(new Error(name), { name });
}

export const wrap = (x: bigint): bigint => BigInt.asIntN(64, x);
export const low = (x: bigint): bigint => BigInt.asUintN(32, x);
export const abs = (x: bigint): bigint => (x < 0n ? -x : x);
export const TWO_53 = 2n ** 53n;
export const LONG_MAX = 2n ** 63n - 1n;
export const LONG_MIN = -(2n ** 63n);
