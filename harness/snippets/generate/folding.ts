// One conversion or one operator, on constants of any two types. A compiler has code of its own for each such pair, to
// fold it or to branch on it, and a program grown from types seldom meets a given one.
import type { TypeName } from '../../../engine/catalogue/types.js';
import { cast, conditional, infix, primary, type Code } from './code.js';
import { literal, literalOf } from './literals.js';
import { ARITHMETIC, BITWISE, SHIFTS } from './operators.js';
import type { Scope } from './scope.js';
import { boxed, INTEGRAL, NUMERIC, SMALL } from './types.js';

const COMPARISONS = ['==', '!=', '<', '<=', '>', '>='];
const LOGIC = ['==', '!=', '==', '&', '|', '^', '&&', '||'];

/** A narrow constant is a cast of an int, which may need its top bit, or more bits than it has. */
function constant(scope: Scope, type: TypeName): Code {
  const { random } = scope;
  if (!SMALL.includes(type)) return literal(scope, type);
  return cast(type, literalOf('int', random.below(2 ** random.pick([8, 16, 16, 17]))));
}

function operandOf(scope: Scope, types: readonly TypeName[]): Code {
  const type = scope.random.pick(types);
  return scope.random.chance(0.3) ? cast(boxed(type), constant(scope, type)) : constant(scope, type);
}

function operation(scope: Scope, types: readonly TypeName[], symbols: readonly string[]): Code {
  return infix(operandOf(scope, types), scope.random.pick(symbols), operandOf(scope, types));
}

/** A test is compiled to jumps where it decides something, and to a value where it does not. */
function tested(scope: Scope, test: Code): string {
  const choice = conditional(test, primary('1'), primary('2')).text;
  return scope.random.pick([test.text, choice, choice, `int n = 1; if (${test.text}) n = 2; n`]);
}

export function foldable(scope: Scope): string {
  const { random } = scope;
  return scope.weighted<() => string>([
    [4, () => cast(random.pick(NUMERIC), constant(scope, random.pick([...NUMERIC, ...SMALL]))).text],
    [2, () => operation(scope, NUMERIC, ARITHMETIC).text],
    [1, () => operation(scope, INTEGRAL, [...BITWISE, ...SHIFTS]).text],
    [1, () => tested(scope, operation(scope, NUMERIC, COMPARISONS))],
    [2, () => tested(scope, operation(scope, ['boolean'], LOGIC))],
  ])();
}
