// BigDecimal's constructors, told apart by the JavaScript types of their arguments.
import { asChar, asInt } from '../core/arguments.js';
import * as has from '../core/behaviours.js';
import { NumberFormatException } from '../core/exceptions.js';
import type { Jdk } from '../core/jdk.js';
import { isArray, isWithin, notAn } from './base/arguments.js';
import { BigInteger } from './big-integer.js';
import { asContext } from './base/math-context.js';
import type { Decimal } from './decimal/decimal.js';
import { exactDecimal } from './decimal/floating.js';
import { parseDecimal } from './decimal/parse.js';
import { withPrecision } from './decimal/rounding.js';
import { compact } from './decimal/whole.js';

/** Rounds to a MathContext, if one is given. */
export function roundedBy(value: Decimal, context: unknown): Decimal {
  return context === undefined
    ? value
    : withPrecision(value, asContext(context).getPrecision(), asContext(context).getRoundingMode());
}

function withIntScale({ unscaled, places }: Decimal, jdk: Jdk): Decimal {
  if ((places | 0) === places) return { unscaled, places: places | 0 };
  throw new NumberFormatException(has.wideDecimalExponents(jdk) ? 'Exponent overflow.' : 'Scale out of range.');
}

function readNumeral(text: string, context: unknown, jdk: Jdk): Decimal {
  const exact = parseDecimal(text, jdk);
  if (context === undefined || !has.wideDecimalExponents(jdk)) return roundedBy(withIntScale(exact, jdk), context);
  // Later JDKs look at the scale only after rounding.
  const rounded = roundedBy({ unscaled: exact.unscaled, places: 0 }, context);
  return withIntScale({ unscaled: rounded.unscaled, places: exact.places + rounded.places }, jdk);
}

function textOf(chars: ArrayLike<number>, offset: number, length: number): string {
  if (!isWithin(chars, offset, length))
    throw new NumberFormatException('Bad offset or len arguments for char[] input.');
  return Array.from({ length }, (_, index) => String.fromCharCode(asChar(chars[offset + index]))).join('');
}

export function constructDecimal(jdk: Jdk, first: unknown, second: unknown, third: unknown, fourth: unknown): Decimal {
  if (typeof first === 'string') return readNumeral(first, second, jdk);
  if (typeof first === 'number') return roundedBy(exactDecimal(first), second);
  if (typeof first === 'bigint' || first instanceof BigInteger) {
    const unscaled = compact(typeof first === 'bigint' ? first : first.toBigInt());
    if (typeof second === 'number') return roundedBy({ unscaled, places: asInt(second) }, third);
    return roundedBy({ unscaled, places: 0 }, second);
  }
  if (!isArray(first)) return notAn('String, double, long, BigInteger or char[]', first);
  if (typeof second === 'number') return readNumeral(textOf(first, second, third as number), fourth, jdk);
  return readNumeral(textOf(first, 0, first.length), second, jdk);
}
