// From the digits that were read to the Long, Double or BigDecimal that Java makes of them.
import type { BigDecimal } from '../../big/big-decimal.js';
import { bigDecimalOf } from '../../big/profiles.js';
import { RoundingMode } from '../../big/base/rounding-mode.js';
import { ArithmeticException } from '../../core/exceptions.js';
import { type Digits, withoutTrailingZeros } from '../../decimal/binary.js';
import { DoubleBox, type LongBox } from '../../lang/boxes.js';
import * as Long from '../../lang/long.js';
import { readDouble } from '../../lang/parse-floating.js';
import * as long from '../../primitives/long.js';
import type { Settings } from '../settings/settings.js';

export type ParsedNumber = LongBox | DoubleBox | BigDecimal;

const LONG_DIGITS = 19;

function decimalValue({ digits, point }: Digits, isNegative: boolean, settings: Settings): BigDecimal {
  const BigDecimal = bigDecimalOf(settings.jdk);
  const magnitude =
    digits === ''
      ? new BigDecimal(`0E${point}`)
      : new BigDecimal(digits).scaleByPowerOfTen((point - digits.length) | 0);
  const quotient =
    settings.multiplier === 1 ? magnitude : divide(magnitude, new BigDecimal(settings.multiplier), settings);
  // The sign comes last, so CEILING and FLOOR have rounded the magnitude.
  return isNegative ? quotient.negate() : quotient;
}

function divide(dividend: BigDecimal, divisor: BigDecimal, { roundingMode }: Settings): BigDecimal {
  try {
    return dividend.divide(divisor);
  } catch (inexact) {
    if (!(inexact instanceof ArithmeticException)) throw inexact;
    return dividend.divide(divisor, RoundingMode[roundingMode]);
  }
}

/** Undefined for a fraction, for a number out of range, and for negative zero unless only integers are wanted. */
function asLong({ digits, point }: Digits, isNegative: boolean, settings: Settings): bigint | undefined {
  if (digits === '') return isNegative && !settings.parseIntegerOnly ? undefined : 0n;
  if (point < digits.length || point > LONG_DIGITS) return undefined;
  const whole = BigInt((isNegative ? '-' : '') + digits.padEnd(point, '0'));
  return BigInt.asIntN(64, whole) === whole ? whole : undefined;
}

function primitiveValue(number: Digits, isNegative: boolean, settings: Settings): LongBox | DoubleBox {
  const { multiplier, jdk } = settings;
  const whole = asLong(number, isNegative, settings);
  if (whole !== undefined && whole % BigInt(multiplier) === 0n) {
    return Long.valueOf(BigInt.asIntN(64, whole / BigInt(multiplier)));
  }
  const read = (): number => (isNegative ? -1 : 1) * readDouble(`0.${number.digits}E${number.point}`);
  const quotient = (whole === undefined ? read() : Number(whole)) / multiplier;
  if (multiplier === 1) return new DoubleBox(quotient, jdk);
  // Java compares as doubles, so it takes 2^63 for Long.MAX_VALUE.
  const truncated = long.fromDouble(quotient);
  const isWhole = settings.parseIntegerOnly || Object.is(Number(truncated), quotient);
  return isWhole ? Long.valueOf(truncated) : new DoubleBox(quotient, jdk);
}

export function numberValue({ digits, point }: Digits, isNegative: boolean, settings: Settings): ParsedNumber {
  if (settings.multiplier === 0)
    return new DoubleBox(digits === '' ? NaN : isNegative ? -Infinity : Infinity, settings.jdk);
  if (settings.parseBigDecimal) return decimalValue({ digits, point }, isNegative, settings);
  return primitiveValue({ digits: withoutTrailingZeros(digits), point }, isNegative, settings);
}
