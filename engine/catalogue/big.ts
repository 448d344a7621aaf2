import { bigDecimalClass, bigDecimalConstants, bigDecimalOperations } from './big/big-decimal.js';
import { bigIntegerClass, bigIntegerConstants, bigIntegerOperations } from './big/big-integer.js';
import { roundingClasses, roundingConstants, roundingOperations } from './big/rounding.js';
import type { Section } from './java-class.js';

export const bigSection = {
  classes: [bigIntegerClass, bigDecimalClass, ...roundingClasses],
  operations: [...bigIntegerOperations, ...bigDecimalOperations, ...roundingOperations],
  constants: [...bigIntegerConstants, ...bigDecimalConstants, ...roundingConstants],
} satisfies Section;
