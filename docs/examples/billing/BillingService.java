package com.acme;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.*;

public final class BillingService {
  public enum Category { FOOD, BOOKS, OTHER }

  public record Line(String sku, Category category, BigDecimal price, int quantity) {}

  public record Invoice(long number, BigDecimal net, Map<Category, BigDecimal> vat, Optional<String> coupon, LocalDate due) {}

  private final Map<String, Integer> coupons = new HashMap<>();
  private BigDecimal turnover = BigDecimal.ZERO;
  private long invoices;

  public void addCoupon(String code, int percent) {
    if (percent < 1 || percent > 50) throw new IllegalArgumentException("percent");
    coupons.put(code, percent);
  }

  /** A coupon can be used once. Ten pieces or more cost 5% less. */
  public Invoice invoice(List<Line> lines, Optional<String> coupon, LocalDate date) {
    Optional<String> used = coupon.filter(coupons::containsKey);
    int percentOff = used.map(coupons::remove).orElse(0);
    BigDecimal net = BigDecimal.valueOf(0, 2);
    Map<Category, BigDecimal> vat = new EnumMap<>(Category.class);
    for (Line line : lines) {
      int off = line.quantity() >= 10 ? percentOff + 5 : percentOff;
      BigDecimal amount = percent(line.price().multiply(BigDecimal.valueOf(line.quantity())), 100 - off);
      net = net.add(amount);
      vat.merge(line.category(), percent(amount, line.category() == Category.OTHER ? 19 : 7), BigDecimal::add);
    }
    turnover = turnover.add(net);
    return new Invoice(++invoices, net, vat, used, date.plusMonths(1));
  }

  public BigDecimal averageInvoice() {
    return turnover.divide(BigDecimal.valueOf(invoices), 2, RoundingMode.HALF_EVEN);
  }

  private static BigDecimal percent(BigDecimal amount, int percent) {
    return amount.multiply(BigDecimal.valueOf(percent, 2)).setScale(2, RoundingMode.HALF_UP);
  }
}
