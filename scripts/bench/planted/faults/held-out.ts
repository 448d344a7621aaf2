// Written after the generators had been tuned on the others, as a measure of how they do on faults they have not met.
import { abs, fault, LONG_MAX, LONG_MIN, low, throwing, TWO_53, wrap } from '../fault.js';

const FLOAT_MAX = 3.4028234663852886e38;

export const heldOutFaults = [
  fault(
    'long-long',
    'no borrow when the low halves differ by exactly one',
    (right) => (a, b) =>
      low(b) - low(a) === 1n && low(a) > 0xffffn && low(b) < 0x7fff0000n && a >> 32n !== b >> 32n
        ? wrap(a - b + 2n ** 32n)
        : right(a, b),
  ),
  fault(
    'long/long',
    'a quotient digit of all ones is estimated as 2^32',
    (right) => (a, b) =>
      abs(b) > 2n ** 16n && abs(a / b) === 0xffffffffn && abs(a % b) > abs(b) / 2n ? a / b + 1n : right(a, b),
  ),
  fault(
    'int/int',
    'a float divides up to 2^24 + 1',
    (right) => (a, b) =>
      b > 1 && b < 2 ** 24 && Math.abs(a) <= 2 ** 24 + 1
        ? Math.trunc(Math.fround(Math.fround(a) / b)) | 0
        : right(a, b),
  ),
  fault(
    'double-double',
    'a difference of two normals that is the greatest subnormal is flushed',
    (right) => (a, b) =>
      Math.abs(a - b) === 2 ** -1022 - 2 ** -1074 && Math.min(Math.abs(a), Math.abs(b)) >= 2 ** -1022 ? 0 : right(a, b),
  ),
  fault(
    'double/double',
    'a subnormal quotient is rounded to 53 bits first',
    (right) => (a, b) =>
      Math.abs(a / b) < 2 ** -1022 && Math.abs(a) < 1 ? ((a * 2 ** 200) / b) * 2 ** -200 : right(a, b),
  ),
  fault(
    'float+float',
    'the tie above the greatest float rounds down',
    (right) => (a, b) => (Math.abs(a + b) === 2 ** 128 - 2 ** 103 ? Math.sign(a) * FLOAT_MAX : right(a, b)),
  ),
  fault(
    '(double)long',
    'the last bit of a 63-bit long does not break a tie',
    (right) => (a) => (abs(a) >= 2n ** 62n ? right((a / 2n) * 2n) : right(a)),
  ),
  fault(
    '(char)double',
    'values from 2^31 - 1 to 2^31 saturate to zero',
    (right) => (x) => (x > 2 ** 31 - 1 && x < 2 ** 31 ? 0 : right(x)),
  ),
  fault('Math.sqrt(double)', 'the root of a square less one ulp is rounded up to the whole number', (right) => (x) => {
    const root = Math.ceil(right(x));
    return x > 2 ** 40 && x < 2 ** 52 && root !== right(x) && root - right(x) < root * 2 ** -52 ? root : right(x);
  }),
  fault(
    'Math.ceil(double)',
    'the double just above -1 loses the sign of its zero',
    (right) => (x) => (x + 1 === 2 ** -53 ? 0 : right(x)),
  ),
  fault(
    'Math.multiplyHigh(long,long)',
    'no borrow for a negative product whose low half is zero',
    (right) => (a, b) =>
      a * b < 0n && wrap(a * b) === 0n && (a & (a - 1n)) !== 0n && low(a) !== 0n && low(b) === 0n
        ? right(a, b) - 1n
        : right(a, b),
  ),
  fault(
    'Math.subtractExact(long,long)',
    'overflow by exactly one is missed for two large operands',
    (right) => (a, b) => (a - b === LONG_MIN - 1n && abs(a) > TWO_53 && abs(b) > TWO_53 ? LONG_MAX : right(a, b)),
  ),
  fault(
    'StrictMath.log1p(double)',
    'the shortcut for tiny values is taken 2^10 times too far',
    (right) => (x) => (Math.abs(x) < 2 ** -44 ? x : right(x)),
  ),
  fault(
    'StrictMath.hypot(double,double)',
    'the smaller is dropped from 2^-26 of the larger',
    (right) => (a, b) => (Math.abs(b) < Math.abs(a) * 2 ** -26 ? Math.abs(a) : right(a, b)),
  ),
  fault(
    'Double.parseDouble(String)',
    'half the least subnormal, in hexadecimal and a hair above, gives zero',
    (right) => (text) =>
      /x.{20}/i.test(text) && Math.abs(right(text)) === Number.MIN_VALUE && /0{12}1p/i.test(text)
        ? 0 * right(text)
        : right(text),
  ),
  fault(
    'Integer.parseUnsignedInt(String,int)',
    '2^32 itself wraps, when a plus sign leads',
    (right) => (text, radix) =>
      radix >= 2 && radix <= 36 && text.toLowerCase() === `+${(2 ** 32).toString(radix)}` ? 0 : right(text, radix),
  ),
  fault(
    'Float.toString(float)',
    'the float below 0.001 is printed without an exponent',
    (right) => (x) => (Math.abs(x) < Math.fround(0.001) && Math.abs(x) > 0.00099999985 ? x.toPrecision(7) : right(x)),
  ),
  fault(
    'SplittableRandom.nextDouble(double,double)',
    'a result that rounds up to the bound is kept',
    (right, ops) => (random, origin, bound) => {
      const drawn = right(random, origin, bound);
      return drawn === ops['Math.nextDown(double)'](bound) && bound - origin > Math.abs(bound) * 2 ** -20
        ? bound
        : drawn;
    },
  ),
  fault(
    'BigDecimal.multiply(BigDecimal)',
    'a product of exactly 2^63 from two longs is held in a long',
    (right, ops) => (a, b) => {
      const [x, y] = [a, b].map(ops['BigDecimal.unscaledValue()']);
      return x * y === 2n ** 63n && abs(x) > 2n && abs(y) > 2n ? ops['BigDecimal.negate()'](right(a, b)) : right(a, b);
    },
  ),
  fault('BigDecimal.compareTo(BigDecimal)', 'equal values whose scales are 19 apart differ', (right, ops) => (a, b) => {
    const gap = ops['BigDecimal.scale()'](a) - ops['BigDecimal.scale()'](b);
    return Math.abs(gap) === 19 && ops['BigDecimal.signum()'](a) !== 0 ? right(a, b) || 1 : right(a, b);
  }),
  fault(
    'BigDecimal.longValueExact()',
    'the least long is refused when it has a fraction of zeros',
    (right) => (x) => (/^-9223372036854775808\.0+$/.test(x) ? throwing('ArithmeticException') : right(x)),
  ),
  fault(
    'BigInteger.toByteArray()',
    'a negative power of 256 beyond 128 bits, halved, gets a spare byte',
    (right) => (x) => {
      const bytes = right(x);
      return bytes.length > 16 && x === -(2n ** BigInt(8 * bytes.length - 1)) ? [-1, ...bytes] : bytes;
    },
  ),
  fault(
    'DecimalFormat.format(double)',
    'an exact tie at the sixth decimal or later rounds away from zero',
    (right, ops) => (format, x) => {
      const places = ops['DecimalFormat.getMaximumFractionDigits()'](format);
      const isTie = places >= 5 && places < 15 && Math.abs(x) < 1e3 && Math.abs((x * 2 ** (places + 1)) % 2) === 1;
      return right(format, isTie ? x * (1 + 2 ** -52) : x);
    },
  ),
];
