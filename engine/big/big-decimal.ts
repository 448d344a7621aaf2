import { asDouble, asInt, asLong } from '../core/arguments.js';
import * as has from '../core/behaviours.js';
import type { Jdk } from '../core/jdk.js';
import { doubleToString } from '../decimal/to-string.js';
import { notAn } from './base/arguments.js';
import type { BigInteger } from './big-integer.js';
import { DecimalNumber } from './decimal-number.js';
import { minus, plus, plusRounded } from './decimal/addition.js';
import { constructDecimal, roundedBy } from './decimal-construction.js';
import { absolute, compare, opposite, scaleFor, SMALL_GAP, times, type Decimal } from './decimal/decimal.js';
import { divideExactly, divideToIntegral, divideToPrecision, divideToScale } from './decimal/division.js';
import { exactPower, roundedPower } from './decimal/power.js';
import { scientificText } from './decimal/print.js';
import { stripZeros, unscaledRoundedAt, withScale } from './decimal/rounding.js';
import { decimalRoot } from './decimal/square-root.js';
import { compareWholes, digitCount, product, signOf, sum, type Whole } from './decimal/whole.js';
import { asContext, type MathContext } from './base/math-context.js';
import { asRoundingMode, RoundingMode } from './base/rounding-mode.js';

/** Marks a call of the constructor with parts that need no checking. */
const FROM_PARTS = {};
type PartsConstructor = new (unscaled: Whole, places: number, mark: object) => BigDecimal;

function asDecimal(operand: BigDecimal): BigDecimal {
  // Quicker than instanceof, which walks the prototypes.
  return operand?.javaClass === 'BigDecimal' ? operand : notAn('BigDecimal', operand);
}

/** `valueOf`, for the class of any profile. */
export function decimalValueOf(Class: typeof BigDecimal, jdk: Jdk, value: number | bigint, scale?: number): BigDecimal {
  if (typeof value === 'bigint' || scale !== undefined) return new Class(asLong(value as bigint), asInt(scale ?? 0));
  return new Class(doubleToString(asDouble(value), jdk));
}

export function constantOf(Class: typeof BigDecimal, value: number): BigDecimal {
  const constant = new Class(value);
  Object.freeze(constant);
  return constant;
}

/**
 * `java.math.BigDecimal`: an immutable decimal, `unscaledValue × 10^-scale`. Arithmetic is exact unless it is given a
 * MathContext, and every result has Java's scale. A scale that leaves the range of int is an ArithmeticException.
 */
export class BigDecimal extends DecimalNumber {
  static readonly ZERO: BigDecimal = /* @__PURE__ */ constantOf(BigDecimal, 0);
  static readonly ONE: BigDecimal = /* @__PURE__ */ constantOf(BigDecimal, 1);
  /** Java has it since JDK 19. */
  static readonly TWO: BigDecimal = /* @__PURE__ */ constantOf(BigDecimal, 2);
  static readonly TEN: BigDecimal = /* @__PURE__ */ constantOf(BigDecimal, 10);

  /** The unscaled value: a number while it is a safe integer, and a bigint beyond. */
  declare readonly unscaled: Whole;
  /** The same as `scale()`. */
  declare readonly places: number;
  // What is remembered is kept from deep equality. In a base class, V8 would take twice as long to make a value.
  #text: string | undefined;
  #signedPrecision = 0;

  /** Reads a numeral such as `-1.50` or `2E+3`, keeping its scale. Throws NumberFormatException for anything else. */
  constructor(text: string, context?: MathContext);
  /** The exact value of a double or int: 0.1 gives 55 digits. `valueOf` gives the digits that Java prints. */
  constructor(value: number, context?: MathContext);
  /** A whole number, with scale 0. */
  constructor(value: bigint | BigInteger, context?: MathContext);
  /** `unscaled × 10^-scale` */
  constructor(unscaled: bigint | BigInteger, scale: number, context?: MathContext);
  /** Reads a numeral from UTF-16 code units. */
  constructor(chars: ArrayLike<number> & object, context?: MathContext);
  /** Reads a numeral from a range of UTF-16 code units. */
  constructor(chars: ArrayLike<number> & object, offset: number, length: number, context?: MathContext);
  constructor(first: unknown, second?: unknown, third?: unknown, fourth?: unknown) {
    super();
    if (third === FROM_PARTS) {
      this.unscaled = first as Whole;
      this.places = second as number;
    } else {
      const value = constructDecimal(this.jdk, first, second, third, fourth);
      this.unscaled = value.unscaled;
      this.places = value.places;
    }
  }

  /** A double, by the digits that `Double.toString` shows: 0.1 gives 0.1, and 5 gives 5.0. */
  static override valueOf(value: number): BigDecimal;
  /** A long, as `unscaled × 10^-scale`. The scale is 0 unless given. */
  static override valueOf(unscaled: bigint, scale?: number): BigDecimal;
  static override valueOf(value: number | bigint, scale?: number): BigDecimal {
    return decimalValueOf(BigDecimal, 25, value, scale);
  }

  /** The profile that this value and all results computed from it follow. */
  protected get jdk(): Jdk {
    return 25;
  }

  /** The number of digits in the unscaled value. Zero has one. */
  precision(): number {
    return Math.abs(this.signedPrecision());
  }

  /** Text that keeps the scale. It has an exponent if the scale is negative or the value is below 0.000001. */
  toString(): string {
    return (this.#text ??= scientificText(this));
  }

  /** `this + augend`, at the larger of the two scales. */
  add(augend: BigDecimal, context?: MathContext): BigDecimal {
    const { unscaled, places } = asDecimal(augend);
    if (context !== undefined)
      return this.of(plusRounded(this, augend, asContext(context).getPrecision(), context.getRoundingMode()));
    return places === this.places ? this.ofParts(sum(this.unscaled, unscaled), places) : this.of(plus(this, augend));
  }

  /** `this - subtrahend`, at the larger of the two scales. */
  subtract(subtrahend: BigDecimal, context?: MathContext): BigDecimal {
    if (context === undefined) return this.of(minus(this, asDecimal(subtrahend)));
    return this.add(asDecimal(subtrahend).negate(), context);
  }

  /** `this × multiplicand`, at the sum of the two scales. */
  multiply(multiplicand: BigDecimal, context?: MathContext): BigDecimal {
    const { unscaled, places } = asDecimal(multiplicand);
    if (context !== undefined) return this.of(roundedBy(times(this, multiplicand), context));
    return this.ofParts(product(this.unscaled, unscaled), scaleFor(this.unscaled, this.places + places));
  }

  /** The quotient. With no context it is exact, and throws ArithmeticException if its digits never end. */
  divide(divisor: BigDecimal, context?: MathContext): BigDecimal;
  /** The quotient, rounded to the scale of `this`. */
  divide(divisor: BigDecimal, mode: RoundingMode): BigDecimal;
  /** The quotient, rounded to the scale. */
  divide(divisor: BigDecimal, scale: number, mode: RoundingMode): BigDecimal;
  divide(divisor: BigDecimal, how?: MathContext | RoundingMode | number, mode?: RoundingMode): BigDecimal {
    asDecimal(divisor);
    if (how === undefined) return this.of(divideExactly(this, divisor));
    if (typeof how === 'number') return this.of(divideToScale(this, divisor, asInt(how), asRoundingMode(mode)));
    if (how instanceof RoundingMode) return this.of(divideToScale(this, divisor, this.places, how));
    const precision = asContext(how).getPrecision();
    return this.of(
      divideToPrecision(this, divisor, precision, how.getRoundingMode(), divisor.precision() - this.precision()),
    );
  }

  /** The whole part of the quotient. Throws ArithmeticException if it needs more digits than the context has. */
  divideToIntegralValue(divisor: BigDecimal, context?: MathContext): BigDecimal {
    const precision = context === undefined ? 0 : asContext(context).getPrecision();
    return this.of(divideToIntegral(this, asDecimal(divisor), precision));
  }

  /** What `divideToIntegralValue` leaves. It has the sign of `this`. */
  remainder(divisor: BigDecimal, context?: MathContext): BigDecimal {
    return this.divideAndRemainder(divisor, context)[1];
  }

  /** Both `divideToIntegralValue` and `remainder`. */
  divideAndRemainder(divisor: BigDecimal, context?: MathContext): [BigDecimal, BigDecimal] {
    const quotient = this.divideToIntegralValue(divisor, context);
    return [quotient, this.subtract(quotient.multiply(divisor))];
  }

  /** The square root. Throws ArithmeticException for a negative value, or if the context forbids needed rounding. */
  sqrt(context: MathContext): BigDecimal {
    return this.of(decimalRoot(this, asContext(context).getPrecision(), context.getRoundingMode(), this.jdk));
  }

  /** `this^exponent`, for an exponent up to 999,999,999. A negative one needs a context with a precision. */
  pow(exponent: number, context?: MathContext): BigDecimal {
    if (context === undefined) return this.of(exactPower(this, asInt(exponent)));
    return this.of(roundedPower(this, asInt(exponent), asContext(context).getPrecision(), context.getRoundingMode()));
  }

  /** The magnitude. */
  abs(context?: MathContext): BigDecimal {
    return this.of(roundedBy(absolute(this), context));
  }

  /** `-this` */
  negate(context?: MathContext): BigDecimal {
    return this.of(roundedBy(opposite(this), context));
  }

  /** `+this`: the value itself, or `round(context)`. */
  plus(context?: MathContext): BigDecimal {
    return context === undefined ? this : this.round(context);
  }

  /** The value, rounded to the context's number of significant digits. */
  round(context: MathContext): BigDecimal {
    return this.of(roundedBy(this, asContext(context)));
  }

  /** The value at another scale. With no mode, throws ArithmeticException if that would lose digits. */
  setScale(scale: number, mode: RoundingMode = RoundingMode.UNNECESSARY): BigDecimal {
    const places = asInt(scale);
    return this.ofParts(unscaledRoundedAt(this, places, asRoundingMode(mode)), places);
  }

  /** `this × 10^-distance`, at a scale that is not negative. */
  movePointLeft(distance: number): BigDecimal {
    return this.movePoint(asInt(distance));
  }

  /** `this × 10^distance`, at a scale that is not negative. */
  movePointRight(distance: number): BigDecimal {
    return this.movePoint(-asInt(distance));
  }

  /** `this × 10^exponent`, by changing the scale alone. */
  scaleByPowerOfTen(exponent: number): BigDecimal {
    return this.ofParts(this.unscaled, scaleFor(this.unscaled, this.places - asInt(exponent)));
  }

  /** The same value with the fewest digits: 600.0 gives 6E+2, and any zero gives 0. */
  stripTrailingZeros(): BigDecimal {
    return this.of(this.unscaled === 0 ? { unscaled: 0, places: 0 } : stripZeros(this, -Infinity));
  }

  /** One unit in the last place. */
  ulp(): BigDecimal {
    return this.ofParts(1, this.places);
  }

  /** -1, 0 or 1, as `this` is less than, equal to or greater than `other`, whatever their scales. */
  compareTo(other: BigDecimal): number {
    const { unscaled: theirs, places } = asDecimal(other);
    const ours = this.unscaled;
    if (places !== this.places) return this.compareAcrossScales(other);
    // For two prices, even a call is a large share of the work.
    if (typeof ours === 'number' && typeof theirs === 'number') return +(ours > theirs) - +(ours < theirs);
    return compareWholes(ours, theirs);
  }

  /** The lesser of the two, or `this` if they compare equal. */
  min(other: BigDecimal): BigDecimal {
    return this.compareTo(other) <= 0 ? this : other;
  }

  /** The greater of the two, or `this` if they compare equal. */
  max(other: BigDecimal): BigDecimal {
    return this.compareTo(other) >= 0 ? this : other;
  }

  /** The precision, negated for a negative value. V8 is slow to tell a bigint's sign, so that is remembered too. */
  private signedPrecision(): number {
    return (this.#signedPrecision ||= (signOf(this.unscaled) || 1) * digitCount(this.unscaled));
  }

  /** Where the precisions are worth remembering, the places of the first digits mostly decide. */
  private compareAcrossScales(other: BigDecimal): number {
    const gap = this.places - other.places;
    if (typeof this.unscaled === 'bigint' && typeof other.unscaled === 'bigint' && Math.abs(gap) <= SMALL_GAP) {
      const ours = this.signedPrecision();
      const theirs = other.signedPrecision();
      const lead = Math.abs(ours) - Math.abs(theirs) - gap;
      // A shift tells a sign without a branch.
      const sign = (ours >> 31) | 1;
      if ((ours ^ theirs) < 0) return sign;
      if (lead !== 0) return sign * ((lead >> 31) | 1);
    }
    return compare(this, other);
  }

  private movePoint(leftward: number): BigDecimal {
    // JDK 17 keeps a negative scale when the distance is 0, against its Javadoc.
    if (leftward === 0 && !has.rescalingZeroMove(this.jdk)) return this;
    const moved = { unscaled: this.unscaled, places: scaleFor(this.unscaled, this.places + leftward) };
    return this.of(moved.places < 0 ? withScale(moved, 0) : moved);
  }

  private of(value: Decimal): BigDecimal {
    return this.ofParts(value.unscaled, value.places);
  }

  private ofParts(unscaled: Whole, places: number): BigDecimal {
    return new (this.constructor as PartsConstructor)(unscaled, places, FROM_PARTS);
  }
}
