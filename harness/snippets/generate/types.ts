import { BOX_OF, isPrimitive, unboxed, type TypeName } from '../../../engine/catalogue/types.js';

export const INTEGRAL = ['byte', 'short', 'char', 'int', 'long'];
export const NUMERIC = [...INTEGRAL, 'float', 'double'];
export const PRIMITIVES = ['boolean', ...NUMERIC];
export const SMALL = ['byte', 'short', 'char'];
export const BIG = ['BigDecimal', 'BigInteger'];
/** What a `Number` may hold. */
export const NUMBERS = ['Byte', 'Short', 'Integer', 'Long', 'Float', 'Double'];

export function boxed(type: TypeName): TypeName {
  return isPrimitive(type) ? BOX_OF[type] : type;
}

export function isBox(type: TypeName): boolean {
  return unboxed(type) !== type;
}

/** A primitive or its box: a value that no loop can make larger. */
export function isScalar(type: TypeName): boolean {
  return isPrimitive(unboxed(type));
}

/** The primitives that widen to this one, itself included (JLS 5.1.2). */
export function wideningTo(type: TypeName): TypeName[] {
  if (type === 'char' || type === 'boolean') return [type];
  return NUMERIC.slice(0, NUMERIC.indexOf(type) + 1);
}

/** Whether arithmetic can have this type (JLS 5.6). */
export function isPromoted(type: TypeName): boolean {
  return NUMERIC.includes(type) && !SMALL.includes(type);
}
