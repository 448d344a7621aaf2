import { BigDecimal, RoundingMode } from 'samebits';

export function total(unitCents: bigint, quantity: number, vatPercent: number): bigint {
  const net = BigDecimal.valueOf(unitCents, 2).multiply(BigDecimal.valueOf(BigInt(quantity)));
  const vat = net.multiply(BigDecimal.valueOf(BigInt(vatPercent), 2)).setScale(2, RoundingMode.HALF_UP);
  return net.add(vat).movePointRight(2).longValueExact();
}
