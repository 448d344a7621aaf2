// The numeric part of `java.util.List`.
import { asIterable, type Element, type ElementType, elementTypeOf, hashOfElement } from './elements.js';

/** `list.hashCode()`, and so `Objects.hash(...)`. Numbers need their type: `List.hashCode([1, 2], 'int')` is 994. */
export function hashCode(elements: Iterable<Element>, type?: ElementType): number {
  const elementType = elementTypeOf(asIterable(elements), type);
  let hash = 1;
  for (const element of elements) hash = (hash * 31 + hashOfElement(element, elementType)) | 0;
  return hash;
}
