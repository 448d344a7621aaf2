import { NegativeArraySizeException, SizeLimitError, StringIndexOutOfBoundsException } from '../core/exceptions.js';
import type { JavaObject } from '../core/java-object.js';

const LONGEST = 0x10000000;

/** `java.lang.StringBuilder`, and `StringBuffer`, which differs only in locking. */
export class StringBuilder implements JavaObject {
  constructor(
    readonly javaClass: string,
    public text: string,
  ) {}

  static withCapacity(javaClass: string, capacity: number): StringBuilder {
    if (capacity < 0) throw new NegativeArraySizeException(String(capacity));
    return new StringBuilder(javaClass, '');
  }

  append(text: string): this {
    this.text += text;
    return this;
  }

  /** An end beyond the text counts as its end. */
  replace(start: number, end: number, text: string): this {
    if (start < 0 || start > Math.min(end, this.text.length)) throw new StringIndexOutOfBoundsException();
    this.text = this.text.slice(0, start) + text + this.text.slice(end);
    return this;
  }

  replaceChar(index: number, text: string): this {
    if (index < 0 || index >= this.text.length) throw new StringIndexOutOfBoundsException();
    return this.replace(index, index + 1, text);
  }

  setLength(length: number): void {
    if (length < 0) throw new StringIndexOutOfBoundsException();
    if (length > LONGEST) throw new SizeLimitError(`A string of ${length} characters is too long`);
    this.text = this.text.slice(0, length).padEnd(length, '\0');
  }

  /** Surrogate pairs stay in order. */
  reverse(): this {
    this.text = [...this.text].reverse().join('');
    return this;
  }

  toString(): string {
    return this.text;
  }
}
