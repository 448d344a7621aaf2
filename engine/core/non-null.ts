import { NullPointerException } from './exceptions.js';

/** Java's answer to null where an object is needed. */
export function nonNull<T>(value: T | null): T {
  if (value === null) throw new NullPointerException();
  return value;
}
