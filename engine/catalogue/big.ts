import { bigDecimalClass, bigDecimalConstants, bigDecimalOperations } from './big-decimal.js';
import { bigIntegerClass, bigIntegerConstants, bigIntegerOperations } from './big-integer.js';
import { roundingClasses, roundingConstants, roundingOperations } from './rounding.js';
import type { Section } from './java-class.js';

export const bigSection = {
  classes: [bigIntegerClass, bigDecimalClass, ...roundingClasses],
  operations: [...bigIntegerOperations, ...bigDecimalOperations, ...roundingOperations],
  constants: [...bigIntegerConstants, ...bigDecimalConstants, ...roundingConstants],
} satisfies Section;
