import type { Jdk } from '../core/jdk.js';
import type { Constant, Operation } from './operation.js';
import type { Call, Value } from './types.js';

/** A Java class that operations belong to, take or return. */
export interface JavaClass {
  readonly name: string;
  readonly package: string;
  /** Its superclass among the catalogue's classes, if not `Object`. It inherits that class's operations. */
  readonly extends?: string;
  /** An enum's constants, in order. */
  readonly constants?: readonly string[];
  /** For an immutable class whose engine value is not its plain form: the conversions between the two. */
  readonly fromPlain?: (value: never, jdk: Jdk) => unknown;
  readonly toPlain?: (value: never) => Value;
  /** Marks a mutable class. These calls, made in order on an object in an answer, show its state. */
  readonly probes?: readonly Call[];
}

/** One family's share of the catalogue. */
export interface Section {
  readonly classes: readonly JavaClass[];
  readonly operations: readonly Operation[];
  readonly constants: readonly Constant[];
}
