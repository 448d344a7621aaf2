import type { Jdk } from '../core/jdk.js';
import { BigDecimal } from './big-decimal.js';
import { BigDecimal17 } from './jdk17.js';
import { BigDecimal21 } from './jdk21.js';

/** The BigDecimal class of a profile. */
export function bigDecimalOf(jdk: Jdk): typeof BigDecimal {
  return { 17: BigDecimal17, 21: BigDecimal21, 25: BigDecimal }[jdk];
}
