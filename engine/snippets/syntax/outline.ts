// A snippet mixes declarations with statements, as in jshell. This is the one reading of that mix, which the evaluator
// and the JVM side share: members become static members of a wrapper class, statements the body of a static method
// that `throws Throwable`, and the last expression that method's result.
import { DEFAULT_LIMITS } from '../outcome/limits.js';
import { CompileError, type Span, Unsupported } from '../outcome/problems.js';
import { isStatementExpression, type Node } from './node.js';
import { parse, terminated } from './parse.js';
import { membersOf, type Piece, split } from './split.js';
import { type Token, tokenize } from './tokens.js';

/** A stretch of the source from its first token to its last. What lies between parts is blanks and comments. */
export interface Part extends Span {
  readonly tokens: readonly Token[];
}

export interface Member extends Part {
  readonly kind: 'type' | 'method' | 'field' | 'initializer';
  readonly name?: string;
  /** Whether it says `static` itself. If not, the wrapper puts that before it. */
  readonly isStatic: boolean;
}

export interface Outline {
  /** A leading `package` declaration. */
  readonly packageDeclaration?: Part;
  readonly imports: readonly Part[];
  readonly members: readonly Member[];
  readonly statements: readonly Part[];
  /** The last expression, without any semicolon. It may be a call of a void method. */
  readonly result?: Part;
  /** Set if there is nothing to run but a `main` method: its class's name, which a top-level method lacks. */
  readonly main?: { readonly className?: string };
  /** Whether this is an ordinary source file with `main`, whose classes are top-level and need no wrapper. */
  readonly isProgram: boolean;
}

function part(tokens: readonly Token[]): Part {
  return { tokens, from: tokens[0].from, to: tokens[tokens.length - 1].to };
}

function tryParse(tokens: readonly Token[]): Node | undefined {
  try {
    return parse(tokens, 'Program', DEFAULT_LIMITS)[0];
  } catch (error) {
    if (error instanceof CompileError || error instanceof Unsupported) return undefined;
    throw error;
  }
}

function yieldsValue(node: Node): boolean {
  if (node.kind === 'YieldStatement') return true;
  return node.kind !== 'SwitchExpression' && node.children.some(yieldsValue);
}

/** A last `switch` is an expression if it could not be a statement. */
function isSwitchExpression(statement: Node): boolean {
  const arms = statement.get('SwitchBlock').all('SwitchRule');
  const values = arms.flatMap((arm) => arm.all('ExpressionStatement'));
  return yieldsValue(statement) || values.some((value) => !isStatementExpression(value.children[0]));
}

const STATEMENT_WORDS = /^(\{|if|for|while|do|try|synchronized|throw|return|break|continue|assert|final)$/;

/** The expression that the last piece is, if it is one. */
function resultIn(tokens: readonly Token[]): readonly Token[] | undefined {
  if (STATEMENT_WORDS.test(tokens[0].text) || tokens[1]?.text === ':') return undefined;
  if (tokens[0].text === 'switch') {
    const statement = tryParse(terminated(tokens));
    return statement?.kind === 'SwitchStatement' && isSwitchExpression(statement) ? tokens : undefined;
  }
  if (tokens[tokens.length - 1].text !== ';') return tokens;
  const statement = tryParse(tokens);
  const isBare = statement?.kind === 'ExpressionStatement' && !isStatementExpression(statement.children[0]);
  return isBare ? tokens.slice(0, -1) : undefined;
}

function findMain(pieces: readonly Piece[]): Outline['main'] {
  const isMain = (piece: Piece): boolean => piece.kind === 'method' && piece.name === 'main';
  if (pieces.some((piece) => piece.kind === 'statement')) return undefined;
  if (pieces.some(isMain)) return {};
  const owner = pieces.find((piece) => piece.kind === 'type' && membersOf(piece).some(isMain));
  return owner && { className: owner.name };
}

function isTopLevelType({ kind, modifiers }: Piece): boolean {
  return kind === 'type' && !modifiers.some((modifier) => ['static', 'private', 'protected'].includes(modifier));
}

/** Splits a snippet by its syntax alone. It never fails: what is malformed stays in a part, for a compiler to reject. */
export function outline(source: string): Outline {
  const pieces = split(tokenize(source));
  const packageDeclaration = pieces[0]?.kind === 'package' ? part(pieces[0].tokens) : undefined;
  const rest = pieces.slice(packageDeclaration ? 1 : 0);
  const imports: Part[] = [];
  const members: Member[] = [];
  const statements: Part[] = [];
  for (const { kind, tokens, name, modifiers } of rest) {
    if (kind === 'import') imports.push(part(tokens));
    else if (kind === 'statement' || kind === 'package') statements.push(part(tokens));
    else members.push({ ...part(tokens), kind, name, isStatic: modifiers.includes('static') });
  }
  if (statements.at(-2)?.tokens[0].text === 'switch' && statements.at(-1)?.tokens[0].text === ';') statements.pop();
  const last = statements.at(-1);
  const result = last && resultIn(last.tokens);
  if (result) statements.pop();
  const main = findMain(rest);
  const isProgram = main !== undefined && rest.every((piece) => piece.kind === 'import' || isTopLevelType(piece));
  return { packageDeclaration, imports, members, statements, result: result && part(result), main, isProgram };
}
