import { fault, throwing } from '../fault.js';

export const langFaults = [
  fault(
    'Float.parseFloat(String)',
    'rounded twice, through a double',
    (_, ops) => (text) => Math.fround(ops['Double.parseDouble(String)'](text)),
  ),
  fault(
    'Double.parseDouble(String)',
    'digits after the 400th are dropped, so a near-tie is a tie',
    (right) => (text) => right(text.replace(/^([+-]?\d*\.0*\d{400})\d+/, '$1')),
  ),
  fault(
    'Long.parseLong(String,int)',
    'one below the least long wraps, in a radix other than 10',
    (right) => (text, radix) =>
      radix > 2 && radix <= 36 && radix !== 10 && text === (-(2n ** 63n) - 1n).toString(radix)
        ? 2n ** 63n - 1n
        : right(text, radix),
  ),
  fault(
    'Integer.decode(String)',
    'the least int in octal is refused',
    (right) => (text) => (/^-0+20000000000$/.test(text) ? throwing('NumberFormatException') : right(text)),
  ),
  fault(
    'Double.toString(double)',
    'a three-digit exponent starts one power late',
    (right) => (x) => right(x).replace(/^(-?1\.0E-?)100$/, '$100'),
  ),
  fault(
    'Long.toString(long)',
    'the low nine digits lose a leading zero when the rest has ten',
    (right) => (x) => right(x).replace(/^(-?\d{10})0(0{7}[1-9])$/, '$1$2'),
  ),
  fault(
    'Long.divideUnsigned(long,long)',
    'no correction when the estimate leaves exactly the divisor',
    (right) => (a, b) =>
      a < 0n && b > 2n ** 32n && BigInt.asUintN(64, a) % b === 0n && (right(a, b) & 1n) === 1n
        ? right(a, b) - 1n
        : right(a, b),
  ),
];
