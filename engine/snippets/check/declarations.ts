// A class and its members, between the stages in which they are checked.
import type { SourceClass } from '../model/source-class.js';
import type { Expression, Statement } from '../model/tree.js';
import type { Field, Method, Type } from '../model/types.js';
import { reject } from '../outcome/problems.js';
import type { Node } from '../syntax/node.js';
import { evaluation } from './parts.js';
import type { Scope } from './scope.js';

export interface ClassDeclaration {
  readonly type: SourceClass;
  /** Absent for the wrapper, whose members are static whether or not they say so. */
  readonly node?: Node;
  readonly members: readonly Node[];
  /** The scope of its body. */
  readonly scope: Scope;
}

export interface Parameter {
  readonly name: Node;
  readonly type: Type;
  readonly isFinal: boolean;
  readonly isVariadic: boolean;
}

export interface MethodDeclaration {
  readonly method: Method;
  readonly at: Node;
  readonly parameters: readonly Parameter[];
  /** Absent if it is abstract, or a constructor that Java supplies. */
  readonly block?: Node;
  /** A record's constructor that ends by assigning its parameters to the fields. */
  readonly isCompact?: boolean;
  /** The scope that has its type parameters. */
  readonly header?: Scope;
  readonly saysOverride?: boolean;
}

/** A field's initializer or an initializer block, yet to be checked. */
interface Initializer {
  readonly isStatic: boolean;
  readonly check: () => Statement;
}

export interface Members extends ClassDeclaration {
  readonly methods: MethodDeclaration[];
  /** In the order of the source. */
  readonly initializers: Initializer[];
  readonly staticScope: Scope;
  readonly instanceScope: Scope;
}

export function fieldAssignment(field: Field, value: Expression): Statement {
  const { at } = value;
  const receiver: Expression | undefined = field.isStatic ? undefined : { kind: 'this', type: field.owner, at };
  const place = { kind: 'field', type: field.type, at, field, receiver, isBare: true } as const;
  return evaluation({ kind: 'assignment', type: field.type, at: field.declaredAt ?? at, place, value });
}

export function addField(field: Field, at: Node, { type, initializers }: Members): void {
  if (type.fields.has(field.name)) reject(at, `variable ${field.name} is already defined`);
  type.fields.set(field.name, field);
  const { initializer, isStatic } = field;
  if (initializer) initializers.push({ isStatic, check: () => fieldAssignment(field, initializer() as Expression) });
}
