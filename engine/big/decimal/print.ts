// BigDecimal's three string forms.
import { printInteger } from '../integer/text.js';
import { checkLimit, MAX_PLAIN_ZEROS } from '../base/limits.js';
import { checkedScale, type Decimal } from './decimal.js';
import type { Whole } from './whole.js';

/** A value whose first digit is further right than this takes an exponent. */
const LEAST_PLAIN_EXPONENT = -6;

function digitsOf(unscaled: Whole): string {
  if (typeof unscaled === 'number') return `${Math.abs(unscaled)}`;
  return printInteger(unscaled < 0n ? -unscaled : unscaled, 10);
}

function zeros(count: number): string {
  checkLimit(count, MAX_PLAIN_ZEROS, 'zeros');
  return '0'.repeat(count);
}

/** Puts the point after so many digits, with zeros on whichever side needs them. */
function pointAfter(digits: string, count: number): string {
  if (count >= digits.length) return count === digits.length ? digits : digits + zeros(count - digits.length);
  return count > 0 ? `${digits.slice(0, count)}.${digits.slice(count)}` : `0.${zeros(-count)}${digits}`;
}

function signed(unscaled: Whole, text: string): string {
  return (typeof unscaled === 'number' ? unscaled < 0 : unscaled < 0n) ? `-${text}` : text;
}

/** @param exponentFor Chooses the exponent to show, given that of the first digit. */
function withExponent({ unscaled, places }: Decimal, exponentFor: (leading: number) => number): string {
  const digits = digitsOf(unscaled);
  const leading = digits.length - 1 - places;
  const exponent = places >= 0 && leading >= LEAST_PLAIN_EXPONENT ? 0 : exponentFor(leading);
  const text = signed(unscaled, pointAfter(digits, leading + 1 - exponent));
  return exponent === 0 ? text : `${text}E${exponent > 0 ? '+' : ''}${exponent}`;
}

const ownExponent = (leading: number): number => leading;

export function scientificText(value: Decimal): string {
  return withExponent(value, ownExponent);
}

export function engineeringText(value: Decimal): string {
  // A zero shows its scale by zeros after the point, so its exponent goes up.
  return withExponent(
    value,
    (leading) => 3 * (value.unscaled === 0 ? Math.ceil(leading / 3) : Math.floor(leading / 3)),
  );
}

export function plainText({ unscaled, places }: Decimal): string {
  if (unscaled === 0 && places <= 0) return '0';
  const digits = digitsOf(unscaled);
  return signed(unscaled, pointAfter(digits, digits.length + checkedScale(-places)));
}
