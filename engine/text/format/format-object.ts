import { BigDecimal } from '../../big/big-decimal.js';
import { BigInteger } from '../../big/big-integer.js';
import { IllegalArgumentException } from '../../core/exceptions.js';
import { NumberBox } from '../../lang/box.js';
import type { Settings } from '../settings/settings.js';
import { formatDecimal, formatDouble, formatWhole } from './format-number.js';

/** How a format with such a state writes each kind of number. */
export interface Formatters<State> {
  double(x: number, state: State): string;
  whole(whole: bigint, state: State): string;
  decimal(decimal: BigDecimal, state: State): string;
}

export const decimalFormatters: Formatters<Settings> = {
  double: (x, settings) => formatDouble(x, true, settings),
  whole: formatWhole,
  decimal: (decimal, settings) => formatDecimal(decimal.unscaledValue().toBigInt(), decimal.scale(), settings),
};

/** `format(Object)` */
export function formatObject<State>(value: unknown, state: State, formatters: Formatters<State>): string {
  if (value instanceof BigDecimal) return formatters.decimal(value, state);
  if (value instanceof BigInteger) return formatters.whole(value.toBigInt(), state);
  if (!(value instanceof NumberBox)) {
    throw new IllegalArgumentException('Cannot format given Object as a Number');
  }
  const isFloating = value.javaClass === 'Double' || value.javaClass === 'Float';
  return isFloating ? formatters.double(value.doubleValue(), state) : formatters.whole(value.longValue(), state);
}
