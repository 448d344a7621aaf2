// Concatenation, the everyday methods of String and StringBuilder, and printing.
import { unboxed, type TypeName } from '../../../engine/catalogue/types.js';
import { call, infix, invoke, primary, type Code } from './code.js';
import { anyExpression } from './conversions.js';
import { literal, smallInt } from './literals.js';
import type { Scope } from './scope.js';
import { PRIMITIVES } from './types.js';

// In these tables `at` is an index, `any` is a value of any type, `text` is a literal, and quotes stand for themselves.
const STRING_METHODS: Readonly<Record<TypeName, string>> = {
  int: 'length(); hashCode(); indexOf(String); indexOf(char); lastIndexOf(char); indexOf(String,at); compareTo(String)',
  char: 'charAt(at)',
  boolean: 'isEmpty(); isBlank(); equals(any); contains(String); startsWith(String); endsWith(String)',
  String:
    'substring(at); substring(at,at); trim(); strip(); concat(String); repeat(at); replace(char,char); ' +
    'replace(text,text); replaceAll("[0-9]+","#"); intern()',
};
const BUILDER_CHANGES =
  'append(any); append(any); append(any); insert(at,any); reverse(); deleteCharAt(at); delete(at,at); replace(at,at,text)';
const BUILDER_STATEMENTS = `${BUILDER_CHANGES}; setLength(at); setCharAt(at,char)`;
const BUILDER_READS: Readonly<Record<TypeName, string>> = {
  int: 'length(); indexOf(text)',
  char: 'charAt(at)',
  String: 'toString(); toString(); substring(at)',
};

const FLOATING_FORMATS = '%f %.2f %.0f %10.3f %e %.3e %g %,.2f %+.1f %s %a';
const WHOLE_FORMATS = '%d %5d %-5d| %05d %,d %+d %x %o %s';
const FORMATS: Readonly<Record<TypeName, string>> = {
  ...Object.fromEntries(['byte', 'short', 'int', 'long', 'BigInteger'].map((type) => [type, WHOLE_FORMATS])),
  float: FLOATING_FORMATS,
  double: FLOATING_FORMATS,
  BigDecimal: '%.2f %,.3f %e %s',
  char: '%c %s %3c',
  boolean: '%b %s',
};

function someCall(scope: Scope, receiver: Code, table: string, depth: number): Code {
  const [name, ...params] = scope.random.pick(table.split('; ')).split(/[(,)]/).filter(Boolean);
  const args = params.map((param) => {
    if (param === 'at') return smallInt(scope, scope.random.chance(0.05) ? -1 : 0, scope.random.pick([0, 1, 1, 3]));
    if (param === 'text') return literal(scope, 'String');
    if (param.startsWith('"')) return primary(param);
    return scope.expression(param === 'any' ? scope.anyType() : param, depth);
  });
  return invoke(receiver, name, ...args);
}

export function concatenation(scope: Scope, type: TypeName, depth: number): Code | undefined {
  if (type !== 'String') return undefined;
  const text = scope.expression(type, depth);
  const other = anyExpression(scope, depth);
  return scope.random.chance(0.5) ? infix(text, '+', other) : infix(other, '+', text);
}

function newBuilder(scope: Scope): Code {
  return call('new StringBuilder', ...scope.repeat(scope.random.below(2), 1, () => literal(scope, 'String')));
}

function someBuilder(scope: Scope): Code | undefined {
  const variable = scope.some(scope.variables.filter(({ type }) => type === 'StringBuilder'));
  return variable && primary(variable.name);
}

function formatArguments(scope: Scope, depth: number, ending = ''): Code[] {
  const types = scope.repeat(1, 2, () => scope.anyType());
  const specifiers = types.map((type) => {
    const formats = scope.random.chance(0.03) ? '%d %f' : (FORMATS[unboxed(type)] ?? '%s %8s');
    return scope.random.pick(formats.split(' '));
  });
  return [primary(`"${specifiers.join(' ')}${ending}"`), ...types.map((type) => scope.expression(type, depth))];
}

function madeString(scope: Scope, depth: number): Code {
  const text = (): Code => literal(scope, 'String');
  return scope.random.pick<() => Code>([
    () => call('String.format', ...formatArguments(scope, depth)),
    () => call('String.valueOf', scope.expression(scope.anyType(), depth)),
    () => call('String.join', text(), text(), scope.expression('String', depth)),
    () => invoke(text(), scope.random.pick(['toUpperCase', 'toLowerCase'])),
    () => call('Arrays.toString', invoke(text(), 'split', primary('","'))),
    () => call('new String', invoke(scope.expression('String', depth), 'toCharArray')),
  ])();
}

export function stringCall(scope: Scope, type: TypeName, depth: number): Code | undefined {
  const { random } = scope;
  if (type === 'String' && random.chance(0.4)) return madeString(scope, depth);
  if (type in BUILDER_READS && random.chance(0.3)) {
    const builder = someBuilder(scope) ?? someCall(scope, newBuilder(scope), BUILDER_CHANGES, depth);
    return someCall(scope, builder, BUILDER_READS[type], depth);
  }
  if (!(type in STRING_METHODS)) return undefined;
  return someCall(scope, scope.expression('String', depth), STRING_METHODS[type], depth);
}

export function builderStatement(scope: Scope): string | undefined {
  const builder = someBuilder(scope);
  return builder && `${someCall(scope.scalarsOnly(), builder, BUILDER_STATEMENTS, 1).text};`;
}

export function builderDeclaration(scope: Scope): string {
  const { text } = invoke(newBuilder(scope), 'append', scope.expression(scope.scalar(PRIMITIVES), 0));
  return `StringBuilder ${scope.declare('StringBuilder', false)} = ${text};`;
}

export function printing(scope: Scope): string {
  const { random } = scope;
  if (random.chance(0.2)) return `${call('System.out.printf', ...formatArguments(scope, 1, '%n')).text};`;
  const value = random.chance(0.8) ? scope.expression(scope.anyType(), random.below(3)) : anyExpression(scope, 1);
  return `System.out.${random.pick(['println', 'println', 'print'])}(${value.text});`;
}
