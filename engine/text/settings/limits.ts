import { SizeLimitError } from '../../core/exceptions.js';

export const MAX_INT = 0x7fffffff;
export const MAX_GROUPING_SIZE = 127;

/** However its limits are set, a format shows no more digits than these of a double or a long. */
export const DOUBLE_INTEGER_DIGITS = 309;
export const DOUBLE_FRACTION_DIGITS = 340;

/** The most digits in a formatted number or in a pattern that `toPattern` writes. */
export const MAX_FORMATTED_DIGITS = 0x1000000;

export function checkDigitCount(count: number): void {
  if (count <= MAX_FORMATTED_DIGITS) return;
  throw new SizeLimitError(
    `The text would have ${count} digits, and DecimalFormat's size limit is ${MAX_FORMATTED_DIGITS}. ` +
      'Lower its minimum or maximum digits, or use a pattern with an exponent.',
  );
}
