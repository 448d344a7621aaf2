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
import { parseDecimal, parsePlainDecimal } from './decimal/parse.js';
import { withPrecision } from './decimal/rounding.js';
import { compact } from './decimal/whole.js';

/** Rounds to a MathContext, if one is given. */
export function roundedBy(value: Decimal, context: unknown): Decimal {
  return context === undefined
    ? value
    : withPrecision(value, asContext(context).getPrecision(), asContext(context).getRoundingMode());
}

/**
 * This is one function on purpose. V8 inlines none of over 460 bytes of bytecode, so BigDecimal's constructor stays short
 * enough to be inlined into every operation. If this is split, `add` and `multiply` take twice as long.
 */
export function constructDecimal(jdk: Jdk, first: unknown, second: unknown, third: unknown, fourth: unknown): Decimal {
  if (typeof first === 'string') {
    const plain = parsePlainDecimal(first);
    if (plain !== undefined) return second === undefined ? plain : roundedBy(plain, second);
    const exact = parseDecimal(first, jdk);
    // Later JDKs look at the scale only after rounding.
    const isWide = has.wideDecimalExponents(jdk);
    const digits = roundedBy({ unscaled: exact.unscaled, places: 0 }, isWide ? second : undefined);
    const places = exact.places + digits.places;
    if ((places | 0) !== places) throw new NumberFormatException(isWide ? 'Exponent overflow.' : 'Scale out of range.');
    return roundedBy({ unscaled: digits.unscaled, places: places | 0 }, second);
  }
  if (typeof first === 'number') return roundedBy(exactDecimal(first), second);
  if (typeof first === 'bigint' || first instanceof BigInteger) {
    const unscaled = compact(typeof first === 'bigint' ? first : first.toBigInt());
    if (typeof second === 'number') return roundedBy({ unscaled, places: asInt(second) }, third);
    return roundedBy({ unscaled, places: 0 }, second);
  }
  if (!isArray(first)) return notAn('String, double, long, BigInteger or char[]', first);
  const [offset, length, context] =
    typeof second === 'number' ? [second, third as number, fourth] : [0, first.length, second];
  if (!isWithin(first, offset, length))
    throw new NumberFormatException('Bad offset or len arguments for char[] input.');
  let text = '';
  for (let at = offset; at < offset + length; at++) text += String.fromCharCode(asChar(first[at]));
  return constructDecimal(jdk, text, context, undefined, undefined);
}
