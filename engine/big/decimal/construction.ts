// BigDecimal's constructors, told apart by the JavaScript types of their arguments.
import { asChar, asInt } from '../../core/arguments.js';
import { NumberFormatException } from '../../core/exceptions.js';
import type { Jdk } from '../../core/jdk.js';
import { isArray, isWithin, notAn } from '../arguments.js';
import { BigInteger } from '../big-integer.js';
import { asContext } from '../math-context.js';
import type { Decimal } from './decimal.js';
import { exactDecimal } from './floating.js';
import { parseDecimal } from './parse.js';
import { withPrecision } from './rounding.js';
import { compact } from './whole.js';

/** Rounds to a MathContext, if one is given. */
export function roundedBy(value: Decimal, context: unknown): Decimal {
  return context === undefined
    ? value
    : withPrecision(value, asContext(context).getPrecision(), asContext(context).getRoundingMode());
}

function textOf(chars: ArrayLike<number>, offset: number, length: number): string {
  if (!isWithin(chars, offset, length))
    throw new NumberFormatException('Bad offset or len arguments for char[] input.');
  return Array.from({ length }, (_, index) => String.fromCharCode(asChar(chars[offset + index]))).join('');
}

export function constructDecimal(jdk: Jdk, first: unknown, second: unknown, third: unknown, fourth: unknown): Decimal {
  if (typeof first === 'string') return roundedBy(parseDecimal(first, jdk), second);
  if (typeof first === 'number') return roundedBy(exactDecimal(first), second);
  if (typeof first === 'bigint' || first instanceof BigInteger) {
    const unscaled = compact(typeof first === 'bigint' ? first : first.toBigInt());
    if (typeof second === 'number') return roundedBy({ unscaled, places: asInt(second) }, third);
    return roundedBy({ unscaled, places: 0 }, second);
  }
  if (!isArray(first)) return notAn('String, double, long, BigInteger or char[]', first);
  if (typeof second === 'number') return roundedBy(parseDecimal(textOf(first, second, third as number), jdk), fourth);
  return roundedBy(parseDecimal(textOf(first, 0, first.length), jdk), second);
}
