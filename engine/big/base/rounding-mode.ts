import { asInt } from '../../core/arguments.js';
import { IllegalArgumentException } from '../../core/exceptions.js';
import { notAn } from './arguments.js';
import { Printable } from './printable.js';

/** `java.math.RoundingMode`: what becomes of the digits that a result cannot keep. */
export class RoundingMode extends Printable {
  /** Away from zero. */
  static readonly UP = /* @__PURE__ */ new RoundingMode('UP', 0);
  /** Toward zero. */
  static readonly DOWN = /* @__PURE__ */ new RoundingMode('DOWN', 1);
  /** Toward positive infinity. */
  static readonly CEILING = /* @__PURE__ */ new RoundingMode('CEILING', 2);
  /** Toward negative infinity. */
  static readonly FLOOR = /* @__PURE__ */ new RoundingMode('FLOOR', 3);
  /** To the nearest, and a tie away from zero. */
  static readonly HALF_UP = /* @__PURE__ */ new RoundingMode('HALF_UP', 4);
  /** To the nearest, and a tie toward zero. */
  static readonly HALF_DOWN = /* @__PURE__ */ new RoundingMode('HALF_DOWN', 5);
  /** To the nearest, and a tie to the even digit. */
  static readonly HALF_EVEN = /* @__PURE__ */ new RoundingMode('HALF_EVEN', 6);
  /** Throws ArithmeticException unless the result is exact. */
  static readonly UNNECESSARY = /* @__PURE__ */ new RoundingMode('UNNECESSARY', 7);

  private constructor(
    private readonly constantName: string,
    private readonly position: number,
  ) {
    super();
    Object.freeze(this);
  }

  get javaClass(): 'RoundingMode' {
    return 'RoundingMode';
  }

  /** Every mode, in Java's order. */
  static values(): RoundingMode[] {
    const { UP, DOWN, CEILING, FLOOR, HALF_UP, HALF_DOWN, HALF_EVEN, UNNECESSARY } = RoundingMode;
    return [UP, DOWN, CEILING, FLOOR, HALF_UP, HALF_DOWN, HALF_EVEN, UNNECESSARY];
  }

  /** The mode of this name, or of this `BigDecimal.ROUND_` number. Throws IllegalArgumentException if there is none. */
  static override valueOf(name: string | number): RoundingMode {
    if (typeof name === 'number') {
      if (asInt(name) < 0 || name > 7) throw new IllegalArgumentException('argument out of range');
      return RoundingMode.values()[name];
    }
    if (typeof name !== 'string') return notAn('String or int', name);
    const mode = Object.hasOwn(RoundingMode, name) && RoundingMode[name as 'UP'];
    if (mode instanceof RoundingMode) return mode;
    throw new IllegalArgumentException(`No enum constant java.math.RoundingMode.${name}`);
  }

  /** The constant's name, such as `HALF_UP`. */
  name(): string {
    return this.constantName;
  }

  /** The constant's place in `values()`. */
  ordinal(): number {
    return this.position;
  }

  /** The difference of the ordinals. */
  compareTo(other: RoundingMode): number {
    return this.position - asRoundingMode(other).position;
  }

  /** True for the same constant. */
  equals(other: unknown): boolean {
    return this === other;
  }

  /** The constant's name. */
  toString(): string {
    return this.constantName;
  }
}

export function asRoundingMode(mode: unknown): RoundingMode {
  return mode instanceof RoundingMode ? mode : notAn('RoundingMode (such as RoundingMode.HALF_UP)', mode);
}
