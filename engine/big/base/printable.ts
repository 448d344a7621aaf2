import type { JavaObject } from '../../core/java-object.js';

/** A value that shows as its Java text in `console.log`, in JSON, and so in a Jest diff. */
export abstract class Printable implements JavaObject {
  abstract get javaClass(): string;

  abstract toString(): string;

  /** The value's text. A JSON number would lose digits. */
  toJSON(): string {
    return this.toString();
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `${this.javaClass}(${this.toString()})`;
  }

  /** A tag of its own also tells reactive frameworks and deep cloners to leave the value whole. */
  get [Symbol.toStringTag](): string {
    return this.javaClass;
  }
}
