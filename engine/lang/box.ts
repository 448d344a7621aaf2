import { describeValue } from '../core/arguments.js';
import { NullPointerException } from '../core/exceptions.js';
import type { Box } from '../core/java-object.js';
import * as byte from '../primitives/byte.js';
import * as float from '../primitives/float.js';
import * as int from '../primitives/int.js';
import * as long from '../primitives/long.js';
import * as short from '../primitives/short.js';

/** What all boxed primitives share. Boxes are made by `valueOf`, and never change. */
export abstract class ComparableBox<Value extends number | bigint | boolean> implements Box<Value> {
  abstract readonly javaClass: Box['javaClass'];

  constructor(readonly value: Value) {}

  /** Java's text for the value. */
  abstract toString(): string;

  /** Java's hash of the value. */
  abstract hashCode(): number;

  protected abstract compareWith(other: Value): number;

  /** True for a box of the same class and value. NaN equals NaN, and 0.0 does not equal -0.0. */
  equals(other: unknown): boolean {
    return this.isOfSameClass(other) && Object.is(other.value, this.value);
  }

  /** As the class's static `compare`. */
  compareTo(other: this): number {
    if (other === null) throw new NullPointerException();
    if (this.isOfSameClass(other)) return this.compareWith(other.value);
    throw new TypeError(`Expected a Java ${this.javaClass}, but got ${describeValue(other)}`);
  }

  private isOfSameClass(other: unknown): other is Box<Value> {
    return other instanceof ComparableBox && other.javaClass === this.javaClass;
  }
}

/** A boxed number, with the conversions of `java.lang.Number`. Each is the cast of the same name. */
export abstract class NumberBox<Value extends number | bigint> extends ComparableBox<Value> {
  byteValue(): number {
    return byte.fromInt(this.intValue());
  }

  shortValue(): number {
    return short.fromInt(this.intValue());
  }

  intValue(): number {
    return typeof this.value === 'bigint' ? int.fromLong(this.value) : int.fromDouble(this.value);
  }

  longValue(): bigint {
    return typeof this.value === 'bigint' ? this.value : long.fromDouble(this.value);
  }

  floatValue(): number {
    return typeof this.value === 'bigint' ? float.fromLong(this.value) : Math.fround(this.value);
  }

  doubleValue(): number {
    return Number(this.value);
  }
}

/** Java keeps one box for each value from -128 to 127, which `==` on boxes shows. */
export function cachedBox<Value extends number | bigint, Made>(
  cache: Made[],
  Class: new (value: Value) => Made,
  value: Value,
): Made {
  return value < -128 || value > 127 ? new Class(value) : (cache[Number(value) + 128] ??= new Class(value));
}
