import type * as Package from 'bigdecimal.js';
import type { Adapter, JavaValue, RoundingModeName } from '../types.js';

type Context = JavaValue<'MathContext'>;

export function bigDecimalOperations({ Big, MC, RoundingMode }: typeof Package): Adapter['ops'] {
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
    'BigDecimal.add(BigDecimal)': (a, b) => Big(a).add(Big(b)).toString(),
    'BigDecimal.add(BigDecimal,MathContext)': (a, b, mc) => Big(a).add(Big(b), context(mc)).toString(),
    'BigDecimal.subtract(BigDecimal)': (a, b) => Big(a).subtract(Big(b)).toString(),
    'BigDecimal.subtract(BigDecimal,MathContext)': (a, b, mc) => Big(a).subtract(Big(b), context(mc)).toString(),
    'BigDecimal.multiply(BigDecimal)': (a, b) => Big(a).multiply(Big(b)).toString(),
    'BigDecimal.multiply(BigDecimal,MathContext)': (a, b, mc) => Big(a).multiply(Big(b), context(mc)).toString(),
    'BigDecimal.divide(BigDecimal)': (a, b) => Big(a).divide(Big(b)).toString(),
    'BigDecimal.divide(BigDecimal,RoundingMode)': (a, b, rounding) =>
      Big(a).divide(Big(b), undefined, mode(rounding)).toString(),
    'BigDecimal.divide(BigDecimal,int,RoundingMode)': (a, b, scale, rounding) =>
      Big(a).divide(Big(b), scale, mode(rounding)).toString(),
    'BigDecimal.divide(BigDecimal,MathContext)': (a, b, mc) =>
      Big(a).divideWithMathContext(Big(b), context(mc)).toString(),
    'BigDecimal.divideToIntegralValue(BigDecimal)': (a, b) => Big(a).divideToIntegralValue(Big(b)).toString(),
    'BigDecimal.divideToIntegralValue(BigDecimal,MathContext)': (a, b, mc) =>
      Big(a).divideToIntegralValue(Big(b), context(mc)).toString(),
    'BigDecimal.remainder(BigDecimal)': (a, b) => Big(a).remainder(Big(b)).toString(),
    'BigDecimal.remainder(BigDecimal,MathContext)': (a, b, mc) => Big(a).remainder(Big(b), context(mc)).toString(),
    'BigDecimal.divideAndRemainder(BigDecimal)': (a, b) => texts(Big(a).divideAndRemainder(Big(b))),
    'BigDecimal.divideAndRemainder(BigDecimal,MathContext)': (a, b, mc) =>
      texts(Big(a).divideAndRemainder(Big(b), context(mc))),
    'BigDecimal.sqrt(MathContext)': (a, mc) => Big(a).sqrt(context(mc)).toString(),
    'BigDecimal.pow(int)': (a, n) => Big(a).pow(n).toString(),
    'BigDecimal.pow(int,MathContext)': (a, n, mc) => Big(a).pow(n, context(mc)).toString(),
    'BigDecimal.abs()': (a) => Big(a).abs().toString(),
    'BigDecimal.abs(MathContext)': (a, mc) => Big(a).abs(context(mc)).toString(),
    'BigDecimal.negate()': (a) => Big(a).negate().toString(),
    'BigDecimal.negate(MathContext)': (a, mc) => Big(a).negate(context(mc)).toString(),
    'BigDecimal.plus()': (a) => Big(a).plus().toString(),
    'BigDecimal.plus(MathContext)': (a, mc) => Big(a).plus(context(mc)).toString(),
    'BigDecimal.round(MathContext)': (a, mc) => Big(a).round(context(mc)).toString(),
    'BigDecimal.setScale(int)': (a, scale) => Big(a).setScale(scale).toString(),
    'BigDecimal.setScale(int,RoundingMode)': (a, scale, rounding) => Big(a).setScale(scale, mode(rounding)).toString(),
    'BigDecimal.movePointLeft(int)': (a, n) => Big(a).movePointLeft(n).toString(),
    'BigDecimal.movePointRight(int)': (a, n) => Big(a).movePointRight(n).toString(),
    'BigDecimal.scaleByPowerOfTen(int)': (a, n) => Big(a).scaleByPowerOfTen(n).toString(),
    'BigDecimal.stripTrailingZeros()': (a) => Big(a).stripTrailingZeros().toString(),
    'BigDecimal.ulp()': (a) => Big(a).ulp().toString(),
    'BigDecimal.min(BigDecimal)': (a, b) => Big(a).min(Big(b)).toString(),
    'BigDecimal.max(BigDecimal)': (a, b) => Big(a).max(Big(b)).toString(),
    'BigDecimal.compareTo(BigDecimal)': (a, b) => int(Big(a).compareTo(Big(b))),
    'BigDecimal.signum()': (a) => int(Big(a).signum()),
    'BigDecimal.scale()': (a) => int(Big(a).scale()),
    'BigDecimal.precision()': (a) => int(Big(a).precision()),
    'BigDecimal.unscaledValue()': (a) => Big(a).unscaledValue(),
    'BigDecimal.toBigInteger()': (a) => Big(a).toBigInt(),
    'BigDecimal.toBigIntegerExact()': (a) => Big(a).toBigIntExact(),
    'BigDecimal.doubleValue()': (a) => Big(a).numberValue(),
    'BigDecimal.toString()': (a) => Big(a).toString(),
    'BigDecimal.toPlainString()': (a) => Big(a).toPlainString(),
    'BigDecimal.toEngineeringString()': (a) => Big(a).toEngineeringString(),
  };
}
