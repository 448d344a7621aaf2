// Java source for an immutable value. The source is ASCII, and has exactly the given static type.
import { findClass } from '../../engine/catalogue/index.js';
import {
  isOddNaN,
  unboxed,
  type JavaType,
  type PlainContext,
  type PlainDecimal,
  type Value,
} from '../../engine/catalogue/types.js';
import { qualifiedName } from '../../values/model/invocation.js';
import { decimalText, floatingText } from './value-text.js';

const ESCAPES: Record<string, string> = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

export function stringLiteral(text: string): string {
  const escape = (unit: string): string => ESCAPES[unit] ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `"${text.replace(/["\\]|[^ -~]/g, escape)}"`;
}

const NAMED = new Map<string, string>([
  ['int -2147483648', 'Integer.MIN_VALUE'],
  ['int 2147483647', 'Integer.MAX_VALUE'],
  ['long -9223372036854775808', 'Long.MIN_VALUE'],
  ['long 9223372036854775807', 'Long.MAX_VALUE'],
]);

function floatingLiteral(type: 'float' | 'double', value: Value): string {
  const box = type === 'float' ? 'Float' : 'Double';
  if (isOddNaN(value)) {
    const hex = value.nanBits.toString(16);
    return type === 'float' ? `Float.intBitsToFloat(0x${hex})` : `Double.longBitsToDouble(0x${hex}L)`;
  }
  const x = value as number;
  if (Number.isNaN(x)) return `${box}.NaN`;
  if (!Number.isFinite(x)) return `${box}.${x > 0 ? 'POSITIVE' : 'NEGATIVE'}_INFINITY`;
  return floatingText(type, x) + (type === 'float' ? 'f' : '');
}

function decimalLiteral(value: PlainDecimal): string {
  // Near the ends of the scale's range, some JDKs cannot read their own toString.
  if (Math.abs(value.scale) < 1e9) return `new BigDecimal("${decimalText(value)}")`;
  return `new BigDecimal(${scalarLiteral('BigInteger', value.unscaled)}, ${scalarLiteral('int', value.scale)})`;
}

export function scalarLiteral(type: JavaType, value: Value): string {
  if (unboxed(type) !== type) return `${type}.valueOf(${scalarLiteral(unboxed(type), value)})`;
  if (findClass(type)?.constants) return `${qualifiedName(type)}.${value}`;
  switch (type) {
    case 'boolean':
    case 'int':
      return NAMED.get(`int ${value}`) ?? String(value);
    case 'long':
      return NAMED.get(`long ${value}`) ?? `${value}L`;
    case 'byte':
    case 'short':
    case 'char':
      return `(${type}) ${value}`;
    case 'float':
    case 'double':
      return floatingLiteral(type, value);
    case 'BigInteger':
      return `new BigInteger("${value}")`;
    case 'BigDecimal':
      return decimalLiteral(value as PlainDecimal);
    case 'MathContext':
      return `new MathContext(${(value as PlainContext).precision}, RoundingMode.${(value as PlainContext).roundingMode})`;
    case 'Locale':
      return `Locale.forLanguageTag(${stringLiteral(value as string)})`;
    case 'Currency':
      return `Currency.getInstance(${stringLiteral(value as string)})`;
    default:
      return stringLiteral(value as string);
  }
}
