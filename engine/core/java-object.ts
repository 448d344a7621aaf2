/** What every object of the engine has: boxes, BigDecimal, Random, DecimalFormat and the rest. */
export interface JavaObject {
  /** The simple name of its run-time Java class. */
  readonly javaClass: string;
}

/** A boxed primitive, as `Integer.valueOf` and its kin return it. */
export interface Box<Value extends number | bigint | boolean = number | bigint | boolean> extends JavaObject {
  readonly javaClass: 'Boolean' | 'Byte' | 'Short' | 'Character' | 'Integer' | 'Long' | 'Float' | 'Double';
  readonly value: Value;
  /** Java's text for the value. */
  toString(): string;
  hashCode(): number;
  equals(other: unknown): boolean;
}
