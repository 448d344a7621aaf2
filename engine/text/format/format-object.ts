import { BigDecimal } from '../../big/big-decimal.js';
import { BigInteger } from '../../big/big-integer.js';
import { IllegalArgumentException } from '../../core/exceptions.js';
import { NumberBox } from '../../lang/box.js';
import type { Settings } from '../settings/settings.js';
import { formatDecimal, formatDouble, formatWhole } from './format-number.js';

/** `format(Object)` */
export function formatObject(value: unknown, settings: Settings): string {
  if (value instanceof BigDecimal) return formatDecimal(value.unscaledValue().toBigInt(), value.scale(), settings);
  if (value instanceof BigInteger) return formatWhole(value.toBigInt(), settings);
  if (!(value instanceof NumberBox)) {
    throw new IllegalArgumentException('Cannot format given Object as a Number');
  }
  const isFloating = value.javaClass === 'Double' || value.javaClass === 'Float';
  return isFloating ? formatDouble(value.doubleValue(), true, settings) : formatWhole(value.longValue(), settings);
}
