"""BillingService in Python, as a target of the line protocol. See docs/protocol.md."""
import calendar
import json
import re
import sys
from fractions import Fraction

# The port. Amounts are fractions on the way in, and whole cents from then on.


def half_up(x):
    whole = int(abs(x) + Fraction(1, 2))
    return whole if x >= 0 else -whole


def plus_one_month(date):
    year, month, day = map(int, date.rsplit("-", 2))
    year, month = year + month // 12, month % 12 + 1
    day = min(day, calendar.monthrange(2000 + year % 400, month)[1])
    sign = "-" if year < 0 else "+" if year > 9999 else ""
    return f"{sign}{abs(year):04}-{month:02}-{day:02}"


class BillingService:
    def __init__(self):
        self.coupons, self.turnover, self.invoices = {}, 0, 0

    def add_coupon(self, code, percent):
        if not 1 <= percent <= 50:
            raise ValueError("percent")
        self.coupons[code] = percent

    def invoice(self, lines, coupon, date):
        used = [code for code in coupon if code in self.coupons]
        percent_off = sum(self.coupons.pop(code) for code in used)
        net, vat = 0, {}
        for _sku, category, price, quantity in lines:
            off = percent_off + 5 if quantity >= 10 else percent_off
            amount = half_up(price * quantity * (100 - off))
            net += amount
            vat[category] = vat.get(category, 0) + half_up(Fraction(amount * (19 if category == "OTHER" else 7), 100))
        self.turnover += net
        self.invoices += 1
        return self.invoices, net, vat, used, plus_one_month(date)

    def average_invoice(self):
        return round(Fraction(self.turnover, self.invoices))


# Reading words. `words` holds the rest of the line, last word first.


def read_int(words):
    return int.from_bytes(bytes.fromhex(words.pop()), "big", signed=True)


def read_string(words):
    return json.loads(words.pop())


def read_list(words, read_item):
    items = []
    words.pop()
    while words[-1] != "]":
        items.append(read_item(words))
    words.pop()
    return items


def read_line(words):
    words.pop()
    sku, category = read_string(words), read_string(words)
    price = int(words.pop(), 16) / Fraction(10) ** read_int(words)
    quantity = read_int(words)
    words.pop()
    return sku, category, price, quantity


# Writing words.


def string(text):
    units = re.findall("....", text.encode("utf-16-be", "surrogatepass").hex())
    return '"' + "".join("\\u" + unit for unit in units) + '"'


def cents(amount):
    return f"{amount:x} 00000002"


def bracketed(items):
    return " ".join(["[", *items, "]"])


# One function for each id that `samebits ops --config` prints.

slots = {}


def new(words):
    slots[words.pop()] = BillingService()
    return "ok"


def add_coupon(words):
    slots[words.pop()].add_coupon(read_string(words), read_int(words))
    return "ok"


def invoice(words):
    number, net, vat, used, due = slots[words.pop()].invoice(
        read_list(words, read_line), read_list(words, read_string), read_string(words)
    )
    entries = [f"{string(category)} {cents(amount)}" for category, amount in vat.items()]
    return f"{{ {number:016x} {cents(net)} {bracketed(entries)} {bracketed(map(string, used))} {string(due)} }}"


def average_invoice(words):
    return cents(slots[words.pop()].average_invoice())


MEMBERS = [
    ("new com.acme.BillingService()", new),
    ("com.acme.BillingService.addCoupon(String,int)", add_coupon),
    ("com.acme.BillingService.invoice(List,Optional,LocalDate)", invoice),
    ("com.acme.BillingService.averageInvoice()", average_invoice),
]

print("samebits 2", "name billing-python", *(f"op {name}" for name, _ in MEMBERS), "ready", sep="\n", flush=True)
for line in sys.stdin:
    words = line.split()[::-1]
    if words == ["end"]:
        print("end", flush=True)
        continue
    try:
        print(MEMBERS[int(words.pop())][1](words))
    except (ValueError, ZeroDivisionError):
        print("throws")
