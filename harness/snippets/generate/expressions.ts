// An expression is grown from its type: each form knows which types it can have, and what its operands must then be.
import { isPrimitive, unboxed, type TypeName } from '../../../engine/catalogue/types.js';
import { arrayRead } from './arrays.js';
import { bigLiteral, catalogueCall, catalogueConstant } from './catalogue.js';
import { call, cast, primary, type Code } from './code.js';
import { conversion, typedConditional } from './conversions.js';
import { literal } from './literals.js';
import { arithmetic, comparison, logic, unary } from './operators.js';
import { anySideEffect, sideEffect } from './places.js';
import type { Grammar, Scope, Weighted } from './scope.js';
import { concatenation, stringCall } from './strings.js';
import { switchExpression } from './switches.js';
import { BIG, isBox, isScalar, NUMBERS, PRIMITIVES } from './types.js';

/** Gives nothing if it cannot have the type here. */
export type Form = (scope: Scope, type: TypeName, depth: number) => Code | undefined;

const ATTEMPTS = 6;

function declared(scope: Scope, type: TypeName, depth: number): Code | undefined {
  return scope.some(scope.draft.offers.filter((offer) => offer.type === type))?.write(scope, depth);
}

const FORMS: Weighted<Form> = [
  [24, arithmetic],
  [5, unary],
  [20, comparison],
  [8, logic],
  [9, conversion],
  [5, typedConditional],
  [10, sideEffect],
  [9, catalogueCall],
  [1, catalogueConstant],
  [14, concatenation],
  [3, stringCall],
  [8, arrayRead],
  [1, switchExpression],
  [25, declared],
];

/** A value that reads no variable. */
export function fresh(scope: Scope, type: TypeName): Code {
  const { random } = scope;
  if (isPrimitive(type) || type === 'String') return literal(scope, type);
  if (BIG.includes(type)) return bigLiteral(scope, type);
  if (type === 'Number') return cast(type, fresh(scope, unboxed(random.pick(NUMBERS))));
  if (type === 'Object') return cast(type, fresh(scope, random.pick([...PRIMITIVES, 'String'])));
  if (!isBox(type)) return declared(scope, type, 0) as Code;
  if (random.chance(0.015)) return cast(type, primary('null'));
  const value = literal(scope, unboxed(type));
  return random.chance(0.5) ? cast(type, value) : call(`${type}.valueOf`, value);
}

function leaf(scope: Scope, type: TypeName): Code {
  const variable = scope.some(scope.variables.filter((candidate) => candidate.type === type));
  return variable && scope.random.chance(0.75) ? primary(variable.name) : fresh(scope, type);
}

/** An expression of exactly this static type, unless this is where the program slips. */
function expression(scope: Scope, type: TypeName, depth: number): Code {
  const { random, draft } = scope;
  if (draft.owesSlip && isScalar(type) && random.chance(0.25)) {
    draft.owesSlip = false;
    return expression(scope, scope.scalar(PRIMITIVES), depth);
  }
  if (depth <= 0 || random.chance(0.15)) return leaf(scope, type);
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const code = scope.weighted(FORMS)(scope, type, depth - 1);
    if (code) return random.chance(0.03) ? primary(`(${code.text})`) : code;
  }
  return leaf(scope, type);
}

export const GRAMMAR: Grammar = { expression, sideEffect: anySideEffect };
