// A whole snippet: its members go into a wrapper class, and its statements into a static method of that class.
import { checkFlow } from '../flow/statements.js';
import { libraryClass } from '../model/library-classes.js';
import { SourceClass } from '../model/source-class.js';
import type { Body, Expression } from '../model/tree.js';
import { arrayOf, type Library, type Type } from '../model/types.js';
import type { Limits } from '../outcome/limits.js';
import { reject, type Span, unsupported } from '../outcome/problems.js';
import type { Node } from '../syntax/node.js';
import type { Outline, Part } from '../syntax/outline.js';
import { type Goal, parse, terminated } from '../syntax/parse.js';
import { checkClasses, enterClass, isClassDeclaration } from './classes.js';
import { checkExpressionByKind } from './expressions.js';
import { Imports } from './imports.js';
import { checkExpression, checkStatements, completes, evaluation } from './parts.js';
import { type Checker, type Code, codeScope, type Scope } from './scope.js';
import { checkSequence, checkStatementByKind } from './statements.js';

export interface CheckedSnippet {
  readonly wrapper: SourceClass;
  /** It returns the snippet's value. */
  readonly body: Body;
  readonly type: Type;
}

const CHECKER: Checker = {
  expression: checkExpressionByKind,
  statement: checkStatementByKind,
  sequence: checkSequence,
};

function wrapperScope(library: Library, code: Code): Scope {
  const owner = new SourceClass('the snippet', 'class');
  const names = { imports: new Imports(library), variables: new Map(), classes: new Map() };
  return {
    jdk: library.jdk,
    library,
    checker: CHECKER,
    owner,
    code,
    ...names,
    isClassBody: true,
    isPrologue: false,
    enclosures: [],
    thrown: [],
  };
}

function callMain(owner: SourceClass, at: Span): Expression {
  const strings = arrayOf(libraryClass('String'));
  const mains = owner.methods.filter(
    ({ name, result, access }) => name === 'main' && result === 'void' && access !== 'private',
  );
  const method =
    mains.find(({ params }) => params.length === 1 && params[0] === strings) ??
    mains.find(({ params }) => params.length === 0);
  if (!method) unsupported(at, 'a main method other than void main(String[]) and void main()');
  const args = method.params.map((): Expression => ({ kind: 'arrayLiteral', type: strings, at, elements: [] }));
  if (method.isStatic) return { kind: 'call', type: 'void', at, method, args, isVirtual: false };
  const blank = owner.methods.find(
    ({ name, params, access }) => name === 'new' && params.length === 0 && access !== 'private',
  );
  if (!blank || owner.isAbstract) unsupported(at, 'an instance main method in a class that cannot be instantiated');
  return {
    kind: 'call',
    type: 'void',
    at,
    method,
    args,
    receiver: { kind: 'new', type: owner, at, method: blank, args: [] },
    isVirtual: true,
  };
}

function checkResult([statement, extra]: readonly Node[], scope: Scope): Expression {
  if (statement.kind === 'SwitchStatement') return checkExpression(statement, scope);
  if (statement.kind !== 'ExpressionStatement' || extra)
    reject({ from: statement.to, to: statement.to }, "';' expected");
  return checkExpression(statement.children[0], scope);
}

export function checkSnippet(outline: Outline, library: Library, limits: Limits): CheckedSnippet {
  const { jdk } = library;
  const read = (parts: readonly Part[], goal: Goal): readonly Node[] =>
    parse(
      parts.flatMap(({ tokens }) => tokens),
      goal,
      limits,
      jdk,
    );
  const imports = read(outline.imports, 'Program');
  const members = read(outline.members, 'ClassContent');
  const statements = read(outline.statements, 'Program');
  const result = outline.result && parse(terminated(outline.result.tokens), 'Program', limits, jdk);
  if (outline.packageDeclaration) read([outline.packageDeclaration], 'Program');

  const body: Body = { statements: [], size: 0 };
  const code: Code = { kind: 'snippet', body, isStatic: true, result: 'void' };
  const outer = wrapperScope(library, code);
  const wrapper = outer.owner;
  for (const declaration of imports) outer.imports.add(declaration);
  const classes = members
    .filter(isClassDeclaration)
    .flatMap((node) => enterClass(node, outer, outline.isProgram ? 'top' : 'wrapper'));
  checkClasses([{ type: wrapper, members, scope: outer }, ...classes]);

  const scope = codeScope(outer, code);
  body.statements.push(...checkStatements(statements, scope));
  const mainClass = outline.main && (wrapper.nested.get(outline.main.className ?? '') ?? wrapper);
  const value = mainClass ? callMain(mainClass, members[0]) : result && checkResult(result, scope);
  if (value && !completes(body.statements)) reject(value.at, 'unreachable statement');
  if (value)
    body.statements.push(
      value.type === 'void' ? evaluation(value) : { kind: 'return', at: value.at, value, completes: false },
    );
  checkFlow(body.statements);
  return { wrapper, body, type: value?.type ?? 'void' };
}
