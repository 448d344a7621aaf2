import type { TypeName } from '../../../engine/catalogue/types.js';
import { cast, infix, prefixed, primary, type Code } from './code.js';
import { BORDERS, literal, literalOf } from './literals.js';
import type { Scope } from './scope.js';
import { boxed, INTEGRAL, isPromoted, NUMBERS, NUMERIC, PRIMITIVES, wideningTo } from './types.js';

export const ARITHMETIC = ['+', '+', '-', '-', '*', '*', '/', '%'];
export const BITWISE = ['&', '|', '^'];
export const SHIFTS = ['<<', '>>', '>>>'];

/** An operand that unary promotion takes to this type. */
function promotingTo(scope: Scope, type: TypeName, depth: number): Code {
  return scope.expression(scope.scalar(type === 'int' ? wideningTo('int') : [type]), depth);
}

export function arithmetic(scope: Scope, type: TypeName, depth: number): Code | undefined {
  if (!isPromoted(type)) return undefined;
  const { random } = scope;
  const isIntegral = INTEGRAL.includes(type);
  const wider = promotingTo(scope, type, depth);
  if (isIntegral && random.chance(0.18)) {
    return infix(wider, random.pick(SHIFTS), scope.expression(scope.scalar(INTEGRAL), depth));
  }
  const other = scope.expression(scope.scalar(wideningTo(type)), depth);
  const symbol = random.pick(isIntegral && random.chance(0.2) ? BITWISE : ARITHMETIC);
  return random.chance(0.5) ? infix(wider, symbol, other) : infix(other, symbol, wider);
}

export function unary(scope: Scope, type: TypeName, depth: number): Code | undefined {
  if (type === 'boolean') return prefixed('!', scope.condition(depth));
  if (!isPromoted(type)) return undefined;
  return prefixed(scope.random.pick(INTEGRAL.includes(type) ? '--+~~' : '--+'), promotingTo(scope, type, depth));
}

export function logic(scope: Scope, type: TypeName, depth: number): Code | undefined {
  if (type !== 'boolean') return undefined;
  const symbol = scope.random.pick(['&&', '&&', '||', '||', '==', '!=', ...BITWISE]);
  return infix(scope.condition(depth), symbol, scope.condition(depth));
}

/** Two boxes of one value, which are one object only inside the cache. */
function twinBoxes(scope: Scope): [Code, Code] {
  const type = scope.primitive(PRIMITIVES);
  const isBorder = INTEGRAL.includes(type) && scope.random.chance(0.7);
  const value = isBorder ? cast(type, literalOf('int', scope.random.pick(BORDERS))) : literal(scope, type);
  return [cast(boxed(type), value), cast(scope.random.pick([boxed(type), boxed(type), 'Object', type]), value)];
}

/** Constant strings are interned; those joined at run time are new (JLS 15.18.1). */
function twinStrings(scope: Scope): [Code, Code] {
  const digit = scope.random.below(10);
  return [infix(primary('"n"'), '+', literalOf('int', digit)), primary(`"n${digit}"`)];
}

function identityOperands(scope: Scope, depth: number): [Code, Code] {
  if (scope.random.chance(0.5)) return twinBoxes(scope);
  if (scope.random.chance(0.2)) return twinStrings(scope);
  const type = boxed(scope.primitive(PRIMITIVES));
  return [scope.expression(type, depth), scope.random.chance(0.3) ? primary('null') : scope.expression(type, depth)];
}

export function comparison(scope: Scope, type: TypeName, depth: number): Code | undefined {
  if (type !== 'boolean') return undefined;
  const { random } = scope;
  const equality = random.pick(['==', '!=']);
  if (random.chance(0.2)) {
    const [left, right] = identityOperands(scope, depth);
    return infix(left, equality, right);
  }
  if (random.chance(0.08)) {
    return infix(
      scope.expression(random.pick(['Object', 'Number']), depth),
      'instanceof',
      primary(random.pick(NUMBERS)),
    );
  }
  if (random.chance(0.15)) {
    // A value and its conversion are equal, or only just not.
    const value = scope.expression(scope.primitive(), 0);
    return infix(cast(random.pick(NUMERIC), value), random.pick([equality, '<', '>=']), value);
  }
  const sides = [scope.expression(scope.primitive(), depth), scope.unboxable(scope.primitive(), depth)];
  if (random.chance(0.5)) sides.reverse();
  return infix(sides[0], random.pick([equality, equality, '<', '<=', '>', '>=']), sides[1]);
}
