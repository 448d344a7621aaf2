// java.lang.Boolean
import { asBoolean, asString } from '../core/arguments.js';
import { BooleanBox } from './boxes.js';
import { hashOfBoolean } from './comparison.js';

export const TRUE = /* @__PURE__ */ new BooleanBox(true);
export const FALSE = /* @__PURE__ */ new BooleanBox(false);

/** `TRUE` or `FALSE`, for a boolean or for what `parseBoolean` reads from a string. */
export function valueOf(value: boolean | string): BooleanBox {
  return (typeof value === 'string' || value === null ? parseBoolean(value) : asBoolean(value)) ? TRUE : FALSE;
}

/** Whether the text is `true`, in any case. */
export function parseBoolean(s: string): boolean {
  return s !== null && /^true$/i.test(asString(s));
}

/** `true` or `false`. */
export function toString(b: boolean): string {
  return `${asBoolean(b)}`;
}

/** 1231 for true, 1237 for false. */
export function hashCode(value: boolean): number {
  return hashOfBoolean(asBoolean(value));
}

/** `a && b` */
export function logicalAnd(a: boolean, b: boolean): boolean {
  return asBoolean(a) === asBoolean(b) && a;
}

/** `a || b` */
export function logicalOr(a: boolean, b: boolean): boolean {
  return logicalXor(a, b) || a;
}

/** `a ^ b` */
export function logicalXor(a: boolean, b: boolean): boolean {
  return asBoolean(a) !== asBoolean(b);
}

/** -1, 0 or 1, where false is below true. */
export function compare(x: boolean, y: boolean): number {
  return Number(asBoolean(x)) - Number(asBoolean(y));
}
