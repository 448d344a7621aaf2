// BigDecimal's three string forms.
import { printInteger } from '../integer/text.js';
import { checkLimit, MAX_PLAIN_ZEROS } from '../base/limits.js';
import { checkedScale, type Decimal } from './decimal.js';
import { EXACT_TENS, type Whole } from './whole.js';

/** A value whose first digit is further right than this takes an exponent. */
const LEAST_PLAIN_EXPONENT = -6;

/** The digits, after any minus sign. */
function textOf(unscaled: Whole): string {
  return typeof unscaled === 'number' ? `${unscaled}` : printInteger(unscaled, 10);
}

function signLength(text: string): number {
  return text.charCodeAt(0) === 0x2d ? 1 : 0;
}

function zeros(count: number): string {
  checkLimit(count, MAX_PLAIN_ZEROS, 'zeros');
  return '0'.repeat(count);
}

/** Puts the point before the last so many digits, with zeros on whichever side needs them. */
function withPoint(text: string, places: number): string {
  if (places <= 0) return places === 0 ? text : text + zeros(-places);
  const start = signLength(text);
  const point = text.length - places;
  if (point > start) return `${text.slice(0, point)}.${text.slice(point)}`;
  return `${start === 0 ? '0.' : '-0.'}${zeros(start - point)}${text.slice(start)}`;
}

/** @param exponentFor Chooses the exponent to show, given that of the first digit. */
function withExponent({ unscaled, places }: Decimal, exponentFor: (leading: number) => number): string {
  const digits = textOf(unscaled);
  const leading = digits.length - signLength(digits) - 1 - places;
  const exponent = places >= 0 && leading >= LEAST_PLAIN_EXPONENT ? 0 : exponentFor(leading);
  const text = withPoint(digits, places + exponent);
  return exponent === 0 ? text : `${text}E${exponent > 0 ? '+' : ''}${exponent}`;
}

const ownExponent = (leading: number): number => leading;

/** Up to this scale, the text of each fraction is kept. */
const FEW_PLACES = 3;
/** `.05` is at 105. */
const fractions = /* @__PURE__ */ new Array<string | undefined>(2000);

/** The text of a value such as a price, in two pieces. */
function shortText(unscaled: number, places: number): string {
  const unit = EXACT_TENS[places];
  const whole = Math.trunc(unscaled / unit);
  const at = (unit + Math.abs(unscaled - whole * unit)) | 0;
  const fraction = (fractions[at] ??= `.${`${at}`.slice(1)}`);
  return whole === 0 && unscaled < 0 ? `-0${fraction}` : whole + fraction;
}

export function scientificText(value: Decimal): string {
  const { unscaled, places } = value;
  if (typeof unscaled === 'number' && places > 0 && places <= FEW_PLACES) return shortText(unscaled, places);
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
  return withPoint(textOf(unscaled), -checkedScale(-places));
}
