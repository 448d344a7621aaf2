// The code of a class: its initializers, methods and constructors.
import * as has from '../../core/behaviours.js';
import { checkFlow } from '../flow/statements.js';
import { selfType } from '../model/generics.js';
import type { Body, Statement } from '../model/tree.js';
import { type Field, type Method, signatureOf } from '../model/types.js';
import { reject, unsupported } from '../outcome/problems.js';
import type { Node } from '../syntax/node.js';
import { checkArguments } from './calls.js';
import { chooseConstructor } from './construction.js';
import { fieldAssignment, type Members, type MethodDeclaration } from './declarations.js';
import { requireDeclared } from './exceptions.js';
import { checkStatements, completes, evaluation } from './parts.js';
import { type Code, codeScope, declare, nested, type Scope } from './scope.js';

function blankFinals({ type }: Members, isStatic: boolean): Field[] {
  return [...type.fields.values()].filter(
    (field) => field.isFinal && !field.initializer && field.isStatic === isStatic,
  );
}

function openBody({ method, parameters, header }: MethodDeclaration, kind: Code['kind'], members: Members): Scope {
  const { isStatic, result } = method;
  const body: Body = { statements: [], size: isStatic ? 0 : 1 };
  members.type.bodies.set(method, body);
  const scope = codeScope(header ?? members.scope, { kind, body, isStatic, result });
  for (const { name, type, isFinal } of parameters) declare(name, type, scope, { isFinal });
  return scope;
}

function checkMethod(declaration: MethodDeclaration, members: Members): void {
  const { method, block } = declaration;
  if (!block) return;
  const scope = openBody(declaration, 'method', members);
  const { statements } = scope.code.body;
  statements.push(...checkStatements(block.children.slice(1, -1), scope));
  if (method.result !== 'void' && completes(statements)) reject(block.last, 'missing return statement');
  requireDeclared(scope.thrown, method.throws);
  checkFlow(statements);
}

/** The call of `this(...)` or `super(...)`, written or implied. Records and enums need none of their superclass. */
function checkFirstCall(call: Node | undefined, at: Node, scope: Scope): [statements: Statement[], delegate?: Method] {
  const { owner } = scope;
  if (call && call.parts.length > 2) unsupported(call, 'this form of constructor call');
  const isDelegating = call?.text === 'this';
  if (!isDelegating && owner.kind !== 'class') return call ? reject(call, `the ${owner.kind} cannot call super`) : [[]];
  const given = checkArguments(call?.get('ArgumentList'), nested(scope, { isPrologue: true }));
  const { method, args } = chooseConstructor(
    isDelegating ? selfType(owner) : (selfType(owner).superclass ?? owner),
    given,
    call ?? at,
    scope,
  );
  const receiver = { kind: 'this', type: owner, at } as const;
  return [
    [evaluation({ kind: 'call', type: 'void', at: call ?? at, method, receiver, args, isVirtual: false })],
    isDelegating ? method : undefined,
  ];
}

/** Gives the constructor that it delegates to, if any. */
function checkConstructor(declaration: MethodDeclaration, members: Members): Method | undefined {
  const { method, block, at, isCompact } = declaration;
  const { type, instanceScope } = members;
  const scope = openBody(declaration, isCompact ? 'compact constructor' : 'constructor', members);
  const nodes = block?.children.slice(1, -1) ?? [];
  const call = block?.find('ExplicitConstructorInvocation');
  if (call && nodes.shift() !== call) {
    if (has.statementsBeforeSuper(scope.jdk)) unsupported(call, `statements before ${call.text}(...)`);
    reject(call, `the call of ${call.text} must be the constructor's first statement`);
  }
  const [first, delegate] = checkFirstCall(call, at, scope);
  const { statements } = scope.code.body;
  statements.push(...first);
  if (!delegate) statements.push({ kind: 'initialize', at, body: type.instanceInitializer, completes: true });
  statements.push(...checkStatements(nodes, scope));
  for (const field of isCompact ? type.components : []) {
    const variable = scope.variables.get(field.name);
    if (variable) statements.push(fieldAssignment(field, { kind: 'local', type: field.type, at, variable }));
  }
  requireDeclared([...scope.thrown, ...(delegate ? [] : instanceScope.thrown)], method.throws);
  checkFlow(statements, {
    fields: blankFinals(members, false),
    areAssigned: delegate !== undefined,
    end: block?.last ?? at,
  });
  return delegate;
}

export function checkBodies(members: Members): void {
  const { type, initializers, methods, staticScope } = members;
  for (const { isStatic, check } of initializers)
    (isStatic ? type.staticInitializer : type.instanceInitializer).statements.push(check());
  requireDeclared(staticScope.thrown, []);
  const fields = blankFinals(members, true);
  checkFlow(type.staticInitializer.statements, { fields, areAssigned: false });
  const delegates = new Map<Method, Method | undefined>();
  for (const declaration of methods) {
    const { method, at } = declaration;
    if (method.name !== 'new') checkMethod(declaration, members);
    else delegates.set(method, checkConstructor(declaration, members));
    for (let next = delegates.get(method); next; next = delegates.get(next)) {
      if (next === method) reject(at, `${signatureOf(method)} calls itself, by way of this(...)`);
    }
  }
}
