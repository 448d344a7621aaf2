// Programs at the border of what javac accepts. Each family has members on both sides of it, and javac says which.
import fc from 'fast-check';
import type { TypeName } from '../../../engine/catalogue/types.js';
import { cast, conditional, infix, prefixed, primary, type Code } from './code.js';
import { anyExpression } from './conversions.js';
import { BORDERS, literalOf } from './literals.js';
import { ARITHMETIC, BITWISE, SHIFTS } from './operators.js';
import type { Scope } from './scope.js';
import { fromTemplate } from './templates.js';
import { boxed, NUMERIC, PRIMITIVES, SMALL } from './types.js';

const NUMERAL = fc.oneof(
  fc.stringMatching(/^-?(214748364[789]|922337203685477580[789]L?|0x[1f]?f{8}L?|0[34]7{10}|0x1?f{16}L|0b1{32,33})$/),
  fc.stringMatching(/^-\((2147483648|9223372036854775808L)\)$/),
  fc.stringMatching(/^(3\.402823[4-6]\d?e38f|1\.797693134862315[789]e308|[67]\.\d\de-46f|2\.4[6-8]\d?e-324|0e999f?)$/),
  fc.stringMatching(/^0x1(\.f{5}[ef]|\.0{0,13}1)?p(12[78]f|-1(49|50)f|102[34]|-107[45])$/),
  fc.stringMatching(/^(0[xb]?)?_?[0189]{0,2}_?(\._?[05]?)?([ep]-?_?1?)?[fdL]?$/).filter((text) => /^\.?\d/.test(text)),
  fc.stringMatching(/^'(|ab|\\[0-48qsx]|\\[34]77|\\u00(0a|27|5c|4)|\\u005c[n'])'$/),
);

function anyType(scope: Scope): TypeName {
  const { random } = scope;
  if (random.chance(0.15)) return random.pick(['String', 'Object', 'Number']);
  return random.chance(0.35) ? boxed(random.pick(PRIMITIVES)) : random.pick(PRIMITIVES);
}

function anyValue(scope: Scope): Code {
  if (scope.random.chance(0.25)) return literalOf('int', scope.random.pick(BORDERS));
  return scope.random.chance(0.2) ? anyExpression(scope, 1) : scope.expression(anyType(scope), 0);
}

/** A small int that is a constant expression (JLS 15.29) only if all that it is made of is. */
function perhapsConstant(scope: Scope): Code {
  const type = scope.random.pick([...NUMERIC, 'int', 'boolean', 'boolean', 'String']);
  const value = scope.expression(type, scope.random.between(1, 2));
  if (NUMERIC.includes(type)) return infix(cast('int', value), '&', primary('63'));
  return conditional(type === 'String' ? infix(value, '==', primary('"a"')) : value, primary('1'), primary('0'));
}

export function nearMiss(scope: Scope): string {
  const { random } = scope;
  const symbol = random.pick([...ARITHMETIC, ...BITWISE, ...SHIFTS]);
  const type = random.chance(0.3) ? scope.scalar(SMALL) : anyType(scope);
  const declared = (): string => `${type} a = ${scope.expression(type, 0).text};`;
  return scope.weighted<() => string>([
    [6, () => `${type} a = ${anyValue(scope).text}; a`],
    [3, () => cast(type, anyValue(scope)).text],
    [3, () => `${declared()} a ${symbol}= ${anyValue(scope).text}; a`],
    [3, () => infix(anyValue(scope), random.pick([symbol, symbol, '==', '==', '<', '&&']), anyValue(scope)).text],
    [1, () => prefixed(random.pick('-+~!'), anyValue(scope)).text],
    [1, () => `${declared()} ${random.pick(['a++', '--a'])}`],
    [3, () => scope.sample(NUMERAL)],
    [5, () => `${scope.scalar(SMALL)} a = ${perhapsConstant(scope).text}; a`],
    [16, () => fromTemplate(scope)],
  ])();
}
