import { asInt } from '../../core/arguments.js';
import type { JavaObject } from '../../core/java-object.js';

/** `java.text.ParsePosition`: where a parse starts, and then where it ended or failed. */
export class ParsePosition implements JavaObject {
  private index: number;
  private errorIndex = -1;

  constructor(index: number) {
    this.index = asInt(index);
  }

  get javaClass(): 'ParsePosition' {
    return 'ParsePosition';
  }

  getIndex(): number {
    return this.index;
  }

  setIndex(index: number): void {
    this.index = asInt(index);
  }

  /** -1 until a parse has failed. */
  getErrorIndex(): number {
    return this.errorIndex;
  }

  setErrorIndex(index: number): void {
    this.errorIndex = asInt(index);
  }

  equals(other: unknown): boolean {
    return other instanceof ParsePosition && other.index === this.index && other.errorIndex === this.errorIndex;
  }

  hashCode(): number {
    return (this.errorIndex << 16) | this.index;
  }

  toString(): string {
    return `java.text.ParsePosition[index=${this.index},errorIndex=${this.errorIndex}]`;
  }
}
