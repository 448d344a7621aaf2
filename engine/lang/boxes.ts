import type { Jdk } from '../core/jdk.js';
import { doubleToString, floatToString } from '../decimal/to-string.js';
import { ComparableBox, NumberBox } from './box.js';
import { compareFloating, compareWhole, doubleToBits, floatToBits, hashOfBoolean, hashOfLong } from './comparison.js';

/** What `Boolean.valueOf` returns. */
export class BooleanBox extends ComparableBox<boolean> {
  readonly javaClass = 'Boolean';

  booleanValue(): boolean {
    return this.value;
  }

  toString(): string {
    return `${this.value}`;
  }

  hashCode(): number {
    return hashOfBoolean(this.value);
  }

  protected compareWith(other: boolean): number {
    return Number(this.value) - Number(other);
  }
}

/** What `Character.valueOf` returns. */
export class CharacterBox extends ComparableBox<number> {
  readonly javaClass = 'Character';

  charValue(): number {
    return this.value;
  }

  toString(): string {
    return String.fromCharCode(this.value);
  }

  hashCode(): number {
    return this.value;
  }

  protected compareWith(other: number): number {
    return this.value - other;
  }
}

abstract class SmallWholeBox extends NumberBox<number> {
  toString(): string {
    return `${this.value}`;
  }

  hashCode(): number {
    return this.value;
  }

  protected compareWith(other: number): number {
    return this.value - other;
  }
}

/** What `Byte.valueOf` returns. */
export class ByteBox extends SmallWholeBox {
  readonly javaClass = 'Byte';
}

/** What `Short.valueOf` returns. */
export class ShortBox extends SmallWholeBox {
  readonly javaClass = 'Short';
}

/** What `Integer.valueOf` returns. */
export class IntegerBox extends SmallWholeBox {
  readonly javaClass = 'Integer';

  protected override compareWith(other: number): number {
    return compareWhole(this.value, other);
  }
}

/** What `Long.valueOf` returns. */
export class LongBox extends NumberBox<bigint> {
  readonly javaClass = 'Long';

  toString(): string {
    return `${this.value}`;
  }

  hashCode(): number {
    return hashOfLong(this.value);
  }

  protected compareWith(other: bigint): number {
    return compareWhole(this.value, other);
  }
}

abstract class FloatingBox extends NumberBox<number> {
  // Private to JavaScript, so that equal boxes of different profiles also pass a structural comparison.
  readonly #jdk: Jdk;

  constructor(value: number, jdk: Jdk) {
    super(value);
    this.#jdk = jdk;
  }

  isNaN(): boolean {
    return Number.isNaN(this.value);
  }

  isInfinite(): boolean {
    return Math.abs(this.value) === Infinity;
  }

  toString(): string {
    return (this.javaClass === 'Float' ? floatToString : doubleToString)(this.value, this.#jdk);
  }

  protected compareWith(other: number): number {
    return compareFloating(this.value, other);
  }
}

/** What `Float.valueOf` returns. It prints as the profile that made it does. */
export class FloatBox extends FloatingBox {
  readonly javaClass = 'Float';

  hashCode(): number {
    return floatToBits(this.value);
  }
}

/** What `Double.valueOf` returns. It prints as the profile that made it does. */
export class DoubleBox extends FloatingBox {
  readonly javaClass = 'Double';

  hashCode(): number {
    return hashOfLong(doubleToBits(this.value));
  }
}
