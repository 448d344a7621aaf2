// String's methods, where JavaScript's differ from Java's.
import * as has from '../core/behaviours.js';
import { IllegalArgumentException, SizeLimitError, StringIndexOutOfBoundsException } from '../core/exceptions.js';
import type { Jdk } from '../core/jdk.js';
import { UserError } from '../../support/user-error.js';

const LONGEST = 0x10000000;
// The no-break spaces are not white space to Java.
const WHITESPACE = /[\t-\r\x1c-\x20\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]/; // eslint-disable-line no-control-regex

export const isWhitespace = (code: number): boolean => code <= 0xffff && WHITESPACE.test(String.fromCharCode(code));

export function charAt(text: string, index: number, jdk: Jdk): number {
  if (index >= 0 && index < text.length) return text.charCodeAt(index);
  const isLatin1 = !/[\u0100-\uffff]/.test(text);
  const old = isLatin1 ? `String index out of range: ${index}` : `index ${index}, length ${text.length}`;
  throw new StringIndexOutOfBoundsException(
    has.uniformIndexMessages(jdk) ? `Index ${index} out of bounds for length ${text.length}` : old,
  );
}

export function substring(text: string, start: number, end: number, jdk: Jdk): string {
  if (start >= 0 && start <= end && end <= text.length) return text.slice(start, end);
  const old = `begin ${start}, end ${end}, length ${text.length}`;
  throw new StringIndexOutOfBoundsException(
    has.uniformIndexMessages(jdk) ? `Range [${start}, ${end}) out of bounds for length ${text.length}` : old,
  );
}

export function compare(a: string, b: string): number {
  for (let index = 0; index < Math.min(a.length, b.length); index++) {
    if (a[index] !== b[index]) return a.charCodeAt(index) - b.charCodeAt(index);
  }
  return a.length - b.length;
}

export function strip(text: string, isBlank: (code: number) => boolean, sides: 'start' | 'end' | 'both'): string {
  let start = 0;
  let end = text.length;
  while (sides !== 'end' && start < end && isBlank(text.charCodeAt(start))) start++;
  while (sides !== 'start' && start < end && isBlank(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

export function repeat(text: string, count: number): string {
  if (count < 0) throw new IllegalArgumentException(`count is negative: ${count}`);
  if (text.length * count > LONGEST)
    throw new SizeLimitError(`A string of ${text.length * count} characters is too long`);
  return text.repeat(count);
}

export function fromChars(chars: readonly number[], start = 0, count = chars.length): string {
  if (start < 0 || count < 0 || start + count > chars.length) throw new StringIndexOutOfBoundsException();
  return chars.slice(start, start + count).reduce((text, code) => text + String.fromCharCode(code), '');
}

export function fromCodePoint(code: number): string {
  if (code < 0 || code > 0x10ffff) throw new IllegalArgumentException();
  return String.fromCodePoint(code);
}

export function indexOf(text: string, sought: string | number, from = 0): number {
  if (typeof sought === 'string') return text.indexOf(sought, from);
  return sought < 0 || sought > 0x10ffff ? -1 : text.indexOf(String.fromCodePoint(sought), from);
}

export function lastIndexOf(text: string, sought: string | number, from = text.length): number {
  if (from < 0 || (typeof sought === 'number' && (sought < 0 || sought > 0x10ffff))) return -1;
  return text.lastIndexOf(typeof sought === 'string' ? sought : String.fromCodePoint(sought), from);
}

/** Letters and their cases change with the Unicode version, which differs between hosts and JDKs, but not in these blocks. */
export function inStableScripts(text: string): string {
  if (/[^\0-\u017f\u0386-\u03ce\u0400-\u045f\u2000-\u206f\u20a0-\u20bf]/.test(text)) {
    throw new UserError('the case and class of characters outside the Latin, Greek and Cyrillic alphabets');
  }
  return text;
}

/** `Character.toUpperCase` or `toLowerCase`, which map one character to one. */
export function changeCase(code: number, to: 'toUpperCase' | 'toLowerCase'): number {
  const changed = inStableScripts(fromCodePoint(code))[to]();
  return changed.length === 1 || to === 'toLowerCase' ? changed.charCodeAt(0) : code;
}

export function foldCase(text: string): string {
  return fromChars(
    Array.from(text, (letter) => changeCase(changeCase(letter.codePointAt(0) as number, 'toUpperCase'), 'toLowerCase')),
  );
}
