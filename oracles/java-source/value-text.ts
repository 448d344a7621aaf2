// Values as Java prints them, for people to read. No verdict depends on this text.
import { findClass } from '../../engine/catalogue/index.js';
import {
  elementType,
  isFloating,
  isOddNaN,
  unboxed,
  type JavaType,
  type PlainContext,
  type PlainDecimal,
  type Tagged,
  type Value,
} from '../../engine/catalogue/types.js';
import { NEWEST_JDK, type Jdk } from '../../engine/core/jdk.js';
import { doubleToString, floatToString } from '../../engine/decimal/to-string.js';

export function floatingText(type: 'float' | 'double', x: number, jdk: Jdk = NEWEST_JDK): string {
  return type === 'float' ? floatToString(x, jdk) : doubleToString(x, jdk);
}

export function decimalText(value: PlainDecimal): string {
  return String(findClass('BigDecimal')?.fromPlain?.(value as never, NEWEST_JDK));
}

export function valueText(type: JavaType, value: Value, jdk: Jdk): string {
  if (value === null) return 'null';
  if (type === 'Object' || type === 'Number') return valueText((value as Tagged).type, (value as Tagged).value, jdk);
  const element = elementType(type);
  if (element) return `[${(value as Value[]).map((item) => valueText(element, item, jdk)).join(', ')}]`;
  const primitive = unboxed(type);
  if (isFloating(primitive)) return isOddNaN(value) ? 'NaN' : floatingText(primitive, value as number, jdk);
  if (primitive === 'char') return String.fromCharCode(value as number);
  if (type === 'BigDecimal') return decimalText(value as PlainDecimal);
  if (type !== 'MathContext') return String(value);
  return `precision=${(value as PlainContext).precision} roundingMode=${(value as PlainContext).roundingMode}`;
}
