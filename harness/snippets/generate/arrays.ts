import { isPrimitive, type TypeName } from '../../../engine/catalogue/types.js';
import { call, infix, list, primary, type Code } from './code.js';
import { assignable } from './conversions.js';
import { smallInt } from './literals.js';
import type { Scope, Variable } from './scope.js';
import { PRIMITIVES, wideningTo } from './types.js';

/** Every array has two elements or more, so an index is seldom out of bounds. */
function index(scope: Scope, depth: number): string {
  if (scope.random.chance(0.03)) return smallInt(scope, -1, 4).text;
  if (scope.random.chance(0.5)) return smallInt(scope, 0, 1).text;
  return infix(scope.expression(scope.scalar(wideningTo('int')), depth), '&', primary('1')).text;
}

export function someArray(scope: Scope): Variable | undefined {
  return scope.some(scope.variables.filter(({ type }) => type.endsWith('[]')));
}

/** An element of this type, as a place to read or to write. */
export function element(scope: Scope, type: TypeName, depth: number): string | undefined {
  const array = scope.some(scope.variables.filter((candidate) => candidate.type.startsWith(`${type}[]`)));
  return array && array.name + array.type.slice(type.length).replaceAll('[]', () => `[${index(scope, depth)}]`);
}

export function arrayText({ name, type }: Variable): Code {
  return call(type.endsWith('[][]') ? 'Arrays.deepToString' : 'Arrays.toString', primary(name));
}

export function arrayRead(scope: Scope, type: TypeName, depth: number): Code | undefined {
  const array = someArray(scope);
  if (array && type === 'int' && scope.random.chance(0.2)) return primary(`${array.name}.length`);
  if (array && type === 'String' && scope.random.chance(0.7)) return arrayText(array);
  const place = element(scope, type, depth);
  return place === undefined ? undefined : primary(place);
}

function initializer(scope: Scope, type: TypeName): Code {
  if (!type.endsWith('[]')) return assignable(scope, type, scope.random.below(2));
  return primary(`{${list(scope.repeat(2, 3, () => initializer(scope, type.slice(0, -2))))}}`);
}

export function arrayDeclaration(scope: Scope): string {
  const { random } = scope;
  const other = someArray(scope);
  if (other && random.chance(0.3)) {
    const source = random.pick([other.name, `${other.name}.clone()`, `Arrays.copyOf(${other.name}, 2)`]);
    return `${other.type} ${scope.declare(other.type, false)} = ${source};`;
  }
  const base = random.chance(0.1) ? 'String' : scope.scalar(PRIMITIVES);
  const brackets = random.chance(0.15) ? '[][]' : '[]';
  const type = base + brackets;
  const size = (): string => `[${smallInt(scope, random.chance(0.03) ? -1 : 2, 3).text}]`;
  const value =
    isPrimitive(base) && random.chance(0.3)
      ? `new ${base}${brackets.replaceAll('[]', size)}`
      : (random.chance(0.3) ? `new ${type} ` : '') + initializer(scope, type).text;
  const name = scope.declare(type, false);
  return random.chance(0.1) ? `${base} ${name}${brackets} = ${value};` : `${type} ${name} = ${value};`;
}

export function arrayStatement(scope: Scope): string | undefined {
  const array = someArray(scope);
  if (!array || !isPrimitive(array.type.slice(0, -2))) return undefined;
  if (array.type !== 'boolean[]' && scope.random.chance(0.6)) return `Arrays.sort(${array.name});`;
  return `Arrays.fill(${array.name}, ${scope.expression(array.type.slice(0, -2), 1).text});`;
}
