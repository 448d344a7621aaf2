import { Throwable } from '../../core/exceptions.js';

/** A result's text, or the name of the Java exception. Any other error fails the test. */
export function answer(compute: () => unknown) {
  try {
    return String(compute());
  } catch (error) {
    if (error instanceof Throwable) return error.name;
    throw error;
  }
}
