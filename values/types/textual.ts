// Classes whose values are their text, on every side. generate/domains/textual.ts draws them.
import { AS_TEXT, defineType } from '../model/define-type.js';
import { stringLiteral } from '../model/source-writer.js';
import { textTag } from '../model/tags.js';
import type { Type } from '../model/type.js';

/** For each class: the static method that reads its text, and the method that writes it. */
const TEXTUAL = {
  'java.util.Locale': ['forLanguageTag', 'toLanguageTag'],
  'java.util.Currency': ['getInstance', 'getCurrencyCode'],
  'java.util.UUID': ['fromString', 'toString'],
  'java.time.LocalDate': ['parse', 'toString'],
  'java.time.LocalTime': ['parse', 'toString'],
  'java.time.LocalDateTime': ['parse', 'toString'],
  'java.time.Instant': ['parse', 'toString'],
  'java.time.Duration': ['parse', 'toString'],
  'java.time.Period': ['parse', 'toString'],
} as const;

export type TextualClass = keyof typeof TEXTUAL;

export function isTextual(binaryName: string): binaryName is TextualClass {
  return Object.hasOwn(TEXTUAL, binaryName);
}

/** A port may have a class of its own for these, as a library of dates does. A `Date` never prints as Java does. */
function textOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  const isPrintable = Object(value) === value && !Array.isArray(value) && typeof value !== 'function';
  const text = isPrintable && !('getTime' in (value as object)) ? (value as object).toString?.() : undefined;
  return typeof text === 'string' && !text.startsWith('[object ') ? text : undefined;
}

/** @param name The catalogue calls its classes by their simple names. */
export function textualType(binaryName: TextualClass, name: string): Type {
  const [reader, writer] = TEXTUAL[binaryName];
  const isCatalogued = name !== binaryName;
  return defineType<string>(
    { kind: 'textual', name, binaryName },
    {
      ...AS_TEXT,
      tag: isCatalogued ? textTag(name) : AS_TEXT.tag,
      shape: () => (isCatalogued ? ['plain'] : ['text', binaryName, reader, writer]),
      outward: isCatalogued ? AS_TEXT.outward : () => textOf,
      java: (value) => `${name}.${reader}(${stringLiteral(value)})`,
    },
  );
}
