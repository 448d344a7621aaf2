// JDK 17 and 21 round an approximate root, and their answer shows its error: an exact root can be refused or missed by
// an ulp. To give the same answers, the engine must make the same approximation.
import { ArithmeticException } from '../../core/exceptions.js';
import { DOUBLE_FORMAT } from '../../core/binary-format.js';
import { checkLimit, MAX_ITERATED_DIGITS } from '../base/limits.js';
import { RoundingMode } from '../base/rounding-mode.js';
import { plus, plusRounded } from './addition.js';
import { checkedScale, compare, times, type Decimal } from './decimal.js';
import { divideToPrecision } from './division.js';
import { exactDecimal, nearestFloating } from './floating.js';
import { withPrecision } from './rounding.js';
import { digitCount } from './whole.js';

const HALF: Decimal = { unscaled: 5, places: 1 };
const ONE: Decimal = { unscaled: 1, places: 0 };
const DIGITS_OF_DOUBLE = 15;

/** Heron's iteration from the root of the nearest double, on the assumption that each step doubles the good digits. */
function approximate(value: Decimal, digits: number): Decimal {
  checkLimit(digits, MAX_ITERATED_DIGITS, 'digits');
  const { HALF_EVEN } = RoundingMode;
  let root = exactDecimal(Math.sqrt(nearestFloating(value, DOUBLE_FORMAT)));
  for (let good = DIGITS_OF_DOUBLE; good === DIGITS_OF_DOUBLE || good < digits; good *= 2) {
    const working = Math.max(good, digits, digitCount(value.unscaled));
    root = times(HALF, plusRounded(root, divideToPrecision(value, root, working, HALF_EVEN), working, HALF_EVEN));
  }
  return root;
}

/** The side of the true root that a mode must stay on: -1 below, 1 above, 0 either. */
function sideOf(mode: RoundingMode): number {
  if (mode === RoundingMode.DOWN || mode === RoundingMode.FLOOR) return -1;
  return mode === RoundingMode.UP || mode === RoundingMode.CEILING ? 1 : 0;
}

/** `value` is positive, with no trailing zeros. */
export function newtonRoot(value: Decimal, precision: number, mode: RoundingMode): Decimal {
  if (value.unscaled === 1 && value.places % 2 === 0) return { unscaled: 1, places: value.places / 2 };
  const length = digitCount(value.unscaled);
  const side = sideOf(mode);
  const isToNearest = side === 0 && mode !== RoundingMode.UNNECESSARY;
  const digits = precision === 0 ? (length >> 1) + 1 : isToNearest ? 2 * precision : precision;

  // An even power of ten is taken out, to leave a value from 0.1 to 10.
  const halfShift = Math.floor(((value.places - length + 1) | 0) / 2);
  const near = approximate(
    { unscaled: value.unscaled, places: checkedScale(value.places - 2 * halfShift) },
    digits + 2,
  );
  // Java negates the shift in an int, so at the very end of the range the root moves the wrong way.
  const root = { unscaled: near.unscaled, places: checkedScale(near.places - ((-2 * halfShift) | 0) / 2) };

  if (precision === 0 || mode === RoundingMode.UNNECESSARY) {
    const exact = withPrecision(root, digits, mode === RoundingMode.UNNECESSARY ? RoundingMode.DOWN : mode);
    if (compare(times(exact, exact), value) === 0) return exact;
    throw new ArithmeticException('Computed square root not exact.');
  }
  const rounded = withPrecision(root, precision, mode);
  if (side === 0 || compare(times(rounded, rounded), value) !== -side) return rounded;
  // Below a power of ten, the last place is ten times finer.
  const finer = side < 0 && compare(near, ONE) === 0 ? 1 : 0;
  return plus(rounded, { unscaled: side, places: rounded.places + finer });
}
