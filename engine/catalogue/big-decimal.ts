import { BigDecimal } from '../big/big-decimal.js';
import { bigDecimalOf } from '../big/profiles.js';
import type { JavaClass } from './java-class.js';
import { constant, construction, instanceMethod, perJdk, staticMethod } from './operation.js';
import type { PlainDecimal } from './types.js';
import { constructorOf, methodsOf } from './big-members.js';

const valueOf = perJdk((jdk) => bigDecimalOf(jdk).valueOf);
const construct = perJdk((jdk) => constructorOf(bigDecimalOf(jdk)));
const method = methodsOf(BigDecimal);

export const bigDecimalClass: JavaClass = {
  name: 'BigDecimal',
  package: 'java.math',
  extends: 'Number',
  fromPlain: ({ unscaled, scale }: PlainDecimal, jdk) => new (bigDecimalOf(jdk))(unscaled, scale),
  toPlain: (value: BigDecimal) => ({ unscaled: BigInt(value.unscaled), scale: value.scale() }),
};

export const bigDecimalConstants = (['ZERO', 'ONE', 'TWO', 'TEN'] as const).map((name) =>
  constant(
    `BigDecimal.${name}`,
    'BigDecimal',
    perJdk((jdk) => bigDecimalOf(jdk)[name]),
    name === 'TWO' ? 19 : 17,
  ),
);

export const bigDecimalOperations = [
  construction('new BigDecimal(String)', 'BigDecimal', construct, { inputs: 'decimal-numeral' }),
  construction('new BigDecimal(String,MathContext)', 'BigDecimal', construct, { inputs: 'decimal-numeral' }),
  construction('new BigDecimal(char[])', 'BigDecimal', construct, { inputs: 'decimal-numeral' }),
  construction('new BigDecimal(char[],MathContext)', 'BigDecimal', construct, { inputs: 'decimal-numeral' }),
  construction('new BigDecimal(char[],int,int)', 'BigDecimal', construct, { inputs: 'decimal-numeral' }),
  construction('new BigDecimal(char[],int,int,MathContext)', 'BigDecimal', construct, { inputs: 'decimal-numeral' }),
  construction('new BigDecimal(double)', 'BigDecimal', construct),
  construction('new BigDecimal(double,MathContext)', 'BigDecimal', construct, { inputs: 'decimal-construction' }),
  construction('new BigDecimal(int)', 'BigDecimal', construct),
  construction('new BigDecimal(int,MathContext)', 'BigDecimal', construct, { inputs: 'decimal-construction' }),
  construction('new BigDecimal(long)', 'BigDecimal', construct),
  construction('new BigDecimal(long,MathContext)', 'BigDecimal', construct, { inputs: 'decimal-construction' }),
  construction('new BigDecimal(BigInteger)', 'BigDecimal', construct),
  construction('new BigDecimal(BigInteger,MathContext)', 'BigDecimal', construct, { inputs: 'decimal-construction' }),
  construction('new BigDecimal(BigInteger,int)', 'BigDecimal', construct),
  construction('new BigDecimal(BigInteger,int,MathContext)', 'BigDecimal', construct, {
    inputs: 'decimal-construction',
  }),
  staticMethod('BigDecimal.valueOf(double)', 'BigDecimal', valueOf, { inputs: 'printed-number' }),
  staticMethod('BigDecimal.valueOf(long)', 'BigDecimal', valueOf),
  staticMethod('BigDecimal.valueOf(long,int)', 'BigDecimal', valueOf),
  instanceMethod('BigDecimal.add(BigDecimal)', 'BigDecimal', method('add'), { inputs: 'decimal-sum' }),
  instanceMethod('BigDecimal.add(BigDecimal,MathContext)', 'BigDecimal', method('add'), { inputs: 'decimal-sum' }),
  instanceMethod('BigDecimal.subtract(BigDecimal)', 'BigDecimal', method('subtract'), { inputs: 'decimal-sum' }),
  instanceMethod('BigDecimal.subtract(BigDecimal,MathContext)', 'BigDecimal', method('subtract'), {
    inputs: 'decimal-sum',
  }),
  instanceMethod('BigDecimal.multiply(BigDecimal)', 'BigDecimal', method('multiply'), { inputs: 'decimal-product' }),
  instanceMethod('BigDecimal.multiply(BigDecimal,MathContext)', 'BigDecimal', method('multiply'), {
    inputs: 'decimal-product',
  }),
  instanceMethod('BigDecimal.divide(BigDecimal)', 'BigDecimal', method('divide'), { inputs: 'decimal-quotient' }),
  instanceMethod('BigDecimal.divide(BigDecimal,MathContext)', 'BigDecimal', method('divide'), {
    inputs: 'decimal-quotient',
  }),
  instanceMethod('BigDecimal.divideToIntegralValue(BigDecimal)', 'BigDecimal', method('divideToIntegralValue'), {
    inputs: 'decimal-quotient',
  }),
  instanceMethod(
    'BigDecimal.divideToIntegralValue(BigDecimal,MathContext)',
    'BigDecimal',
    method('divideToIntegralValue'),
    { inputs: 'decimal-quotient' },
  ),
  instanceMethod('BigDecimal.remainder(BigDecimal)', 'BigDecimal', method('remainder'), { inputs: 'decimal-quotient' }),
  instanceMethod('BigDecimal.remainder(BigDecimal,MathContext)', 'BigDecimal', method('remainder'), {
    inputs: 'decimal-quotient',
  }),
  instanceMethod('BigDecimal.divideAndRemainder(BigDecimal)', 'BigDecimal[]', method('divideAndRemainder'), {
    inputs: 'decimal-quotient',
  }),
  instanceMethod(
    'BigDecimal.divideAndRemainder(BigDecimal,MathContext)',
    'BigDecimal[]',
    method('divideAndRemainder'),
    { inputs: 'decimal-quotient' },
  ),
  instanceMethod('BigDecimal.divide(BigDecimal,RoundingMode)', 'BigDecimal', method('divide'), {
    inputs: 'decimal-quotient',
  }),
  instanceMethod('BigDecimal.divide(BigDecimal,int,RoundingMode)', 'BigDecimal', method('divide'), {
    inputs: 'decimal-quotient',
  }),
  instanceMethod('BigDecimal.sqrt(MathContext)', 'BigDecimal', method('sqrt'), { inputs: 'decimal-root' }),
  instanceMethod('BigDecimal.pow(int)', 'BigDecimal', method('pow'), { inputs: 'decimal-power' }),
  instanceMethod('BigDecimal.pow(int,MathContext)', 'BigDecimal', method('pow'), { inputs: 'decimal-power' }),
  instanceMethod('BigDecimal.abs()', 'BigDecimal', method('abs'), { inputs: 'decimal-any' }),
  instanceMethod('BigDecimal.abs(MathContext)', 'BigDecimal', method('abs'), { inputs: 'decimal-rounding' }),
  instanceMethod('BigDecimal.negate()', 'BigDecimal', method('negate'), { inputs: 'decimal-any' }),
  instanceMethod('BigDecimal.negate(MathContext)', 'BigDecimal', method('negate'), { inputs: 'decimal-rounding' }),
  instanceMethod('BigDecimal.plus()', 'BigDecimal', method('plus'), { inputs: 'decimal-any' }),
  instanceMethod('BigDecimal.plus(MathContext)', 'BigDecimal', method('plus'), { inputs: 'decimal-rounding' }),
  instanceMethod('BigDecimal.round(MathContext)', 'BigDecimal', method('round'), { inputs: 'decimal-rounding' }),
  instanceMethod('BigDecimal.setScale(int)', 'BigDecimal', method('setScale'), { inputs: 'decimal-scale' }),
  instanceMethod('BigDecimal.setScale(int,RoundingMode)', 'BigDecimal', method('setScale'), {
    inputs: 'decimal-scale',
  }),
  instanceMethod('BigDecimal.movePointLeft(int)', 'BigDecimal', method('movePointLeft'), { inputs: 'decimal-point' }),
  instanceMethod('BigDecimal.movePointRight(int)', 'BigDecimal', method('movePointRight'), { inputs: 'decimal-point' }),
  instanceMethod('BigDecimal.scaleByPowerOfTen(int)', 'BigDecimal', method('scaleByPowerOfTen'), {
    inputs: 'decimal-point',
  }),
  instanceMethod('BigDecimal.stripTrailingZeros()', 'BigDecimal', method('stripTrailingZeros'), {
    inputs: 'decimal-any',
  }),
  instanceMethod('BigDecimal.ulp()', 'BigDecimal', method('ulp'), { inputs: 'decimal-any' }),
  instanceMethod('BigDecimal.signum()', 'int', method('signum'), { inputs: 'decimal-any' }),
  instanceMethod('BigDecimal.scale()', 'int', method('scale'), { inputs: 'decimal-any' }),
  instanceMethod('BigDecimal.precision()', 'int', method('precision'), { inputs: 'decimal-any' }),
  instanceMethod('BigDecimal.unscaledValue()', 'BigInteger', method('unscaledValue'), { inputs: 'decimal-any' }),
  instanceMethod('BigDecimal.hashCode()', 'int', method('hashCode'), { inputs: 'decimal-any' }),
  instanceMethod('BigDecimal.toString()', 'String', method('toString'), { inputs: 'decimal-any' }),
  instanceMethod('BigDecimal.toEngineeringString()', 'String', method('toEngineeringString'), {
    inputs: 'decimal-any',
  }),
  instanceMethod('BigDecimal.toPlainString()', 'String', method('toPlainString'), { inputs: 'decimal-plain' }),
  instanceMethod('BigDecimal.compareTo(BigDecimal)', 'int', method('compareTo'), { inputs: 'decimal-order' }),
  instanceMethod('BigDecimal.min(BigDecimal)', 'BigDecimal', method('min'), { inputs: 'decimal-order' }),
  instanceMethod('BigDecimal.max(BigDecimal)', 'BigDecimal', method('max'), { inputs: 'decimal-order' }),
  instanceMethod('BigDecimal.equals(Object)', 'boolean', method('equals'), { inputs: 'big-equals' }),
  instanceMethod('BigDecimal.toBigInteger()', 'BigInteger', method('toBigInteger'), { inputs: 'decimal-whole' }),
  instanceMethod('BigDecimal.toBigIntegerExact()', 'BigInteger', method('toBigIntegerExact'), {
    inputs: 'decimal-whole',
  }),
  instanceMethod('BigDecimal.intValue()', 'int', method('intValue'), { inputs: 'decimal-whole' }),
  instanceMethod('BigDecimal.longValue()', 'long', method('longValue'), { inputs: 'decimal-whole' }),
  instanceMethod('BigDecimal.floatValue()', 'float', method('floatValue'), { inputs: 'decimal-midpoint' }),
  instanceMethod('BigDecimal.doubleValue()', 'double', method('doubleValue'), { inputs: 'decimal-midpoint' }),
  instanceMethod('BigDecimal.byteValueExact()', 'byte', method('byteValueExact'), { inputs: 'decimal-whole' }),
  instanceMethod('BigDecimal.shortValueExact()', 'short', method('shortValueExact'), { inputs: 'decimal-whole' }),
  instanceMethod('BigDecimal.intValueExact()', 'int', method('intValueExact'), { inputs: 'decimal-whole' }),
  instanceMethod('BigDecimal.longValueExact()', 'long', method('longValueExact'), { inputs: 'decimal-whole' }),
];
