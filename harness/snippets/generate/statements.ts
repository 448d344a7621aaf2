// Every statement here can complete normally, so any may follow it, and every loop has a counter that only it changes.
import { isPrimitive, unboxed } from '../../../engine/catalogue/types.js';
import { arrayDeclaration, arrayStatement, arrayText, someArray } from './arrays.js';
import { infix, primary } from './code.js';
import { assignable } from './conversions.js';
import { fixedLiteral, smallInt } from './literals.js';
import { anySideEffect } from './places.js';
import type { Scope, Variable, Weighted } from './scope.js';
import { builderDeclaration, builderStatement, printing } from './strings.js';
import { switchStatement } from './switches.js';
import { NUMERIC, SMALL } from './types.js';

type Statement = (scope: Scope, depth: number) => string | undefined;

const DEEPEST_LOOPS = 2;
const THROWN = ['ArithmeticException', 'IllegalStateException', 'IllegalArgumentException', 'NumberFormatException'];
/** Each list is in an order that javac accepts: no class comes after its superclass. */
const CATCHES = [
  ['ArithmeticException'],
  ['RuntimeException'],
  ['Exception'],
  ['Throwable'],
  ['NumberFormatException', 'IllegalArgumentException'],
  ['ArithmeticException | NullPointerException', 'RuntimeException'],
  ['IllegalStateException | IndexOutOfBoundsException | ClassCastException'],
];

/** A constant variable, and a narrowing that is legal only because it is one. */
function constantDeclaration(scope: Scope): string {
  const { random } = scope;
  const name = scope.declare('int', false);
  const sum = infix(primary(name), random.pick(['+', '*', '<<', '|']), primary(String(random.below(4))));
  const type = scope.scalar(SMALL);
  return `final ${random.pick(['int', 'var'])} ${name} = ${random.below(16)}; ${type} ${scope.declare(type)} = ${sum.text};`;
}

function variableDeclaration(scope: Scope): string {
  const { random } = scope;
  const type = scope.anyType();
  const depth = random.pick([0, 0, 1, 2]);
  if (random.chance(0.12)) {
    const { text } = scope.expression(type, depth);
    return `var ${scope.declare(type)} = ${text};`;
  }
  const { text } = assignable(scope, type, depth);
  if (random.chance(0.12)) return `final ${type} ${scope.declare(type, false)} = ${text};`;
  if (random.chance(0.08)) {
    const [test, other] = [scope.condition().text, assignable(scope, type, 0).text];
    const name = scope.declare(type);
    return `${type} ${name}; if (${test}) ${name} = ${text}; else ${name} = ${other};`;
  }
  const first = `${type} ${scope.declare(type)} = ${text}`;
  if (random.chance(0.85)) return `${first};`;
  const second = assignable(scope, type, 1);
  return `${first}, ${scope.declare(type)} = ${second.text};`;
}

export function declaration(scope: Scope): string {
  return scope.weighted([
    [20, variableDeclaration],
    [4, arrayDeclaration],
    [1, builderDeclaration],
    [1, constantDeclaration],
  ])(scope);
}

function block(scope: Scope, depth: number): string {
  return `{ ${statements(scope.inner(), scope.random.pick([1, 1, 2]), depth - 1)} }`;
}

function branch(scope: Scope, depth: number): string {
  const arm = (): string => (scope.random.chance(0.3) ? printing(scope) : block(scope, depth));
  const start = `if (${scope.condition(2).text}) ${arm()}`;
  if (scope.random.chance(0.5)) return start;
  return `${start} else ${scope.random.chance(0.2) ? branch(scope, depth) : arm()}`;
}

function loop(outer: Scope, depth: number): string | undefined {
  const { random, exits } = outer;
  if (exits.loops >= DEEPEST_LOOPS) return undefined;
  const label = random.chance(0.3) ? outer.draft.name('outer') : undefined;
  const jumps = ['break', 'continue'].flatMap((word) => (label ? [`${word} ${label};`, `${word};`] : [`${word};`]));
  const scope = outer.inner({ jumps: [...exits.jumps, ...jumps], loops: exits.loops + 1 });
  const head = label ? `${label}: ` : '';
  const array = someArray(scope);
  if (array && !array.type.endsWith('[][]') && random.chance(0.6)) {
    const item = array.type.slice(0, -2);
    const type = NUMERIC.includes(unboxed(item)) && random.chance(0.3) ? 'double' : item;
    return `${head}for (${type} ${scope.declare(type)} : ${array.name}) ${block(scope, depth)}`;
  }
  const type = random.chance(0.6) ? 'int' : scope.scalar();
  const start = isPrimitive(type) || SMALL.includes(unboxed(type)) ? '0' : `(${unboxed(type)}) 0`;
  const counter = scope.declare(type, false, scope.draft.name('i'));
  const declared = `${type} ${counter} = ${start};`;
  const bound = smallInt(scope, 0, 4).text;
  const body = block(scope, depth);
  return scope.weighted([
    [4, `${head}for (${declared} ${counter} < ${bound}; ${counter}++) ${body}`],
    [2, `${declared} ${head}while (${counter}++ < ${bound}) ${body}`],
    [2, `${declared} ${head}do ${body} while (++${counter} < ${bound});`],
    [
      1,
      `${declared} ${head}${random.pick(['while (true)', 'for (;;)'])} { if (${counter}++ > ${bound}) break; ${body} }`,
    ],
  ]);
}

function labelledBlock(scope: Scope, depth: number): string {
  const label = scope.draft.name('block');
  return `${label}: ${block(scope.inner({ jumps: [...scope.exits.jumps, `break ${label};`] }), depth)}`;
}

function jump(scope: Scope): string | undefined {
  const { jumps, returns } = scope.exits;
  const leaves = returns !== undefined && (jumps.length === 0 || scope.random.chance(0.4));
  const exit = leaves ? `return ${assignable(scope, returns, 1).text};` : scope.some(jumps);
  return exit && `if (${scope.condition().text}) ${exit}`;
}

function throwing(scope: Scope): string {
  return `if (${scope.condition().text}) throw new ${scope.random.pick(THROWN)}(${fixedLiteral(scope, 'String').text});`;
}

function attempt(scope: Scope, depth: number): string {
  const { random } = scope;
  const handlers = random.chance(0.85) ? random.pick(CATCHES) : [];
  const catches = handlers.map((types) => {
    const name = scope.draft.name('e');
    return ` catch (${types} ${name}) { System.out.println(${name}.getClass().getSimpleName()); ${block(scope, depth)} }`;
  });
  const body = `${statements(scope.inner(), 1, depth - 1)} ${random.chance(0.6) ? throwing(scope) : ''}`;
  const last = handlers.length === 0 || random.chance(0.3) ? ` finally ${block(scope, depth)}` : '';
  return `try { ${body} }${catches.join('')}${last}`;
}

function change(scope: Scope): string | undefined {
  const code = anySideEffect(scope, scope.random.below(3));
  return code && `${code.text};`;
}

const SIMPLE: Weighted<Statement> = [
  [12, change],
  [3, declaration],
  [4, printing],
  [6, jump],
  [6, builderStatement],
  [2, arrayStatement],
];

const COMPOUND: Weighted<Statement> = [
  [4, branch],
  [7, loop],
  [2, (scope, depth) => switchStatement(scope, (inner) => statements(inner, 1, Math.min(depth, 1) - 1))],
  [3, attempt],
  [1, labelledBlock],
];

export function statements(scope: Scope, count: number, depth: number): string {
  const written: string[] = [];
  while (written.length < count) {
    const statement = scope.weighted(depth > 0 && scope.random.chance(0.5) ? COMPOUND : SIMPLE)(scope, depth);
    if (statement !== undefined) written.push(statement);
  }
  return written.join(' ');
}

/** Prints what each variable has come to. */
export function showVariables(variables: readonly Variable[]): string {
  const shown = variables.map((variable) => (variable.type.endsWith('[]') ? arrayText(variable).text : variable.name));
  return shown.map((text) => `System.out.println(${text});`).join(' ');
}
