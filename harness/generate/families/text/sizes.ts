// A few settings make Java write gigabytes. Cases stay far below the engine's limit on digits.
import type { PlainDecimal, Recipe, Tagged, Value } from '../../../../engine/catalogue/types.js';
import { preview } from './preview.js';

const MAX_DIGITS = 2000;

/** For `format`. Java itself limits the digits of a double or a long. */
export function isShortNumber([format, number]: readonly Value[]): boolean {
  const { type, value } = (number ?? {}) as Partial<Tagged>;
  const settings = type === 'BigDecimal' || type === 'BigInteger' ? preview(format as Recipe) : undefined;
  if (settings === undefined) return true;
  const { minInteger, maxInteger, minFraction, maxFraction } = settings;
  const { scale = 0 } = value as Partial<PlainDecimal>;
  // Near the end of the range of scales, Java's exponent wraps round and changes sides.
  const reach = Math.abs(scale) > 1e9 ? [Infinity, Infinity] : [-scale, scale];
  const shown = settings.isScientific
    ? [maxInteger]
    : [Math.min(reach[0], maxInteger), Math.min(reach[1], maxFraction)];
  return Math.max(minInteger, minFraction, ...shown) <= MAX_DIGITS;
}

/** For `toPattern`, which writes a character for each digit that the format may show. */
export function isShortPattern([format]: readonly Value[]): boolean {
  const settings = preview(format as Recipe);
  if (settings === undefined) return true;
  const { isScientific, minInteger, maxInteger, maxFraction } = settings;
  return Math.max(isScientific ? maxInteger : minInteger, maxFraction) <= MAX_DIGITS;
}
