import type { Jdk } from '../core/jdk.js';
import { BigDecimal, constantOf, decimalValueOf } from './big-decimal.js';

/** `java.math.BigDecimal` of JDK 17, which differs in `valueOf(double)`, `sqrt`, moving the point by 0, and exponents. */
export class BigDecimal17 extends BigDecimal {
  static override readonly ZERO: BigDecimal = /* @__PURE__ */ constantOf(BigDecimal17, 0);
  static override readonly ONE: BigDecimal = /* @__PURE__ */ constantOf(BigDecimal17, 1);
  static override readonly TWO: BigDecimal = /* @__PURE__ */ constantOf(BigDecimal17, 2);
  static override readonly TEN: BigDecimal = /* @__PURE__ */ constantOf(BigDecimal17, 10);

  /** A double, by the digits that JDK 17's `Double.toString` shows. */
  static override valueOf(value: number): BigDecimal;
  /** A long, as `unscaled × 10^-scale`. The scale is 0 unless given. */
  static override valueOf(unscaled: bigint, scale?: number): BigDecimal;
  static override valueOf(value: number | bigint, scale?: number): BigDecimal {
    return decimalValueOf(BigDecimal17, 17, value, scale);
  }

  protected override get jdk(): Jdk {
    return 17;
  }
}
