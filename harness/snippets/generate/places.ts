// Assignment, compound assignment, `++` and `--`: the expressions whose order of evaluation shows.
import { isPrimitive, unboxed, type TypeName } from '../../../engine/catalogue/types.js';
import { element } from './arrays.js';
import { loose, postfixed, prefixed, primary, type Code } from './code.js';
import { assignable } from './conversions.js';
import { ARITHMETIC, BITWISE, SHIFTS } from './operators.js';
import type { Scope } from './scope.js';
import { INTEGRAL, isPromoted, isScalar, NUMERIC, wideningTo } from './types.js';

function compound(scope: Scope, place: string, type: TypeName, depth: number): Code | undefined {
  const { random } = scope;
  const primitive = unboxed(type);
  const write = (symbol: string, right: TypeName): Code =>
    loose(`${place} ${symbol}= ${scope.expression(right, depth).text}`);
  if (type === 'String') return write('+', scope.anyType());
  if (primitive === 'boolean') return write(random.pick(BITWISE), scope.scalar(['boolean']));
  // The hidden cast can narrow, but cannot narrow and then box.
  if (!isPrimitive(type) && !isPromoted(primitive)) return undefined;
  const operands = isPrimitive(type) ? NUMERIC : wideningTo(primitive);
  if (!INTEGRAL.includes(primitive) || random.chance(0.65))
    return write(random.pick(ARITHMETIC), scope.scalar(operands));
  if (random.chance(0.5)) return write(random.pick(SHIFTS), scope.scalar(INTEGRAL));
  return write(random.pick(BITWISE), scope.scalar(operands.filter((operand) => INTEGRAL.includes(operand))));
}

function change(scope: Scope, place: string, type: TypeName, depth: number): Code {
  const { random } = scope;
  if (NUMERIC.includes(unboxed(type)) && random.chance(0.3)) {
    const symbol = random.pick(['++', '--']);
    return random.chance(0.6) ? postfixed(place, symbol) : prefixed(symbol, primary(place));
  }
  const visible = isScalar(type) ? scope : scope.scalarsOnly();
  const changed = random.chance(0.7) ? compound(visible, place, type, depth) : undefined;
  return changed ?? loose(`${place} = ${assignable(visible, type, depth).text}`);
}

export function sideEffect(scope: Scope, type: TypeName, depth: number): Code | undefined {
  const variable = scope.some(scope.variables.filter((candidate) => candidate.isWritable && candidate.type === type));
  const place = (variable && scope.random.chance(0.6) ? undefined : element(scope, type, depth)) ?? variable?.name;
  return place === undefined ? undefined : change(scope, place, type, depth);
}

/** A change to any variable or element in scope. */
export function anySideEffect(scope: Scope, depth: number): Code | undefined {
  const variable = scope.some(scope.variables.filter(({ isWritable, type }) => isWritable || type.endsWith('[]')));
  return variable && sideEffect(scope, variable.type.replaceAll('[]', ''), depth);
}
