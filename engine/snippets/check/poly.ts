// Poly expressions (JLS 15.2): those whose type depends on where they stand.
import type { Expression } from '../model/tree.js';
import { nameOf, type Type } from '../model/types.js';
import type { Span } from '../outcome/problems.js';
import type { Inference } from './inference.js';

/** Strict invocation allows widening; loose adds boxing; assignment adds the narrowing of constants. */
export type Context = 'strict' | 'loose' | 'assignment';

/** A lambda, a method reference, a call of a generic method, or a choice among such, that waits for its target type. */
export interface Pending {
  readonly kind: 'pending';
  readonly at: Span;
  /** What a message calls it. */
  readonly description: string;
  /** Whether it may be a function that knows its parameters' types, whose result can decide between overloads. */
  readonly isExplicit?: boolean;
  /** Tells the inference what follows from its going to the target. False if it cannot go there. */
  constrain(target: Type, inference: Inference, context: Context): boolean;
  /** The expression that it is, once the inference is solved. */
  complete(target: Type, inference: Inference): Expression;
  /** The expression that it is where there is no target. */
  standalone(): Expression;
}

export type Argument = Expression | Pending;

export function settled(argument: Argument): Expression {
  return argument.kind === 'pending' ? argument.standalone() : argument;
}

export function describeArgument(argument: Argument): string {
  return argument.kind === 'pending' ? argument.description : nameOf(argument.type);
}
