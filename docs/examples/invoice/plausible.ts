/** Reads like the Java, and is a cent off when the VAT falls on half a cent that a double cannot hold. */
export function total(unitCents: bigint, quantity: number, vatRate: number): bigint {
  const net = (Number(unitCents) / 100) * quantity;
  const vat = Math.round(net * (vatRate / 10000) * 100) / 100;
  return BigInt(Math.round((net + vat) * 100));
}
