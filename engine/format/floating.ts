// %e, %f, %g and %a
import type { Jdk } from '../core/jdk.js';
import { doubleDigits } from '../decimal/digits.js';
import { primitiveOf, unsuitedClass, type PresentArgument } from './argument.js';
import { formatBigDecimal, type Scaled } from './big-decimal.js';
import { formatDecimal, ZERO } from './decimal.js';
import { formatHexadecimal } from './hexadecimal.js';
import type { Notation } from './notation.js';
import { signed } from './padding.js';
import type { Specifier } from './specifier.js';

function formatDouble(x: number, specifier: Specifier, notation: Notation, jdk: Jdk): string {
  if (Number.isNaN(x)) return specifier.upperCase ? 'NAN' : 'NaN';
  const negative = x < 0 || Object.is(x, -0);
  const magnitude = Math.abs(x);
  if (magnitude === Infinity) return signed(specifier.upperCase ? 'INFINITY' : 'Infinity', negative, specifier, '');
  if (specifier.conversion === 'a') return formatHexadecimal(magnitude, negative, specifier);
  const digits = magnitude === 0 ? ZERO : doubleDigits(magnitude, jdk);
  return signed(formatDecimal(digits, specifier, notation), negative, specifier, notation.zero);
}

/** A float is widened first, so `%.10f` of `0.1f` shows the double's digits: 0.1000000015. */
export function formatFloating(
  argument: PresentArgument,
  javaClass: string,
  specifier: Specifier,
  notation: Notation,
  jdk: Jdk,
): string {
  if (javaClass === 'Double' || javaClass === 'Float')
    return formatDouble(primitiveOf(argument), specifier, notation, jdk);
  if (javaClass !== 'BigDecimal' || specifier.conversion === 'a') throw unsuitedClass(javaClass, specifier);
  return formatBigDecimal(argument as unknown as Scaled, specifier, notation, jdk);
}
