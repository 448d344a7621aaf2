import { abs, fault, TWO_53 } from '../fault.js';

const digitsOf = (text: string): string => text.replace(/E.*|\D/g, '').replace(/^0+/, '');

export const bigFaults = [
  fault(
    'BigDecimal.add(BigDecimal)',
    'a sum of two small values is held in a double up to 2^53 + 1',
    (right, ops) => (a, b) => {
      const unscaled = ops['BigDecimal.unscaledValue()'];
      const sum = right(a, b);
      if (digitsOf(sum) !== String(TWO_53 + 1n) || abs(unscaled(a)) >= TWO_53 || abs(unscaled(b)) >= TWO_53) return sum;
      return ops['new BigDecimal(BigInteger,int)'](BigInt(Number(unscaled(sum))), ops['BigDecimal.scale()'](sum));
    },
  ),
  fault(
    'BigDecimal.setScale(int,RoundingMode)',
    'only 30 dropped digits decide a tie',
    (right, ops) => (x, scale, mode) => {
      const isCut = mode.startsWith('HALF') && ops['BigDecimal.scale()'](x) > scale + 30;
      return right(isCut ? right(x, scale + 30, 'DOWN') : x, scale, mode);
    },
  ),
  fault('BigDecimal.round(MathContext)', 'a carry out of 19 nines keeps its extra digit', (right) => (x, context) => {
    const rounded = right(x, context);
    const carries = context.precision === 19 && /^9{19}/.test(digitsOf(x)) && digitsOf(rounded).startsWith('1');
    return carries ? rounded.replace(/(\.\d+)/, '$10') : rounded;
  }),
  fault('BigDecimal.doubleValue()', 'the fast path divides by 1e23', (right, ops) => (x) => {
    const unscaled = ops['BigDecimal.unscaledValue()'](x);
    return ops['BigDecimal.scale()'](x) === 23 && abs(unscaled) < TWO_53 ? Number(unscaled) / 1e23 : right(x);
  }),
  fault(
    'BigInteger.sqrt()',
    'a double gives the root up to 2^53',
    (right) => (x) => (x >= 0n && x < TWO_53 ? BigInt(Math.floor(Math.sqrt(Number(x)))) : right(x)),
  ),
  fault('BigInteger.doubleValue()', 'bits below the first 128 do not break a tie', (right) => (x) => {
    const dropped = BigInt(Math.max(0, abs(x).toString(2).length - 128));
    return right((x / 2n ** dropped) * 2n ** dropped);
  }),
];
