import type { Machine } from '../machine/machine.js';
import { Native } from '../machine/native.js';
import { areEqual, hashOf } from '../machine/objects.js';
import type { Value } from '../machine/values.js';

/** What a stream or an optional holds: references, or one of three primitives. */
export type Shape = 'Object' | 'int' | 'long' | 'double';

export const PREFIXES = { Object: '', int: 'Int', long: 'Long', double: 'Double' } as const;

export class Optional extends Native {
  readonly javaClass: string;

  /** @param value Null if there is none. */
  constructor(
    machine: Machine,
    readonly shape: Shape,
    readonly value: unknown,
  ) {
    super(machine);
    this.javaClass = `Optional${PREFIXES[shape]}`;
  }

  get(): unknown {
    return this.value ?? this.machine.raise('NoSuchElementException', 'No value present');
  }

  equals(other: unknown): boolean {
    return other instanceof Optional && other.shape === this.shape && areEqual(this.machine, this.boxed, other.boxed);
  }

  hashCode(): number {
    return hashOf(this.machine, this.boxed);
  }

  override toString(): string {
    return this.value === null ? `${this.javaClass}.empty` : `${this.javaClass}[${this.machine.textOf(this.boxed)}]`;
  }

  private get boxed(): Value {
    return this.value === null || this.shape === 'Object'
      ? (this.value as Value)
      : this.machine.boxed(this.value, this.shape);
  }
}
