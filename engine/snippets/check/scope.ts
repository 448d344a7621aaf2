import * as has from '../../core/behaviours.js';
import type { Jdk } from '../../core/jdk.js';
import type { SourceClass } from '../model/source-class.js';
import type { Arm, Body, Statement, StatementOf, Target, Variable } from '../model/tree.js';
import type { ClassType, Library, Type } from '../model/types.js';
import { reject, type Span, unsupported } from '../outcome/problems.js';
import type { Node } from '../syntax/node.js';
import type { Imports } from './imports.js';
import type { Argument } from './poly.js';

/** The method, constructor or initializer that code belongs to. */
export interface Code {
  readonly kind: 'method' | 'constructor' | 'compact constructor' | 'initializer' | 'snippet';
  readonly body: Body;
  readonly isStatic: boolean;
  readonly result: Type;
}

/** An arm of `?:` or of a switch expression. Its node is filled in once the value has its target. */
export interface Alternative {
  readonly value: Argument;
  readonly arm: Arm;
}

/** Likewise, a `return` in a lambda. */
export interface LambdaReturn {
  readonly value: Argument;
  readonly statement: StatementOf<'return'>;
}

/** A statement around the code that a jump may leave. */
export type Enclosure =
  | { readonly kind: 'loop'; readonly exit: Target; readonly next: Target; readonly labels: readonly string[] }
  | { readonly kind: 'label'; readonly exit: Target; readonly label: string }
  | { readonly kind: 'switch'; readonly exit: Target }
  | { readonly kind: 'switch expression'; readonly exit: Target; readonly arms: Alternative[] }
  | { readonly kind: 'abrupt finally' };

export interface Throw {
  readonly type: ClassType;
  readonly at: Span;
}

export interface Checker {
  expression(node: Node, scope: Scope): Argument;
  statement(node: Node, scope: Scope, labels?: readonly string[]): Statement;
  sequence(nodes: readonly Node[], scope: Scope): Statement[];
}

/** What the code at some point can see. A class's body is a scope too, whose names are the class's members. */
export interface Scope {
  readonly jdk: Jdk;
  readonly library: Library;
  readonly checker: Checker;
  readonly imports: Imports;
  readonly owner: SourceClass;
  readonly code: Code;
  readonly parent?: Scope;
  /** The innermost lambda in that code. One that is written as a method may hide the variables around it. */
  readonly lambda?: { readonly returns: LambdaReturn[]; readonly isMethod?: boolean };
  readonly isClassBody: boolean;
  /** Whether these are the arguments of `this(...)` or `super(...)`, where there is no object yet. */
  readonly isPrologue: boolean;
  readonly variables: Map<string, Variable>;
  readonly classes: Map<string, ClassType>;
  /** Innermost first. */
  readonly enclosures: readonly Enclosure[];
  /** Gathers the checked exceptions that the code can throw. */
  readonly thrown: Throw[];
}

export function nested(parent: Scope, changes: Partial<Scope> = {}): Scope {
  return { ...parent, parent, isClassBody: false, variables: new Map(), classes: new Map(), ...changes };
}

export function enclosed(parent: Scope, enclosure: Enclosure): Scope {
  return nested(parent, { enclosures: [enclosure, ...parent.enclosures] });
}

export function codeScope(classBody: Scope, code: Code, thrown: Throw[] = []): Scope {
  return nested(classBody, { code, thrown, enclosures: [], isPrologue: false, lambda: undefined });
}

/** The scope as it is now, for code that is checked after more has been declared. */
export function frozen(scope: Scope): Scope {
  if (!scope.lambda || !scope.parent) return scope;
  return { ...scope, variables: new Map(scope.variables), parent: frozen(scope.parent) };
}

export function* outwards(scope: Scope): Generator<Scope> {
  for (let next: Scope | undefined = scope; next; next = next.parent) yield next;
}

export function temporary(type: Type, scope: Scope): Variable {
  return { name: '', type, slot: scope.code.body.size++, isFinal: false };
}

export function declaredName(name: Node, scope: Scope): string {
  if (name.text !== '_') return name.text;
  return has.unnamedVariables(scope.jdk)
    ? unsupported(name, 'unnamed variables')
    : reject(name, '_ is a keyword, and cannot be a name');
}

/** A variable that is in no scope yet. */
export function newVariable(name: Node, type: Type, scope: Scope, traits: Partial<Variable> = {}): Variable {
  for (const { isClassBody, variables, lambda, parent } of outwards(scope)) {
    if (isClassBody) break;
    if (variables.has(name.text)) reject(name, `variable ${name.text} is already defined`);
    if (lambda?.isMethod && parent?.lambda !== lambda) break;
  }
  return { ...temporary(type, scope), name: declaredName(name, scope), ...traits };
}

export function declare(name: Node, type: Type, scope: Scope, traits: Partial<Variable> = {}): Variable {
  const variable = newVariable(name, type, scope, traits);
  scope.variables.set(variable.name, variable);
  return variable;
}

/** Rejects code that has no object of the enclosing class `holder`. */
export function requireInstance(holder: ClassType, scope: Scope, at: Span, what: string): void {
  for (const { isClassBody, owner, code, isPrologue } of outwards(scope)) {
    if (isClassBody && owner === holder) return;
    if (isClassBody ? !owner.isInner : code.isStatic) break;
    if (!isClassBody && isPrologue && owner === holder) {
      reject(at, `cannot reference ${what} before the superclass's constructor has been called`);
    }
  }
  reject(at, `non-static ${what} cannot be referenced from a static context`);
}
