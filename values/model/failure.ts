import type { Value } from '../../engine/catalogue/types.js';

export const FAILURE_KINDS = ['throws', 'invalid', 'crash', 'hang', 'unsupported'] as const;

/** Why a case has no result. */
export interface Failure {
  /** `invalid` is a result of the wrong type. */
  readonly kind: (typeof FAILURE_KINDS)[number];
  /** The exception's class, or what is wrong in a few words that do not depend on the case. */
  readonly name: string;
  /** Detail from the first such case in the batch. */
  readonly message?: string;
}

export type Outcome = Failure | { readonly kind: 'value'; readonly value: Value };

/** Thrown to give a case this failure as its answer. It is no Error, because a stack trace is costly. */
export class CaseFailure {
  constructor(readonly failure: Failure) {}
}

/** In a sequence: a call that was not made, because the one that was to give it an object or a value gave none. */
export const SKIPPED: Failure = { kind: 'unsupported', name: 'skipped' };
