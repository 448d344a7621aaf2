// The engine and adapters are both plain JavaScript functions; they differ in how they spell Java's values.
import type { Operation } from '../../engine/catalogue/operation.js';
import type { JavaType, Value } from '../../engine/catalogue/types.js';
import type { Failure } from '../answers.js';

export type AnyFunction = (...args: unknown[]) => unknown;

export interface Dialect {
  functionOf(operation: Operation): AnyFunction | undefined;
  /** For a box or an immutable class. Undefined where the dialect uses the plain form. */
  fromPlain(type: JavaType): ((plain: Value) => unknown) | undefined;
  /** Its result is then checked as a plain value of the type. It may throw `CaseFailure`. */
  toPlain(type: JavaType): ((value: unknown) => unknown) | undefined;
  /** An `Object` argument, from its run-time class and its value in the dialect. */
  tag(type: JavaType, value: unknown): unknown;
  /** The reverse, for a result. */
  untag(value: unknown): { type: JavaType; value: unknown };
  /** What a thrown value means. */
  failureOf(thrown: unknown): Failure;
}

/** Thrown to give a case this failure as its answer. It is no Error, because a stack trace is costly. */
export class CaseFailure {
  constructor(readonly failure: Failure) {}
}

/** As `await` sees it: a promise of any realm or library. */
export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && typeof (value as PromiseLike<unknown> | null)?.then === 'function';
}
