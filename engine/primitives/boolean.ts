// Java's operators on `boolean`.
import { asBoolean } from '../core/arguments.js';

/** `!a` */
export function not(a: boolean): boolean {
  return !asBoolean(a);
}

/** `a & b` and `a && b` */
export function and(a: boolean, b: boolean): boolean {
  asBoolean(b);
  return asBoolean(a) && b;
}

/** `a | b` and `a || b` */
export function or(a: boolean, b: boolean): boolean {
  asBoolean(b);
  return asBoolean(a) || b;
}

/** `a ^ b` and `a != b` */
export function xor(a: boolean, b: boolean): boolean {
  return asBoolean(a) !== asBoolean(b);
}

/** `a == b` */
export function equal(a: boolean, b: boolean): boolean {
  return asBoolean(a) === asBoolean(b);
}
