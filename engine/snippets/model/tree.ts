// The checked program: names are resolved, and every conversion that Java inserts is a node of its own.
import type { Operation } from '../../catalogue/operation.js';
import type { Span } from '../outcome/problems.js';
import type { ArrayType, ClassType, ConstantValue, Field, Method, Type } from './types.js';

/** A local variable, a parameter or a temporary. */
export interface Variable {
  readonly name: string;
  readonly type: Type;
  /** Its place in the method's frame. `this` is slot 0, and parameters come next. */
  readonly slot: number;
  readonly isFinal: boolean;
  /** Whether it is declared without a value, so that even a final one may be assigned. */
  readonly isBlank?: boolean;
  constant?: ConstantValue;
  /** Whether a lambda uses it, so that it must be effectively final. */
  isCaptured?: boolean;
  /** For a catch parameter that is never assigned: what `throw` of it can throw (JLS 11.2.2). */
  rethrows?: readonly ClassType[];
}

/** Where a `break`, `continue` or `yield` goes. */
export interface Target {
  isReached: boolean;
}

/** One of the values that `?:` or a switch expression chooses between. */
export interface Arm {
  original: Expression;
  /** Converted to the type of the whole, which its context may yet change. */
  value: Expression;
}

export interface Choice {
  readonly arms: readonly Arm[];
  /** Whether an assignment or a call gives it its type, rather than its own arms (JLS 15.2). */
  readonly isPoly: boolean;
  /** Parentheses change the code that javac emits for it. */
  isParenthesised?: boolean;
}

export interface SwitchCase {
  /** Constants, or the names of an enum's. */
  readonly labels: readonly ConstantValue[];
  readonly isDefault: boolean;
  readonly body: readonly Statement[];
}

export interface Switch {
  readonly selector: Expression;
  readonly cases: readonly SwitchCase[];
  readonly exit: Target;
}

/** Why a conversion happens. All but `cast` are Java's own doing. */
export type Reason = 'cast' | 'assignment' | 'argument' | 'promotion' | 'choice' | 'compound';

interface ExpressionKinds {
  literal: object;
  this: object;
  local: { readonly variable: Variable };
  /** A static field's receiver, if written, is evaluated and dropped. */
  field: { readonly field: Field; readonly receiver?: Expression; readonly isBare: boolean };
  element: { readonly array: Expression; readonly index: Expression };
  length: { readonly array: Expression };
  operation: { readonly operation: Operation; readonly operands: readonly Expression[] };
  conversion: { readonly operand: Expression; readonly reason: Reason };
  logical: { readonly operator: '&&' | '||'; readonly left: Expression; readonly right: Expression };
  identity: { readonly isNegated: boolean; readonly left: Expression; readonly right: Expression };
  concatenation: { readonly parts: readonly Expression[] };
  conditional: Choice & { readonly test: Expression };
  switch: Choice & Switch;
  instanceof: { readonly operand: Expression; readonly tested: Type; readonly binding?: Variable };
  assignment: { readonly place: Place; readonly value: Expression };
  /** Reads the place into `old`, which `value` uses, and stores the value. */
  update: { readonly place: Place; readonly old: Variable; readonly value: Expression; readonly isPostfix: boolean };
  call: {
    readonly method: Method;
    readonly receiver?: Expression;
    readonly args: readonly Expression[];
    readonly isVirtual: boolean;
  };
  new: { readonly method: Method; readonly args: readonly Expression[]; readonly enumName?: string };
  newArray: { readonly type: ArrayType; readonly lengths: readonly Expression[] };
  arrayLiteral: { readonly type: ArrayType; readonly elements: readonly Expression[] };
  arrayClone: { readonly array: Expression };
  /** A lambda or a method reference. Its variables have slots in the frame of the method around it. */
  lambda: {
    readonly parameters: readonly Variable[];
    readonly statements: readonly Statement[];
    /** What stands before the `::`, which is evaluated at once. */
    readonly receiver?: { readonly variable: Variable; readonly value: Expression };
  };
}

interface Typed {
  readonly type: Type;
  readonly at: Span;
  /** Its value, if it is a constant expression (JLS 15.29). */
  readonly constant?: ConstantValue;
}

export type ExpressionOf<Kind extends keyof ExpressionKinds> = {
  [K in Kind]: { readonly kind: K } & Typed & ExpressionKinds[K];
}[Kind];
export type Expression = ExpressionOf<keyof ExpressionKinds>;
export type Place = ExpressionOf<'local' | 'field' | 'element'>;

export interface Catch {
  readonly types: readonly ClassType[];
  readonly variable: Variable;
  readonly body: Statement;
}

interface Loop {
  readonly body: Statement;
  readonly exit: Target;
  readonly next: Target;
}

interface StatementKinds {
  evaluate: { readonly expression: Expression };
  declare: { readonly variable: Variable; readonly value?: Expression };
  block: { readonly body: readonly Statement[] };
  if: { readonly test: Expression; readonly then: Statement; readonly otherwise?: Statement };
  loop: Loop & { readonly test?: Expression; readonly testsFirst: boolean; readonly update: readonly Statement[] };
  /** Each element goes into `item`, from which the body's first statement declares the loop's variable. */
  forEach: Loop & { readonly source: Expression; readonly item: Variable };
  labeled: { readonly body: Statement; readonly exit: Target };
  switch: Switch;
  jump: { readonly target: Target };
  yield: { readonly target: Target; readonly arm: Arm };
  return: { value?: Expression };
  throw: { readonly value: Expression };
  try: { readonly body: Statement; readonly catches: readonly Catch[]; readonly cleanup?: Statement };
  /** Checked but never run, as without `java -ea`. */
  assert: { readonly test: Expression; readonly detail?: Expression };
  /** Runs the instance initializers and field initializers of a constructor's class. */
  initialize: { readonly body: Body };
}

export type StatementOf<Kind extends keyof StatementKinds> = {
  [K in Kind]: {
    readonly kind: K;
    readonly at: Span;
    /** Whether it can complete normally (JLS 14.22). */
    readonly completes: boolean;
  } & StatementKinds[K];
}[Kind];
export type Statement = StatementOf<keyof StatementKinds>;

export interface Body {
  readonly statements: Statement[];
  /** The slots in its frame. */
  size: number;
}
