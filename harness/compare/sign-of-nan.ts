import { isOddNaN } from '../../engine/catalogue/types.js';
import type { Judge } from './judge.js';

/** `Math.copySign` may take any NaN for positive or for negative. */
export const signOfNaN: Judge = ([, sign], expected, actual) =>
  (isOddNaN(sign) || Number.isNaN(sign)) && typeof expected === 'number' && Object.is(actual, -expected);
