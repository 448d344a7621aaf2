// The engine and adapters are both plain JavaScript functions; they differ in how they spell Java's values.
import type { Operation } from '../../engine/catalogue/operation.js';
import type { TypeName, Value } from '../../engine/catalogue/types.js';
import type { Failure } from '../../values/model/failure.js';
import type { Port } from '../../values/model/type.js';

export type AnyFunction = (...args: unknown[]) => unknown;

export interface Dialect {
  functionOf(operation: Operation): AnyFunction | undefined;
  /** Where it spells a class's values otherwise than a port does. */
  fromPlain?(type: TypeName): ((plain: Value) => unknown) | undefined;
  toPlain?(type: TypeName): ((value: unknown) => unknown) | undefined;
  /** The globals that its functions see, if not this module's. */
  readonly realm?: Port['realm'];
  /** An `Object` argument, from its run-time class and its value in the dialect. */
  tag(type: TypeName, value: unknown): unknown;
  /** The reverse, for a result. */
  untag(value: unknown): { type: TypeName; value: unknown };
  /** What a thrown value means. */
  failureOf(thrown: unknown): Failure;
}

/** As `await` sees it: a promise of any realm or library. */
export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && typeof (value as PromiseLike<unknown> | null)?.then === 'function';
}
