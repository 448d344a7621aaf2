// What Character knows of digits beyond the basic plane, and of other numerals, grows with each JDK's Unicode.
import { asChar, asInt } from '../core/arguments.js';
import { decimalValue, digitValue, isRadix } from './digit.js';

export function digitOf(codePoint: number, radix: number, supplementaryZeros: readonly number[]): number {
  const value = asInt(codePoint) > 0xffff ? decimalValue(codePoint, supplementaryZeros) : digitValue(codePoint);
  return isRadix(asInt(radix)) && value < radix ? value : -1;
}

/** `runs` holds triples: a first code point, a count, and the first value. Values rise by one, except -2 (no int). */
export function numericValueOf(codePoint: number, runs: readonly number[]): number {
  asInt(codePoint);
  for (let at = 0; at < runs.length && runs[at] <= codePoint; at += 3) {
    const offset = codePoint - runs[at];
    if (offset < runs[at + 1]) return runs[at + 2] < 0 ? runs[at + 2] : runs[at + 2] + offset;
  }
  return -1;
}

/** A method of a code point, with Java's `char` and `int` overloads as properties. */
export function overloaded<Rest extends unknown[], Result>(
  method: (codePoint: number, ...rest: Rest) => Result,
): typeof method & { char: typeof method; int: typeof method } {
  return Object.assign(method, { int: method, char: (char: number, ...rest: Rest) => method(asChar(char), ...rest) });
}
