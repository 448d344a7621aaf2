import type * as Package from 'bigdecimal.js';
import type { Adapter, JavaValue, RoundingModeName } from '../types.js';

type Context = JavaValue<'MathContext'>;

const MAX_INT = 0x7fffffff;

export function bigDecimalOperations({ Big, MC, RoundingMode }: typeof Package): Adapter['ops'] {
  // The text of a number near the lowest scale has an exponent beyond an int, which the package does not read.
  const read = (text: string): Package.BigDecimal => {
    const [, whole, fraction = '', exponent] = /^(-?\d)(?:\.(\d+))?E\+(\d{10,})$/.exec(text) ?? [];
    return Number(exponent) > MAX_INT ? Big(BigInt(whole + fraction), fraction.length - Number(exponent)) : Big(text);
  };
  const mode = (name: RoundingModeName): Package.RoundingMode => RoundingMode[name];
  const context = ({ precision, roundingMode }: Context): Package.MathContext => MC(precision, mode(roundingMode));
  // JavaScript has one number type, and its -0 is the int 0.
  const int = (value: number): number => value + 0;
  const texts = (values: readonly Package.BigDecimal[]): string[] => values.map(String);

  return {
    'new BigDecimal(String)': (text) => Big(text).toString(),
    'new BigDecimal(String,MathContext)': (text, mc) => Big(text, undefined, context(mc)).toString(),
    'new BigDecimal(int)': (value) => Big(value).toString(),
    'new BigDecimal(long)': (value) => Big(value).toString(),
    'new BigDecimal(BigInteger)': (value) => Big(value).toString(),
    'new BigDecimal(BigInteger,int)': (unscaled, scale) => Big(unscaled, scale).toString(),
    'new BigDecimal(BigInteger,MathContext)': (value, mc) => Big(value, undefined, context(mc)).toString(),
    'new BigDecimal(BigInteger,int,MathContext)': (value, scale, mc) => Big(value, scale, context(mc)).toString(),
    'BigDecimal.add(BigDecimal)': (a, b) => read(a).add(read(b)).toString(),
    'BigDecimal.add(BigDecimal,MathContext)': (a, b, mc) => read(a).add(read(b), context(mc)).toString(),
    'BigDecimal.subtract(BigDecimal)': (a, b) => read(a).subtract(read(b)).toString(),
    'BigDecimal.subtract(BigDecimal,MathContext)': (a, b, mc) => read(a).subtract(read(b), context(mc)).toString(),
    'BigDecimal.multiply(BigDecimal)': (a, b) => read(a).multiply(read(b)).toString(),
    'BigDecimal.multiply(BigDecimal,MathContext)': (a, b, mc) => read(a).multiply(read(b), context(mc)).toString(),
    'BigDecimal.divide(BigDecimal)': (a, b) => read(a).divide(read(b)).toString(),
    'BigDecimal.divide(BigDecimal,RoundingMode)': (a, b, rounding) =>
      read(a).divide(read(b), undefined, mode(rounding)).toString(),
    'BigDecimal.divide(BigDecimal,int,RoundingMode)': (a, b, scale, rounding) =>
      read(a).divide(read(b), scale, mode(rounding)).toString(),
    'BigDecimal.divide(BigDecimal,MathContext)': (a, b, mc) =>
      read(a).divideWithMathContext(read(b), context(mc)).toString(),
    'BigDecimal.divideToIntegralValue(BigDecimal)': (a, b) => read(a).divideToIntegralValue(read(b)).toString(),
    'BigDecimal.divideToIntegralValue(BigDecimal,MathContext)': (a, b, mc) =>
      read(a).divideToIntegralValue(read(b), context(mc)).toString(),
    'BigDecimal.remainder(BigDecimal)': (a, b) => read(a).remainder(read(b)).toString(),
    'BigDecimal.remainder(BigDecimal,MathContext)': (a, b, mc) => read(a).remainder(read(b), context(mc)).toString(),
    'BigDecimal.divideAndRemainder(BigDecimal)': (a, b) => texts(read(a).divideAndRemainder(read(b))),
    'BigDecimal.divideAndRemainder(BigDecimal,MathContext)': (a, b, mc) =>
      texts(read(a).divideAndRemainder(read(b), context(mc))),
    'BigDecimal.sqrt(MathContext)': (a, mc) => read(a).sqrt(context(mc)).toString(),
    'BigDecimal.pow(int)': (a, n) => read(a).pow(n).toString(),
    'BigDecimal.pow(int,MathContext)': (a, n, mc) => read(a).pow(n, context(mc)).toString(),
    'BigDecimal.abs()': (a) => read(a).abs().toString(),
    'BigDecimal.abs(MathContext)': (a, mc) => read(a).abs(context(mc)).toString(),
    'BigDecimal.negate()': (a) => read(a).negate().toString(),
    'BigDecimal.negate(MathContext)': (a, mc) => read(a).negate(context(mc)).toString(),
    'BigDecimal.plus()': (a) => read(a).plus().toString(),
    'BigDecimal.plus(MathContext)': (a, mc) => read(a).plus(context(mc)).toString(),
    'BigDecimal.round(MathContext)': (a, mc) => read(a).round(context(mc)).toString(),
    'BigDecimal.setScale(int)': (a, scale) => read(a).setScale(scale).toString(),
    'BigDecimal.setScale(int,RoundingMode)': (a, scale, rounding) => read(a).setScale(scale, mode(rounding)).toString(),
    'BigDecimal.movePointLeft(int)': (a, n) => read(a).movePointLeft(n).toString(),
    'BigDecimal.movePointRight(int)': (a, n) => read(a).movePointRight(n).toString(),
    'BigDecimal.scaleByPowerOfTen(int)': (a, n) => read(a).scaleByPowerOfTen(n).toString(),
    'BigDecimal.stripTrailingZeros()': (a) => read(a).stripTrailingZeros().toString(),
    'BigDecimal.ulp()': (a) => read(a).ulp().toString(),
    'BigDecimal.min(BigDecimal)': (a, b) => read(a).min(read(b)).toString(),
    'BigDecimal.max(BigDecimal)': (a, b) => read(a).max(read(b)).toString(),
    'BigDecimal.compareTo(BigDecimal)': (a, b) => int(read(a).compareTo(read(b))),
    'BigDecimal.signum()': (a) => int(read(a).signum()),
    'BigDecimal.scale()': (a) => int(read(a).scale()),
    'BigDecimal.precision()': (a) => int(read(a).precision()),
    'BigDecimal.unscaledValue()': (a) => read(a).unscaledValue(),
    'BigDecimal.toBigInteger()': (a) => read(a).toBigInt(),
    'BigDecimal.toBigIntegerExact()': (a) => read(a).toBigIntExact(),
    'BigDecimal.doubleValue()': (a) => read(a).numberValue(),
    'BigDecimal.toString()': (a) => read(a).toString(),
    'BigDecimal.toPlainString()': (a) => read(a).toPlainString(),
    'BigDecimal.toEngineeringString()': (a) => read(a).toEngineeringString(),
  };
}
