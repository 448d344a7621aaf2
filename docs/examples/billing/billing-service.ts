import { BigDecimal, RoundingMode } from 'samebits';

export type Category = 'FOOD' | 'BOOKS' | 'OTHER';

export interface Line {
  sku: string;
  category: Category;
  price: string;
  quantity: number;
}

export interface Invoice {
  number: bigint;
  net: BigDecimal;
  vat: Map<Category, BigDecimal>;
  coupon: string | undefined;
  due: string;
}

export class BillingService {
  private readonly coupons = new Map<string, number>();
  private turnover = BigDecimal.ZERO;
  private invoices = 0n;

  addCoupon(code: string, percent: number): void {
    if (percent < 1 || percent > 50) throw new RangeError('percent');
    this.coupons.set(code, percent);
  }

  invoice(lines: Line[], coupon: string | undefined, date: string): Invoice {
    const used = coupon !== undefined && this.coupons.has(coupon) ? coupon : undefined;
    const percentOff = used === undefined ? 0 : (this.coupons.get(used) ?? 0);
    if (used !== undefined) this.coupons.delete(used);
    let net = BigDecimal.valueOf(0n, 2);
    const vat = new Map<Category, BigDecimal>();
    for (const { category, price, quantity } of lines) {
      const off = quantity >= 10 ? percentOff + 5 : percentOff;
      const amount = percent(new BigDecimal(price).multiply(BigDecimal.valueOf(BigInt(quantity))), 100 - off);
      net = net.add(amount);
      const tax = percent(amount, category === 'OTHER' ? 19 : 7);
      vat.set(category, vat.get(category)?.add(tax) ?? tax);
    }
    this.turnover = this.turnover.add(net);
    return { number: ++this.invoices, net, vat, coupon: used, due: plusOneMonth(date) };
  }

  averageInvoice(): BigDecimal {
    return this.turnover.divide(BigDecimal.valueOf(this.invoices), 2, RoundingMode.HALF_EVEN);
  }
}

function percent(amount: BigDecimal, rate: number): BigDecimal {
  return amount.multiply(BigDecimal.valueOf(BigInt(rate), 2)).setScale(2, RoundingMode.HALF_UP);
}

function plusOneMonth(text: string): string {
  const date = new Date(text);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + 1);
  if (date.getUTCDate() !== day) date.setUTCDate(0);
  return date.toISOString().replace(/^\+0/, '+').split('T')[0];
}
