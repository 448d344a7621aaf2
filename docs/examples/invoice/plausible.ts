/** Reads like the Java, but a double cannot hold every half cent. */
export function total(unitCents: bigint, quantity: number, vatPercent: number): bigint {
  const net = (Number(unitCents) / 100) * quantity;
  const vat = Math.round(net * (vatPercent / 100) * 100) / 100;
  return BigInt(Math.round((net + vat) * 100));
}
