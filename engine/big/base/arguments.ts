import { asInt, wrongType } from '../../core/arguments.js';
import { IndexOutOfBoundsException, NullPointerException } from '../../core/exceptions.js';

/** Refuses what should have been an object of a Java class. Null is a value of every class, so Java's answer holds. */
export function notAn(expected: string, value: unknown): never {
  if (value === null) throw new NullPointerException();
  return wrongType(expected, value);
}

export function isArray(value: unknown): value is ArrayLike<number> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

export function isWithin(array: ArrayLike<unknown>, offset: number, length: number): boolean {
  return (asInt(offset) | asInt(length)) >= 0 && offset + length <= array.length;
}

export function checkWithin(array: ArrayLike<unknown>, offset: number, length: number): void {
  if (isWithin(array, offset, length)) return;
  throw new IndexOutOfBoundsException(
    `Range [${offset}, ${offset} + ${length}) out of bounds for length ${array.length}`,
  );
}
