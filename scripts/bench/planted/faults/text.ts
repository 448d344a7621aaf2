import { fault } from '../fault.js';

export const textFaults = [
  fault(
    'DecimalFormat.format(long)',
    'longs go through a double up to 2^53 + 1',
    (right) => (format, x) => right(format, x === 2n ** 53n + 1n || x === -(2n ** 53n) - 1n ? BigInt(Number(x)) : x),
  ),
  fault(
    'DecimalFormat.format(double)',
    'a carry into a third group loses its separator',
    (right) => (format, x) =>
      Math.abs(x) < 1e6 && Math.abs(x) > 999_999 ? right(format, x).replace('1,000,000', '1000,000') : right(format, x),
  ),
  fault(
    'String.format(String,Object...)',
    '%e rounds 9.99… up to 1.00 without a new exponent at e+99',
    (right) => (format, args) => {
      const text = right(format, args);
      const carried = args?.some((arg) => arg?.type === 'Double' && Math.abs(arg.value as number) < 1e100);
      return carried && args.length === 1 ? text.replace(/e\+100/i, 'e+99') : text;
    },
  ),
];
