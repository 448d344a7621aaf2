// Casts, the conversions that Java inserts (JLS 5), and the conditional operator (JLS 15.25).
import { isPrimitive, unboxed, type TypeName } from '../../../engine/catalogue/types.js';
import { looseCall } from './catalogue.js';
import { cast, conditional, infix, invoke, primary, type Code } from './code.js';
import { BORDERS, literalOf, narrowable } from './literals.js';
import type { Scope } from './scope.js';
import { switchOver } from './switches.js';
import { BIG, boxed, isBox, isPromoted, NUMBERS, NUMERIC, PRIMITIVES, SMALL, wideningTo } from './types.js';

/** A type that an argument may have, for a parameter of this one (JLS 5.3). */
function compatibleType(scope: Scope, type: TypeName): TypeName {
  if (type === 'Object') return scope.anyType();
  if (type === 'Number') return scope.random.chance(0.1) ? scope.random.pick(BIG) : scope.scalar(NUMBERS.map(unboxed));
  if (isBox(type)) return scope.random.chance(0.7) ? unboxed(type) : type;
  if (!isPrimitive(type) || scope.random.chance(0.5)) return type;
  return scope.scalar(wideningTo(type));
}

export function argument(scope: Scope, type: TypeName, depth: number): Code {
  const { random } = scope;
  if (!isPrimitive(type) && !BIG.includes(type) && random.chance(0.03)) return primary('null');
  if (type === 'Object' && random.chance(0.3)) return anyExpression(scope, depth);
  const operandOf = (below: number): Code => scope.expression(compatibleType(scope, type), below);
  // Where the context has a type, the operands need only be compatible with it.
  if (depth > 0 && !isBox(type) && random.chance(0.06)) {
    if (random.chance(0.3)) return switchOver(scope, () => operandOf(depth - 1));
    return conditional(scope.condition(depth - 1), operandOf(depth - 1), operandOf(depth - 1));
  }
  return operandOf(depth);
}

/** What may be assigned to a variable of the type: an argument, or a constant that fits. */
export function assignable(scope: Scope, type: TypeName, depth: number): Code {
  const primitive = unboxed(type);
  if (SMALL.includes(primitive) && scope.random.chance(0.4)) return narrowable(scope, primitive);
  return argument(scope, type, depth);
}

export function conversion(scope: Scope, type: TypeName, depth: number): Code | undefined {
  const { random } = scope;
  const from = (source: TypeName): Code => scope.expression(source, depth);
  if (type === 'Object' || type === 'Number') return cast(type, from(compatibleType(scope, type)));
  if (!isPrimitive(unboxed(type))) return undefined;
  if (random.chance(0.06)) {
    const held = random.chance(0.85) ? unboxed(type) : scope.primitive();
    return cast(type, cast('Object', from(held)));
  }
  if (isBox(type)) return cast(type, from(unboxed(type)));
  if (random.chance(0.15)) return cast(type, from(boxed(scope.primitive(wideningTo(type)))));
  if (type === 'boolean') return undefined;
  if (type !== 'char' && random.chance(0.08)) return invoke(from('Number'), `${type}Value`);
  return cast(type, from(scope.primitive()));
}

function eitherWay(scope: Scope, depth: number, one: Code, other: Code): Code {
  const test = scope.condition(Math.min(depth, 1));
  return scope.random.chance(0.5) ? conditional(test, one, other) : conditional(test, other, one);
}

export function typedConditional(scope: Scope, type: TypeName, depth: number): Code {
  const one = scope.expression(type, depth);
  if (SMALL.includes(type) && scope.random.chance(0.4)) {
    return eitherWay(scope, depth, one, primary(String(scope.random.below(128))));
  }
  const otherType = isPrimitive(type) ? scope.scalar(isPromoted(type) ? wideningTo(type) : [type]) : type;
  return eitherWay(scope, depth, one, scope.expression(otherType, depth));
}

function anyOperand(scope: Scope, depth: number): Code {
  const { random } = scope;
  if (random.chance(0.15)) return literalOf('int', random.pick(BORDERS));
  if (random.chance(0.06)) return primary('null');
  if (depth > 0 && random.chance(0.15)) return anyExpression(scope, depth);
  if (random.chance(0.15)) return scope.expression(scope.anyType(), depth);
  const type = random.pick(random.chance(0.9) ? NUMERIC : PRIMITIVES);
  return scope.expression(random.chance(0.45) ? boxed(type) : type, depth);
}

/** An expression whose type the generator does not work out, so that it shares no belief with the evaluator. */
export function anyExpression(scope: Scope, depth: number): Code {
  const below = Math.max(depth - 1, 0);
  const part = (): Code => anyOperand(scope, scope.random.chance(0.7) ? 0 : below);
  return scope.weighted<() => Code>([
    [10, () => scope.expression(scope.anyType(), depth)],
    [5, () => eitherWay(scope, below, part(), part())],
    [1, () => switchOver(scope, part)],
    [3, () => looseCall(scope, below, (type) => argument(scope, type, below))],
    [1, () => infix(infix(part(), '+', primary('""')), '+', part())],
  ])();
}
