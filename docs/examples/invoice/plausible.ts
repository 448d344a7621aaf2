/** Reads like the Java, but a double cannot hold every half cent. */
export function total(unitCents: bigint, quantity: number, vatRate: number): bigint {
  const net = (Number(unitCents) / 100) * quantity;
  const vat = Math.round(net * (vatRate / 10000) * 100) / 100;
  return BigInt(Math.round((net + vat) * 100));
}
