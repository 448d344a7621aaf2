package com.acme;

import java.math.BigDecimal;
import java.math.RoundingMode;

public final class Invoice {
  /** A line's total in cents, with VAT. */
  public static long total(long unitCents, int quantity, int vatPercent) {
    BigDecimal net = BigDecimal.valueOf(unitCents, 2).multiply(BigDecimal.valueOf(quantity));
    BigDecimal vat = net.multiply(BigDecimal.valueOf(vatPercent, 2)).setScale(2, RoundingMode.HALF_UP);
    return net.add(vat).movePointRight(2).longValueExact();
  }
}
