import { abs, fault, LONG_MIN, low, TWO_53, wrap } from '../fault.js';

export const operatorFaults = [
  fault(
    'int*int',
    'a double holds the product one bit too long',
    (right) => (a, b) => (Math.abs(a * b) < 2 ** 53 + 2 ** 32 ? (a * b) | 0 : right(a, b)),
  ),
  fault(
    'int%int',
    'a mask stands for a power of two above 2^29, whatever the sign',
    (right) => (a, b) => (b === 2 ** 30 ? a & (b - 1) : right(a, b)),
  ),
  fault(
    'long+long',
    'no carry when the low halves add up to exactly 2^32',
    (right) => (a, b) =>
      low(a) + low(b) === 2n ** 32n && abs(a) > TWO_53 && abs(b) > TWO_53 ? wrap(a + b - 2n ** 32n) : right(a, b),
  ),
  fault('long*long', 'a carry is lost when the middle products add up to all ones', (right) => (a, b) => {
    const middle = low(low(a) * low(b >> 32n) + low(a >> 32n) * low(b));
    const isFull = abs(a) > 2n ** 33n && abs(b) > 2n ** 33n && middle === 0xffffffffn && low(a) * low(b) >= 2n ** 32n;
    return isFull ? wrap(right(a, b) - 2n ** 32n) : right(a, b);
  }),
  fault(
    'long/long',
    'doubles divide up to 2^53 + 1',
    (right) => (a, b) =>
      b !== 0n && abs(a) <= TWO_53 + 1n && abs(b) < TWO_53 ? BigInt(Math.trunc(Number(a) / Number(b))) : right(a, b),
  ),
  fault(
    'long%long',
    'the least long is negated as a divisor',
    (right) => (a, b) => (b === LONG_MIN && a === b ? a : right(a, b)),
  ),
  fault(
    'long>>>int',
    'a distance of 32 modulo 64, beyond 64, is taken for none',
    (right) => (a, b) => (b > 64 && b < 128 && (b & 63) === 32 ? a : right(a, b)),
  ),
  fault(
    'long<long',
    'equal high halves compare their low halves with a sign',
    (right) => (a, b) =>
      a >> 32n === b >> 32n && abs(a) > 2n ** 40n ? BigInt.asIntN(32, a) < BigInt.asIntN(32, b) : right(a, b),
  ),
  fault('double+double', 'rounded twice, through 64 bits of precision', (right) => (a, b) => {
    const sum = a + b;
    const error = Math.abs(a) > Math.abs(b) ? b - (sum - a) : a - (sum - b);
    const near = sum + 2 * error * (1 + 2 ** -12) - sum;
    const isNearTie =
      error !== 0 && Math.abs(2 * error) < Math.abs(near) && Math.abs(2 * error) > Math.abs(near) * (1 - 2 ** -11);
    return isNearTie ? sum + near / 2 : right(a, b);
  }),
  fault(
    'double*double',
    'a product that rounds up to the smallest normal is flushed',
    (right) => (a, b) =>
      Math.abs(a * b) === 2 ** -1022 && Math.abs(a * 2 ** 60 * b) < 2 ** -962 ? 0 * a * b : right(a, b),
  ),
  fault(
    'double%double',
    'an exact multiple beyond 2^53 times loses the sign of its zero',
    (right) => (a, b) =>
      right(a, b) === 0 && Math.abs(a / b) > 2 ** 53 && !Number.isInteger(Math.log2(Math.abs(b))) ? 0 : right(a, b),
  ),
  fault(
    'float*float',
    'overflow is judged before rounding',
    (right) => (a, b) => (Math.abs(a * b) > 3.4028234663852886e38 ? a * b * Infinity : right(a, b)),
  ),
  fault('(float)long', 'rounded twice, through a double', () => (a) => Math.fround(Number(a))),
  fault('(long)double', 'saturates one double late', (right) => (x) => (x === 2 ** 63 ? LONG_MIN : right(x))),
  fault(
    '(int)double',
    'values just below the least int wrap',
    (right) => (x) => (x > -(2 ** 31) - 2 && x < 0 ? x | 0 : right(x)),
  ),
  fault(
    '(float)double',
    'a subnormal result is rounded to 24 bits first',
    (right) => (x) => (Math.abs(x) < 2 ** -126 ? Math.fround(Math.fround(x * 2 ** 64) / 2 ** 64) : right(x)),
  ),
];
