import { BOX_OF, type PrimitiveType } from '../../engine/catalogue/types.js';

/** On a pipe, a value starts with its tag's place here. The generated class `Tag` gives Java the same numbers. */
export const TAGS = [
  ...(Object.keys(BOX_OF) as PrimitiveType[]),
  ...(['String', 'BigInteger', 'BigDecimal', 'MathContext', 'RoundingMode', 'TimeUnit', 'Locale', 'Currency'] as const),
  ...(['Object', 'List', 'array', 'recipe', 'null', 'link'] as const),
];

export const TAG = Object.fromEntries(TAGS.map((name, tag) => [name, tag])) as Record<(typeof TAGS)[number], number>;

/** The tag of a class whose values travel as text: its own, if Wire.java knows it, else a string's. */
export function textTag(simpleName: string): number {
  return Object.hasOwn(TAG, simpleName) ? TAG[simpleName as keyof typeof TAG] : TAG.String;
}
