// How hard a value is to take in. Shrinking only ever lowers it, so it ends.
import { findClass } from '../../engine/catalogue/index.js';
import {
  elementType,
  isOddNaN,
  unboxed,
  type JavaType,
  type Tagged,
  type Value,
} from '../../engine/catalogue/types.js';
import { floatingText } from '../../oracles/java-source/value-text.js';
import { stepTypes } from '../../values/stored-value.js';

const STEP_COST = 8;
const NAMED_VALUE_COST = 4;

/** Below one, so that size only decides between values of equal length. */
function sizeOf(text: string): number {
  const digits = text.replace(/\D/g, '').slice(0, 12);
  return Number(`0.${digits || 0}`) / 2;
}

function numeralCost(text: string): number {
  return text.length + sizeOf(text) - (text.startsWith('-') ? 0.5 : 0);
}

function floatingCost(type: 'float' | 'double', x: number): number {
  if (!Number.isFinite(x)) return NAMED_VALUE_COST + (x < 0 ? 0.5 : 0);
  return numeralCost(floatingText(type, x).replace(/\.0(?=E|$)/, ''));
}

function textCost(text: string): number {
  let cost = 0;
  for (const character of text)
    cost += /[0-9]/.test(character) ? 1 + Number(character) / 100 : character > '~' ? 2 : 1.2;
  return cost;
}

export function complexity(declared: JavaType, value: Value): number {
  const type = unboxed(declared);
  if (value === null || typeof value === 'boolean') return Number(value);
  if (isOddNaN(value)) return 20;
  if (type === 'float' || type === 'double') return floatingCost(type, value as number);
  if (typeof value === 'string') {
    if (type === 'Locale') return value === 'en-US' ? 0 : value.length;
    return findClass(type)?.constants ? 1 : textCost(value);
  }
  if (typeof value !== 'object') return numeralCost(String(value));
  if ('unscaled' in value) return numeralCost(String(value.unscaled)) + numeralCost(String(value.scale));
  if ('precision' in value) return numeralCost(String(value.precision));
  if ('calls' in value)
    return value.calls.reduce((sum, { op, args }) => sum + STEP_COST + totalComplexity(stepTypes(op), args), 0);
  const element = elementType(type);
  if (element) return (value as Value[]).reduce((sum: number, item) => sum + 1 + complexity(element, item), 0);
  return complexity((value as Tagged).type, (value as Tagged).value);
}

export function totalComplexity(types: readonly JavaType[], values: readonly Value[]): number {
  return values.reduce((sum: number, value, place) => sum + complexity(types[place], value), 0);
}
