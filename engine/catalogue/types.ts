// The Java types that operations take and return, and their plain form: data that belongs to no implementation, which
// is what generators make, oracles exchange and files store.

export const BOX_OF = {
  boolean: 'Boolean',
  byte: 'Byte',
  short: 'Short',
  char: 'Character',
  int: 'Integer',
  long: 'Long',
  float: 'Float',
  double: 'Double',
} as const;

export type PrimitiveType = keyof typeof BOX_OF;

/** A type as an operation id spells it: a primitive, `void`, a class's simple name, or one of these with `[]`. */
export type TypeName = string;

export interface PlainDecimal {
  readonly unscaled: bigint;
  readonly scale: number;
}

export interface PlainContext {
  readonly precision: number;
  readonly roundingMode: string;
}

/** A value of type `Object` or `Number`, with its run-time class (`Integer`, `String`, `BigDecimal`). */
export interface Tagged {
  readonly type: TypeName;
  readonly value: Value;
}

/** One step of a recipe. An instance method's receiver is the object being built, and is left out of `args`. */
export interface Call {
  readonly op: string;
  readonly args: readonly Value[];
}

/** A mutable object as an argument: the call that creates it, then the calls made on it so far. */
export interface Recipe {
  readonly calls: readonly Call[];
}

/** In a sequence of calls: the `nth` object that an earlier call returned, or that call's result. */
export interface Link {
  readonly step: number;
  readonly nth: number;
}

/** A NaN other than Java's canonical one. A JavaScript number cannot be trusted to keep its sign and payload. */
export interface OddNaN {
  readonly nanBits: bigint;
}

/**
 * | Java | Plain form |
 * | --- | --- |
 * | `boolean` | boolean |
 * | `byte`, `short`, `char`, `int`, `float`, `double` | number (or `OddNaN`, as an operation's own argument) |
 * | `long`, `BigInteger` | bigint |
 * | a box | as its primitive |
 * | `String`, `CharSequence`; an enum; `Locale`; `Currency` | string: the text; its name; its language tag; its code |
 * | `BigDecimal`, `MathContext` | `PlainDecimal`, `PlainContext` |
 * | `Object`, `Number` | `Tagged` |
 * | an array; `List` | an array of the elements; an array of ints |
 * | a mutable class | `Recipe` as an argument; in an answer, its probes' results as an array of `Tagged` |
 */
export type Value =
  | boolean
  | number
  | bigint
  | string
  | null
  | OddNaN
  | PlainDecimal
  | PlainContext
  | Tagged
  | Recipe
  | Link
  | readonly Value[];

export function isPrimitive(type: TypeName): type is PrimitiveType {
  return Object.hasOwn(BOX_OF, type);
}

export function isFloating(type: TypeName): type is 'float' | 'double' {
  return type === 'double' || type === 'float';
}

const PRIMITIVE_OF = new Map(Object.entries(BOX_OF).map(([primitive, box]) => [box as TypeName, primitive]));

/** The primitive that a box holds; any other type unchanged. */
export function unboxed(type: TypeName): TypeName {
  return PRIMITIVE_OF.get(type) ?? type;
}

/** The type of an array's or a list's elements; undefined for any other type. */
export function elementType(type: TypeName): TypeName | undefined {
  if (type === 'List') return 'int';
  return type.endsWith('[]') ? type.slice(0, -2) : undefined;
}

export function isLink(value: Value): value is Link {
  return typeof value === 'object' && value !== null && 'step' in value;
}

export function isOddNaN(value: Value): value is OddNaN {
  return typeof value === 'object' && value !== null && 'nanBits' in value;
}
