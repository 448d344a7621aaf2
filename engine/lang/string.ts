// The numeric part of `java.lang.String` that is the same in every JDK.
import { asString } from '../core/arguments.js';

/** `text.hashCode()`: `String.hashCode('Aa')` is 2112. */
export function hashCode(text: string): number {
  const { length } = asString(text);
  let hash = 0;
  for (let index = 0; index < length; index++) hash = (hash * 31 + text.charCodeAt(index)) | 0;
  return hash;
}
