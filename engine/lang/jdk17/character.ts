// java.lang.Character, with JDK 17's Unicode.
import { digitOf, numericValueOf, overloaded } from '../code-points.js';
import { NUMERAL_RUNS_17, SUPPLEMENTARY_ZEROS_17 } from '../digits.generated.js';

export * from '../character.js';

/** The value of a char or code point as a digit of the radix, or -1. Digits of every script count. */
export const digit = /* @__PURE__ */ overloaded((codePoint, radix: number) =>
  digitOf(codePoint, radix, SUPPLEMENTARY_ZEROS_17),
);

/** Whether a char or code point is a decimal digit of any script. */
export const isDigit = /* @__PURE__ */ overloaded((codePoint) => digitOf(codePoint, 10, SUPPLEMENTARY_ZEROS_17) >= 0);

/** The number that a char or code point stands for: -1 for none, -2 for one that is not an int from 0 up. */
export const getNumericValue = /* @__PURE__ */ overloaded((codePoint) => numericValueOf(codePoint, NUMERAL_RUNS_17));
