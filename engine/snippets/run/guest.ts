import type { JavaObject } from '../../core/java-object.js';
import type { Machine } from '../machine/machine.js';
import type { Reference } from '../machine/values.js';

/** Stands for one of the machine's objects in a call of the engine, which knows only Object's methods of it. */
export class Guest implements JavaObject {
  readonly javaClass = 'Object';

  constructor(
    private readonly machine: Machine,
    readonly value: Reference,
  ) {}

  toString(): string {
    return this.machine.textOf(this.value);
  }

  hashCode(): number {
    return this.machine.invoke('Object', 'hashCode', this.value) as number;
  }
}
