// The numeric part of `java.util.Arrays`.
import type { Element, ElementType } from './elements.js';
import * as List from './list.js';

/** Numbers need their type, unless a typed array implies it: `Arrays.hashCode([1, 2], 'int')` is 994. */
export function hashCode(array: Iterable<Element> | null, type?: ElementType): number {
  return array === null ? 0 : List.hashCode(array, type);
}
