// The kinds of program, and their two forms.
import { catalogueCase } from './catalogue.js';
import { collectionProgram } from './collections.js';
import { anyExpression } from './conversions.js';
import { tangle } from './flow.js';
import { genericProgram } from './generics.js';
import { lambdaProgram } from './lambdas.js';
import { foldable } from './folding.js';
import { ownException, staticField, staticMethod, valueType } from './members.js';
import { nearMiss } from './near-misses.js';
import { overloads } from './overloads.js';
import { Scope, type Draft, type Weighted } from './scope.js';
import { withConstants, withVariables } from './slots.js';
import { declaration, showVariables, statements } from './statements.js';
import { streamProgram } from './streams.js';

interface Program {
  /** Fields, methods and classes. */
  readonly members?: readonly string[];
  /** Statements, then perhaps an expression. */
  readonly body: string;
  /** Whether it is written as a file, with a class and `main`. */
  readonly isFile?: boolean;
}

/** A program as constants, and through variables. The two are equal if it has no literal to move. */
export type Forms = readonly [constants: string, variables: string];

const WRONG_TYPE_SHARE = 0.05;
const MISTYPED_SHARE = 0.01;
const ESCAPED_SHARE = 0.02;

const joined = (...parts: readonly string[]): string => parts.filter(Boolean).join(' ');

function declarations(scope: Scope, least: number, most: number): string {
  return joined(...scope.repeat(least, most, () => declaration(scope)));
}

function oneExpression(scope: Scope): Program {
  return {
    body: joined(declarations(scope, 0, scope.random.below(3)), anyExpression(scope, scope.random.between(1, 3)).text),
  };
}

function someStatements(scope: Scope): Program {
  const body = joined(declarations(scope, 1, 3), statements(scope, scope.random.between(1, 2), 2));
  const last = scope.variables.findLast(({ type }) => !type.endsWith('[]'));
  return {
    body: joined(body, showVariables(scope.variables.filter((variable) => variable !== last)), last?.name ?? ''),
  };
}

function withMembers(scope: Scope, isFile: boolean): Program {
  const { random } = scope;
  const hasType = random.chance(0.5);
  const members = [...scope.repeat(0, hasType ? 1 : 2, () => staticField(scope))];
  members.push(...scope.repeat(hasType ? 0 : 1, hasType ? 0 : 2, () => staticMethod(scope)));
  const body = scope.inner();
  const parts: string[] = [];
  if (random.chance(0.08)) {
    const { members: declared, use } = ownException(scope);
    members.push(...declared);
    parts.push(use);
  }
  if (hasType) {
    const type = valueType(scope);
    members.push(isFile || random.chance(0.3) ? `static ${type.text}` : type.text);
    parts.push(type.instantiate(body));
  }
  parts.push(declarations(body, 0, 1), statements(body, random.below(2), 1));
  const calls = body.repeat(1, 2, () => `System.out.println(${random.pick(scope.draft.offers).write(body, 1).text});`);
  parts.push(...calls, showVariables(body.variables), isFile ? '' : anyExpression(body, 2).text);
  return { members, body: joined(...parts), isFile };
}

function overloaded(scope: Scope): Program {
  const { members, result } = overloads(scope);
  return { members, body: result.text };
}

function tangled(scope: Scope): Program {
  if (scope.random.chance(0.6)) return { body: `${tangle(scope)} ${scope.random.pick(['x', 'x', 'fuel'])}` };
  const ending = scope.random.pick(['return x;', 'return fuel;', '']);
  return {
    members: [`static int run() { ${joined(tangle(scope.inner({ returns: 'int' })), ending)} }`],
    body: 'run()',
  };
}

/** A template that declares members cannot have its literals moved into locals. */
function borderline(scope: Scope): Program {
  const text = nearMiss(scope);
  if (text.startsWith('import ')) return { body: withConstants(text) };
  return /^(static|class|record|enum) /.test(text) ? { members: [text], body: '' } : { body: text };
}

/** By weight. A long program costs ten times what an expression does, so the long kinds still get much of the time. */
const KINDS: Weighted<(scope: Scope) => Program> = [
  [42, oneExpression],
  [10, someStatements],
  [4, (scope) => withMembers(scope, false)],
  [1, (scope) => withMembers(scope, true)],
  [6, overloaded],
  [6, tangled],
  [10, (scope) => ({ body: catalogueCase(scope) })],
  [21, borderline],
  [8, (scope) => ({ body: collectionProgram(scope) })],
  [4, lambdaProgram],
  [3, (scope) => ({ body: genericProgram(scope) })],
  [8, (scope) => ({ members: ['import java.util.stream.*;'], body: streamProgram(scope) })],
];

function assemble(members: string, body: string, isFile = false): string {
  if (!isFile) return joined(members, body);
  const main = `public static void main(String[] args) { ${body} }`;
  return `import java.util.Arrays; public class Main { ${joined(members, main)} }`;
}

function bothForms({ members = [], body, isFile }: Program): Forms {
  const declared = joined(...members);
  const fields = withVariables(declared, 'K');
  const locals = withVariables(body, 'k');
  const statics = fields.declarations.map((field) => `static ${field}`);
  return [
    withConstants(assemble(declared, body, isFile)),
    assemble(joined(...statics, fields.text), joined(...locals.declarations, locals.text), isFile),
  ];
}

/** Changes one of the characters that match, unless quotes or a backslash could make that mean something else. */
function rewriteOne(scope: Scope, source: string, characters: RegExp, rewrite: (character: string) => string): string {
  const match = /["'\\]/.test(source) ? undefined : scope.some([...source.matchAll(characters)]);
  return match ? source.slice(0, match.index) + rewrite(match[0]) + source.slice(match.index + 1) : source;
}

function retyped(scope: Scope, source: string): string {
  const { random } = scope;
  if (random.chance(ESCAPED_SHARE)) {
    return rewriteOne(
      scope,
      source,
      /./g,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  }
  if (random.chance(ESCAPED_SHARE))
    return rewriteOne(scope, source, / /g, () => random.pick([' /* c */ ', ' // c\n', '\r\n\t']));
  if (!random.chance(MISTYPED_SHARE)) return source;
  return rewriteOne(scope, source, /[-;()]/g, (character) => (character === '-' ? '\u2212' : ' '));
}

export const writeFoldable = (draft: Draft): Forms => bothForms({ body: foldable(new Scope(draft)) });

export function writeProgram(draft: Draft): Forms {
  const scope = new Scope(draft);
  draft.owesSlip = draft.random.chance(WRONG_TYPE_SHARE);
  const [constants, variables] = bothForms(scope.weighted(KINDS)(scope));
  const written = retyped(scope, constants);
  return [written, constants === variables ? written : variables];
}
